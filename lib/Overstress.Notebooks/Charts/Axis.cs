namespace Overstress.Notebooks;

/// <summary>An axis of a chart. A string converts to a linear axis with that title.</summary>
public sealed class Axis
{
    /// <summary>The room left at each end, as a share of the range of the values.</summary>
    private const double Margin = 0.05;

    private Axis(string title, bool isLog, Interval? range = null, Tick[]? ticks = null)
    {
        if (string.IsNullOrWhiteSpace(title))
        {
            throw new ArgumentException("An axis needs a title, with its unit: \"Time (h)\".", nameof(title));
        }

        Title = title;
        IsLog = isLog;
        Range = range;
        ChosenTicks = ticks;
    }

    internal string Title { get; }

    internal bool IsLog { get; }

    /// <summary>Null leaves the range to plotly.js.</summary>
    internal Interval? Range { get; }

    /// <summary>Null leaves the ticks to plotly.js.</summary>
    internal Tick[]? ChosenTicks { get; }

    /// <summary>A linear axis.</summary>
    public static implicit operator Axis(string title) => Linear(title);

    /// <summary>A linear axis.</summary>
    public static Axis Linear(string title) => new(title, isLog: false);

    /// <summary>A logarithmic axis.</summary>
    public static Axis Log(string title) => new(title, isLog: true);

    /// <summary>Shows only this range, in the units of the data.</summary>
    public Axis Between(double from, double to)
    {
        RequireRange(from, to);
        return new Axis(Title, IsLog, new Interval(from, to), ChosenTicks);
    }

    /// <summary>Puts the ticks at these values.</summary>
    public Axis Ticks(params IEnumerable<double> values) =>
        WithTicks(values.Select(value => new Tick(value, Digits.Format(value))));

    /// <summary>Puts the ticks at these values, with these labels.</summary>
    public Axis Ticks(IEnumerable<(double At, string Label)> ticks) =>
        WithTicks(ticks.Select(tick => new Tick(tick.At, tick.Label)));

    internal Axis WithTicks(IEnumerable<Tick> ticks) => new(Title, IsLog, Range, [.. ticks]);

    /// <summary>Keeps its title, and takes the range and ticks of another.</summary>
    internal Axis Like(Axis other) => new(Title, IsLog, other.Range, other.ChosenTicks);

    /// <summary>Shows the range of these values, with a margin.</summary>
    internal Axis Around(IEnumerable<double> values)
    {
        var places = values.Select(value => IsLog ? Math.Log(value) : value).Where(double.IsFinite).Order().ToArray();
        if (places.Length == 0 || places[0] == places[^1])
        {
            return this;
        }

        var margin = Margin * (places[^1] - places[0]);
        var from = places[0] - margin;
        var to = places[^1] + margin;
        return IsLog ? Between(Math.Exp(from), Math.Exp(to)) : Between(from, to);
    }

    /// <summary>Gives a log axis that has no ticks of its own the <see cref="LogTicks"/> for what it shows.</summary>
    internal Axis WithReadableLogTicks(IEnumerable<double> values)
    {
        if (!IsLog || ChosenTicks is not null)
        {
            return this;
        }

        double[] shown = Range is { } range
            ? [range.Lower, range.Upper]
            : [.. values.Where(value => value > 0 && double.IsFinite(value))];
        if (shown.Length == 0)
        {
            return this;
        }

        var ticks = LogTicks.Covering(shown.Min(), shown.Max());
        return ticks is null ? this : WithTicks(ticks);
    }

    /// <summary>Points that look evenly spaced on this axis.</summary>
    internal double[] Grid(double from, double to, int count)
    {
        RequireRange(from, to);
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 2);
        var grid = new double[count];
        for (var i = 0; i < count; i++)
        {
            var fraction = i / (count - 1.0);
            grid[i] = IsLog ? from * Math.Pow(to / from, fraction) : double.Lerp(from, to, fraction);
        }

        return grid;
    }

    private void RequireRange(double from, double to)
    {
        var isFiniteAndRising = from < to && double.IsFinite(to - from);
        if (!isFiniteAndRising || (IsLog && from <= 0))
        {
            var needed = IsLog ? "finite, rising, positive" : "finite, rising";
            throw new ArgumentException(
                Sentence.Text($"The axis \"{Title}\" needs a {needed} range, not {from} to {to}.")
            );
        }
    }
}
