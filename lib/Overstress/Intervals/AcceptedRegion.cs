using System.Collections.Concurrent;

namespace Overstress;

/// <summary>
/// The parameters that a likelihood-ratio test accepts: those whose log-likelihood is within z² / 2 of the supremum.
/// The profile interval of a quantity runs from its least to its greatest value on this region.
/// </summary>
internal sealed class AcceptedRegion
{
    /// <summary>The first pull is this over the expected distance to the limit. It covers about 88% of that.</summary>
    private const double FirstPull = 8;
    private const double PullOverDrop = 10;

    /// <summary>As the first pull, for a cause's own life. It covers about 96% of the distance.</summary>
    private const double CausePull = 25;

    /// <summary>The most that is expected of that distance, in natural units.</summary>
    private const double WidestGuess = 4;

    /// <summary>
    /// Two searches under one pull have met if they differ by less than this, in pull · q and in log slack.
    /// </summary>
    private const double SameEnd = 0.02;

    private readonly Fit fit;
    private readonly double z;
    private readonly double threshold;
    private readonly Lazy<List<Seed>> seeds;

    /// <summary>By position. Acceleration factors and the activation energy all follow from the slope's.</summary>
    private readonly ConcurrentDictionary<int, Lazy<Interval>> parameterIntervals = new();

    public AcceptedRegion(Fit fit, double level)
    {
        if (fit.Searches.Length == 0 || !double.IsFinite(fit.LogLikelihood))
        {
            throw new NoEstimateException(fit);
        }

        this.fit = fit;
        Level = level;
        z = Interval.CriticalValue(level);
        threshold = fit.LogLikelihood - z * z / 2;
        seeds = new Lazy<List<Seed>>(() => new RegionSeeds(fit, threshold).Find());
    }

    public double Level { get; }

    public Interval IntervalOf(Quantity quantity)
    {
        var function = quantity.For(fit.Model);
        var involved = Array.FindAll(fit.Model.Free, j => !function.IsLinear || function.Coefficients![j] != 0);
        if (involved.Length == 0)
        {
            var constant = function.At(fit.Model.HeldValues);
            return new Interval(constant, constant).Constrained(quantity.Range);
        }

        var isOfOneParameter = function.IsLinear && involved.Length == 1;
        var limits = isOfOneParameter ? FromParameter(function, involved[0]) : Limits(quantity);
        return limits.Constrained(quantity.Range);
    }

    /// <summary>The limits of a linear function of one free parameter.</summary>
    private Interval FromParameter(ParameterFunction function, int index)
    {
        var parameter = Quantity.Parameter(fit.Model.ParameterAt(index).Name);
        var limits = parameterIntervals.GetOrAdd(index, new Lazy<Interval>(() => Limits(parameter))).Value;
        var intercept = function.At(fit.Model.HeldValues);
        var slope = function.Coefficients![index];
        var atLower = intercept + slope * limits.Lower;
        var atUpper = intercept + slope * limits.Upper;
        return slope > 0 ? new Interval(atLower, atUpper) : new Interval(atUpper, atLower);
    }

    private Interval Limits(Quantity quantity)
    {
        var usable = seeds.Value;
        if (usable.Count == 0)
        {
            return new Interval(double.NaN, double.NaN);
        }

        return new Interval(-Greatest(quantity, sign: -1, usable), Greatest(quantity, sign: 1, usable));
    }

