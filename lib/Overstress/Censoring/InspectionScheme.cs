namespace Overstress;

/// <summary>
/// Periodic inspection: failures are counted at set times, at which working units may be removed. The test ends at the
/// last inspection, or at the first that leaves no unit. See <see cref="Scheme.Inspections"/>.
/// </summary>
public sealed partial class InspectionScheme : Scheme
{
    /// <summary>
    /// In doubles 0.58 × 50 falls just short of 29, so a product is raised by this before rounding down.
    /// </summary>
    private const double RoundingAllowance = 1 + 1e-15;

    private readonly double[] times;
    private readonly int[]? removals;
    private readonly double[]? shares;

    internal InspectionScheme(int units, double[] times, int[]? removals, double[]? shares)
    {
        CheckUnits(units);
        CheckLengths(times, removals, shares);
        CheckRemovals(units, removals ?? []);
        CheckShares(shares ?? []);

        Units = units;
        this.times = times;
        this.removals = removals;
        this.shares = shares;
        Rule = new SchemeRule(units)
        {
            Times = times,
            IsInspected = true,
            RemoveAtTime = now => RemovalAt(inspection: now.TimesReached - 1, now.Working),
        };
    }

    /// <inheritdoc/>
    public override int Units { get; }

    /// <summary>The times of the inspections.</summary>
    public IReadOnlyList<double> Times => times.AsReadOnly();

    /// <summary>The number to remove at each inspection but the last; null if none were given.</summary>
    public IReadOnlyList<int>? Removals => removals?.AsReadOnly();

    /// <summary>
    /// The share of the working units to remove at each inspection but the last; null if none were given.
    /// </summary>
    public IReadOnlyList<double>? Shares => shares?.AsReadOnly();

    /// <summary>Whether working units may leave before the last inspection.</summary>
    public bool HasRemovals => removals?.Any(count => count > 0) ?? shares?.Any(share => share > 0) ?? false;

    internal override SchemeRule Rule { get; }

    internal string RuleInWords
    {
        get
        {
            var inspections = $"inspected at {Listed(times)}";
            if (!HasRemovals)
            {
                return inspections;
            }

            return removals is null
                ? $"{inspections}, removing the shares {Listed(shares!)}"
                : $"{inspections}, removing {Listed(removals)}";
        }
    }

    /// <inheritdoc/>
    public override string ToString() => $"n = {Units}, {RuleInWords}";

    private static string Listed<T>(T[] values) =>
        $"({string.Join(", ", values.Select(value => Invariant($"{value}")))})";

    private static void CheckLengths(double[] times, int[]? removals, double[]? shares)
    {
        if (times.Length == 0)
        {
            throw new InvalidInputException("The scheme has no inspections. Give at least one time.");
        }

        if (removals is not null && shares is not null)
        {
            throw new InvalidInputException("The scheme has both removals and shares. Give one of the two.");
        }

        var given = removals?.Length ?? shares?.Length;
        if (given is not null && given != times.Length - 1)
        {
            var what = removals is null ? "shares" : "removals";
            throw new InvalidInputException(
                $"The scheme has {times.Length} inspections and {given} {what}. "
                    + $"Give {times.Length - 1}: one for each inspection but the last, which removes all that are left."
            );
        }
    }

    private static void CheckRemovals(int units, int[] removals)
    {
        var negative = Array.FindIndex(removals, count => count < 0);
        if (negative >= 0)
        {
            throw new InvalidInputException(
                $"Removal {negative + 1} of the scheme is {removals[negative]}. Give a number of units, 0 or more."
            );
        }

        var total = removals.Sum(count => (long)count);
        if (total > units)
        {
            throw new InvalidInputException(
                $"The scheme removes {total} units, but has only n = {units}. Remove fewer, or raise n."
            );
        }
    }

    private static void CheckShares(double[] shares)
    {
        var wrong = Array.FindIndex(shares, share => share is not (>= 0 and <= 1));
        if (wrong >= 0)
        {
            throw new InvalidInputException(
                Invariant($"Share {wrong + 1} of the scheme is {shares[wrong]}. ")
                    + "Give a value from 0 to 1, such as 0.25 for a quarter."
            );
        }
    }

    /// <summary>How many of the working units leave at an inspection, which is counted from 0.</summary>
    private int RemovalAt(int inspection, int working)
    {
        if (inspection == times.Length - 1)
        {
            return working;
        }

        if (shares is not null)
        {
            return (int)(shares[inspection] * working * RoundingAllowance);
        }

        return Math.Min(removals?[inspection] ?? 0, working);
    }
}
