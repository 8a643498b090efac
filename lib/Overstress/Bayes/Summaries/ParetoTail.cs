namespace Overstress;

/// <summary>How heavy the upper tail of some draws is: the shape k of a generalized Pareto fit, with moments up to order 1/k.</summary>
internal static class ParetoTail
{
    /// <summary>Above this, no practical number of draws gives a reliable mean (Vehtari and others 2024).</summary>
    public const double Limit = 0.7;

    /// <summary>The estimate of Zhang and Stephens (2009), shrunk a little towards 0.5; NaN if the tail has too few distinct values.</summary>
    public static double Shape(double[] draws)
    {
        var sorted = Sorting.Sorted(draws);
        var n = (int)Math.Ceiling(Math.Min(0.2 * sorted.Length, 3 * Math.Sqrt(sorted.Length)));
        var excess = sorted[^n..].Select(draw => draw - sorted[^(n + 1)]).Where(x => x > 0).ToArray();
        if (excess.Length < 5 || sorted[^1] == double.PositiveInfinity)
        {
            // A few draws that dwarf all the others are the heaviest tail there is.
            return sorted[^1] > 1e6 * Math.Abs(sorted[^(n + 1)]) || sorted[^1] == double.PositiveInfinity
                ? double.PositiveInfinity
                : double.NaN;
        }

        n = excess.Length;
        double ShapeAt(double theta) => excess.Average(x => LaneMath.Log1p(-theta * x));
        var (points, quartile) = (30 + (int)Math.Sqrt(n), excess[(int)(n / 4.0 + 0.5) - 1]);
        var thetas = Enumerable
            .Range(1, points)
            .Select(j => 1 / excess[^1] + (1 - Math.Sqrt(points / (j - 0.5))) / (3 * quartile))
            .ToArray();
        var heights = Array.ConvertAll(thetas, theta =>
            ShapeAt(theta) is var k ? n * (Math.Log(-theta / k) - k - 1) : 0
        );
        var weights = Array.ConvertAll(heights, height => Math.Exp(height - heights.Max()));
        var shape = (n * ShapeAt(Vectors.Dot(thetas, weights) / weights.Sum()) + 5) / (n + 10);
        return double.IsNaN(shape) ? double.PositiveInfinity : shape;
    }
}
