using static System.FormattableString;

namespace Overstress.Cli.Fitting;

/// <summary>What <c>fit</c> prints for a person to read: the data, the families, the analysis and each cause.</summary>
internal static class FitSummary
{
    public static string Write(FitResult result)
    {
        List<string> lines =
        [
            .. DataLines(result),
            .. RankingLines(result.Ranking),
            .. AnalysisSummary.Lines(result.Analysis),
            .. result.Causes.SelectMany(CauseLines),
        ];
        return string.Join('\n', lines);
    }

    private static List<string> DataLines(FitResult result)
    {
        var file = result.File;
        var units = file.Test.Units;
        var failures = result.Analysis.Fit.Test.Failures;
        var failed = result.Cause is null ? "failed" : $"failed of cause {result.Cause}";
        var counts =
            Invariant($"{file.Name}: {units:0.##} units, ")
            + Invariant($"of which {failures:0.##} {failed} and {units - failures:0.##} did not.");

        var notes = file.Notes.SelectMany(PlainText.Wrap);
        var columns = file.Columns.Select(column => $"  {column}");
        return [counts, .. notes, .. columns];
    }

    private static List<string> RankingLines(IReadOnlyList<Fit> ranking)
    {
        if (ranking.Count == 0)
        {
            return [];
        }

        var rows = ranking.Select(fit => RankingRow(fit, bestAic: ranking[0].Aic)).ToArray();
        var heading = "Families by AIC, best first. A gap under about 2 does not choose between two.";
        return ["", heading, .. PlainText.Table(rows)];
    }

    /// <summary>The family, its AIC, the gap to the best, and a remark.</summary>
    private static string[] RankingRow(Fit fit, double bestAic)
    {
        var family = fit.Model.Family.Name;
        var noMaximum = fit.RisesAs is null ? null : $"no maximum: rises as {fit.RisesAs}";
        if (fit.OrLimit.Status != FitStatus.Estimated)
        {
            return [family, "", "", noMaximum ?? "no estimate"];
        }

        return [family, Invariant($"{fit.Aic:F2}"), Invariant($"+{fit.Aic - bestAic:F2}"), noMaximum ?? ""];
    }

    private static List<string> CauseLines(CauseAnalysis each)
    {
        var failures = each.Analysis.Fit.Test.Failures;
        var heading = Invariant($"=== Cause {each.Cause} alone: {failures:0.##} failures");
        return ["", heading, .. AnalysisSummary.Lines(each.Analysis)];
    }
}
