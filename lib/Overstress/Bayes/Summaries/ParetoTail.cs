namespace Overstress;

/// <summary>
/// How heavy the upper tail of some draws is: the shape k of a generalized Pareto fit, with moments up to order 1/k.
/// </summary>
internal static class ParetoTail
{
    /// <summary>Above this, no practical number of draws gives a reliable mean (Vehtari and others 2024).</summary>
    public const double Limit = 0.7;

    /// <summary>Fewer draws than this above the threshold are too few to fit.</summary>
    private const int LeastExcesses = 5;

    /// <summary>A draw this many times the threshold dwarfs the others.</summary>
    private const double DwarfingRatio = 1e6;

    // The estimate is shrunk as if this many more draws had shown this shape.
    private const int PriorDraws = 10;
    private const double PriorShape = 0.5;

    /// <summary>
    /// The estimate of Zhang and Stephens (2009), shrunk a little towards 0.5; NaN if the tail has too few distinct
    /// values.
    /// </summary>
    public static double Shape(double[] draws)
    {
        // Of S draws, the tail is the largest min(S / 5, 3 √S).
        var sorted = Sorting.Sorted(draws);
        var tailLength = (int)Math.Ceiling(Math.Min(0.2 * sorted.Length, 3 * Math.Sqrt(sorted.Length)));
        var threshold = sorted[^(tailLength + 1)];
        var largest = sorted[^1];
        if (double.IsPositiveInfinity(largest))
        {
            return double.PositiveInfinity;
        }

        var excesses = sorted[^tailLength..].Select(draw => draw - threshold).Where(excess => excess > 0).ToArray();
        if (excesses.Length < LeastExcesses)
        {
            // A few draws that dwarf all the others are the heaviest tail there is.
            return largest > DwarfingRatio * Math.Abs(threshold) ? double.PositiveInfinity : double.NaN;
        }

        var n = excesses.Length;
        var fitted = ShapeGiven(PosteriorMeanOfTheta(excesses), excesses);
        var shrunk = (n * fitted + PriorDraws * PriorShape) / (n + PriorDraws);
        return double.IsNaN(shrunk) ? double.PositiveInfinity : shrunk;
    }

    /// <summary>The mean of θ = −k / σ over a grid, weighted by its profile likelihood.</summary>
    private static double PosteriorMeanOfTheta(double[] excesses)
    {
        var thetas = ThetaGrid(excesses);
        var logLikelihoods = Array.ConvertAll(thetas, theta => ProfileLogLikelihood(theta, excesses));
        var highest = logLikelihoods.Max();
        var weights = Array.ConvertAll(logLikelihoods, logLikelihood => Math.Exp(logLikelihood - highest));
        return Vectors.Dot(thetas, weights) / weights.Sum();
    }

    // The quantiles of their prior: θⱼ = 1 / largest + (1 − √(m / (j − ½))) / (3 · lower quartile), for j = 1, …, m.
    private static double[] ThetaGrid(double[] sortedExcesses)
    {
        const int LeastGridPoints = 30;
        var n = sortedExcesses.Length;
        var m = LeastGridPoints + (int)Math.Sqrt(n);
        var largest = sortedExcesses[^1];
        var lowerQuartile = sortedExcesses[(int)(n / 4.0 + 0.5) - 1];
        var thetas = new double[m];
        for (var j = 1; j <= m; j++)
        {
            thetas[j - 1] = 1 / largest + (1 - Math.Sqrt(m / (j - 0.5))) / (3 * lowerQuartile);
        }

        return thetas;
    }

    // ℓ(θ) = n (log(−θ / k) − k − 1), at the best k for that θ.
    private static double ProfileLogLikelihood(double theta, double[] excesses)
    {
        var k = ShapeGiven(theta, excesses);
        return excesses.Length * (Math.Log(-theta / k) - k - 1);
    }

    // The best k is the mean of log(1 − θ x).
    private static double ShapeGiven(double theta, double[] excesses) =>
        excesses.Average(excess => LaneMath.Log1p(-theta * excess));
}
