using System.Text.RegularExpressions;

namespace Overstress.Notebooks;

/// <summary>
/// Writes a table as LaTeX floats. It is split by columns as on a page, and by rows where it would outgrow the paper.
/// </summary>
internal static partial class LatexTable
{
    /// <summary>With a caption, headers and a note, these fit the page of the standard classes.</summary>
    private const int MostLines = 36;

    /// <summary>LaTeX can hold only so many floats that wait for a page: 18 in older versions.</summary>
    private const int MostFloatsWaiting = 12;

    /// <summary>Scales a tabular down if it is wider than the text, and never up.</summary>
    private const string ShrinkToFit = @"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%";

    public static string Write(TableLayout table, string? label = null)
    {
        label ??= DefaultLabel(table.Caption);
        if (!Label().IsMatch(label))
        {
            throw new ArgumentException(
                $"\"{label}\" cannot be a LaTeX label. Use a to z, digits and : . _ -, as in \"tab:bias\".",
                nameof(label)
            );
        }

        var tabulars = Tabulars(table);
        List<string> lines = [@"% Needs \usepackage{booktabs,graphicx}"];
        foreach (var (index, tabular) in tabulars.Index())
        {
            if (index > 0 && index % MostFloatsWaiting == 0)
            {
                lines.Add(@"\clearpage");
            }

            lines.AddRange([@"\begin{table}[htbp]", @"\centering"]);
            lines.Add(index == 0 ? Caption(table.Caption, label) : @"\tablename~\thetable\ (continued)\par");
            lines.AddRange([@"\smallskip\small", ShrinkToFit, .. tabular, "}"]);
            if (index == tabulars.Count - 1 && table.Note is not null)
            {
                lines.Add(Note(table.Note));
            }

            lines.Add(@"\end{table}");
        }

        return string.Join('\n', lines) + "\n";
    }

    private static string Caption(string text, string label) => $@"\caption{{{LatexText.Of(text)}}}\label{{{label}}}";

    private static string Note(Sentence note) =>
        $@"\par\smallskip{{\footnotesize {LatexText.Of(note.ToString().Trim())}\par}}";

    private static string DefaultLabel(string caption)
    {
        var words = NotInLabel().Replace(LatexText.WithGreekSpeltOut(caption).ToLowerInvariant(), "-").Trim('-');
        return words.Length == 0 ? "tab:table" : $"tab:{words}";
    }

    private static List<List<string>> Tabulars(TableLayout table)
    {
        var tabulars = new List<List<string>>();
        foreach (var columns in TableWidth.Parts(table.Columns))
        {
            var tabular = new LatexTabular(columns);
            tabulars.AddRange(RowsByPage(tabular, table.RowCount).Select(tabular.Lines));
        }

        return tabulars;
    }

    /// <summary>A table with no rows still has one page, for its headers.</summary>
    private static List<List<int>> RowsByPage(LatexTabular tabular, int rowCount)
    {
        var pages = new List<List<int>>();
        var page = new List<int>();
        var linesUsed = 0;
        for (var row = 0; row < rowCount; row++)
        {
            var height = tabular.LinesIn(row);
            if (page.Count > 0 && linesUsed + height > MostLines)
            {
                pages.Add(page);
                page = [];
                linesUsed = 0;
            }

            page.Add(row);
            linesUsed += height;
        }

        pages.Add(page);
        return pages;
    }

    [GeneratedRegex(@"^[A-Za-z0-9:._-]+\z")]
    private static partial Regex Label();

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotInLabel();
}
