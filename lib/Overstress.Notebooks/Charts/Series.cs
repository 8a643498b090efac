namespace Overstress.Notebooks;

internal enum Mark
{
    Line,
    Steps,
    Points,
    Band,
    Bars,
}

/// <summary>One set of marks. Bands and error bars run from <see cref="Lower"/> to <see cref="Upper"/>.</summary>
internal sealed record Series(Mark Mark, string Name, double[] X, double[] Y)
{
    /// <summary>Takes the place of <see cref="X"/> on an axis of names.</summary>
    public string[]? Categories { get; init; }

    public double[]? Lower { get; init; }

    public double[]? Upper { get; init; }

    /// <summary>Only the bins of a histogram have a width of their own.</summary>
    public double? BarWidth { get; init; }

    public bool Dashed { get; init; }

    /// <summary>A faint line lets those drawn over it stand out.</summary>
    public bool Faint { get; init; }

    /// <summary>Every value that the series has on the y axis.</summary>
    public IEnumerable<double> Heights => Y.Concat(Lower ?? []).Concat(Upper ?? []);

    public Series WithLimits(IEnumerable<Interval>? limits)
    {
        if (limits is null)
        {
            return this;
        }

        var intervals = limits.ToArray();
        var lower = Array.ConvertAll(intervals, interval => interval.Lower);
        var upper = Array.ConvertAll(intervals, interval => interval.Upper);
        return this with { Lower = lower, Upper = upper };
    }

    public void RequireEqualLengths()
    {
        var count = Categories?.Length ?? X.Length;
        if (Mark != Mark.Band && Y.Length != count)
        {
            throw new ArgumentException($"\"{Name}\" has {count} x values but {Y.Length} y values.");
        }

        if (Lower is not null && Lower.Length != count)
        {
            throw new ArgumentException($"\"{Name}\" has {count} x values but {Lower.Length} intervals.");
        }
    }
}

/// <summary>A labelled line across the whole chart.</summary>
internal sealed record ReferenceLine(bool IsVertical, double At, string Label);
