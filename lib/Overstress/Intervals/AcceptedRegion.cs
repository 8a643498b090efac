using System.Collections.Concurrent;

namespace Overstress;

/// <summary>
/// The parameters that a likelihood-ratio test accepts: those whose log-likelihood is within z² / 2 of the supremum.
/// The profile interval of a quantity runs from its least to its greatest value on this region.
/// </summary>
internal sealed class AcceptedRegion
{
    private readonly Lazy<List<Seed>> seeds;
    private readonly Lazy<List<Seed>> starts;
    private readonly Lazy<Seed> ordinary;

    /// <summary>By position. Acceleration factors and the activation energy all follow from the slope's.</summary>
    private readonly ConcurrentDictionary<int, Lazy<Interval>> parameterIntervals = new();

    public AcceptedRegion(Fit fit, double level)
    {
        if (fit.Searches.Length == 0 || !double.IsFinite(fit.LogLikelihood))
        {
            throw new NoEstimateException(fit);
        }

        Fit = fit;
        Level = level;
        Z = Interval.CriticalValue(level);
        Threshold = fit.LogLikelihood - Z * Z / 2;
        seeds = new Lazy<List<Seed>>(() => new RegionSeeds(fit, Threshold).Find());
        starts = new Lazy<List<Seed>>(FindStarts);
        ordinary = new Lazy<Seed>(() => new Seed(fit.Likelihood, RegionStarts.Ordinary(fit.Likelihood)));
    }

    public Fit Fit { get; }

    public double Level { get; }

    /// <summary>The normal point of the level.</summary>
    public double Z { get; }

    /// <summary>The least log-likelihood that is accepted.</summary>
    public double Threshold { get; }

    /// <summary>Points in each part of the region. The first is the maximum, or else near the middle.</summary>
    public List<Seed> Seeds => seeds.Value;

    /// <summary>Whether one search from the middle reaches every limit.</summary>
    public bool HasOnePart => Seeds.Count == 1 && !Fit.Model.HasCompetingCauses;

    /// <summary>Points amid the data, in the family and in each of its limits. They need not be accepted.</summary>
    public List<Seed> Starts => starts.Value;

    /// <summary>A point at which no quantity is extreme. It need not be accepted.</summary>
    public Seed Ordinary => ordinary.Value;

    public Interval IntervalOf(Quantity quantity)
    {
        var function = quantity.For(Fit.Model);
        var involved = Array.FindAll(Fit.Model.Free, function.MayDependOn);
        if (involved.Length == 0)
        {
            var constant = function.At(Fit.Model.HeldValues);
            return new Interval(constant, constant).Constrained(quantity.Range);
        }

        if (function.OnlyParameter is { } index)
        {
            // The parameter as it is held has the same limits, and a search on that scale can tell when they are open.
            var parameter = Fit.Model.ParameterAt(index);
            var asHeld = Limits(
                parameter.IsSignedShape ? Quantity.AsHeld(parameter.Name) : Fit.Model.QuantityAt(index)
            );
            return new Interval(parameter.Constrain(asHeld.Lower), parameter.Constrain(asHeld.Upper));
        }

        var isOfOneParameter = function.IsLinear && involved.Length == 1;
        var limits = isOfOneParameter ? FromParameter(function, involved[0]) : Limits(quantity);
        return limits.Constrained(quantity.Range);
    }

    private List<Seed> FindStarts()
    {
        var found = new List<Seed>();
        var inFamily = new Seed(Fit.Likelihood, Point: []);
        foreach (var seed in Seeds.Prepend(inFamily).DistinctBy(seed => seed.Likelihood))
        {
            found.AddRange(RegionStarts.AmidTheData(seed.Likelihood).Select(start => seed with { Point = start }));
        }

        var candidates = Seeds.Concat(found).Where(seed => seed.Limit is null);
        var top = candidates.MaxBy(seed => Fit.Likelihood.Value(seed.Point))!;
        var wide = RegionStarts.Wide(Fit.Likelihood, top.Point);
        var broughtBack = RegionStarts.BroughtBack(Fit.Likelihood, top.Point);
        found.AddRange(wide.Concat(broughtBack).Select(start => inFamily with { Point = start }));
        return found;
    }

    /// <summary>The limits of a linear function of one free parameter.</summary>
    private Interval FromParameter(ParameterFunction function, int index)
    {
        var parameter = Fit.Model.QuantityAt(index);
        var limits = parameterIntervals.GetOrAdd(index, new Lazy<Interval>(() => Limits(parameter))).Value;
        var intercept = function.At(Fit.Model.HeldValues);
        var slope = function.Coefficients![index];
        var atLower = intercept + slope * limits.Lower;
        var atUpper = intercept + slope * limits.Upper;
        return slope > 0 ? new Interval(atLower, atUpper) : new Interval(atUpper, atLower);
    }

    private Interval Limits(Quantity quantity)
    {
        if (Seeds.Count == 0)
        {
            return new Interval(double.NaN, double.NaN);
        }

        var least = -new RegionExtreme(this, quantity, sign: -1).Find();
        var greatest = new RegionExtreme(this, quantity, sign: 1).Find();
        return new Interval(least, greatest);
    }
}
