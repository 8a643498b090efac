namespace Overstress;

/// <summary>The first filled cells of a column, to see what kind of thing it holds before it is given a role.</summary>
internal sealed class FirstCells
{
    /// <summary>More than any schedule of readouts has, and few enough to cost a large file nothing.</summary>
    private const int MostRows = 500;

    private readonly List<string> cells = [];

    public bool IsEmpty => cells.Count == 0;

    /// <summary>Whether the table has more rows than were looked at.</summary>
    public bool IsPartial { get; private set; }

    /// <summary>
    /// Whether most cells begin with a number. One slip of the keyboard does not change what a column is.
    /// </summary>
    public bool HoldsNumbers => Mostly(BeginsWithNumber);

    public bool HoldsCounts => Mostly(cell => IsCount(cell));

    /// <summary>Whether no number is other than 0 or 1.</summary>
    public bool HoldsOnlyZeroAndOne => All(cell => NumberIn(cell) is 0 or 1 or double.NaN);

    /// <summary>Whether most cells are like 2/45.</summary>
    public bool HoldsPairs =>
        Mostly(cell => cell.Split('/') is [var left, var right] && IsCount(left) && IsCount(right));

    /// <summary>Whether the numbers run 1, 2, 3 and so on, or from 0.</summary>
    public bool RunsLikeRowNumbers
    {
        get
        {
            var first = cells.Count > 1 ? NumberIn(cells[0]) : double.NaN;
            var next = first;
            foreach (var cell in cells)
            {
                var number = NumberIn(cell);
                if (number == next)
                {
                    next++;
                }
                else if (!double.IsNaN(number))
                {
                    return false;
                }
            }

            return first is 0 or 1;
        }
    }

    /// <summary>True of "910", "&gt;2000" and "910 h".</summary>
    public static bool BeginsWithNumber(string cell) =>
        cell.TrimStart('<', '>', '≥', '.', ' ') is [>= '0' and <= '9', ..];

    /// <summary>A sample of each column under a header.</summary>
    /// <param name="header">The header.</param>
    /// <param name="timeColumn">
    /// Only rows with a digit here are taken, which leaves out a total; negative for all.
    /// </param>
    public static FirstCells[] Take(Header header, int timeColumn)
    {
        var samples = Array.ConvertAll(header.Cells, _ => new FirstCells());
        using var rows = new DataRows(header, Math.Max(timeColumn, 0), numberColumns: []);
        for (var taken = 0; rows.MoveNext(); taken++)
        {
            if (taken == MostRows)
            {
                Array.ForEach(samples, sample => sample.IsPartial = true);
                break;
            }

            if (timeColumn < 0 || rows.Text(timeColumn).ContainsAnyInRange('0', '9'))
            {
                AddRow(samples, rows);
            }
        }

        return samples;
    }

    public double Sum() => cells.Select(cell => NumberIn(cell)).Where(double.IsFinite).Sum();

    /// <summary>The decimal mark of each number that can be read with one mark only.</summary>
    public IEnumerable<DecimalMark> MarksShown() =>
        cells
            .Select(cell => NumberText.Parse(cell.AsSpan().Trim("+<> ")))
            .Where(number => double.IsNaN(number.WithPoint) != double.IsNaN(number.WithComma))
            .Select(number => double.IsNaN(number.WithPoint) ? DecimalMark.Comma : DecimalMark.Point);

    public bool All(Predicate<string> holds) => cells.TrueForAll(holds);

    public bool Mostly(Func<string, bool> holds) => 2 * cells.Count(holds) > cells.Count;

    private static void AddRow(FirstCells[] samples, DataRows rows)
    {
        for (var column = 0; column < samples.Length; column++)
        {
            var text = rows.Text(column);
            if (text is not ("" or "-" or "NA"))
            {
                samples[column].cells.Add(text.ToString());
            }
        }
    }

    /// <summary>The whole number if either decimal mark gives one; NaN for a cell that is no number.</summary>
    private static double NumberIn(ReadOnlySpan<char> cell)
    {
        var number = NumberText.Parse(cell.Trim());
        return double.IsInteger(number.WithPoint) || double.IsNaN(number.WithComma)
            ? number.WithPoint
            : number.WithComma;
    }

    private static bool IsCount(ReadOnlySpan<char> cell)
    {
        var number = NumberIn(cell);
        return double.IsInteger(number) && number >= 0;
    }
}
