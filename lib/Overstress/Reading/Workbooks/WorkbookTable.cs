namespace Overstress;

/// <summary>One sheet of an Excel workbook. A formula counts with the value that Excel last saved for it.</summary>
/// <param name="sheet">The sheet.</param>
/// <param name="notes">What there is to say of the rest of the workbook.</param>
internal sealed class WorkbookTable(ISheet sheet, IReadOnlyList<string> notes) : ITable
{
    private const int MostRunsListed = 10;

    private SheetSurvey? survey;

    public string Description => $"{(sheet.IsHidden ? "the hidden sheet" : "sheet")} '{sheet.Name}' of a workbook";

    public string Sheet => sheet.Name;

    public IReadOnlyList<string> Notes => notes;

    public IReadOnlyList<string> Warnings => [.. FindWarnings()];

    private SheetSurvey Survey => survey ??= new SheetSurvey(sheet);

    public IRowCursor Open() => new SheetCursor(sheet, Survey);

    private IEnumerable<string> FindWarnings()
    {
        if (Survey.HiddenRows.Count > 0)
        {
            yield return HiddenRowsWarning(Survey.HiddenRows);
        }

        if (!sheet.ShowsErrors)
        {
            yield return "In a protected .xls file, an error such as #REF! is read as an empty cell. "
                + "Save the workbook as .xlsx to have it checked.";
        }
    }

    private static string HiddenRowsWarning(List<int> rows)
    {
        var finding =
            rows.Count == 1
                ? $"Row {rows[0]} of the sheet is hidden, but was read like the others."
                : $"{rows.Count} rows of the sheet are hidden, but were read like the others: {ListInRuns(rows)}.";
        return $"{finding} To fit only the rows that show, copy them to a sheet of their own.";
    }

    /// <summary>Such as "3, 7 to 12, 15".</summary>
    private static string ListInRuns(List<int> rows)
    {
        // Along a run, a row's number and its position in the list rise together.
        var runs = rows.Index().GroupBy(each => each.Item - each.Index, each => each.Item).ToList();
        var listed = runs.Take(MostRunsListed)
            .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()} to {run.Last()}");
        return string.Join(", ", listed) + (runs.Count > MostRunsListed ? " and more" : "");
    }
}
