using Overstress.Notebooks;
using static Overstress.Cli.Fitting.ReportPage;

namespace Overstress.Cli.Fitting;

/// <summary>
/// The page of <c>fit --report</c>, which needs no other file. Nothing else in <c>fit</c> may touch the displays: they
/// are slow to load.
/// </summary>
internal static class FitReport
{
    public static string Write(FitResult result) =>
        ReportPage.Write($"Life test: {result.File.Name}", Sections(result));

    private static string[] Sections(FitResult result) =>
        result.SystemOfSeveralCauses is { } system ? SectionsOfSystem(result, system) : SectionsOfOneFit(result);

    private static string[] SectionsOfOneFit(FitResult result)
    {
        var analysis = result.Analysis;
        var cause = result.Cause ?? result.System?.Causes[0].Cause;
        var causeNote = cause is null ? null : CauseNote(cause, analysis.Fit, result.File);
        return
        [
            Section("Answer", causeNote, analysis.Answer(result.File)),
            .. EvidenceSections(result, analysis, result.Ranking),
            Section("Residuals and tests", DiagnosticCharts.Residuals(analysis.Fit), analysis.Checks()),
            Section("Method", analysis.Method()),
        ];
    }

    /// <summary>The answer and the charts are the system's. The pooled fit comes last, and gets no chart.</summary>
    private static string[] SectionsOfSystem(FitResult result, SystemResult system)
    {
        var analysis = system.Analysis;
        return
        [
            Section("Answer", analysis.Answer(result.File)),
            .. EvidenceSections(result, analysis, system.Ranking),
            Section("Residuals", DiagnosticCharts.Residuals(analysis.Fit)),
            .. system.Causes.Select(each => CauseSection(each, result.File)),
            PooledSection(result),
            Section("Method", analysis.Method()),
        ];
    }

    private static string[] EvidenceSections(FitResult result, Analysis analysis, IReadOnlyList<Fit> ranking) =>
        [
            Section("Warnings", AnalysisDisplay.Warnings(result.WarningsForAReader)),
            Section("The data as understood", result.File.Show(analysis.Fit.Model.Acceleration)),
            Section("Intervals", analysis.Intervals()),
            DragSection.Of(analysis),
            FamiliesSection(ranking, analysis.Fit.Model.Family),
            Section("Probability plot", DiagnosticCharts.Probability(analysis.Fit, result.File)),
            Section("Life against stress", DiagnosticCharts.LifeStress(analysis, result.File)),
        ];

    /// <summary>Empty if only one family was fitted.</summary>
    private static string FamiliesSection(IReadOnlyList<Fit> ranking, Family chosen)
    {
        if (ranking.Count == 0)
        {
            return "";
        }

        var note = Sentence.Of($"The answer and the charts are for the {chosen}.");
        return Section("Families", AnalysisDisplay.Ranking(ranking), note);
    }

    private static string CauseSection(CauseAnalysis each, LifeFile file) =>
        Section(
            $"Cause {each.Cause} alone",
            CauseNote(each.Cause, each.Analysis.Fit, file),
            each.Analysis.Answer(file),
            each.Analysis.Intervals(),
            DiagnosticCharts.Probability(each.Analysis.Fit, file),
            DiagnosticCharts.LifeStress(each.Analysis, file),
            DiagnosticCharts.Residuals(each.Analysis.Fit),
            each.Analysis.Checks()
        );

    /// <summary>Empty with <c>--cause</c>, when nothing was pooled.</summary>
    private static string PooledSection(FitResult result)
    {
        if (result.Cause is not null)
        {
            return "";
        }

        var fit = result.Analysis.Fit;
        var note = Sentence.Of(
            $"**These figures are not the answer.** They come from one model for all failures ({fit.OrLimit.Model}), "
                + $"which can overstate life in use many times over when stress speeds the causes unequally."
        );
        return Section("For comparison only: all causes pooled", note, result.Analysis.Intervals());
    }

    private static Sentence CauseNote(string cause, Fit fit, LifeFile file)
    {
        if (file.Test.Causes.Count == 1)
        {
            return Sentence.Of($"Every failure has the cause **{cause}**, so its life is that of the system.");
        }

        var others = file.Test.Observations.Any(row => row.IsInterval)
            ? "All causes are fitted together, since a unit found failed of another left at an unknown time. "
                + "Only the points of the charts take it to have left at the inspection before."
            : "A unit that failed of another counts as still working until then.";
        return Sentence.Of(
            $"Only the {fit.Test.Failures:#,0.##} failures of cause **{cause}** count here, "
                + $"as if no other cause acted. {others}"
        );
    }
}
