using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;

namespace Overstress.Cli.Pages;

/// <summary>The front page: each notebook, with the verdicts of its stored paper-profile outputs.</summary>
internal static class IndexPage
{
    public static string Render(IReadOnlyList<(Notebook Stored, Notebook Executed)> notebooks, PageFrame frame) =>
        frame.Around(
            "Overstress",
            $"""
            <header class="masthead"><span class="brand">Overstress</span></header>
            <main class="index">
            <h1>Accelerated life testing under progressive censoring</h1>
            <p class="lead">C# notebooks that derive published methods, compute their results again, and set them beside the printed ones.
            Code computes each verdict, in the paper profile: with the full number of replications.</p>
            {string.Concat(notebooks.Select(notebook => Entry(notebook.Stored, notebook.Executed)))}
            </main>
            """
        );

    private static string Entry(Notebook stored, Notebook executed)
    {
        var page = Uri.EscapeDataString(executed.Name) + ".html";
        var judged = stored.Profile == StoredOutputs.PaperProfile;
        var verdicts = judged ? StatedVerdict.In(stored) : [];
        var tally = verdicts.GroupBy(verdict => verdict.Kind).Select(same => Badge(same.First(), $"{same.Count()} × "));
        return $"""
            <article>
            <h2><a href="{page}">{Prose.Title(executed)}</a></h2>
            <p class="about">{Markup.Escape(executed.Name)} · page from the {Markup.Escape(
                executed.Profile ?? "unknown"
            )} profile</p>
            {(
                executed.FailedCell is { } failed
                    ? $"<p class=\"notice failure\">The run stopped at <a href=\"{page}#cell-{failed.Number}\">cell {failed.Number}</a>.</p>"
                    : ""
            )}
            {(judged ? "" : "<p class=\"about\">No paper-profile outputs are stored, so there are no verdicts.</p>")}
            {(
                verdicts.Count == 0
                    ? ""
                    : $"<p class=\"tally\">{string.Join(' ', tally)}</p><div class=\"findings\">{string.Concat(verdicts.Select(verdict => Row(verdict, page)))}</div>"
            )}
            </article>

            """;
    }

    private static string Row(StatedVerdict verdict, string page) =>
        $"""
            <details><summary><span class="item">{Markup.Escape(verdict.Item)}</span> {Badge(verdict, "")}</summary>
            <p>{Markup.Escape(
                verdict.Evidence
            )} <a href="{page}#cell-{verdict.CellNumber}">See it in the notebook</a></p></details>
            """;

    private static string Badge(StatedVerdict verdict, string prefix) =>
        $"<span class=\"badge\" data-kind=\"{Markup.Escape(verdict.Kind)}\">{prefix}{Markup.Escape(verdict.Wording)}</span>";
}
