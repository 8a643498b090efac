namespace Overstress;

/// <summary>What must be known of a whole sheet before its first row can be shown.</summary>
internal sealed class SheetSurvey
{
    public SheetSurvey(ISheet sheet)
    {
        foreach (var row in sheet.Rows())
        {
            LastRow = row.Number;
            foreach (var (column, _) in row.Cells)
            {
                Width = Math.Max(Width, column + 1);
            }

            if (row.IsHidden && row.Cells.Exists(each => each.Cell.Text.Any(char.IsAsciiDigit)))
            {
                HiddenRows.Add(row.Number);
            }
        }

        Merges = sheet.Merges.ToLookup(range => range.Top);
    }

    /// <summary>The columns up to the last that holds anything. A format alone does not count.</summary>
    public int Width { get; }

    /// <summary>The last row that holds anything.</summary>
    public int LastRow { get; }

    /// <summary>The hidden rows that have a digit in them, and so could be units.</summary>
    public List<int> HiddenRows { get; } = [];

    /// <summary>The merged cells, by their first row.</summary>
    public ILookup<int, MergedRange> Merges { get; }
}
