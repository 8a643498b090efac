namespace Overstress;

/// <summary>
/// Columns that are padded with runs of tabs. An empty cell shows only in where the next value starts.
/// </summary>
/// <param name="count">The number of columns.</param>
/// <param name="alignments">For each tab stop at which the rows line up, where the columns start.</param>
internal sealed class TabColumns(int count, List<(int TabStop, List<int> Starts)> alignments)
{
    private static readonly int[] UsualTabStops = [8, 4];

    /// <summary>The columns; null if the rows do not show that the tabs are padding.</summary>
    public static TabColumns? Find(TabbedRow header, List<TabbedRow> rows)
    {
        var count = header.Values.Length;
        if (rows.Exists(row => row.Values.Length > count))
        {
            return null;
        }

        // A table with a nameless column and some empty cells strays from its header too, so more proof is needed.
        var fullRows = rows.FindAll(row => row.Values.Length == count);
        var hasEvenTabs = rows.TrueForAll(row => row.Cells.Length == header.Cells.Length);
        var hasEmptyCells = fullRows.Count < rows.Count;
        var couldBePlain = hasEvenTabs || (hasEmptyCells && !rows.Exists(row => row.RunsBeyond(header)));
        var alignments = Alignments([header, .. fullRows]);
        if (alignments.Count == 0 && !couldBePlain && fullRows.Count > 1)
        {
            alignments = Alignments(fullRows);
        }

        var isPadded = alignments.Count > 0 || (!couldBePlain && !hasEmptyCells && IsLooselyPadded(header, rows));
        return isPadded ? new TabColumns(count, alignments) : null;
    }

    /// <summary>The cells of a row; null if it is not clear which are empty.</summary>
    public string[]? Split(TabbedRow row)
    {
        if (row.Values.Length >= count)
        {
            return row.Values;
        }

        var readings = alignments.Select(each => Place(row, each.TabStop, each.Starts)).OfType<string[]>().ToList();
        var isClear = readings.Count > 0 && readings.TrueForAll(reading => reading.SequenceEqual(readings[0]));
        return isClear ? readings[0] : null;
    }

    private static List<(int TabStop, List<int> Starts)> Alignments(List<TabbedRow> rows)
    {
        var alignments = new List<(int, List<int>)>();
        foreach (var stop in UsualTabStops)
        {
            var starts = rows[0].Starts(stop);
            if (rows.TrueForAll(row => row.Starts(stop).SequenceEqual(starts)))
            {
                alignments.Add((stop, starts));
            }
        }

        return alignments;
    }

    /// <summary>Whether most rows have extra tabs, and without them each column holds numbers alone or none.</summary>
    private static bool IsLooselyPadded(TabbedRow header, List<TabbedRow> rows)
    {
        var isHabit = 2 * rows.Count(row => row.StraysFrom(header)) > rows.Count;
        return isHabit && Enumerable.Range(0, header.Values.Length).All(column => IsOfOneKind(rows, column));
    }

    private static bool IsOfOneKind(List<TabbedRow> rows, int column) =>
        rows.Select(row => row.Values[column])
            .Where(value => value.ToLowerInvariant() is not ("na" or "inf" or "*" or "-"))
            .DistinctBy(value => LineKinds.StartsLikeNumber(value))
            .Count() <= 1;

    private string[]? Place(TabbedRow row, int tabStop, List<int> columnStarts)
    {
        var cells = Enumerable.Repeat("", count).ToArray();
        foreach (var (value, start) in row.Values.Zip(row.Starts(tabStop)))
        {
            var column = columnStarts.IndexOf(start);
            if (column < 0)
            {
                return null;
            }

            cells[column] = value;
        }

        return cells;
    }
}
