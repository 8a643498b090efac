namespace Overstress;

/// <summary>Turns a <see cref="RemovalPattern"/> into numbers.</summary>
internal static class RemovalPatterns
{
    /// <summary>The number of units to remove at each failure.</summary>
    public static int[] Lay(int units, int failures, RemovalPattern pattern)
    {
        Scheme.CheckCounts(units, failures);
        RequireKnown(pattern);
        var toRemove = units - failures;
        return pattern switch
        {
            RemovalPattern.First => AllAt(position: 0, failures, toRemove),
            RemovalPattern.Last => AllAt(position: failures - 1, failures, toRemove),
            RemovalPattern.Middle => AllAt(position: (failures - 1) / 2, failures, toRemove),
            _ => Evenly(failures, toRemove),
        };
    }

    public static void RequireKnown(RemovalPattern pattern)
    {
        if (!Enum.IsDefined(pattern))
        {
            throw new InvalidInputException(
                $"There is no removal pattern {pattern}. "
                    + $"Choose one of: {string.Join(", ", Enum.GetNames<RemovalPattern>())}."
            );
        }
    }

    private static int[] AllAt(int position, int failures, int toRemove)
    {
        var removals = new int[failures];
        removals[position] = toRemove;
        return removals;
    }

    private static int[] Evenly(int failures, int toRemove)
    {
        var (atEach, leftOver) = Math.DivRem(toRemove, failures);
        var removals = new int[failures];
        Array.Fill(removals, atEach);
        Array.Fill(removals, atEach + 1, startIndex: (failures - leftOver) / 2, count: leftOver);
        return removals;
    }
}
