using MathNet.Numerics.Statistics;

namespace Overstress;

/// <summary>
/// Whether chains have mixed, as defined by Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). Each figure is NaN
/// if the draws are constant or not all finite.
/// </summary>
/// <param name="RHat">The rank-normalised split R-hat: near 1 when the chains agree in location and spread.</param>
/// <param name="BulkEss">The independent draws that these are worth for the centre of the distribution.</param>
/// <param name="TailEss">The same for the worse of the 5% and 95% quantiles.</param>
public sealed record Diagnostics(double RHat, double BulkEss, double TailEss)
{
    // The limits that Vehtari and others recommend.
    internal const double RHatLimit = 1.01;
    internal const double LeastEss = 400;

    /// <summary>A quantity that stays put while others move can come back rounded otherwise. It is still tied.</summary>
    private const double Rounding = 1e-13;

    /// <summary>Whether R-hat is below 1.01 and both sizes reach 400.</summary>
    public bool AreGood => RHat < RHatLimit && BulkEss >= LeastEss && TailEss >= LeastEss;

    /// <summary>The diagnostics of any chains of equal length.</summary>
    public static Diagnostics Of(IReadOnlyList<IReadOnlyList<double>> chains)
    {
        int[] lengths = [.. chains.Select(chain => chain.Count)];
        var haveOneLength = lengths.Distinct().Count() == 1;
        if (!haveOneLength || lengths[0] < Sampler.LeastDraws)
        {
            throw new InvalidInputException(
                $"The chains have the lengths {string.Join(", ", lengths)}. "
                    + $"Give chains of one length, {Sampler.LeastDraws} or more."
            );
        }

        return Of([.. chains.SelectMany(chain => chain)], chains.Count);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"R-hat {RHat:F3}, effective sample size {BulkEss:F0} in the bulk and {TailEss:F0} in the tails");

    /// <summary>The diagnostics of draws that run chain after chain.</summary>
    internal static Diagnostics Of(double[] draws, int chains)
    {
        var sorted = Sorting.Sorted(draws);
        var areFinite = double.IsFinite(sorted[0] + sorted[^1]);
        var areConstant = sorted[0] == sorted[^1];
        if (!areFinite || areConstant)
        {
            return new Diagnostics(double.NaN, double.NaN, double.NaN);
        }

        // The draws show whether the chains agree in location; folded about the median, whether they agree in spread.
        var halves = SplitChains.Of(draws, chains);
        var median = SortedArrayStatistics.Median(sorted);
        var bulk = halves.RankNormalised(tie: Rounding);
        var folded = halves.Map(draw => Math.Abs(draw - median)).RankNormalised();
        return new Diagnostics(
            RHat: Math.Max(bulk.RHat(), folded.RHat()),
            BulkEss: bulk.EffectiveSize(),
            TailEss: Math.Min(QuantileEss(0.05), QuantileEss(0.95))
        );

        double QuantileEss(double probability)
        {
            var quantile = SortedArrayStatistics.QuantileCustom(sorted, probability, QuantileDefinition.R7);
            var isBelow = halves.Map(draw => draw <= quantile ? 1 : 0);
            return isBelow.EffectiveSize();
        }
    }

    /// <summary>The mean of draws, with a Monte Carlo error that allows for their autocorrelation.</summary>
    internal static Simulated Mean(double[] draws, int chains)
    {
        var asIfIndependent = Simulated.MeanOf(draws);
        if (!(asIfIndependent.Error > 0))
        {
            return asIfIndependent;
        }

        var effectiveSize = SplitChains.Of(draws, chains).EffectiveSize();
        var error = asIfIndependent.Error * Math.Sqrt(draws.Length / effectiveSize);
        return new Simulated(asIfIndependent.Value, error);
    }
}
