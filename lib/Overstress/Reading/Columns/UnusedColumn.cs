namespace Overstress;

/// <summary>
/// A column with no role. A few values are kept, to notice a status or a stress that was not recognised.
/// </summary>
internal sealed class UnusedColumn(ColumnMap map, int column)
{
    /// <summary>Enough to tell the two or three values of a status from anything else.</summary>
    private const int MostValues = 4;

    private readonly List<string> firstValues = [];

    public int Column => column;

    public string Header => map.Header.Cells[column];

    public string QuotedHeader => UserText.Quote(Header);

    /// <summary>The words of the header, without a unit in brackets.</summary>
    public string PlainName => Phrase.Plain(Phrase.BeforeBracket(Header));

    public ColumnName Name => map.NameOf(column);

    /// <summary>The first few different values, ignoring letter case and empty cells.</summary>
    public IReadOnlyList<string> FirstValues => firstValues;

    public bool Varies => firstValues.Count > 1;

    public bool HoldsNumbers => firstValues.Count > 0 && firstValues.All(value => NumberText.LooksLikeOne(value));

    public void Add(ReadOnlySpan<char> text)
    {
        if (firstValues.Count == MostValues || text.IsEmpty)
        {
            return;
        }

        foreach (var value in firstValues)
        {
            if (text.Equals(value, StringComparison.OrdinalIgnoreCase))
            {
                return;
            }
        }

        firstValues.Add(text.ToString());
    }
}
