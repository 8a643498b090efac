using Overstress.Cli.Pages;
using Overstress.Notebooks;

namespace Overstress.Cli.Fitting;

/// <summary>The frame of a report: one page that needs no other file.</summary>
internal static class ReportPage
{
    private const int Version = 1;

    /// <summary>The browser may use what is in the page, and fetch nothing.</summary>
    private const string SecurityPolicy =
        "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:";

    public static string Write(string heading, IEnumerable<string> sections)
    {
        var body = string.Join('\n', sections);
        var title = Markup.Escape(heading);
        return $"""
            {ReportFile.Opening}{Version} -->
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{SecurityPolicy}">
            <title>{title}</title>
            <link rel="icon" href="data:,">
            <style>{Site.Resource("page.css")}{Display.Css}</style>
            </head>
            <body>
            <main class="index">
            <h1>{title}</h1>
            <p class="about">Made by Overstress</p>
            {body}
            </main>
            {Scripts(body)}
            <script>{Site.Resource("fit.js")}</script>
            </body>
            </html>

            """;
    }

    public static string Section(string heading, params object?[] parts) =>
        $"<section class=\"report\"><h2>{Markup.Escape(heading)}</h2>\n{Display.All(parts).ToHtml()}</section>";

    /// <summary>What draws the charts. It is large, so a page with no chart goes without.</summary>
    private static string Scripts(string body)
    {
        if (!body.Contains("<figure", StringComparison.Ordinal))
        {
            return "";
        }

        // Unescaped, a closing tag within the script would end it early.
        var plotly = Display.PlotlyJs.Replace("</script", "<\\/script", StringComparison.Ordinal);
        return $"<script>{plotly}</script>\n<script>{Display.ChartScript}</script>";
    }
}
