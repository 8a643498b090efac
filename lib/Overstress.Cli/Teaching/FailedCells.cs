using Overstress.Cli.Documents;
using Overstress.Cli.Pages;

namespace Overstress.Cli.Teaching;

/// <summary>
/// The cells of a submission that failed. Jupyter shows no cell's place in the file, so each is named by what a reader
/// can search for: the heading above it, and its first line.
/// </summary>
internal static class FailedCells
{
    private const int LongestQuotation = 60;

    // The page has the whole message. Here many must fit into one field of a spreadsheet.
    private const int LongestCause = 300;

    public static List<Problem> In(Notebook executed)
    {
        var problems = new List<Problem>();
        string? heading = null;
        foreach (var cell in executed.Cells)
        {
            heading = HeadingsOf(cell).LastOrDefault() ?? heading;
            var error = ExecutionTags.FailureOf(cell);
            if (error is not null)
            {
                var cause = Shorten(error.Text, LongestCause);
                problems.Add(new Problem($"{Name(cell, heading)} {cause}", cell.Number));
            }
        }

        return problems;
    }

    /// <summary>The words of each heading in a cell.</summary>
    public static IEnumerable<string> HeadingsOf(Cell cell)
    {
        if (!cell.IsMarkdown)
        {
            return [];
        }

        var prose = Markup.Parse(Prose.Html(cell.Source));
        return prose.QuerySelectorAll("h1, h2, h3, h4").Select(Markup.Words);
    }

    private static string Name(Cell cell, string? heading)
    {
        var firstLine = cell.Source.TrimStart().Split('\n')[0];
        var name = $"the cell that starts '{Shorten(firstLine, LongestQuotation)}'";
        return heading is null ? name : $"under '{Shorten(heading, LongestQuotation)}', {name}";
    }

    private static string Shorten(string text, int longest)
    {
        var line = Markup.OneLine(text);
        var start = string.Concat(line.EnumerateRunes().Take(longest));
        return start.Length < line.Length ? start + "…" : line;
    }
}
