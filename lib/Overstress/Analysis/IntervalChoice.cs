namespace Overstress;

/// <summary>Which kinds of interval to compute, and which of them to quote.</summary>
internal static class IntervalChoice
{
    /// <summary>
    /// From this many failures the profile interval covers best; with fewer, the Bayes interval does.
    /// </summary>
    private const double LeastFailuresForProfile = 20;

    /// <summary>
    /// The methods that were asked for, or else the default ones: each once, in the order of the enum.
    /// </summary>
    public static IReadOnlyList<IntervalMethod> Methods(Fit fit, Questions questions)
    {
        var methods = questions.Intervals ?? DefaultMethods(fit);
        return [.. methods.Distinct().Order()];
    }

    /// <summary>The method that covers best with about this many failures.</summary>
    public static IntervalMethod Best(double failures) => BestFirst(failures)[0];

    /// <summary>The best of the methods that gave any of these findings an interval; null if none did.</summary>
    public static IntervalMethod? BestFound(Fit fit, IReadOnlyList<Finding> findings)
    {
        foreach (var method in BestFirst(fit))
        {
            if (findings.Any(finding => finding.Intervals.ContainsKey(method)))
            {
                return method;
            }
        }

        return null;
    }

    private static List<IntervalMethod> DefaultMethods(Fit fit)
    {
        List<IntervalMethod> methods = [IntervalMethod.Wald, IntervalMethod.Profile];
        if (fit.HasEstimateOrLimit)
        {
            methods.Add(Best(fit.Test.Failures));
        }

        return methods;
    }

    /// <summary>With no maximum the prior sets both ends of a Bayes interval, so profile comes first.</summary>
    private static IntervalMethod[] BestFirst(Fit fit) =>
        fit.HasEstimateOrLimit ? BestFirst(fit.Test.Failures) : BestFirst(LeastFailuresForProfile);

    // By the worst miss of the level in the coverage table of docs/fitting.md.
    private static IntervalMethod[] BestFirst(double failures)
    {
        if (failures < LeastFailuresForProfile)
        {
            return [IntervalMethod.Bayes, IntervalMethod.Profile, IntervalMethod.Wald, IntervalMethod.Bootstrap];
        }

        return [IntervalMethod.Profile, IntervalMethod.Bayes, IntervalMethod.Wald, IntervalMethod.Bootstrap];
    }
}
