using System.Globalization;
using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>A data frame, with its column names as row 0.</summary>
internal sealed class FrameTable(DataFrame frame) : ITable
{
    public string Description => "a data frame";

    public IRows Open() => new Rows(frame);

    private sealed class Rows(DataFrame frame) : IRows
    {
        public int Number { get; private set; } = -1;

        public int Width => frame.Columns.Count;

        public bool Next() => ++Number <= frame.Rows.Count;

        public ReadOnlySpan<char> Text(int column) =>
            Number == 0
                ? frame.Columns[column].Name
                : Convert.ToString(frame.Columns[column][Number - 1], CultureInfo.InvariantCulture);

        // Through its text, a float is the decimal that was read into it.
        public double? Value(int column) =>
            Number > 0 && frame.Columns[column].IsNumericColumn() && frame.Columns[column][Number - 1] is not null
                ? double.Parse(Text(column), CultureInfo.InvariantCulture)
                : null;

        public void Dispose() { }
    }
}
