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

    /// <summary>The cells whose table is not that of the notebook's outputs, and the source each should have.</summary>
    public static IReadOnlyList<(Cell Cell, string Source)> Stale(Notebook notebook)
    {
        var markedTable = $"<!-- verdicts -->\n{Table(notebook)}<!-- /verdicts -->";
        var stale = new List<(Cell Cell, string Source)>();
        foreach (var cell in notebook.Cells.Where(cell => cell.IsMarkdown))
        {
            var source = Marked().Replace(cell.Source, _ => markedTable);
            if (source != cell.Source)
            {
                stale.Add((cell, source));
            }
        }

        return stale;
    }

    private static string Table(Notebook notebook)
    {
        var verdicts = StatedVerdict.In(notebook);
        if (verdicts.Count == 0)
        {
            return "";
        }

        // Outputs of release 0.1.0 have no remarks, and their table of two columns is not stale.
        var hasRemarks = verdicts.Any(verdict => verdict.Remarks.Length > 0);
        var header = hasRemarks
            ? "| Item or claim | Verdict | Basis |\n|:--|:--|:--|"
            : "| In the paper | Verdict |\n|:--|:--|";
        return $"\n{header}\n{string.Concat(verdicts.Select(Row))}\n";

        string Row(StatedVerdict verdict)
        {
            var remarks = hasRemarks ? $" {Literal(verdict.Remarks)} |" : "";
            return $"| {Literal(verdict.Item)} | {Literal(verdict.Wording)} |{remarks}\n";
        }
    }

    /// <summary>Text in which nothing is markdown: special characters become character references.</summary>
    private static string Literal(string text) =>
        Special().Replace(Markup.OneLine(text), match => $"&#{(int)match.Value[0]};");

    [GeneratedRegex(@"^<!-- verdicts -->(?:.*?^<!-- /verdicts -->)?", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Marked();

    [GeneratedRegex(@"[\\`*_\[\]<>|$&~]")]
    private static partial Regex Special();
}
