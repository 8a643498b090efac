namespace Overstress;

/// <summary>A table without the headings of its blocks, whose stresses stand in columns after the header's.</summary>
/// <param name="header">The header of the table as written.</param>
/// <param name="headings">The stresses that each heading gives, by its row.</param>
/// <param name="names">The headers of the new columns.</param>
internal sealed class BlockTable(Header header, IReadOnlyDictionary<int, StressLabel> headings, string[] names) : ITable
{
    public string Description => header.Table.Description;

    public string? Sheet => header.Table.Sheet;

    public char? Separator => header.Table.Separator;

    public IReadOnlyList<string> Notes =>
        [
            .. header.Table.Notes,
            "The stress of each block was taken from the line above it, in rows "
                + $"{string.Join(", ", headings.Keys.Take(ColumnMap.MostListed))}.",
        ];

    public IReadOnlyList<string> Warnings => header.Table.Warnings;

    public IRowCursor Open() => new Cursor(header.Table.Open(), header.Cells, headings, names);

    private sealed class Cursor(
        IRowCursor written,
        string[] header,
        IReadOnlyDictionary<int, StressLabel> headings,
        string[] names
    ) : IRowCursor
    {
        private string[] stresses = [];

        /// <summary>What the new columns hold in this row.</summary>
        private string[] added = [];

        public int Number => written.Number;

        public int Width => Math.Max(written.Width, header.Length) + names.Length;

        public bool MoveNext()
        {
            while (written.MoveNext())
            {
                if (!headings.TryGetValue(Number, out var heading))
                {
                    added = Added(written.TrimmedCells());
                    return true;
                }

                stresses = Array.ConvertAll(heading.Levels, level => $"{level.Number} {level.Unit}");
            }

            return false;
        }

        public ReadOnlySpan<char> Text(int column) =>
            AsWritten(column) is int at ? written.Text(at) : added.ElementAtOrDefault(column - header.Length);

        public double? StoredNumber(int column) => AsWritten(column) is int at ? written.StoredNumber(at) : null;

        public CellKind Kind(int column) => AsWritten(column) is int at ? written.Kind(at) : CellKind.Plain;

        public bool IsMergedDown(int column) => AsWritten(column) is int at && written.IsMergedDown(at);

        public void Dispose() => written.Dispose();

        private string[] Added(string[] cells)
        {
            if (cells.Take(header.Length).SequenceEqual(header, StringComparer.OrdinalIgnoreCase))
            {
                return names;
            }

            return Array.TrueForAll(cells, cell => LineKinds.CouldBeInRule(cell)) ? [] : stresses;
        }

        /// <summary>A column's position in the table as written; null for a new one.</summary>
        private int? AsWritten(int column)
        {
            if (column < header.Length)
            {
                return column;
            }

            return column < header.Length + names.Length ? null : column - names.Length;
        }
    }
}
