namespace Overstress;

/// <summary>
/// Which kinds of interval to compute, and which of them to quote. The orders follow from the coverage table of
/// docs/fitting.md.
/// </summary>
internal static class IntervalChoice
{
    /// <summary>With fewer failures than this, only the Bayes interval keeps near its level in every design.</summary>
    private const double LeastFailuresForProfile = 20;

    private static readonly IntervalMethod[] BayesFirst =
    [
        IntervalMethod.Bayes,
        IntervalMethod.Profile,
        IntervalMethod.Wald,
        IntervalMethod.Bootstrap,
    ];

    private static readonly IntervalMethod[] ProfileFirst =
    [
        IntervalMethod.Profile,
        IntervalMethod.Bayes,
        IntervalMethod.Wald,
        IntervalMethod.Bootstrap,
    ];

    /// <summary>
    /// The methods that were asked for, or else the default ones: each once, in the order of the enum.
    /// </summary>
    public static IReadOnlyList<IntervalMethod> Methods(Fit fit, Questions questions)
    {
        var methods = questions.Intervals ?? DefaultMethods(fit);
        return [.. methods.Distinct().Order()];
    }

    /// <summary>The method that covers best with about this many failures, where there is a maximum.</summary>
    public static IntervalMethod Best(double failures) => BestFirst(failures)[0];

    /// <summary>The best of the methods that gave any of these findings an interval; null if none did.</summary>
    public static IntervalMethod? BestFound(Fit fit, IReadOnlyList<Finding> findings) =>
        BestOf(fit, [.. findings.SelectMany(finding => finding.Intervals.Keys)]);

    /// <summary>The best of these methods for this fit; null if there are none.</summary>
    public static IntervalMethod? BestOf(Fit fit, IntervalMethod[] available)
    {
        // With no maximum, both ends of a Bayes interval depend on the prior.
        var order = fit.Status == FitStatus.Estimated ? BestFirst(fit.Test.Failures) : ProfileFirst;
        foreach (var method in order)
        {
            if (available.Contains(method))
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

    private static IntervalMethod[] BestFirst(double failures) =>
        failures < LeastFailuresForProfile ? BayesFirst : ProfileFirst;
}
