using MathNet.Numerics;

namespace Overstress;

/// <summary>
/// A test that is stopped by the clock with few failures, or none, shows less than the approximate intervals say. These
/// warnings give the cautious lower limits of a demonstration test.
/// </summary>
internal static class DemonstrationWarnings
{
    private const int ScaleIndex = 0;

    /// <summary>Far above any limit of a Poisson mean that is sought here.</summary>
    private const double GreatestMean = 1000;

    private const int Bisections = 64;

    public static IEnumerable<string> Of(Analysis analysis)
    {
        Finding[] asked = [.. analysis.Lives, .. analysis.Reliabilities];
        if (analysis.Fit.Test.Failures == 0)
        {
            return WithNoFailures(analysis, asked, where: "");
        }

        if (EmptyUseGroup.StandsAlone(analysis.Fit))
        {
            return WithNoFailures(analysis, asked, where: " in the use group");
        }

        var model = analysis.Fit.Model;
        var isScaleAlone = model.Dimension == 1 && model.Free.Contains(ScaleIndex);
        return isScaleAlone && CountsFewFailures(analysis.Fit) ? WithFewFailures(analysis, asked) : [];
    }

    /// <summary>
    /// Whether no effect of stress is estimated, and the clock stopped the test while most units were working. The
    /// number of failures is then nearly Poisson, and is nearly all that the test shows of the scale.
    /// </summary>
    public static bool CountsFewFailures(Fit fit)
    {
        var model = fit.Model;
        var test = fit.Test;
        var isOneSample = !model.HasCompetingCauses && model.Free.Contains(ScaleIndex) && !model.EstimatesAcceleration;
        if (!isOneSample || fit.Status != FitStatus.Estimated || !IntervalChoice.AreFew(test.Failures))
        {
            return false;
        }

        var rows = test.Observations.Where(row => row.Count > 0);
        var failureTimes = rows.Where(row => row.IsFailure && !row.IsInterval).Select(row => row.Time).ToHashSet();
        var stoppedByTheClock = rows.Where(row => !row.IsFailure && !failureTimes.Contains(row.Time));
        return stoppedByTheClock.Sum(row => row.Count) > test.Failures;
    }

    /// <summary>The values under which no failure has the chance of one tail are a confidence set.</summary>
    private static IEnumerable<string> WithNoFailures(Analysis analysis, Finding[] asked, string where)
    {
        var bounded = Array.FindAll(asked, finding => finding.HasLimit);
        if (analysis.Recommended != IntervalMethod.Profile || bounded.Length == 0)
        {
            yield break;
        }

        // Those units add 0 to the supremum, so that set is the profile region with a drop of −log(tail).
        var tail = Tail(analysis.Questions);
        var level = 1 - SpecialFunctions.GammaUpperRegularized(0.5, -Math.Log(tail));
        var limits = Limits(analysis, bounded, quantity => analysis.Fit.ProfileInterval(quantity, level).Lower);
        yield return $"With no failures{where}, profile limits are too hopeful. Quote those at which the chance that "
            + Invariant($"no unit{where} would fail is {100 * tail:0.####}%: {limits}.");
    }

    /// <summary>The sum of the units' cumulative hazards stands for the Poisson mean of the count.</summary>
    private static IEnumerable<string> WithFewFailures(Analysis analysis, Finding[] asked)
    {
        var fit = analysis.Fit;
        var failures = Math.Ceiling(fit.Test.Failures);
        var mean = GreatestPoissonMean(failures, Tail(analysis.Questions));

        // As a survivor, a unit adds minus its cumulative hazard to the log-likelihood.
        var seenWorking = fit.Test.Observations.Where(row => row.Lower > 0);
        var survivors = new LifeTest(seenWorking.Select(row => Observation.Survived(row.Lower, row.Stress, row.Count)));
        var point = ZeroFailureLimit.PointAt(fit.Model, survivors, logLikelihood: -mean);

        // Outside the Weibull, the time of an early failure can say more than the count does.
        if (asked.All(finding => QuotedLimit(analysis, finding) <= point[finding.Quantity]))
        {
            yield break;
        }

        yield return "With so few failures in a test stopped by the clock, the lower limits can be too hopeful. "
            + Invariant($"To demonstrate a life, quote the chi-square limit on {2 * failures + 2} degrees of freedom: ")
            + $"{Limits(analysis, asked, quantity => point[quantity])}.";
    }

    private static double? QuotedLimit(Analysis analysis, Finding finding) =>
        analysis.Recommended is { } method && finding.Intervals.TryGetValue(method, out var interval)
            ? interval.Lower
            : null;

    /// <summary>The mean at which so few events, or fewer, have the chance of the tail.</summary>
    private static double GreatestPoissonMean(double events, double tail)
    {
        var accepted = 0.0;
        var rejected = GreatestMean;
        for (var round = 0; round < Bisections; round++)
        {
            var middle = (accepted + rejected) / 2;
            if (SpecialFunctions.GammaUpperRegularized(events + 1, middle) >= tail)
            {
                accepted = middle;
            }
            else
            {
                rejected = middle;
            }
        }

        return accepted;
    }

    private static double Tail(Questions questions) => (1 - questions.Level) / (questions.OneSided ? 1 : 2);

    private static string Limits(Analysis analysis, Finding[] findings, Func<Quantity, double> lowerLimit)
    {
        return string.Join(", ", findings.Select(Limit));

        string Limit(Finding finding)
        {
            var lower = lowerLimit(finding.Quantity);
            return lower > 0
                ? $"{finding.Quantity} at least {WarningNumbers.OfLowerLimit(analysis, finding, lower)}"
                : $"none for {finding.Quantity}";
        }
    }
}
