using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>A notebook's verdicts, folded on the index: how many of each kind, and then each one.</summary>
internal static class VerdictList
{
    private const string Rule =
        "A printed table is reproduced if every value agrees with ours, within its rounding and the noise of "
        + "simulation. A claim is split into cases, and holds if at least half are for it and under a tenth against. "
        + "With a tenth or more against, it holds in part if at least as many are for it, and otherwise does not hold. "
        + "Any other claim is undecided. Where a paper gives no test of a claim, we set one and call it our own. "
        + "The counts leave out figures, tables of inputs and claims of our own.";

    /// <summary>The links lead to the cells of <paramref name="shown"/>, the notebook on the page.</summary>
    public static string Html(IReadOnlyList<StatedVerdict> verdicts, SitePage page, Notebook shown, SiteMap map)
    {
        if (verdicts.Count == 0)
        {
            return "";
        }

        var kinds = verdicts.Where(verdict => verdict.IsCounted).GroupBy(verdict => verdict.Wording);
        var tally = string.Join(' ', kinds.Select(kind => Badge(kind.First(), prefix: $"{kind.Count()} × ")));
        var links = new VerdictLinks(shown);
        var rows = verdicts.Select(verdict => Row(verdict, page.Address + links.AnchorOf(verdict.Item)));
        return $"""
            <details class="findings"><summary>The verdicts, one by one ({verdicts.Count})</summary>
            <p class="tally">{tally}</p>
            <ul>{string.Concat(rows)}</ul>
            <p class="about">{Rule}{LinkToRules(map)}</p></details>
            """;
    }

    private static string LinkToRules(SiteMap map)
    {
        var rules = map.Manual.Pages.FirstOrDefault(page => page.Name == "verdicts");
        return rules is null ? "" : $" See <a href=\"{rules.Address}\">the rules in full</a>.";
    }

    private static string Row(StatedVerdict verdict, string address)
    {
        var link = $"<a href=\"{address}\">{Markup.Escape(verdict.Item)}</a>";
        var remarks = verdict.Remarks.Length > 0 ? $" <small>{Markup.Escape(verdict.Remarks)}</small>" : "";
        return $"<li><span class=\"item\">{link}{remarks}</span> {Badge(verdict)}</li>\n";
    }

    private static string Badge(StatedVerdict verdict, string prefix = "")
    {
        var kind = Markup.Escape(verdict.Kind);
        var wording = Markup.Escape(verdict.Wording);
        return $"<span class=\"badge\" data-kind=\"{kind}\">{prefix}{wording}</span>";
    }
}
