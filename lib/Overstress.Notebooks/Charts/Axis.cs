namespace Overstress.Notebooks;

/// <summary>An axis of a chart. A string converts to a linear axis with that title.</summary>
public sealed class Axis
{
    private Axis(string title, bool isLog, (double, double)? range = null, (double, string)[]? ticks = null)
    {
        if (string.IsNullOrWhiteSpace(title))
        {
            throw new ArgumentException("An axis needs a title, with its unit: \"Time (h)\".", nameof(title));
        }

        (Title, IsLog, Range, Marks) = (title, isLog, range, ticks);
    }

    internal string Title { get; }

    internal bool IsLog { get; }

    internal (double From, double To)? Range { get; }

    internal (double At, string Label)[]? Marks { get; }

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
        return new(Title, IsLog, (from, to), Marks);
    }

    /// <summary>Puts the ticks at these values.</summary>
    public Axis Ticks(params IEnumerable<double> values) =>
        Ticks(values.Select(value => (value, Digits.Format(value))));

    /// <summary>Puts the ticks at these values, with these labels.</summary>
    public Axis Ticks(IEnumerable<(double At, string Label)> ticks) => new(Title, IsLog, Range, [.. ticks]);

    /// <summary>Shows the range of these values, with a margin.</summary>
    internal Axis Around(IEnumerable<double> values)
    {
        const double Margin = 0.05;
        double[] places = [.. values.Select(value => IsLog ? Math.Log(value) : value).Where(double.IsFinite).Order()];
        if (places is not [var least, .., var most] || least == most)
        {
            return this;
        }

        var (from, to) = (least - (Margin * (most - least)), most + (Margin * (most - least)));
        return IsLog ? Between(Math.Exp(from), Math.Exp(to)) : Between(from, to);
    }

    /// <summary>Gives a short log axis ticks with whole labels, where plotly.js would write a bare 2 or 5 between the decades.</summary>
    internal Axis Covering(IEnumerable<double> values)
    {
        double[] shown = Range is var (low, high)
            ? [low, high]
            : [.. values.Where(value => value > 0 && double.IsFinite(value))];
        if (
            !IsLog
            || Marks is not null
            || shown is []
            || Math.Log10(shown.Max() / shown.Min()) is not (>= 0.7 and <= 6 and var decades)
        )
        {
            return this;
        }

        int[] multiples = decades < 2 ? [1, 2, 5] : [1];
        var first = (int)Math.Floor(Math.Log10(shown.Min()));
        var asPowers = multiples is [1] && (shown.Max() >= 1e5 || shown.Min() <= 1e-4);
        return Ticks(
            from exponent in Enumerable.Range(first, (int)decades + 3)
            from multiple in multiples
            let at = Digits.Round(multiple * Math.Pow(10, exponent), 1)
            select (at, asPowers ? $"10{Digits.Superscript(exponent)}" : Digits.Format(at))
        );
    }

    /// <summary>Points that look evenly spaced on this axis.</summary>
    internal double[] Grid(double from, double to, int count)
    {
        RequireRange(from, to);
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 2);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => i / (count - 1.0))
                .Select(u => IsLog ? from * Math.Pow(to / from, u) : double.Lerp(from, to, u)),
        ];
    }

    private void RequireRange(double from, double to)
    {
        if (!(from < to && double.IsFinite(to - from)) || (IsLog && from <= 0))
        {
            throw new ArgumentException(
                Sentence
                    .Of(
                        $"The axis \"{Title}\" needs a finite, rising{(IsLog ? ", positive" : "")} range, not {from} to {to}."
                    )
                    .ToString()
            );
        }
    }
}
