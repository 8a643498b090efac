namespace Overstress;

/// <summary>What was assumed of the columns that the user should check.</summary>
internal sealed class ColumnWarnings(LifeColumns columns, Acceleration? acceleration)
{
    private readonly ColumnMap map = columns.Map;

    public List<string> Find()
    {
        var warnings = new List<string>();
        foreach (var column in columns.Unused.Where(MayBeStress))
        {
            warnings.Add(
                $"The column {column.QuotedHeader} looks like a stress and it varies, but the model does not use it. "
                    + "Give it a link, or fit its levels apart."
            );
        }

        if (columns.LacksStatus && !map.Has(Role.Removed) && !columns.HasMarkedSurvivors)
        {
            warnings.Add(
                "There is no status column, so every row was taken as a failure. "
                    + "Mark any unit that was still running with a + after its time."
            );
        }

        foreach (var column in columns.Unused.Where(column => column.HoldsNumbers))
        {
            if (MayBeCount(column))
            {
                warnings.Add(
                    $"Each row was taken as one unit. If {column.QuotedHeader} is the number of units, "
                        + "name it with the option --count."
                );
            }

            if (MayBeLateStart(column))
            {
                warnings.Add(
                    $"The column {column.QuotedHeader} was not used: every unit was taken to be watched from age 0. "
                        + "If it begins an inspection interval, name it with the option --lower."
                );
            }
        }

        if (HasFractionalCounts())
        {
            var header = UserText.Quote(map.HeaderOf(Role.Count));
            warnings.Add($"Some counts in {header} are not whole numbers. They were used as weights.");
        }

        return warnings;
    }

    private static bool MayBeLateStart(UnusedColumn column) =>
        DoubtfulNames.Starts.Contains(column.PlainName)
        && column.FirstValues.Any(value => NumberText.Parse(value).WithPoint != 0);

    private bool MayBeStress(UnusedColumn column)
    {
        // The user has said what the second stress is, or the steps say how the stress varies.
        if (map.IsNamed(Role.Stress2) || acceleration?.Steps is not null)
        {
            return false;
        }

        var isNamedLikeStress = column.Name.Role is Role.Stress or Role.Stress2;
        return isNamedLikeStress && column.Name.Strength > NameStrength.Weak && column.Varies;
    }

    private bool MayBeCount(UnusedColumn column)
    {
        if (map.Has(Role.Count) || map.IsNamed(Role.Count))
        {
            return false;
        }

        return DoubtfulNames.Tallies.Contains(column.PlainName) || DoubtfulNames.Counts.Contains(column.PlainName);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasFractionalCounts()
    {
        var counts = columns.Numbers(Role.Count);
        if (counts is null)
        {
            return false;
        }

        for (var index = 0; index < columns.RowCount; index++)
        {
            if (!double.IsInteger(counts[index]))
            {
                return true;
            }
        }

        return false;
    }
}
