using Overstress.Cli.Pages;
using Overstress.Notebooks;

namespace Overstress.Cli.Fitting;

/// <summary>
/// The page of <c>fit --report</c>, which needs no other file. Nothing else in <c>fit</c> may touch the displays: they
/// are slow to load.
/// </summary>
internal static class FitReport
{
    private const int Version = 1;

    /// <summary>The browser may use what is in the page, and fetch nothing.</summary>
    private const string SecurityPolicy =
        "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:";

    public static string Write(FitResult result)
    {
        var body = string.Join('\n', Sections(result));
        var title = Markup.Escape($"Life test: {result.File.Name}");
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
            </body>
            </html>

            """;
    }

    private static string[] Sections(FitResult result)
    {
        var file = result.File;
        var analysis = result.Analysis;
        var fit = analysis.Fit;
        var causeNote = result.Cause is null ? null : CauseNote(result.Cause, fit);
        return
        [
            Section("Answer", causeNote, analysis.Answer(file)),
            Section("Warnings", AnalysisDisplay.Warnings(result.Warnings)),
            Section("The data as understood", file.Show(fit.Model.Acceleration)),
            Section("Intervals", analysis.Intervals()),
            FamiliesSection(result),
            Section("Probability plot", DiagnosticCharts.Probability(fit, file)),
            Section("Life against stress", DiagnosticCharts.LifeStress(analysis, file)),
            Section("Residuals and tests", DiagnosticCharts.Residuals(fit), analysis.Checks()),
            .. result.Causes.Select(each => CauseSection(each, file)),
            Section("Method", analysis.Method()),
        ];
    }

    /// <summary>Empty if only one family was fitted.</summary>
    private static string FamiliesSection(FitResult result)
    {
        if (result.Ranking.Count == 0)
        {
            return "";
        }

        var family = result.Analysis.Fit.Model.Family;
        var note = Sentence.Of($"Everything else on this page is for the {family}.");
        return Section("Families", AnalysisDisplay.Ranking(result.Ranking), note);
    }

    private static string CauseSection(CauseAnalysis each, LifeFile file) =>
        Section(
            $"Cause {each.Cause} alone",
            CauseNote(each.Cause, each.Analysis.Fit),
            each.Analysis.Answer(file),
            each.Analysis.Intervals(),
            DiagnosticCharts.Probability(each.Analysis.Fit, file)
        );

    private static Sentence CauseNote(string cause, Fit fit) =>
        Sentence.Of(
            $"Only the {fit.Test.Failures:#,0.##} failures of cause **{cause}** count here, "
                + $"as if no other cause acted. A unit that failed of another counts as still working until then."
        );

    private static string Section(string heading, params object?[] parts) =>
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
