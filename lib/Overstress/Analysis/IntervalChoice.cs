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
    public static IntervalMethod Best(double failures) =>
        AreFew(failures) ? IntervalMethod.Bayes : IntervalMethod.Profile;

    /// <summary>Whether these failures are too few for the profile interval to keep its level.</summary>
    public static bool AreFew(double failures) => failures < LeastFailuresForProfile;

    /// <summary>Whether a life's two-sided interval lacks a limit at either end.</summary>
    public static bool IsOpen(Interval life) => life.Lower == 0 || double.IsPositiveInfinity(life.Upper);

    /// <summary>Whether to quote Bayes, if it was computed.</summary>
    /// <param name="fit">The fit.</param>
    /// <param name="hasOpenProfile">Whether the profile interval of some life is open.</param>
    public static bool PrefersBayes(Fit fit, bool hasOpenProfile)
    {
        // Where the data set no limit, the prior does, and it pulls the other end along.
        var restsOnThePrior = fit.Status != FitStatus.Estimated || hasOpenProfile;

        // For a Poisson count the Bayes limit is the chi-square limit for one failure less, and is the most hopeful.
        return AreFew(fit.Test.Failures) && !restsOnThePrior && !DemonstrationWarnings.CountsFewFailures(fit);
    }

    /// <summary>The best of these methods for this fit; null if there are none.</summary>
    public static IntervalMethod? BestOf(Fit fit, IntervalMethod[] available, bool hasOpenProfile)
    {
        var order = PrefersBayes(fit, hasOpenProfile) ? BayesFirst : ProfileFirst;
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
        if (fit.HasEstimateOrLimit && fit.Estimator == Estimator.Likelihood)
        {
            methods.Add(Best(fit.Test.Failures));
        }

        return methods;
    }
}
