namespace Overstress;

/// <summary>
/// A column with no role. Its values are kept while they are few, to notice a status or a stress that was not
/// recognised.
/// </summary>
internal sealed class UnusedColumn(ColumnMap map, int column)
{
    /// <summary>The code of an empty cell.</summary>
    public const byte NoValue = byte.MaxValue;

    /// <summary>More than a status, a stress or the inspections of a test ever have.</summary>
    private const int MostValues = 100;

    private readonly List<string> values = [];
    private readonly Dictionary<string, byte> codeOfValue = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<byte> codes = [];

    public int Column => column;

    public string Header => map.Header.Cells[column];

    public string QuotedHeader => map.Quote(column);

    /// <inheritdoc cref="ColumnMap.PlainName"/>
    public string PlainName => map.PlainName(column);

    public ColumnName Name => map.NameOf(column);

    /// <summary>The first different values, ignoring letter case and empty cells.</summary>
    public IReadOnlyList<string> Values => values;

    /// <summary>
    /// For each row of data, its position in <see cref="Values"/>. They end where the values run over.
    /// </summary>
    public IReadOnlyList<byte> Codes => codes;

    public bool Varies => values.Count > 1;

    /// <summary>Whether some value was seen twice, as the name of a unit is not.</summary>
    public bool HasRepeats { get; private set; }

    /// <summary>Whether the first few values are numbers.</summary>
    public bool HoldsNumbers => values.Count > 0 && FirstValues.All(value => NumberText.LooksLikeOne(value));

    /// <summary>Enough values to tell the two or three of a status from anything else.</summary>
    public IEnumerable<string> FirstValues => values.Take(4);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> text)
    {
        if (values.Count == MostValues)
        {
            return;
        }

        if (text.IsEmpty)
        {
            codes.Add(NoValue);
        }
        else if (codeOfValue.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var code))
        {
            HasRepeats = true;
            codes.Add(code);
        }
        else
        {
            codes.Add((byte)values.Count);
            values.Add(text.ToString());
            codeOfValue[values[^1]] = codes[^1];
        }
    }
}
