namespace Overstress;

/// <summary>The numbers of one column. A value such as 1,234 waits until some other value shows which mark is the decimal one.</summary>
internal sealed class NumberColumn(string source, string header, int column, DecimalMark? given)
{
    private readonly List<double> values = [];
    private readonly List<(int Index, double WithComma)> doubtful = [];
    private (int Row, string Text) firstDoubt,
        evidence;

    public int Column => column;

    /// <summary>The mark that this column's own values show; null if none does.</summary>
    public DecimalMark? Mark { get; private set; } = given;

    /// <summary>The value in a row of data; NaN for an empty cell.</summary>
    public double this[int index] => values[index];

    public void AddEmpty() => values.Add(double.NaN);

    /// <summary>Adds a cell, and says whether it held a finite number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryAdd(ReadOnlySpan<char> text, double? known, int row)
    {
        var (point, comma) = known is { } value ? (value, value) : NumberText.Parse(text);
        if (!double.IsFinite(point) && !double.IsFinite(comma))
        {
            return false;
        }

        if (point != comma && double.IsNaN(point + comma))
        {
            Show(double.IsNaN(comma) ? DecimalMark.Point : DecimalMark.Comma, text, row);
        }
        else if (point != comma && Mark is null)
        {
            firstDoubt = doubtful.Count == 0 ? (row, text.ToString()) : firstDoubt;
            doubtful.Add((values.Count, comma));
        }

        values.Add(Mark == DecimalMark.Comma ? comma : point);
        return true;
    }

    /// <summary>Settles the doubtful values by this column's mark, or else by the rest of the file's.</summary>
    /// <param name="elsewhere">The mark that the other columns agree on.</param>
    /// <param name="pointIsStandard">Whether the file is of a kind in which 1.234 is always a fraction.</param>
    public void Settle(DecimalMark? elsewhere, bool pointIsStandard)
    {
        if (doubtful.Count == 0)
        {
            return;
        }

        Mark ??= elsewhere
            ?? (
                pointIsStandard && doubtful.TrueForAll(each => values[each.Index] < each.WithComma)
                    ? DecimalMark.Point
                    : throw Error(
                        firstDoubt.Row,
                        Invariant(
                            $"{UserText.Quote(firstDoubt.Text)} could be {values[doubtful[0].Index]} or {doubtful[0].WithComma}, and no other value shows which. "
                        )
                            + "Add the option --decimal-mark point or --decimal-mark comma, or write it without a thousands separator."
                    )
            );
        foreach (var (index, withComma) in Mark == DecimalMark.Comma ? doubtful : [])
        {
            values[index] = withComma;
        }
    }

    public InvalidInputException Error(int row, string problem) => TableReader.Error(source, row, header, problem);

    private void Show(DecimalMark mark, ReadOnlySpan<char> text, int row)
    {
        if (Mark is null)
        {
            (Mark, evidence) = (mark, (row, text.ToString()));
        }
        else if (Mark != mark)
        {
            var other = evidence.Text is not null
                ? $"{UserText.Quote(evidence.Text)} in row {evidence.Row} has"
                : "the option --decimal-mark says";
            throw Error(
                row,
                $"{UserText.Quote(text)} has a decimal {(mark == DecimalMark.Comma ? "comma" : "point")}, but {other} a {(Mark == DecimalMark.Comma ? "comma" : "point")}. Use one throughout."
            );
        }
    }
}
