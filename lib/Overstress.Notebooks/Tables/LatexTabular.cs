namespace Overstress.Notebooks;

/// <summary>
/// Some columns of a table as a booktabs tabular. A column with Monte Carlo errors takes two of LaTeX's, so that its
/// signs ± stand one above the other.
/// </summary>
internal sealed class LatexTabular(ShownColumn[] columns)
{
    private const string WrappedWidth = "20em";

    /// <summary>About how many characters a ragged line of that width holds.</summary>
    private const double WrappedCharacters = 40;

    private readonly bool[] hasErrors = Array.ConvertAll(columns, column => column.Cells.Any(cell => cell.ShowsError));
    private readonly bool[] wraps = Array.ConvertAll(columns, TableWidth.Wraps);

    private IEnumerable<int> ColumnNumbers => Enumerable.Range(0, columns.Length);

    public List<string> Lines(IEnumerable<int> rows)
    {
        // LaTeX refuses a tabular with no columns.
        var alignments = columns.Length == 0 ? "l" : string.Join(' ', ColumnNumbers.Select(Alignment));
        List<string> lines = [$@"\begin{{tabular}}{{{alignments}}}", @"\toprule"];
        foreach (var groups in ColumnGroup.Levels(columns))
        {
            lines.Add(Row(groups.Select(GroupHeader)));
            lines.Add(string.Join(' ', groups.Where(group => group.Name.Length > 0).Select(RuleUnder)) + "%");
        }

        lines.Add(Row(ColumnNumbers.Select(Header)));
        lines.Add(@"\midrule");
        lines.AddRange(rows.Select(row => Row(ColumnNumbers.Select(column => Cell(column, row)))));
        lines.AddRange([@"\bottomrule", @"\end{tabular}%"]);
        return lines;
    }

    /// <summary>About how many lines the row takes on paper.</summary>
    public int LinesIn(int row)
    {
        var lengths = ColumnNumbers
            .Where(column => wraps[column])
            .Select(column => columns[column].Cells[row].Text.Length);
        return (int)Math.Ceiling(lengths.Append(1).Max() / WrappedCharacters);
    }

    /// <summary>The command that ends the line before would take an opening [, ( or * for an argument.</summary>
    private static string Row(IEnumerable<string> cells)
    {
        var row = string.Join(" & ", cells) + @" \\";
        return row.TrimStart()[0] is '[' or '(' or '*' ? "{}" + row : row;
    }

    private static string Centred(string text, int width) => $@"\multicolumn{{{width}}}{{c}}{{{LatexText.Of(text)}}}";

    private string Alignment(int column)
    {
        if (hasErrors[column])
        {
            return "r@{}l";
        }

        return columns[column].HasNumbers ? "r" : "l";
    }

    /// <summary>The number of LaTeX's columns that a run of ours takes.</summary>
    private int Width(int first, int count) => count + hasErrors.AsSpan(first, count).Count(true);

    private string GroupHeader(ColumnGroup group) => Centred(group.Name, Width(group.First, group.Count));

    private string RuleUnder(ColumnGroup group)
    {
        var before = Width(0, group.First);
        return $@"\cmidrule(lr){{{before + 1}-{before + Width(group.First, group.Count)}}}";
    }

    private string Header(int column)
    {
        var name = columns[column].Header[^1];
        return hasErrors[column] ? Centred(name, width: 2) : LatexText.Of(name);
    }

    private string Cell(int column, int row)
    {
        var cell = columns[column].Cells[row];
        var text = columns[column].Disagrees[row] ? TableLayout.DisagreementMark + cell.Text : cell.Text;
        if (wraps[column])
        {
            return $@"\parbox[t]{{{WrappedWidth}}}{{\raggedright\strut {LatexText.Of(text)}\strut}}";
        }

        if (!hasErrors[column])
        {
            return LatexText.Of(text);
        }

        if (!cell.ShowsError)
        {
            return $"{LatexText.Of(text)} &";
        }

        var valueAndError = text.Split('±', count: 2, StringSplitOptions.TrimEntries);
        return $@"{LatexText.Of(valueAndError[0])} & $\,\pm\,${LatexText.Of(valueAndError[1])}";
    }
}
