namespace Overstress;

/// <summary>Where the n − m removals of a progressive scheme fall among its m failures. Papers number these differently.</summary>
public enum RemovalPattern
{
    /// <summary>All at the first failure.</summary>
    First,

    /// <summary>All at the last failure: ordinary Type-II censoring.</summary>
    Last,

    /// <summary>All at the middle failure; for even m, at failure m / 2.</summary>
    Middle,

    /// <summary>As evenly as possible, with those left over one each at the middle failures.</summary>
    Spread,
}

internal static class RemovalPatterns
{
    public static int[] Lay(int units, int failures, RemovalPattern pattern)
    {
        Scheme.CheckCounts(units, failures);
        var (removals, spare) = (new int[failures], units - failures);
        if (pattern == RemovalPattern.Spread)
        {
            var (each, over) = Math.DivRem(spare, failures);
            Array.Fill(removals, each);
            Array.Fill(removals, each + 1, (failures - over) / 2, over);
            return removals;
        }

        var position = pattern switch
        {
            RemovalPattern.First => 0,
            RemovalPattern.Last => failures - 1,
            RemovalPattern.Middle => (failures - 1) / 2,
            _ => throw new InvalidInputException(
                $"There is no removal pattern {pattern}. Choose one of: {string.Join(", ", Enum.GetNames<RemovalPattern>())}."
            ),
        };
        removals[position] = spare;
        return removals;
    }
}
