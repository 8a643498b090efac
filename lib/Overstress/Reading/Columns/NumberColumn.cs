namespace Overstress;

/// <summary>
/// The numbers of one column. A value such as 1,234 waits until some other value shows which mark is the decimal one.
/// </summary>
/// <param name="header">The table's header.</param>
/// <param name="column">The column's position.</param>
/// <param name="givenMark">The decimal mark that the user gave, if any.</param>
internal sealed class NumberColumn(Header header, int column, DecimalMark? givenMark)
{
    private readonly List<double> values = [];

    /// <summary>The values that could be read either way. Until settled, each stands as read with a point.</summary>
    private readonly List<DoubtfulValue> doubtful = [];

    private WrittenCell? firstDoubtful;

    /// <summary>The cell that showed the decimal mark.</summary>
    private WrittenCell? evidence;

    public int Column => column;

    /// <summary>The mark that was given, or that this column's own values show; null if none does.</summary>
    public DecimalMark? Mark { get; private set; } = givenMark;

    /// <summary>The value in a row of data; NaN for an empty cell.</summary>
    public double this[int index] => values[index];

    public int Count => values.Count;

    /// <summary>The value added last; NaN if there is none.</summary>
    public double Last => values.Count > 0 ? values[^1] : double.NaN;

    /// <summary>Settles the doubtful values of a table's columns, each by its own mark or by the others'.</summary>
    public static void SettleTogether(NumberColumn[] columns, ITable table)
    {
        var marksShown = columns.Select(numbers => numbers.Mark).Where(mark => mark is not null).Distinct().ToList();
        var agreed = marksShown.Count == 1 ? marksShown[0] : null;

        // Where the comma is the decimal mark, cells are separated by something else.
        var pointIsStandard = table.Separator is ',' or null;
        foreach (var numbers in columns)
        {
            numbers.Settle(agreed, pointIsStandard);
        }
    }

    public void AddEmpty() => values.Add(double.NaN);

    public void RepeatLast()
    {
        if (doubtful.Count > 0 && doubtful[^1].Index == values.Count - 1)
        {
            doubtful.Add(doubtful[^1] with { Index = values.Count });
        }

        values.Add(Last);
    }

    /// <summary>Adds a cell, and says whether it held a finite number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryAdd(ReadOnlySpan<char> text, double? storedNumber, int row)
    {
        var number = storedNumber is null ? NumberText.Parse(text) : NumberReadings.Certain(storedNumber.Value);
        if (!double.IsFinite(number.WithPoint) && !double.IsFinite(number.WithComma))
        {
            return false;
        }

        Add(number, text, row);
        return true;
    }

    /// <summary>Adds a number that was worked out from the text of a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(NumberReadings number, ReadOnlySpan<char> text, int row)
    {
        if (double.IsNaN(number.WithComma))
        {
            RequireMark(DecimalMark.Point, text, row);
        }
        else if (double.IsNaN(number.WithPoint))
        {
            RequireMark(DecimalMark.Comma, text, row);
        }
        else if (number.WithPoint != number.WithComma && Mark is null)
        {
            firstDoubtful ??= new WrittenCell(row, text.ToString());
            doubtful.Add(new DoubtfulValue(values.Count, number.WithComma));
        }

        values.Add(Mark == DecimalMark.Comma ? number.WithComma : number.WithPoint);
    }

    /// <summary>Settles the doubtful values by this column's mark, or else by the rest of the file's.</summary>
    /// <param name="markElsewhere">The mark that the other columns agree on.</param>
    /// <param name="pointIsStandard">Whether the file is of a kind in which 1.234 is always a fraction.</param>
    public void Settle(DecimalMark? markElsewhere, bool pointIsStandard)
    {
        if (firstDoubtful is null)
        {
            return;
        }

        Mark ??= markElsewhere;
        if (Mark is null && pointIsStandard && doubtful.TrueForAll(IsWrittenWithPoint))
        {
            Mark = DecimalMark.Point;
        }

        if (Mark is null)
        {
            throw UnknownMark(firstDoubtful);
        }

        if (Mark == DecimalMark.Comma)
        {
            foreach (var value in doubtful)
            {
                values[value.Index] = value.WithComma;
            }
        }
    }

    private static string Word(DecimalMark? mark) => mark == DecimalMark.Comma ? "comma" : "point";

    /// <summary>"1.234" is the smaller number with a decimal point, and "1,234" the larger.</summary>
    private bool IsWrittenWithPoint(DoubtfulValue value) => values[value.Index] < value.WithComma;

    /// <summary>Takes note of a cell that can be read with one mark only.</summary>
    private void RequireMark(DecimalMark mark, ReadOnlySpan<char> text, int row)
    {
        if (Mark is null)
        {
            Mark = mark;
            evidence = new WrittenCell(row, text.ToString());
        }
        else if (Mark != mark)
        {
            throw MixedMarks(mark, text, row);
        }
    }

    private InvalidInputException MixedMarks(DecimalMark mark, ReadOnlySpan<char> text, int row)
    {
        var otherSays = evidence is null
            ? "the option --decimal-mark says"
            : $"{UserText.Quote(evidence.Text)} in row {evidence.Row} has";
        return header.CellError(
            row,
            column,
            $"{UserText.Quote(text)} has a decimal {Word(mark)}, but {otherSays} a {Word(Mark)}. Use one throughout."
        );
    }

    private InvalidInputException UnknownMark(WrittenCell cell)
    {
        var readings = Invariant($"{values[doubtful[0].Index]} or {doubtful[0].WithComma}");
        return header.CellError(
            cell.Row,
            column,
            $"{UserText.Quote(cell.Text)} could be {readings}, and no other value shows which. "
                + "Add the option --decimal-mark point or --decimal-mark comma, "
                + "or write it without a thousands separator."
        );
    }

    private readonly record struct DoubtfulValue(int Index, double WithComma);

    private sealed record WrittenCell(int Row, string Text);
}
