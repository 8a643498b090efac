using System.Numerics;
using MathNet.Numerics.Statistics;

namespace Overstress;

/// <summary>
/// Chains cut in half, so that one which drifts disagrees with itself. Below, each half counts as a chain. The formulas
/// are those of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021).
/// </summary>
internal sealed class SplitChains
{
    /// <summary>The last lags of a chain rest on too few pairs of draws to be used.</summary>
    private const int UnusableLags = 5;

    /// <summary>The draws, chain after chain.</summary>
    private readonly double[] draws;

    private readonly int chains;

    private SplitChains(double[] draws, int chains)
    {
        this.draws = draws;
        this.chains = chains;
    }

    private int DrawsEach => draws.Length / chains;

    /// <summary>Splits whole chains of equal length, whose draws run chain after chain.</summary>
    public static SplitChains Of(double[] draws, int wholeChains)
    {
        var length = draws.Length / wholeChains;
        if (length % 2 == 0)
        {
            return new SplitChains(draws, 2 * wholeChains);
        }

        // The middle draw of a chain of odd length belongs to neither half.
        var middle = length / 2;
        return new SplitChains([.. draws.Where((_, i) => i % length != middle)], 2 * wholeChains);
    }

    /// <summary>The chains of a function of the draws.</summary>
    public SplitChains Map(Converter<double, double> function) => new(Array.ConvertAll(draws, function), chains);

    /// <summary>The chains with each draw replaced by the normal score of its rank among all the draws.</summary>
    public SplitChains RankNormalised(double tie = 0) => new(NormalScores.Of(draws, tie), chains);

    /// <summary>R-hat = √(var⁺ / W).</summary>
    public double RHat()
    {
        var variances = AnalyseVariance();
        return Math.Sqrt(variances.Total / variances.Within);
    }

    /// <summary>
    /// The independent draws that these are worth for their mean: their number over their autocorrelation time. NaN if
    /// they are constant.
    /// </summary>
    public double EffectiveSize()
    {
        var variances = AnalyseVariance();
        if (!(variances.Total > 0))
        {
            return double.NaN;
        }

        // Negative correlations can make the estimated time tiny, so the size is capped at N log₁₀ N.
        var leastTime = 1 / Math.Log10(draws.Length);
        return draws.Length / Math.Max(AutocorrelationTime(variances), leastTime);
    }

    private VarianceAnalysis AnalyseVariance()
    {
        var n = DrawsEach;
        var centred = new double[draws.Length];
        var means = new double[chains];
        for (var chain = 0; chain < chains; chain++)
        {
            var first = chain * n;
            means[chain] = Simulated.MeanOf(draws.AsSpan(first, n)).Value;
            for (var i = first; i < first + n; i++)
            {
                centred[i] = draws[i] - means[chain];
            }
        }

        var meanSquare = Autocovariance(centred, lag: 0);
        return new VarianceAnalysis(centred, Within: meanSquare * n / (n - 1), Total: meanSquare + means.Variance());
    }

    // τ = −1 + 2 Σ (ρ₂ₖ + ρ₂ₖ₊₁), by Geyer's initial monotone sequence: add pairs of autocorrelations while they are
    // positive, never letting them rise.
    private double AutocorrelationTime(VarianceAnalysis variances)
    {
        var time = -1.0;
        var smallestPair = double.PositiveInfinity;
        for (var lag = 0; ; lag += 2)
        {
            var even = Autocorrelation(variances, lag);
            var odd = Autocorrelation(variances, lag + 1);
            var pair = even + odd;
            var isPastTheEnd = lag >= DrawsEach - UnusableLags || !(pair > 0);
            if (isPastTheEnd)
            {
                // As in R's posterior package, the even lag that ends the sequence may still count, once.
                var evenCounts = even > 0 || pair >= 0;
                return evenCounts ? time + even : time;
            }

            smallestPair = Math.Min(smallestPair, pair);
            time += 2 * smallestPair;
        }
    }

    // ρ = 1 − (W − autocovariance) / var⁺.
    private double Autocorrelation(VarianceAnalysis variances, int lag)
    {
        if (lag == 0)
        {
            return 1;
        }

        return 1 - (variances.Within - Autocovariance(variances.Centred, lag)) / variances.Total;
    }

    /// <summary>Σ xₜ xₜ₊ₗ within every chain, over the number of all the draws.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Autocovariance(double[] centred, int lag)
    {
        var n = DrawsEach;
        var sum = 0.0;
        for (var chain = 0; chain < chains; chain++)
        {
            var earlier = centred.AsSpan(chain * n, n - lag);
            var later = centred.AsSpan(chain * n + lag, n - lag);
            sum += LongDot(earlier, later);
        }

        return sum / centred.Length;
    }

    /// <summary>Σ xᵢ yᵢ, a whole vector at a time and then what is left over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LongDot(Span<double> x, Span<double> y)
    {
        var xVectors = LaneMath.Vectors(x);
        var yVectors = LaneMath.Vectors(y);
        var products = Lanes.Zero;
        for (var i = 0; i < xVectors.Length; i++)
        {
            products += xVectors[i] * yVectors[i];
        }

        var done = xVectors.Length * Lanes.Count;
        return Vector.Sum(products) + Vectors.Dot(x[done..], y[done..]);
    }

    /// <param name="Centred">The draws, each less the mean of its chain.</param>
    /// <param name="Within">W, the mean of the variances within chains.</param>
    /// <param name="Total">var⁺ = W (n − 1) / n + the variance of the chains' means.</param>
    private readonly record struct VarianceAnalysis(double[] Centred, double Within, double Total);
}
