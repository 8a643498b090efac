using MathNet.Numerics.Statistics;

namespace Overstress.Notebooks;

/// <summary>Draws one panel of <see cref="PosteriorCharts.PriorAgainstPosterior"/>.</summary>
/// <param name="margin">The posterior of the quantity.</param>
/// <param name="statedPrior">Its prior, or null if the prior is stated in other quantities.</param>
internal sealed class PriorPosteriorPlot(PosteriorMargin margin, PriorMargin? statedPrior)
{
    private const int DensityBins = 36;

    private readonly MarginScale scale = MarginScale.Of(margin);

    /// <param name="priorDraws">Draws of the whole prior, which are made only if a panel needs them.</param>
    public Chart Draw(Lazy<IReadOnlyList<ModelPoint>> priorDraws)
    {
        var window = Window();
        var middles = BinMiddles(window);
        var posteriorDensity = BinnedDensity(margin.Draws, window);
        var priorDensity = statedPrior is null
            ? BinnedDensity(priorDraws.Value.Select(point => point[margin.Quantity]), window)
            : middles.Select(value => statedPrior.Density(value) * scale.Jacobian(value));
        return Chart
            .Of(margin.Quantity.Name, scale.ToAxis(), scale.IsLog ? "Density (per decade)" : "Density")
            .Line("posterior", middles, posteriorDensity)
            .Line("prior", middles, priorDensity, dashed: true);
    }

    /// <summary>The places to draw: those of nearly all the draws, and a third as much again on each side.</summary>
    private Interval Window()
    {
        var low = scale.Place(margin.Draws.Quantile(0.002));
        var high = scale.Place(margin.Draws.Quantile(0.998));
        var padding = (high - low) / 3;
        var from = low - padding;
        var to = high + padding;

        var cannotBeNegative = margin.Quantity.Range != QuantityRange.Real;
        if (cannotBeNegative && !scale.IsLog)
        {
            from = Math.Max(from, 0);
        }

        // A bin across a prior's cut-off would draw density where there is none.
        if (IsBeyondCutOff(from))
        {
            from = scale.Place(margin.Draws.Min());
        }

        if (IsBeyondCutOff(to))
        {
            to = scale.Place(margin.Draws.Max());
        }

        return new Interval(from, to);
    }

    /// <summary>Many densities vanish at 0 without being cut off there.</summary>
    private bool IsBeyondCutOff(double place) =>
        statedPrior is not null && place != 0 && statedPrior.Density(scale.Value(place)) == 0;

    private double[] BinMiddles(Interval window)
    {
        var middles = new double[DensityBins];
        for (var bin = 0; bin < DensityBins; bin++)
        {
            var place = double.Lerp(window.Lower, window.Upper, (bin + 0.5) / DensityBins);
            middles[bin] = scale.Value(place);
        }

        return middles;
    }

    /// <summary>The share of the draws in each bin, divided by the bin's width.</summary>
    private IEnumerable<double> BinnedDensity(IEnumerable<double> draws, Interval window)
    {
        var width = window.Upper - window.Lower;
        var fractionsOfWindow = draws.Select(draw => (scale.Place(draw) - window.Lower) / width);
        return Bins.Shares(fractionsOfWindow, DensityBins).Select(share => share * DensityBins / width);
    }
}
