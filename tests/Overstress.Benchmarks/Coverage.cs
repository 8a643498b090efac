using static System.FormattableString;

namespace Overstress.Benchmarks;

/// <summary>
/// How often each kind of 95% interval holds the true B10 life at use stress. It prints the table in docs/fitting.md.
/// </summary>
internal static class Coverage
{
    private const int Replications = 1000;

    /// <summary>The bootstrap and Bayes are slow, so their columns rest on the first tests of a row alone.</summary>
    private const int SlowReplications = 400;
    private const int Resamples = 99;

    /// <summary>
    /// The rule of <see cref="IntervalChoice"/> was chosen on tests from seed 1, so these are others.
    /// </summary>
    private const long Seed = 2;

    private static readonly Quantity B10 = Quantity.Life(percent: 10);
    private static readonly Sampler OneChain = Sampler.Default with { Chains = 1, Draws = 2000 };

    public static void Print()
    {
        Console.WriteLine(
            "| Lives, units | Mean failures | No maximum | Wald | Profile | Bootstrap | Bayes | Recommended |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|---|");
        foreach (var (row, design) in Designs().Index())
        {
            var outcomes = new Outcome[Replications];
            Cores.For(Replications, i =>
                outcomes[i] = Analyse(design, new SeededRandom(Seed, row, i), withSlowMethods: i < SlowReplications)
            );
            Console.WriteLine($"| {design.Name} | {string.Join(" | ", Cells(outcomes))} |");
        }
    }

    private static Design[] Designs()
    {
        var weibull = Design.Weibull(shape: 2);
        var lognormal = Design.Lognormal(sigma: 0.5);
        return
        [
            Design.Complete("Weibull, 9", weibull, unitsPerLevel: 3),
            Design.Complete("Weibull, 30", weibull, unitsPerLevel: 10),
            Design.Complete("Weibull, 99", weibull, unitsPerLevel: 33),
            Design.Stopped("Weibull, 21", weibull, unitsPerLevel: 7, shareFailing: 0.5),
            Design.Stopped("Weibull, 60", weibull, unitsPerLevel: 20, shareFailing: 0.5),
            Design.Stopped("Weibull, 201", weibull, unitsPerLevel: 67, shareFailing: 0.5),
            Design.Stopped("Weibull, 60", weibull, unitsPerLevel: 20, shareFailing: 0.1),
            Design.Stopped("Weibull, 150", weibull, unitsPerLevel: 50, shareFailing: 0.1),
            Design.InSteps("Weibull, 20 in steps", weibull, units: 20, shareFailing: 0.7),
            Design.InBalancedSteps("Weibull, 20 in balanced steps", weibull, units: 20, shareFailing: 0.7),
            Design.Stopped("Weibull of shape 8, 30", Design.Weibull(shape: 8), unitsPerLevel: 10, shareFailing: 0.5),
            Design.Complete("Weibull of shape 20, 9", Design.Weibull(shape: 20), unitsPerLevel: 3),
            Design.Complete("Lognormal, 9", lognormal, unitsPerLevel: 3),
            Design.Complete("Lognormal, 21", lognormal, unitsPerLevel: 7),
            Design.Stopped("Lognormal, 30", lognormal, unitsPerLevel: 10, shareFailing: 1.0 / 3),
            Design.Stopped("Lognormal, 201", lognormal, unitsPerLevel: 67, shareFailing: 0.15),
            Design.InSteps("Lognormal, 20 in steps", lognormal, units: 20, shareFailing: 0.7),
            Design.InSteps("Lognormal, 60 in steps", lognormal, units: 60, shareFailing: 0.7),
            Design.InBalancedSteps("Lognormal, 60 in balanced steps", lognormal, units: 60, shareFailing: 0.7),
            Design.OneSample("Weibull, one sample of 77", weibull, units: 77, failures: 1.5),
            Design.OneSample("Weibull, one sample of 77", weibull, units: 77, failures: 5),
            Design.OneSample("Lognormal, one sample of 30", lognormal, units: 30, failures: 10),
        ];
    }

