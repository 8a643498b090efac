namespace Overstress;

/// <summary>The second row of a wide table's header, which says what stands under each stress: "h", "Status".</summary>
internal static class WideNames
{
    /// <summary>Whether the next row has no numbers, and names a time or a companion under each stress.</summary>
    public static bool AreBelow(TableTop top, int index)
    {
        var stresses = top.Rows[index].Cells.Index().Where(each => StressLabel.Parse(each.Item) is not null);
        var names = stresses.Select(each => top.Cell(index + 1, each.Index)).ToList();
        return names.Exists(NamesTime)
            && names.TrueForAll(name => name.Length == 0 || NamesTime(name) || WideColumns.IsCompanion(name))
            && !top.Rows[index + 1].Cells.Any(FirstCells.BeginsWithNumber);
    }

    /// <summary>The two rows as one.</summary>
    public static string[] Join(TableTop top, int index)
    {
        var width = Math.Max(top.Rows[index].Cells.Length, top.Rows[index + 1].Cells.Length);
        var columns = Enumerable.Range(0, width);
        return [.. columns.Select(column => Join(top.Cell(index, column), top.Cell(index + 1, column)))];
    }

    private static string Join(string above, string name)
    {
        if (above.Length == 0 || name == above)
        {
            return name;
        }

        if (TimeUnits.Parse(name) is not null)
        {
            return $"{above} ({name.Trim('(', ')', '[', ']')})";
        }

        return NamesTime(name) || WideColumns.IsCompanion(name) ? $"{above} {name}" : above;
    }

    private static bool NamesTime(string name) =>
        TimeUnits.Parse(name) is not null || HeaderWords.Recognise(name).Role == Role.Time;
}
