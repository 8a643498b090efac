using System.Globalization;
using ExcelDataReader;

namespace Overstress;

/// <summary>
/// One sheet of an Excel workbook. A formula counts with the value that Excel last saved for it, and an error as empty.
/// </summary>
internal sealed class WorkbookTable(IExcelDataReader workbook, int index, string name) : ITable
{
    public string Description => $"sheet '{name}' of a workbook";

    public string Sheet => name;

    public bool IsCalled(string wanted) =>
        string.Equals(name.Trim(), wanted.Trim(), StringComparison.OrdinalIgnoreCase);

    public IRowCursor Open()
    {
        workbook.Reset();
        for (var skipped = 0; skipped < index; skipped++)
        {
            workbook.NextResult();
        }

        return new Cursor(workbook);
    }

    private sealed class Cursor(IExcelDataReader sheet) : IRowCursor
    {
        public int Number { get; private set; }

        public int Width => sheet.FieldCount;

        public bool MoveNext()
        {
            Number++;
            return sheet.Read();
        }

        public ReadOnlySpan<char> Text(int column) => Convert.ToString(Value(column), CultureInfo.InvariantCulture);

        public double? StoredNumber(int column) => Value(column) as double?;

        public void Dispose() { }

        private object? Value(int column) => column < Width ? sheet.GetValue(column) : null;
    }
}
