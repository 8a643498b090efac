namespace Overstress;

/// <summary>
/// A fit with the resamples and posterior draws that its intervals need. They are made once, and then serve to answer
/// any quantity.
/// </summary>
internal sealed class Inference
{
    private readonly IReadOnlyList<IntervalMethod> methods;
    private readonly Questions questions;
    private readonly List<FailedInterval> failedIntervals = [];

    private Inference(Fit fit, IReadOnlyList<IntervalMethod> methods, Questions questions)
    {
        Fit = fit;
        this.methods = methods;
        this.questions = questions;
    }

    public Fit Fit { get; }

    /// <summary>Null unless it was asked for, and there is an estimate to start from.</summary>
    public Bootstrap? Bootstrap { get; private init; }

    /// <summary>Null unless it was asked for, and some parameter is free.</summary>
    public Posterior? Posterior { get; private init; }

    /// <summary>The intervals that were left out of the answers so far, since a limit could not be found.</summary>
    public IReadOnlyList<FailedInterval> FailedIntervals => failedIntervals;

    /// <summary>Whether a life's profile interval is open. A one-sided one is judged with both sides.</summary>
    public bool HasOpenProfile { get; private set; }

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
        return new Inference(fit, methods, questions)
        {
            Bootstrap = needsBootstrap ? Resample(fit, questions, cancellation) : null,
            Posterior = needsPosterior ? fit.SamplePosterior(questions.Prior, questions.Seed, cancellation) : null,
        };
    }

    /// <summary>The estimate of each quantity, with the interval of each method that applies.</summary>
    /// <param name="ofUnits">The lives and reliabilities, which may be asked for with a lower limit alone.</param>
    /// <param name="ofAcceleration">The other quantities, whose intervals always have two sides.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Dictionary<Quantity, Finding> Answer(
        Quantity[] ofUnits,
        Quantity[] ofAcceleration,
        CancellationToken cancellation
    )
    {
        Request[] requests =
        [
            .. ofUnits.Select(quantity => new Request(quantity, questions.Level, questions.OneSided)),
            .. ofAcceleration.Select(quantity => new Request(quantity, questions.Level, IsOneSided: false)),
        ];
        var profiles = ProfileAll(requests, cancellation);
        HasOpenProfile = ofUnits.Zip(profiles, IsOpenLife).Contains(true);
        return requests.Zip(profiles, Answer).ToDictionary(finding => finding.Quantity);
    }

    private static bool IsOpenLife(Quantity quantity, Limits? profile) =>
        quantity.Range != QuantityRange.Probability && profile is not null && IntervalChoice.IsOpen(profile.Interval);

    private Finding Answer(Request request, Limits? profile)
    {
        var quantity = request.Quantity;
        var estimate = Fit.HasEstimateOrLimit ? Fit.OrLimit[quantity] : null;
        var intervals = new SortedDictionary<IntervalMethod, Interval>();
        var monteCarloErrors = new SortedDictionary<IntervalMethod, (double Lower, double Upper)>();
        foreach (var method in methods)
        {
            var twoSided = method == IntervalMethod.Profile ? profile : LimitsBy(method, request, estimate);
            if (twoSided is null)
            {
                continue;
            }

            var limits = request.IsOneSided ? twoSided.LowerAlone(quantity.Range) : twoSided;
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

        return new Finding(quantity, estimate, intervals, monteCarloErrors) { HeldValue = HeldValue(quantity) };
    }

    /// <summary>The value of a quantity in which no free parameter has a part; null for any other.</summary>
    private double? HeldValue(Quantity quantity)
    {
        var model = Fit.Model;
        var function = quantity.For(model);
        var isHeld = !model.Free.Any(function.MayDependOn);
        return isHeld ? quantity.Range.Constrain(function.At(model.HeldValues)) : null;
    }

    /// <summary>Replays the plan where it is known, and otherwise reweights the units.</summary>
    private static Bootstrap Resample(Fit fit, Questions questions, CancellationToken cancellation)
    {
        var bootstrap = fit.Test.Plan is null
            ? fit.OrLimit.WeightedBootstrap(questions.Resamples, questions.Seed, cancellation)
            : fit.OrLimit.Bootstrap(questions.Resamples, questions.Seed, plan: null, cancellation);
        return bootstrap.KeepingLimits();
    }

    /// <summary>The profile intervals, which are the slow ones, on all cores. Each is null if there are none.</summary>
    private Limits?[] ProfileAll(Request[] requests, CancellationToken cancellation)
    {
        var profiles = new Limits?[requests.Length];
        if (!methods.Contains(IntervalMethod.Profile) || !CanBeProfiled(Fit))
        {
            return profiles;
        }

        using var stage = WorkWatch.Begin("Profile intervals", requests.Length);
        Cores.For(requests.Length, Profile, cancellation);
        return profiles;

        void Profile(int i)
        {
            var quantity = requests[i].Quantity;
            var interval = HeldValue(quantity) is { } held
                ? new Interval(held, held)
                : Fit.ProfileInterval(quantity, requests[i].TwoSidedLevel);
            profiles[i] = new Limits(interval);
            stage?.Step();
        }
    }

    // A profile needs no maximum: only a finite supremum, and the end of a search to start from.
    private static bool CanBeProfiled(Fit fit) =>
        fit.Searches.Length > 0 && double.IsFinite(fit.AsSearched.LogLikelihood);

    /// <summary>The two-sided interval of a method other than the profile; null where it does not apply.</summary>
    private Limits? LimitsBy(IntervalMethod method, Request request, Estimate? estimate)
    {
        var quantity = request.Quantity;
        var level = request.TwoSidedLevel;
        return method switch
        {
            IntervalMethod.Wald => WaldLimits(estimate, level),
            IntervalMethod.Bootstrap => SimulatedLimits(Bootstrap?.PercentileInterval(quantity, level)),
            IntervalMethod.Bayes => SimulatedLimits(Posterior?[quantity].EqualTailedInterval(level)),
            IntervalMethod.Exact when Fit.HasExactInterval => new Limits(Fit.ExactInterval(quantity, level)),
            _ => null,
        };
    }

    private static Limits? WaldLimits(Estimate? estimate, double level)
    {
        if (estimate is null || double.IsNaN(estimate.StandardError))
        {
            return null;
        }

        return new Limits(estimate.RangeWaldInterval(level));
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
    private sealed record Limits(Interval Interval, (double Lower, double Upper)? MonteCarloErrors = null)
    {
        /// <summary>The same lower limit, with the top of the range in place of the upper one.</summary>
        public Limits LowerAlone(QuantityRange range)
        {
            var interval = Interval with { Upper = range.Constrain(double.PositiveInfinity) };
            return new Limits(interval, MonteCarloErrors is { } errors ? (errors.Lower, double.NaN) : null);
        }
    }

    /// <summary>A quantity, and the kind of limits wanted for it.</summary>
    private sealed record Request(Quantity Quantity, double Level, bool IsOneSided)
    {
        /// <summary>Every method has equal tails, so a 95% lower limit is the lower end of a 90% interval.</summary>
        public double TwoSidedLevel => IsOneSided ? 2 * Level - 1 : Level;
    }
}
