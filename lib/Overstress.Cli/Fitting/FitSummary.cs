using static System.FormattableString;

namespace Overstress.Cli.Fitting;

/// <summary>What <c>fit</c> prints for a person to read: the data, the families, and the analysis.</summary>
internal static class FitSummary
{
    public static string Write(FitResult result)
    {
        var lines = DataLines(result);
        if (result.SystemOfSeveralCauses is { } system)
        {
            lines.AddRange(SystemLines(system));
            lines.AddRange(system.Causes.SelectMany(CauseLines));
            lines.AddRange(PooledLines(result));
        }
        else
        {
            lines.AddRange(OneCauseLines(result));
            lines.AddRange(RankingLines(result.Ranking));
            lines.AddRange(AnalysisSummary.Lines(result.Analysis));
        }

        return string.Join('\n', lines);
    }

    private static List<string> SystemLines(SystemResult system)
    {
        var causes = string.Join(", ", system.Causes.Select(each => each.Cause));
        var heading = $"=== The system: a unit fails at the first of the causes {causes}";
        return ["", heading, .. RankingLines(system.Ranking), .. AnalysisSummary.Lines(system.Analysis)];
    }

    /// <summary>With <c>--cause</c> nothing was pooled, and that cause stands among the others.</summary>
    private static List<string> PooledLines(FitResult result)
    {
        if (result.Cause is not null)
        {
            return [];
        }

        const string Heading = "=== For comparison only: all causes pooled, as if they were one";
        const string Caveat = "This fit ignores which cause failed, so its AIC cannot be compared with the system's.";
        return ["", Heading, Caveat, .. RankingLines(result.Ranking), .. AnalysisSummary.Lines(result.Analysis)];
    }

    private static List<string> OneCauseLines(FitResult result)
    {
        if (result.System is null)
        {
            return [];
        }

        return ["", $"Every failure has the cause {result.System.Causes[0].Cause}, so its life is that of the system."];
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
        var noun = failures == 1 ? "failure" : "failures";
        var heading = Invariant($"=== Cause {each.Cause} alone: {failures:0.##} {noun}");
        return ["", heading, .. AnalysisSummary.Lines(each.Analysis)];
    }
}
