using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>The HTML document around a page's body, which loads only what that body needs.</summary>
internal sealed class PageFrame(Katex katex)
{
    public const string Assets = "overstress-assets";

    /// <summary>Marks a page as ours, and so as safe to overwrite.</summary>
    public const string Signature = """<meta name="generator" content="Overstress">""";

    private const string Charts = $"""
        <script defer src="{Assets}/plotly.min.js"></script>
        <script defer src="{Assets}/charts.js"></script>
        """;

    public string Around(string title, string body) =>
        $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            {Signature}
            <title>{Markup.Escape(title)}</title>
            <link rel="icon" href="data:,">
            {(body.Contains("class=\"math", StringComparison.Ordinal) ? katex.Tags : "")}
            <link rel="stylesheet" href="{Assets}/page.css">
            <script defer src="{Assets}/page.js"></script>
            {(body.Contains("os-chart", StringComparison.Ordinal) ? Charts : "")}
            </head>
            <body>
            {body}
            </body>
            </html>

            """;
}