    private static Outcome Analyse(Design design, SeededRandom random, bool withSlowMethods)
    {
        var test = design.Run(design.Truth.OnTest, random);
        var fit = design.Truth.Model.Fit(test);
        var defaults = IntervalChoice.Methods(fit, new Questions());
        var methods = withSlowMethods ? Enum.GetValues<IntervalMethod>() : defaults;
        var intervals = IntervalsOf(fit, methods, seed: random.NextInt64());

        // The recommendation is made as with default options, so among the kinds that those give.
        var isOpen = intervals.TryGetValue(IntervalMethod.Profile, out var profile) && IntervalChoice.IsOpen(profile);
        var recommended = IntervalChoice.BestOf(fit, [.. defaults.Where(intervals.ContainsKey)], isOpen);

        var truth = design.Truth[B10];
        var covering = intervals.Keys.Where(method => intervals[method].Contains(truth));
        return new Outcome(test.Failures, fit.HasEstimateOrLimit, [.. covering], recommended);
    }

    /// <summary>The intervals of these methods that exist and could be found.</summary>
    private static Dictionary<IntervalMethod, Interval> IntervalsOf(
        Fit fit,
        IEnumerable<IntervalMethod> methods,
        long seed
    )
    {
        Dictionary<IntervalMethod, Interval> intervals = [];
        foreach (var method in methods)
        {
            if (IntervalBy(method, fit, seed) is { } found && !double.IsNaN(found.Lower) && !double.IsNaN(found.Upper))
            {
                intervals[method] = found;
            }
        }

        return intervals;
    }

    private static Interval? IntervalBy(IntervalMethod method, Fit fit, long seed)
    {
        switch (method)
        {
            case IntervalMethod.Wald when fit.HasEstimateOrLimit:
                return fit[B10].RangeWaldInterval();
            case IntervalMethod.Profile when fit.Searches.Length > 0 && double.IsFinite(fit.LogLikelihood):
                return fit.ProfileInterval(B10);
            case IntervalMethod.Bootstrap when fit.HasEstimateOrLimit:
                return fit.WeightedBootstrap(Resamples, seed).KeepingLimits().PercentileInterval(B10).Limits;
            case IntervalMethod.Bayes:
                var posterior = fit.Model.Posterior(fit.Test, Prior.Weak(fit.Model, fit.Test), seed, OneChain);
                return posterior[B10].EqualTailedInterval().Limits;
            default:
                return null;
        }
    }

    /// <summary>Wald and the bootstrap need an estimate. For the others every test counts.</summary>
    private static string[] Cells(Outcome[] outcomes)
    {
        var estimated = Array.FindAll(outcomes, outcome => outcome.HasEstimate);
        var first = outcomes[..SlowReplications];
        var firstEstimated = Array.FindAll(first, outcome => outcome.HasEstimate);
        return
        [
            Invariant($"{outcomes.Average(outcome => outcome.Failures):F1}"),
            Invariant($"{outcomes.Length - estimated.Length}"),
            Percent(estimated, _ => IntervalMethod.Wald),
            Percent(outcomes, _ => IntervalMethod.Profile),
            Percent(firstEstimated, _ => IntervalMethod.Bootstrap),
            Percent(first, _ => IntervalMethod.Bayes),
            Percent(outcomes, outcome => outcome.Recommended),
        ];
    }

    /// <summary>
    /// The coverage of the method chosen for each test. A test with no such interval counts as a miss.
    /// </summary>
    private static string Percent(Outcome[] outcomes, Func<Outcome, IntervalMethod?> choose)
    {
        var covered = outcomes.Count(outcome => choose(outcome) is { } method && outcome.Covering.Contains(method));
        var share = Simulated.Share(covered, outcomes.Length);
        return Invariant($"{100 * share.Value:F1} ± {100 * share.Error:F1}");
    }

    /// <summary>
    /// What came of one simulated test. The covering methods are those whose interval held the truth.
    /// </summary>
    private sealed record Outcome(
        double Failures,
        bool HasEstimate,
        IntervalMethod[] Covering,
        IntervalMethod? Recommended
    );
}
