using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>
/// The cumulative incidence of a competing cause, estimated with no family and without assuming that causes are
/// independent.
/// </summary>
public static class AalenJohansen
{
    /// <summary>
    /// One row for each time of failure from any cause, with the columns <c>time</c>, <c>atRisk</c>, <c>failed</c> (of
    /// this cause), <c>incidence</c> (the chance of having failed of it by then) and its delta-method
    /// <c>standardError</c>.
    /// </summary>
    /// <remarks>
    /// Stress, ties and intervals are treated as by <see cref="KaplanMeier"/>. A cause that never occurs has
    /// incidence 0.
    /// </remarks>
    /// <exception cref="InvalidInputException">A failure has no cause.</exception>
    public static DataFrame Estimate(LifeTest test, string cause)
    {
        RequireCauses(test);
        var steps = Steps(test, cause);
        return new DataFrame(
            new DoubleDataFrameColumn("time", steps.Select(step => step.Time)),
            new DoubleDataFrameColumn("atRisk", steps.Select(step => step.AtRisk)),
            new DoubleDataFrameColumn("failed", steps.Select(step => step.Failed)),
            new DoubleDataFrameColumn("incidence", steps.Select(step => step.Incidence)),
            new DoubleDataFrameColumn("standardError", steps.Select(step => step.StandardError))
        );
    }

    private static void RequireCauses(LifeTest test)
    {
        foreach (var row in test.Observations)
        {
            if (row.IsFailure && row.Cause is null)
            {
                throw new InvalidInputException(
                    Invariant($"The failure at time {row.Time} has no cause. ")
                        + "Give every failure one, in the column 'cause'."
                );
            }
        }
    }

    // At a failure time j, n units are at risk, d fail, and c of those fail of this cause. With R the Kaplan-Meier
    // reliability just before, the incidence I gains g = R c/n. Summing over the times so far,
    //
    //   Var I = Σ (I − Iⱼ)² d / (n (n − d))  −  2 Σ (I − Iⱼ) g/n  +  Σ R g (1 − c/n) / n.
    //
    // That is a quadratic in I, so one pass will do: it carries forward the variance and half its slope in I. Half its
    // second derivative is Greenwood's sum.
    private static List<Step> Steps(LifeTest test, string cause)
    {
        var countsByTime = test
            .Observations.Where(row => row.IsFailure && row.Cause == cause)
            .ToLookup(row => row.Time, row => row.Count);

        List<Step> steps = [];
        var incidence = 0.0;
        var variance = 0.0;
        var halfSlope = 0.0;
        var greenwoodSum = 0.0;
        foreach (var anyCause in KaplanMeier.Steps(test))
        {
            var failed = countsByTime[anyCause.Time].Sum();
            var hazard = failed / anyCause.AtRisk;
            var gain = anyCause.Before * hazard;

            var fromEarlierTimes = gain * (2 * halfSlope + gain * greenwoodSum);
            var fromThisTime = anyCause.Before * gain * (1 - hazard) / anyCause.AtRisk;
            variance += fromEarlierTimes + fromThisTime;
            halfSlope += gain * (greenwoodSum - 1 / anyCause.AtRisk);
            greenwoodSum = anyCause.GreenwoodSum;
            incidence += gain;

            var standardError = Math.Sqrt(Math.Max(variance, 0));
            steps.Add(new Step(anyCause.Time, anyCause.AtRisk, failed, incidence, standardError));
        }

        return steps;
    }

    private readonly record struct Step(
        double Time,
        double AtRisk,
        double Failed,
        double Incidence,
        double StandardError
    );
}
