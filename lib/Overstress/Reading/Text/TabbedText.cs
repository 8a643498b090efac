namespace Overstress;

/// <summary>
/// Decides what a run of tabs means. Each tab ends a cell, unless that would put a value under no name and the rows
/// show that the tabs are padding.
/// </summary>
internal static class TabbedText
{
    /// <summary>The rows that settle what the tabs mean.</summary>
    private const int RowsToInspect = 1000;

    /// <summary>
    /// The table as it was given, with a cell for each tab, or else with its values put under their names.
    /// </summary>
    public static ITable Table(TextTable byTab, string path)
    {
        var top = FirstRows(byTab);
        var header = top.Take(TableLimits.MostRowsToHeader).Where(row => row.Values.Length > 1).MaxBy(Merit);
        if (header is null)
        {
            return byTab;
        }

        var rows = top.FindAll(row => row.Number > header.Number && !row.IsDecoration);
        if (!rows.Exists(row => row.StraysFrom(header)))
        {
            return byTab;
        }

        if (HasRowNames(header, rows))
        {
            var named = AllRows(byTab).Select(row => row.Number == header.Number ? ["", .. row.Cells] : row.Cells);
            return new ArrangedTable(byTab.Description, '\t', named);
        }

        var columns = TabColumns.Find(header, rows);
        if (columns is null)
        {
            return byTab;
        }

        var description = byTab.Description.Replace("separated by", "aligned with", StringComparison.Ordinal);
        return new ArrangedTable(description, '\t', AllRows(byTab).Select(Arrange));

        string[] Arrange(TabbedRow row) =>
            row.Number <= header.Number || row.IsDecoration
                ? row.Values
                : columns.Split(row) ?? throw Unclear(path, row);
    }

    private static List<TabbedRow> FirstRows(TextTable table) =>
        [.. AllRows(table).Take(TableLimits.MostRows).Where(row => row.Values.Length > 0).Take(RowsToInspect)];

    private static IEnumerable<TabbedRow> AllRows(TextTable table)
    {
        using var cursor = table.Open();
        while (cursor.MoveNext())
        {
            yield return new TabbedRow(cursor.Number, cursor.UntrimmedCells());
        }
    }

    private static int Merit(TabbedRow row) => NameGroups.Merit(row.Values);

    /// <summary>R's write.table starts each row with its number, and leaves that column out of the header.</summary>
    private static bool HasRowNames(TabbedRow header, List<TabbedRow> rows) =>
        header.Values.Length == header.Cells.Length
        && rows.TrueForAll(row => row.Cells.Length == header.Cells.Length + 1)
        && RowNames.AreRowNumbers(rows.ConvertAll(row => row.Cells[0]));

    private static InvalidInputException Unclear(string path, TabbedRow row) =>
        new(
            $"{path}, row {row.Number}: the columns are aligned with runs of tabs, and this row has too few values, "
                + "so it is not clear which belongs where. Write NA for an open end, and fill in any other empty cell. "
                + "If the line is a remark, start it with '# '."
        );
}
