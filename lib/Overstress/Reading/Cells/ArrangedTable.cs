namespace Overstress;

/// <summary>A table of text whose rows some other code cuts into cells.</summary>
/// <param name="description">How it was read.</param>
/// <param name="separator">The character between its cells, if there is one.</param>
/// <param name="rows">Every row from the first. It is walked anew for each cursor.</param>
internal sealed class ArrangedTable(string description, char? separator, IEnumerable<string[]> rows) : ITable
{
    public string Description => description;

    public char? Separator => separator;

    public IRowCursor Open() => new Cursor(rows.GetEnumerator());

    private sealed class Cursor(IEnumerator<string[]> rows) : IRowCursor
    {
        private string[] cells = [];

        public int Number { get; private set; }

        public int Width => cells.Length;

        public bool MoveNext()
        {
            Number++;
            var hasRow = rows.MoveNext();
            cells = hasRow ? rows.Current : [];
            return hasRow;
        }

        public ReadOnlySpan<char> Text(int column) => column < cells.Length ? cells[column] : "";

        public void Dispose() => rows.Dispose();
    }
}
