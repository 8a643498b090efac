using System.Globalization;
using ExcelDataReader;

namespace Overstress;

/// <summary>A sheet of an .xls file. ExcelDataReader, which reads it, calls a sheet a result.</summary>
internal sealed class XlsSheet : ISheet
{
    private readonly IExcelDataReader workbook;
    private readonly XlsRecords records;
    private readonly int index;
    private readonly Dictionary<int, ShownAs> formats = [];

    /// <summary>The sheet at which the workbook stands.</summary>
    private XlsSheet(IExcelDataReader workbook, XlsRecords records, int index)
    {
        this.workbook = workbook;
        this.records = records;
        this.index = index;
        Name = workbook.Name;
        IsHidden = workbook.VisibleState is "hidden" or "veryhidden";
        Merges = Array.ConvertAll(workbook.MergeCells ?? [], range => new MergedRange(
            range.FromRow + 1,
            range.FromColumn,
            range.ToRow + 1,
            range.ToColumn
        ));
    }

    public string Name { get; }

    public bool IsHidden { get; }

    public bool ShowsErrors => !records.IsEncrypted;

    public IReadOnlyList<MergedRange> Merges { get; }

    public static List<ISheet> All(IExcelDataReader workbook, XlsRecords records)
    {
        var sheets = new List<ISheet>();
        var hasSheet = workbook.ResultsCount > 0;
        while (hasSheet && sheets.Count < TableLimits.MostSheets)
        {
            sheets.Add(new XlsSheet(workbook, records, sheets.Count));
            hasSheet = workbook.NextResult();
        }

        return sheets;
    }

    public IEnumerable<SheetRow> Rows()
    {
        workbook.Reset();
        for (var skipped = 0; skipped < index; skipped++)
        {
            workbook.NextResult();
        }

        for (var number = 1; workbook.Read(); number++)
        {
            var row = new SheetRow(number, IsHidden: workbook.RowHeight == 0, []);
            for (var column = 0; column < workbook.FieldCount; column++)
            {
                var cell = Cell(number, column);
                if (!cell.IsEmpty)
                {
                    row.Cells.Add((column, cell));
                }
            }

            if (row.Cells.Count > 0)
            {
                yield return row;
            }
        }
    }

    private SheetCell Cell(int row, int column)
    {
        var error = records.ErrorAt(index, row, column);
        if (error is not null)
        {
            return SheetCell.OfError(error);
        }

        return workbook.GetValue(column) switch
        {
            double number => Number(number, column),
            int whole => Number(whole, column),
            TimeSpan elapsed => Number(elapsed.TotalDays, column),
            DateTime moment => Number(StoredDays(moment), column),
            var other => SheetCell.OfText(Convert.ToString(other, CultureInfo.InvariantCulture)),
        };
    }

    /// <summary>Undoes the library's conversion, which also takes an elapsed time in h:mm for a date.</summary>
    private double StoredDays(DateTime moment)
    {
        if (records.CountsFrom1904)
        {
            return (moment - new DateTime(1904, 1, 1)).TotalDays;
        }

        // Excel counts a 29 February 1900, which never was.
        var isBeforeLeapDay = moment < new DateTime(1900, 3, 1);
        return isBeforeLeapDay ? moment.ToOADate() - 1 : moment.ToOADate();
    }

    private SheetCell Number(double value, int column)
    {
        var id = workbook.GetNumberFormatIndex(column);
        if (!formats.TryGetValue(id, out var format))
        {
            var code = workbook.GetNumberFormatString(column);
            format = code is null ? NumberFormats.OfBuiltIn(id) : NumberFormats.OfCode(code);
            formats[id] = format;
        }

        return SheetCell.OfNumber(value, format, records.CountsFrom1904);
    }
}
