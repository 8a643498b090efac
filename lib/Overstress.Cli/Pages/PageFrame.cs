using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>The HTML document around a page's body, which loads only what that body needs.</summary>
internal sealed class PageFrame(Katex katex)
{
    /// <summary>The folder, at the top of the site, of the styles and scripts that the pages load.</summary>
    public const string Assets = "overstress-assets";

    /// <summary>Marks a page as ours, and so as safe to overwrite.</summary>
    public const string Signature = """<meta name="generator" content="Overstress">""";

    /// <summary>The title is plain text. <paramref name="root"/> leads from the page to the top of the site.</summary>
    public string Around(string title, string body, string root = "")
    {
        var assets = root + Assets;
        var hasFormulas = body.Contains("class=\"math", StringComparison.Ordinal);
        string[] drawnByScripts = ["os-chart", "os-slider", "os-drag"];
        var hasCharts = drawnByScripts.Any(kind => body.Contains(kind, StringComparison.Ordinal));
        var formulaTags = hasFormulas ? katex.TagsFrom(root) : "";
        var chartTags = hasCharts ? ChartTags(assets) : "";
        return $"""
            <!doctype html>
            <html lang="en" data-root="{root}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            {Signature}
            <title>{Markup.Escape(title)}</title>
            <link rel="icon" href="data:,">
            {formulaTags}
            <link rel="stylesheet" href="{assets}/page.css">
            <script defer src="{assets}/page.js"></script>
            {chartTags}
            </head>
            <body>
            {body}
            </body>
            </html>

            """;
    }

    private static string ChartTags(string assets) =>
        $"""
            <script defer src="{assets}/plotly.min.js"></script>
            <script defer src="{assets}/charts.js"></script>
            """;
}
