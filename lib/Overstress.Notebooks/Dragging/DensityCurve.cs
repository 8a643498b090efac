namespace Overstress.Notebooks;

/// <summary>A smooth density from weighted draws, made as the script makes those that move.</summary>
internal static class DensityCurve
{
    /// <summary>A curve has a point at each end of this many steps.</summary>
    public const int Steps = 160;

    /// <summary>Larger samples are smoothed as much as this one, so that curves of one distribution agree.</summary>
    public const int MostSizeForSmoothing = 1000;

    private const int Quantiles = 200;

    /// <summary>The density at each step across the axis, with the axis as the unit of length.</summary>
    public static double[] Of(IEnumerable<(double Value, double Weight)> draws, Interval axis)
    {
        (double Value, double Weight)[] sorted = [.. draws.Where(draw => draw.Weight > 0).OrderBy(draw => draw.Value)];
        if (sorted.Length == 0)
        {
            return [];
        }

        var total = sorted.Sum(draw => draw.Weight);
        var effectiveSize = total * total / sorted.Sum(draw => draw.Weight * draw.Weight);
        double[] places = [.. EvenQuantiles(sorted, total).Select(value => (value - axis.Lower) / axis.Length)];

        // Silverman's rule of thumb, but never narrower than a step.
        var quartileGap = places[Quantiles * 3 / 4] - places[Quantiles / 4];
        var size = Math.Min(effectiveSize, MostSizeForSmoothing);
        var bandwidth = Math.Max(0.75 * quartileGap * Math.Pow(size, -0.2), 1.0 / Steps);
        return [.. Enumerable.Range(0, Steps + 1).Select(step => DensityAt((double)step / Steps))];

        double DensityAt(double at) =>
            places.Average(place => MathNet.Numerics.Distributions.Normal.PDF(place, bandwidth, at));
    }

    private static IEnumerable<double> EvenQuantiles((double Value, double Weight)[] sorted, double total)
    {
        var position = 0;
        var below = sorted[0].Weight;
        for (var i = 0; i < Quantiles; i++)
        {
            while (below < total * (i + 0.5) / Quantiles && position < sorted.Length - 1)
            {
                position++;
                below += sorted[position].Weight;
            }

            yield return sorted[position].Value;
        }
    }
}
