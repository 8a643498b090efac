using Overstress.Cli.Documents;
using Overstress.Cli.Pages;

namespace Overstress.Cli.Teaching;

/// <summary>The index of the submissions' pages, with each one's score.</summary>
internal static class ClassPage
{
    public const string FileName = IndexPage.File;

    public static string Html(IEnumerable<Grade> grades) =>
        $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            {PageFrame.Signature}
            <title>Submissions</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="{PageFrame.Assets}/page.css">
            </head>
            <body>
            <main class="prose" style="max-width: 50rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word">
            <h1>Submissions</h1>
            <div class="scroll"><table>
            <thead><tr><th>Submission</th><th>Checks</th><th>Problems</th></tr></thead>
            <tbody>{string.Concat(grades.Select(Row))}</tbody>
            </table></div>
            </main>
            </body>
            </html>

            """;

    private static string Row(Grade grade)
    {
        var name = Markup.Escape(grade.Submission);
        if (grade.Page is null)
        {
            var reasons = Markup.Escape(grade.ProblemsInOneLine);
            return $"<tr><td>{name}</td><td>{grade.Score}</td><td>{reasons}</td></tr>\n";
        }

        var link = $"<a href=\"{Uri.EscapeDataString(grade.Page)}\">{name}</a>";
        return $"<tr><td>{link}</td><td>{grade.Score}</td><td>{grade.Problems.Count}</td></tr>\n";
    }
}
