namespace Overstress;

/// <summary>
/// A fit with the resamples and posterior draws that its intervals need. They are made once, and then serve to answer
/// any quantity.
/// </summary>
internal sealed class Inference
{
    private readonly IReadOnlyList<IntervalMethod> methods;
    private readonly double level;
    private readonly List<FailedInterval> failedIntervals = [];

    private Inference(Fit fit, IReadOnlyList<IntervalMethod> methods, double level)
    {
        Fit = fit;
        this.methods = methods;
        this.level = level;
    }

    public Fit Fit { get; }

    /// <summary>Null unless it was asked for, and there is an estimate to start from.</summary>
    public Bootstrap? Bootstrap { get; private init; }

    /// <summary>Null unless it was asked for, and some parameter is free.</summary>
    public Posterior? Posterior { get; private init; }

    /// <summary>The intervals that were left out of the answers so far, since a limit could not be found.</summary>
    public IReadOnlyList<FailedInterval> FailedIntervals => failedIntervals;

    /// <summary>Runs the bootstrap and the chains, where they are among the methods.</summary>
    public static Inference Prepare(
        Fit fit,
        Questions questions,
        IReadOnlyList<IntervalMethod> methods,
        CancellationToken cancellation
    )
    {
        var needsBootstrap = methods.Contains(IntervalMethod.Bootstrap) && fit.HasEstimateOrLimit;
        var needsPosterior = methods.Contains(IntervalMethod.Bayes) && fit.Model.Dimension > 0;
        return new Inference(fit, methods, questions.Level)
        {
            Bootstrap = needsBootstrap ? Resample(fit, questions, cancellation) : null,
            Posterior = needsPosterior ? SamplePosterior(fit, questions, cancellation) : null,
        };
    }

    /// <summary>The estimate of a quantity, with the interval of each method that applies.</summary>
    public Finding Answer(Quantity quantity)
    {
        var estimate = Fit.HasEstimateOrLimit ? Fit.OrLimit[quantity] : null;
        var intervals = new SortedDictionary<IntervalMethod, Interval>();
        var monteCarloErrors = new SortedDictionary<IntervalMethod, (double Lower, double Upper)>();
        foreach (var method in methods)
        {
            if (LimitsBy(method, quantity, estimate) is not { } limits)
            {
                continue;
            }

            if (double.IsNaN(limits.Interval.Lower) || double.IsNaN(limits.Interval.Upper))
            {
                failedIntervals.Add(new FailedInterval(method, quantity));
                continue;
            }

            intervals[method] = limits.Interval;
            if (limits.MonteCarloErrors is { } errors)
            {
                monteCarloErrors[method] = errors;
            }
        }

        return new Finding(quantity, estimate, intervals, monteCarloErrors);
    }

    /// <summary>Replays the plan where it is known, and otherwise reweights the units.</summary>
    private static Bootstrap Resample(Fit fit, Questions questions, CancellationToken cancellation)
    {
        var bootstrap = fit.Test.Plan is null
            ? fit.OrLimit.WeightedBootstrap(questions.Resamples, questions.Seed, cancellation)
            : fit.OrLimit.Bootstrap(questions.Resamples, questions.Seed, plan: null, cancellation);
        return bootstrap.KeepingLimits();
    }

    private static Posterior SamplePosterior(Fit fit, Questions questions, CancellationToken cancellation)
    {
        var prior = questions.Prior ?? Prior.Weak(fit.Model, fit.Test);
        return fit.Model.Posterior(fit.Test, prior, questions.Seed, sampler: null, cancellation);
    }

    /// <summary>One method's interval; null where the method does not apply.</summary>
    private Limits? LimitsBy(IntervalMethod method, Quantity quantity, Estimate? estimate) =>
        method switch
        {
            IntervalMethod.Wald => WaldLimits(estimate),
            IntervalMethod.Profile => ProfileLimits(quantity),
            IntervalMethod.Bootstrap => SimulatedLimits(Bootstrap?.PercentileInterval(quantity, level)),
            IntervalMethod.Bayes => SimulatedLimits(Posterior?[quantity].EqualTailedInterval(level)),
            _ => null,
        };

    private Limits? WaldLimits(Estimate? estimate)
    {
        if (estimate is null || double.IsNaN(estimate.StandardError))
        {
            return null;
        }

        return new Limits(estimate.RangeWaldInterval(level));
    }

    // A profile needs no maximum: only a finite supremum, and the end of a search to start from.
    private Limits? ProfileLimits(Quantity quantity)
    {
        if (Fit.Searches.Length == 0 || !double.IsFinite(Fit.LogLikelihood))
        {
            return null;
        }

        return new Limits(Fit.ProfileInterval(quantity, level));
    }

    private static Limits? SimulatedLimits(SimulatedInterval? simulated)
    {
        if (simulated is not { } interval)
        {
            return null;
        }

        return new Limits(interval.Limits, (interval.Lower.Error, interval.Upper.Error));
    }

    /// <summary>A method that applies to a quantity, but could not find one of its limits.</summary>
    public sealed record FailedInterval(IntervalMethod Method, Quantity Quantity);

    /// <summary>An interval, with the standard errors of its two limits if they were simulated.</summary>
    private sealed record Limits(Interval Interval, (double Lower, double Upper)? MonteCarloErrors = null);
}
