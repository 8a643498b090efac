using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>The HTML document around a page's body, which loads only what that body needs.</summary>
internal sealed class PageFrame(Katex katex)
{
    /// <summary>The folder, beside the pages, of the styles and scripts that they load.</summary>
    public const string Assets = "overstress-assets";

    /// <summary>Marks a page as ours, and so as safe to overwrite.</summary>
    public const string Signature = """<meta name="generator" content="Overstress">""";

    private const string ChartTags = $"""
        <script defer src="{Assets}/plotly.min.js"></script>
        <script defer src="{Assets}/charts.js"></script>
        """;

    public string Around(string title, string body)
    {
        var hasFormulas = body.Contains("class=\"math", StringComparison.Ordinal);
        var hasCharts = body.Contains("os-chart", StringComparison.Ordinal);
        var formulaTags = hasFormulas ? katex.Tags : "";
        var chartTags = hasCharts ? ChartTags : "";
        return $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            {Signature}
            <title>{Markup.Escape(title)}</title>
            <link rel="icon" href="data:,">
            {formulaTags}
            <link rel="stylesheet" href="{Assets}/page.css">
            <script defer src="{Assets}/page.js"></script>
            {chartTags}
            </head>
            <body>
            {body}
            </body>
            </html>

            """;
    }
}
