namespace Overstress;

/// <summary>A column that counts units, or one side of a column of cells such as 2/45.</summary>
/// <param name="header">The table's header.</param>
/// <param name="column">The column's position.</param>
/// <param name="tally">What it counts.</param>
internal sealed class TallyColumn(Header header, int column, Tally tally)
{
    private const double MostUnits = 1e15;

    private NumberColumn? numbers;

    /// <summary>The decimal mark under which a value such as 1.200 is a whole number.</summary>
    private DecimalMark? markOfWholeNumbers;

    public int Column => column;

    public Tally Tally => tally;

    /// <summary>0 for the number before a slash, 1 for the one after it; null for the whole cell.</summary>
    public int? Side { get; init; }

    /// <summary>Whether only its values, and not its header, suggested what it counts.</summary>
    public bool IsGuessed { get; init; }

    public string Header => header.Cells[column];

    public string QuotedHeader => UserText.Quote(Header);

    /// <summary>The number in a row of data; NaN for an empty cell.</summary>
    public double this[int index] => numbers![index];

    /// <summary>The number in a row of data; 0 for an empty cell, or a column that is not there.</summary>
    public static double OrZero(TallyColumn? tally, int index) => tally?[index] > 0 ? tally[index] : 0;

    private static bool IsEmpty(ReadOnlySpan<char> text) => text is "" or "-" or "–" or "—" or "NA" or "N/A" or "n/a";

    /// <summary>Adds the cell of the current row.</summary>
    public void Add(DataRows rows, DecimalMark? givenMark)
    {
        numbers ??= new NumberColumn(header, column, givenMark);
        rows.RequireValue(column);
        var written = rows.Text(column);
        if (IsEmpty(written))
        {
            numbers.AddEmpty();
            return;
        }

        if (rows.IsMergedDown(column) && !tally.IsTotal())
        {
            throw Error(rows, "the cell is merged with the one above. Unmerge them, and give each row its number.");
        }

        var isPlain = rows.Kind(column) == CellKind.Plain;
        var stored = Side is null ? rows.StoredNumber(column) : null;
        if (!isPlain || !numbers.TryAdd(OwnSide(written), stored, rows.Number))
        {
            var example = Side is null ? "a whole number" : "two whole numbers as text, such as 2/45";
            throw Error(rows, $"{UserText.Quote(written)} is not a number of units. Write {example}.");
        }

        var number = NumberText.Parse(OwnSide(written));
        if (double.IsInteger(number.WithPoint) != double.IsInteger(number.WithComma))
        {
            markOfWholeNumbers ??= double.IsInteger(number.WithPoint) ? DecimalMark.Point : DecimalMark.Comma;
        }
    }

    /// <summary>Settles values such as 1,200, and refuses any that cannot count units.</summary>
    public void Settle(LifeColumns columns)
    {
        var marks = columns.NumberColumns.Select(each => each.Mark).Where(mark => mark is not null).Distinct().ToList();
        var pointIsStandard = header.Table.Separator is ',' or null;
        var ownMark = pointIsStandard && markOfWholeNumbers == DecimalMark.Comma ? null : markOfWholeNumbers;
        numbers!.Settle(marks.Count == 1 ? marks[0] : ownMark, pointIsStandard);
        for (var index = 0; index < columns.RowCount; index++)
        {
            var units = numbers[index];
            var isCount = double.IsInteger(units) && units is >= 0 and <= MostUnits;
            if (!isCount && !double.IsNaN(units))
            {
                var problem = Invariant($"{units} is not a number of units. Write a whole number from 0 to 1e15.");
                throw header.CellError(columns.RowNumbers[index], column, problem);
            }
        }
    }

    private ReadOnlySpan<char> OwnSide(ReadOnlySpan<char> text)
    {
        if (Side is null)
        {
            return text;
        }

        var slash = text.IndexOf('/');
        if (slash < 0)
        {
            return [];
        }

        return Side == 0 ? text[..slash].Trim() : text[(slash + 1)..].Trim();
    }

    private InvalidInputException Error(DataRows rows, string problem) =>
        header.CellError(rows.Number, column, problem);
}
