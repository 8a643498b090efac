using Overstress.Cli.Pages;
using Overstress.Notebooks;

namespace Overstress.Cli.Fitting;

/// <summary>The page of <c>fit --report</c>, which needs no other file. Nothing else in <c>fit</c> may touch the displays: they are slow to load.</summary>
internal static class FitReport
{
    private const int Version = 1;

    public static string Write(FitResult result)
    {
        var (file, analysis, fit) = (result.File, result.Analysis, result.Analysis.Fit);
        string[] sections =
        [
            Section("Answer", result.Cause is { } cause ? OneCause(cause, fit) : null, analysis.Answer(file)),
            Section("Warnings", AnalysisDisplay.Warnings(result.Warnings)),
            Section("The data as understood", file.Show(fit.Model.Acceleration)),
            Section("Intervals", analysis.Intervals()),
            result.Ranking is []
                ? ""
                : Section(
                    "Families",
                    AnalysisDisplay.Ranking(result.Ranking),
                    Sentence.Of($"Everything else on this page is for the {fit.Model.Family}.")
                ),
            Section("Probability plot", DiagnosticCharts.Probability(fit, file)),
            Section("Life against stress", DiagnosticCharts.LifeStress(analysis, file)),
            Section("Residuals and tests", DiagnosticCharts.Residuals(fit), analysis.Checks()),
            .. result.Causes.Select(each =>
                Section(
                    $"Cause {each.Cause} alone",
                    OneCause(each.Cause, each.Analysis.Fit),
                    each.Analysis.Answer(file),
                    each.Analysis.Intervals(),
                    DiagnosticCharts.Probability(each.Analysis.Fit, file)
                )
            ),
            Section("Method", analysis.Method()),
        ];
        var (title, body) = (Markup.Escape($"Life test: {file.Name}"), string.Join('\n', sections));
        var scripts = body.Contains("<figure", StringComparison.Ordinal)
            ? $"<script>{Display.PlotlyJs.Replace("</script", "<\\/script", StringComparison.Ordinal)}</script>\n<script>{Display.ChartScript}</script>"
            : "";
        return $"""
            {ReportFile.Opening}{Version} -->
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:">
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
            {scripts}
            </body>
            </html>

            """;
    }

    private static Sentence OneCause(string cause, Fit fit) =>
        Sentence.Of(
            $"Only the {fit.Test.Failures:#,0.##} failures of cause **{cause}** count here, as if no other cause acted. A unit that failed of another counts as still working until then."
        );

    private static string Section(string heading, params object?[] parts) =>
        $"<section class=\"report\"><h2>{Markup.Escape(heading)}</h2>\n{Display.All(parts).ToHtml()}</section>";
}
