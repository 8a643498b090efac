using System.Globalization;

namespace Overstress;

// How a belief is written: for a reader, and in the text of a prior.
public sealed partial class Belief
{
    private const double UsualSureness = 0.95;

    /// <summary>The middle 95% of a belief that is normal on the unconstrained scale of this range; or null.</summary>
    internal Func<QuantityRange, Interval?> NormalRange { get; private init; } = _ => null;

    /// <summary>What <see cref="Between"/> was given; null for any other belief.</summary>
    internal (double Low, double High, double Sure)? StatedRange { get; private init; }

    /// <summary>Its text, where that is not a range, as <c>gamma(2,1)</c>.</summary>
    private string? Formula { get; init; }

    /// <summary>The belief that this one is cut from, if any.</summary>
    private Belief? Uncut { get; init; }

    /// <summary>The belief, exactly, as the text of a prior gives it; null if it has no such form.</summary>
    internal string? TextFor(QuantityRange range)
    {
        if (Uncut is null)
        {
            return NormalRange(range) is { } ends ? Invariant($"{ends.Lower}..{ends.Upper}") : Formula;
        }

        var above = Lower > Uncut.Lower ? Invariant($">{Lower}") : "";
        var below = Upper < Uncut.Upper ? Invariant($"<{Upper}") : "";
        return Uncut.TextFor(range) is { } whole ? $"{whole}{above}{below}" : null;
    }

    /// <summary>A few digits, as a reader would type them: 20000 and 1e8, not 2E+04 and 1E+08.</summary>
    internal static string Short(double number, int digits = 4)
    {
        var culture = CultureInfo.InvariantCulture;
        var size = Math.Abs(number);
        var readsWellInFull = size == 0 || (size >= 1e-4 && size < 1e6);
        if (!readsWellInFull)
        {
            return number.ToString($"0.{new string('#', digits - 1)}e0", culture);
        }

        var rounded = double.Parse(number.ToString($"G{digits}", culture), culture);
        return Invariant($"{rounded}");
    }

    /// <summary>The ends of the same belief when it is stated as 95% sure.</summary>
    private static Interval UsualRange(double low, double high, double sure, QuantityRange range)
    {
        if (sure == UsualSureness)
        {
            return new Interval(low, high);
        }

        var from = range.Unconstrain(low);
        var to = range.Unconstrain(high);
        return Middle((from + to) / 2, (to - from) / (2 * Interval.CriticalValue(sure)), range);
    }

    private static Interval Middle(double mean, double sd, QuantityRange range)
    {
        var halfWidth = Interval.CriticalValue(UsualSureness) * sd;
        return new Interval(range.Constrain(mean - halfWidth), range.Constrain(mean + halfWidth));
    }
}
