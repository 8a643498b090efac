using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;

namespace Overstress.Cli.Pages;

/// <summary>The front page: each notebook, with the verdicts of its stored paper-profile outputs.</summary>
internal static class IndexPage
{
    private const string Lead =
        "C# notebooks that derive published methods, compute their results again, "
        + "and set them beside the printed ones.\n"
        + "Code computes each verdict, in the paper profile: with the full number of replications.";

    private const string Rule =
        "A printed table is reproduced if every value agrees with ours within its rounding and Monte Carlo error. "
        + "A claim is split into cases, each for it, against it, or undecided within Monte Carlo error. It holds if at "
        + "least half are for it and under a tenth against. The tallies leave out figures, tables of inputs and claims "
        + "of our own. The manual's page on verdicts gives the rules in full.";

    private const string NoVerdictsNotice =
        "<p class=\"about\">No paper-profile outputs are stored, so there are no verdicts.</p>";

    public static string Render(IReadOnlyList<(Notebook Stored, Notebook Executed)> notebooks, PageFrame frame)
    {
        var entries = string.Concat(notebooks.Select(notebook => Entry(notebook.Stored, notebook.Executed)));
        var body = $"""
            <header class="masthead"><span class="brand">Overstress</span></header>
            <main class="index">
            <h1>Accelerated life testing under progressive censoring</h1>
            <p class="lead">{Lead}</p>
            <p class="about">{Rule}</p>
            {entries}
            </main>
            """;
        return frame.Around("Overstress", body);
    }

    private static string Entry(Notebook stored, Notebook executed)
    {
        var page = Uri.EscapeDataString(executed.Name) + ".html";
        var profile = executed.Profile ?? "unknown";
        var isJudged = stored.Profile == StoredOutputs.PaperProfile;
        var notice = isJudged ? "" : NoVerdictsNotice;
        var findings = isJudged ? Findings(StatedVerdict.In(stored), page) : "";
        return $"""
            <article>
            <h2><a href="{page}">{Prose.Title(executed)}</a></h2>
            <p class="about">{Markup.Escape(executed.Name)} · page from the {Markup.Escape(profile)} profile</p>
            {FailureNotice(executed, page)}
            {notice}
            {findings}
            </article>

            """;
    }

    private static string FailureNotice(Notebook executed, string page)
    {
        var failed = executed.FailedCell;
        if (failed is null)
        {
            return "";
        }

        var link = $"<a href=\"{page}#cell-{failed.Number}\">cell {failed.Number}</a>";
        return $"<p class=\"notice failure\">The run stopped at {link}.</p>";
    }

    /// <summary>How many verdicts there are of each kind, and then each with its evidence.</summary>
    private static string Findings(IReadOnlyList<StatedVerdict> verdicts, string page)
    {
        if (verdicts.Count == 0)
        {
            return "";
        }

        var kinds = verdicts.Where(verdict => verdict.IsCounted).GroupBy(verdict => verdict.Wording);
        var tally = string.Join(' ', kinds.Select(kind => Badge(kind.First(), prefix: $"{kind.Count()} × ")));
        var rows = string.Concat(verdicts.Select(verdict => Row(verdict, page)));
        return $"<p class=\"tally\">{tally}</p><div class=\"findings\">{rows}</div>";
    }

    private static string Row(StatedVerdict verdict, string page)
    {
        var link = $"<a href=\"{page}#cell-{verdict.CellNumber}\">See it in the notebook</a>";
        var remarks = verdict.Remarks.Length > 0 ? $" <small>{Markup.Escape(verdict.Remarks)}</small>" : "";
        var item = $"<span class=\"item\">{Markup.Escape(verdict.Item)}{remarks}</span>";
        return $"""
            <details><summary>{item} {Badge(verdict)}</summary>
            <p>{Markup.Escape(verdict.Evidence)} {link}</p></details>
            """;
    }

    private static string Badge(StatedVerdict verdict, string prefix = "")
    {
        var kind = Markup.Escape(verdict.Kind);
        var wording = Markup.Escape(verdict.Wording);
        return $"<span class=\"badge\" data-kind=\"{kind}\">{prefix}{wording}</span>";
    }
}
