using System.Text.RegularExpressions;

namespace Overstress.Cli.Documents;

/// <summary>The markdown table of computed verdicts near the top of a notebook, which reads in any viewer.</summary>
internal static partial class VerdictsInBrief
{
    /// <summary>Writes the verdicts of the notebook's own outputs after each marker.</summary>
    public static void Fill(Notebook notebook)
    {
        foreach (var (cell, source) in Stale(notebook))
        {
            cell.Source = source;
        }
    }

    /// <summary>The cells whose table is not that of the notebook's outputs, with the source they should have.</summary>
    public static IReadOnlyList<(Cell Cell, string Source)> Stale(Notebook notebook)
    {
        var rows = StatedVerdict
            .In(notebook)
            .Select(verdict => $"| {Literal(verdict.Item)} | {Literal(verdict.Wording)} |\n")
            .ToList();
        var table = rows.Count == 0 ? "" : $"\n| In the paper | Verdict |\n|:--|:--|\n{string.Concat(rows)}\n";
        return
        [
            .. from cell in notebook.Cells
            where cell.IsMarkdown
            let source = Marked().Replace(cell.Source, _ => $"<!-- verdicts -->\n{table}<!-- /verdicts -->")
            where source != cell.Source
            select (cell, source),
        ];
    }

    private static string Literal(string text) =>
        Special().Replace(Markup.OneLine(text), match => $"&#{(int)match.Value[0]};");

    [GeneratedRegex(@"^<!-- verdicts -->(?:.*?^<!-- /verdicts -->)?", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Marked();

    [GeneratedRegex(@"[\\`*_\[\]<>|$&~]")]
    private static partial Regex Special();
}
