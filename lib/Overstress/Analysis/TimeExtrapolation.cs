namespace Overstress;

/// <summary>
/// Finds the answers that lie far beyond the longest time on test. An accelerated test is meant to speak of times
/// longer than itself, so a time on test counts as the time in use that would age a unit as much.
/// </summary>
internal static class TimeExtrapolation
{
    /// <summary>A time is far out when it is more than this many times the longest.</summary>
    private const double FarRatio = 10;

    /// <summary>Any point serves to carry times to use when the acceleration is known. This picks one.</summary>
    private const double AnyTail = 0.5;

    public static IEnumerable<string> Warnings(Analysis analysis)
    {
        var fit = analysis.Fit;
        if (LongestTimeInUse(fit) is not { } longest || !(longest > 0))
        {
            yield break;
        }

        var far = TimesSpokenOf(analysis).Where(answer => answer.Time > FarRatio * longest).ToArray();
        if (far.Length == 0)
        {
            yield break;
        }

        var names = Listed([.. far.Select(answer => answer.Name)]);
        var verb = far.Length == 1 ? "lies" : "lie";
        var meaning = ScalesTime(fit) ? "which is worth " : "";
        var where = ScalesTime(fit) ? " in use" : "";
        var ratio = far.Max(answer => answer.Time) / longest;
        var extent = far.Length == 1 ? "" : "up to ";
        var time = fit.Test.WithTimeUnit(WarningNumbers.Round(longest));
        yield return $"{names} {verb} far beyond the longest time on test, {meaning}{time}{where}: "
            + $"{extent}{WarningNumbers.Round(ratio)} times as long. No unit was seen at that age, so the answer rests on the tail "
            + "of the family, and no interval allows for a later way of wearing out. "
            + "Ask for a lower percentage or an earlier time, or test for longer.";
    }

    private static string Listed(string[] names) =>
        names.Length == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";

    /// <summary>Each life, or its lower limit where it has no estimate; and the time of each reliability.</summary>
    private static IEnumerable<(string Name, double Time)> TimesSpokenOf(Analysis analysis)
    {
        foreach (var life in analysis.Lives)
        {
            if (life.Estimate is not null)
            {
                yield return (life.Quantity.Name, life.Estimate.Value);
            }
            else if (analysis.Recommended is { } method && life.Intervals.TryGetValue(method, out var interval))
            {
                yield return ($"{life.Quantity.Name}'s lower limit", interval.Lower);
            }
        }

        foreach (var (reliability, time) in analysis.Reliabilities.Zip(analysis.Questions.Times))
        {
            if (reliability.Estimate is not null || reliability.Intervals.Count > 0)
            {
                yield return (reliability.Quantity.Name, time);
            }
        }
    }

    /// <summary>Null where the acceleration is neither estimated nor known.</summary>
    private static double? LongestTimeInUse(Fit fit)
    {
        var levels = fit.Test.Levels;
        if (levels.Length == 0)
        {
            return null;
        }

        if (!ScalesTime(fit))
        {
            return levels.Max(LongestTime);
        }

        var point = PointThatCarriesTimes(fit);
        if (point is null)
        {
            return null;
        }

        // Two ages are alike when they have the same cumulative hazard.
        var greatestHazard = levels.Max(level => point.OnTest(level.Stress).CumulativeHazard(LongestTime(level)));
        var canBeCarried = greatestHazard > 0 && double.IsFinite(greatestHazard);
        return canBeCarried ? point.AtUse.TimeAtCumulativeHazard(greatestHazard) : null;
    }

    private static double LongestTime(StressLevel level)
    {
        var ofIntervals = level.Intervals.Select(interval => interval.LogUpper);
        return Math.Exp(level.LogTimes.Concat(ofIntervals).Max());
    }

    private static ModelPoint? PointThatCarriesTimes(Fit fit)
    {
        if (fit.HasEstimateOrLimit)
        {
            return fit.OrLimit.Point;
        }

        return fit.HasExactInterval ? ZeroFailureLimit.PointAtLimit(fit, AnyTail) : null;
    }

    /// <summary>A factor on the hazard brings more failures, but shows nothing of later ages.</summary>
    private static bool ScalesTime(Fit fit)
    {
        var acceleration = fit.Model.Acceleration;
        return acceleration.Parameters.Length > 0 && !acceleration.ScalesHazard;
    }
}