    /// <summary>The greatest value of ± the unconstrained quantity that a search from any seed reaches.</summary>
    private double Greatest(Quantity quantity, int sign, List<Seed> usable)
    {
        var span = SpanOf(quantity, sign, usable[0]);
        if (usable.Exists(seed => seed.RunsOff(fit, quantity, sign, span.Unit)))
        {
            return double.PositiveInfinity;
        }

        var first = Start(usable[0]);
        first.Pull(FirstPull / ExpectedWidth(quantity, span));
        var greatest = first.Finish();
        if (usable.Count == 1 || double.IsPositiveInfinity(greatest))
        {
            return double.IsNegativeInfinity(greatest) ? double.NaN : greatest;
        }

        // Most seeds lead to one end. A single pull on each shows which others are worth finishing.
        var width = Math.Clamp(Math.Abs(greatest - span.Centre), 1e-6 * span.Unit, WidestGuess * span.Unit);
        var pull = FirstPull / width;
        if (first.HasSlackLeft)
        {
            // The profile may drop at that value and yet stay accepted. A gentle pull would prefer the high ground.
            pull *= PullOverDrop;
        }

        var ends = new List<(double Quantity, double Slack)>();
        foreach (var seed in usable.Concat(SeedsOfCauses(quantity, sign, usable[0])))
        {
            var search = Start(seed);
            search.Pull(pull);
            var isKnown = ends.Exists(end =>
                pull * Math.Abs(end.Quantity - search.Quantity) < SameEnd
                && Math.Abs(Math.Log(end.Slack / search.Slack)) < SameEnd
            );
            ends.Add((search.Quantity, search.Slack));

            // A search ends about 1 / pull further on, and more where the profile flattens.
            var mayGoFurther = search.Quantity + 3 / pull > greatest;
            var isFinished = seed == usable[0] && !first.HasSlackLeft;
            if (!isFinished && !isKnown && mayGoFurther)
            {
                greatest = Math.Max(greatest, search.Finish());
            }

            if (double.IsPositiveInfinity(greatest))
            {
                break;
            }
        }

        return double.IsNegativeInfinity(greatest) ? double.NaN : greatest;

        LimitSearch Start(Seed seed)
        {
            var signed = seed.Objective(fit, quantity, sign);
            return new LimitSearch(new BarrierObjective(seed.Likelihood, threshold, signed), seed.Point, span);
        }
    }

    /// <summary>
    /// For a life under competing causes, the points at which each cause's own life is near its limit. A cause that
    /// hardly matters at the maximum may set the end of the interval there.
    /// </summary>
    private IEnumerable<Seed> SeedsOfCauses(Quantity quantity, int sign, Seed middle)
    {
        if (!quantity.HoldsAtLimits || quantity.For(fit.Model).IsLinear)
        {
            yield break;
        }

        foreach (var ofCause in fit.Model.Causes.Select(quantity.OfCause))
        {
            var signed = middle.Objective(fit, ofCause, sign);
            var span = SpanOf(ofCause, sign, middle);
            var search = new LimitSearch(
                new BarrierObjective(middle.Likelihood, threshold, signed),
                middle.Point,
                span
            );
            search.Pull(CausePull / ExpectedWidth(ofCause, span));
            yield return new Seed(middle.Likelihood, search.Point);
        }
    }

    private QuantitySpan SpanOf(Quantity quantity, int sign, Seed middle)
    {
        var n = middle.Point.Length;
        var gradient = new double[n];
        var centre = middle.Objective(fit, quantity, sign).Derivatives(middle.Point, gradient, new double[n * n]);

        // A logarithm has its own unit. Anything else is measured by how far one unit of a coordinate moves it.
        var slope = Vectors.MaxNorm(gradient);
        var unit = quantity.Range == QuantityRange.Real && slope > 0 ? slope : 1;
        var end = quantity.Range switch
        {
            // exp(±740) is at the end of the doubles.
            QuantityRange.Positive => 740,

            // A probability is exp(−exp(−q)), which rounds to 1 at q = 38 and to 0 at q = −7.
            QuantityRange.Probability => sign > 0 ? 38 : 7,
            _ => centre + 1e6 * unit,
        };
        return new QuantitySpan(unit, centre, end);
    }

    /// <summary>The distance to the Wald limit, if there is one and it is not too far to believe.</summary>
    private double ExpectedWidth(Quantity quantity, QuantitySpan span)
    {
        var widest = WidestGuess * span.Unit;
        var wald = fit.Status == FitStatus.Estimated ? z * fit.StandardError(quantity.For(fit.Model)) : double.NaN;
        return wald > 0 && wald < widest ? wald : widest;
    }
}
