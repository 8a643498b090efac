namespace Overstress;

/// <summary>The reasons to doubt an analysis of a test that records causes of failure.</summary>
internal static class CauseWarnings
{
    /// <summary>A column with more different values than this is unlikely to be one of causes.</summary>
    private const int MostCauses = 50;

    /// <summary>Two fits that differ by less than this, in the logarithm, agree within the searches' error.</summary>
    private const double Tie = 1e-6;

    /// <summary>Stands for the cause of the failures that have none.</summary>
    private const string Unrecorded = "(not recorded)";

    /// <summary>
    /// A unit cannot outlive one of its causes. One model for all failures can say that it does, above all where stress
    /// speeds the causes unequally: the cause that leads on test then hides the one that leads in use.
    /// </summary>
    /// <param name="fit">Any fit. Only one that pools several causes can get the warning.</param>
    /// <param name="asked">The lives, then the reliabilities.</param>
    public static IEnumerable<string> PooledOutlivesACause(Fit fit, IReadOnlyList<Finding> asked)
    {
        if (!fit.HasEstimateOrLimit || fit.Model.HasCompetingCauses || asked.Count == 0)
        {
            yield break;
        }

        var causes = FitsOfPooledCauses(fit);
        if (causes.Count == 0)
        {
            yield break;
        }

        foreach (var quantity in asked.Select(finding => finding.Quantity))
        {
            var (cause, weakest) = causes.MinBy(each => Unconstrained(each.Point, quantity));
            var pooled = fit.OrLimit.Point;
            if (Unconstrained(pooled, quantity) > Unconstrained(weakest, quantity) + Tie)
            {
                yield return Invariant($"{quantity} is {pooled[quantity]:G6} with all causes taken as one, ")
                    + Invariant($"but cause {cause} alone gives {weakest[quantity]:G6} ({fit.Model.Family}). ")
                    + "A unit cannot outlive one of its causes, so the pooled answer is too hopeful. "
                    + "Quote the life of the system instead (--by-cause; in C#, ForEachCause).";
                yield break;
            }
        }
    }

    /// <summary>A record such as "a+b" is a failure of both causes, so a system counts that unit twice.</summary>
    public static IEnumerable<string> FailuresOfSeveralCauses(Fit fit)
    {
        if (!fit.Model.HasCompetingCauses)
        {
            yield break;
        }

        var shared = Failures(fit.Test).Where(row => Observation.Split(row.Cause!).Length > 1).Sum(row => row.Count);
        if (shared > 0)
        {
            yield return Invariant($"More than one cause is recorded for {shared:0.##} of the failures. ")
                + "Each of those causes counts the failure, and they are taken to act independently, so the life of "
                + "the system may be too short. If they act together, record the pair as a cause of its own.";
        }
    }

    /// <summary>The estimate of each cause that has one; none unless the fit pools several.</summary>
    private static List<(string Cause, ModelPoint Point)> FitsOfPooledCauses(Fit fit)
    {
        var recorded = fit.Test.Causes;
        var failures = Failures(fit.Test);
        var isOfOneCause = recorded.Any(cause => failures.All(row => Observation.Includes(row.Cause, cause)));
        if (recorded.Count is 0 or > MostCauses || isOfOneCause)
        {
            return [];
        }

        var test = new LifeTest(fit.Test.Observations.Select(WithACause));
        var joint = fit.Model.ForEachCause(test.Causes).Fit(test);
        var estimated = test.Causes.Where(cause => joint.Cause(cause).HasEstimateOrLimit);
        return [.. estimated.Select(cause => (cause, joint.Cause(cause).OrLimit.Point))];
    }

    private static Observation WithACause(Observation row)
    {
        var hasCause = row.Cause is not null && Observation.Split(row.Cause).Length > 0;
        if (!row.IsFailure || hasCause)
        {
            return row;
        }

        return Observation.FailedBetween(row.Lower, row.Upper, row.Stress, row.Count, Unrecorded);
    }

    private static Observation[] Failures(LifeTest test) =>
        [.. test.Observations.Where(row => row.IsFailure && row.Count > 0)];

    /// <summary>On this scale a reliability near 1 keeps its digits.</summary>
    private static double Unconstrained(ModelPoint point, Quantity quantity) =>
        quantity.For(point.Model).At(point.Unconstrained);
}
