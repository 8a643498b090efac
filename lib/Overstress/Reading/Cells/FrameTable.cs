using System.Globalization;
using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>A data frame, with its column names as row 0.</summary>
internal sealed class FrameTable(DataFrame frame) : ITable
{
    public string Description => "a data frame";

    public IRowCursor Open() => new Cursor(frame);

    private sealed class Cursor(DataFrame frame) : IRowCursor
    {
        private const int RowOfNames = 0;

        public int Number { get; private set; } = RowOfNames - 1;

        public int Width => frame.Columns.Count;

        public bool MoveNext()
        {
            Number++;
            return Number <= frame.Rows.Count;
        }

        public ReadOnlySpan<char> Text(int column)
        {
            if (Number == RowOfNames)
            {
                return frame.Columns[column].Name;
            }

            return Convert.ToString(Value(column), CultureInfo.InvariantCulture);
        }

        public double? StoredNumber(int column)
        {
            if (Number == RowOfNames || !frame.Columns[column].IsNumericColumn() || Value(column) is null)
            {
                return null;
            }

            // Through its text, a float is the decimal that was read into it.
            return double.Parse(Text(column), CultureInfo.InvariantCulture);
        }

        public void Dispose() { }

        private object? Value(int column) => frame.Columns[column][Number - 1];
    }
}
