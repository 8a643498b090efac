using System.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Overstress;

/// <summary>
/// Whether chains have mixed, as defined by Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). Each figure is NaN if the
/// draws are constant or not all finite.
/// </summary>
/// <param name="RHat">The rank-normalised split R-hat: near 1 when the chains agree in location and spread.</param>
/// <param name="BulkEss">The independent draws that these are worth for the centre of the distribution.</param>
/// <param name="TailEss">The same for the worse of the 5% and 95% quantiles.</param>
public sealed record Diagnostics(double RHat, double BulkEss, double TailEss)
{
    internal const double RHatLimit = 1.01,
        LeastEss = 400;

    private static Tuple<int, double[]>? lastScores;

    /// <summary>Whether R-hat is below 1.01 and both sizes reach 400.</summary>
    public bool AreGood => RHat < RHatLimit && BulkEss >= LeastEss && TailEss >= LeastEss;

    /// <summary>The diagnostics of any chains of equal length.</summary>
    public static Diagnostics Of(IReadOnlyList<IReadOnlyList<double>> chains) =>
        chains.Count > 0 && chains.All(chain => chain.Count == chains[0].Count && chain.Count >= 8)
            ? Of([.. chains.SelectMany(chain => chain)], chains.Count)
            : throw new InvalidInputException(
                $"The chains have the lengths {string.Join(", ", chains.Select(chain => chain.Count))}. Give chains of one length, 8 or more."
            );

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"R-hat {RHat:F3}, effective sample size {BulkEss:F0} in the bulk and {TailEss:F0} in the tails");

    internal static Diagnostics Of(double[] draws, int chains)
    {
        var sorted = Sorting.Sorted(draws);
        if (!double.IsFinite(sorted[0] + sorted[^1]) || sorted[0] == sorted[^1])
        {
            return new(double.NaN, double.NaN, double.NaN);
        }

        var (halves, median) = (Split(draws, chains), SortedArrayStatistics.Median(sorted));
        var (bulk, folded) = (
            NormalScores(halves),
            NormalScores(Array.ConvertAll(halves, draw => Math.Abs(draw - median)))
        );
        return new(
            Math.Max(PlainRHat(bulk, 2 * chains), PlainRHat(folded, 2 * chains)),
            SplitSize(bulk, 2 * chains),
            Math.Min(Tail(0.05), Tail(0.95))
        );

        double Tail(double probability)
        {
            var quantile = SortedArrayStatistics.QuantileCustom(sorted, probability, QuantileDefinition.R7);
            return SplitSize(Array.ConvertAll(halves, draw => draw <= quantile ? 1.0 : 0), 2 * chains);
        }
    }

    /// <summary>The independent draws that these are worth for their mean.</summary>
    internal static double EffectiveSize(double[] draws, int chains) => SplitSize(Split(draws, chains), 2 * chains);

    internal static Simulated Mean(double[] draws, int chains) =>
        Simulated.MeanOf(draws) is var mean && mean.Error > 0
            ? mean with
            {
                Error = mean.Error * Math.Sqrt(draws.Length / EffectiveSize(draws, chains)),
            }
            : mean;

    // The middle draw of a chain of odd length belongs to neither half.
    private static double[] Split(double[] draws, int chains) =>
        draws.Length / chains is var length && length % 2 == 0
            ? draws
            : [.. draws.Where((_, i) => i % length != length / 2)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] NormalScores(double[] draws)
    {
        // Tied draws share their mean rank, so the scores are tabulated at every half rank.
        var n = draws.Length;
        var table = (
            lastScores is { } last && last.Item1 == n
                ? last
                : lastScores = Tuple.Create(
                    n,
                    Enumerable
                        .Range(0, 2 * n - 1)
                        .Select(half => Normal.InvCDF(0, 1, (half / 2.0 + 0.625) / (n + 0.25)))
                        .ToArray()
                )
        ).Item2;
        var (order, scores) = (Sorting.Order(draws), new double[n]);
        for (int first = 0, end; first < n; first = end)
        {
            for (end = first + 1; end < n && draws[order[end]] == draws[order[first]]; )
            {
                end++;
            }

            for (var i = first; i < end; i++)
            {
                scores[order[i]] = table[first + end - 1];
            }
        }

        return scores;
    }

    /// <summary>The draws less their chain's mean, the mean variance within chains, and the estimate of the whole variance.</summary>
    private static (double[] Centred, double Within, double Whole) Variances(double[] draws, int chains)
    {
        var (n, centred, means) = (draws.Length / chains, new double[draws.Length], new double[chains]);
        for (var c = 0; c < chains; c++)
        {
            means[c] = Simulated.MeanOf(draws.AsSpan(c * n, n)).Value;
            for (var i = c * n; i < (c + 1) * n; i++)
            {
                centred[i] = draws[i] - means[c];
            }
        }

        var variance = Autocovariance(centred, chains, 0);
        return (centred, variance * n / (n - 1), variance + means.Variance());
    }

    private static double PlainRHat(double[] draws, int chains) =>
        Variances(draws, chains) is var (_, within, whole) ? Math.Sqrt(whole / within) : 0;

    // Geyer's initial monotone sequence: add pairs of autocorrelations while they are positive, never letting them rise.
    private static double SplitSize(double[] draws, int chains)
    {
        var (centred, within, whole) = Variances(draws, chains);
        double Correlation(int lag) => lag == 0 ? 1 : 1 - (within - Autocovariance(centred, chains, lag)) / whole;
        var (time, ceiling) = (-1.0, double.PositiveInfinity);
        for (var lag = 0; ; lag += 2)
        {
            var (even, odd) = (Correlation(lag), Correlation(lag + 1));
            if (lag >= draws.Length / chains - 5 || !(even + odd > 0))
            {
                time += even > 0 || even + odd >= 0 ? even : 0;
                return whole > 0 ? draws.Length / Math.Max(time, 1 / Math.Log10(draws.Length)) : double.NaN;
            }

            time += 2 * (ceiling = Math.Min(ceiling, even + odd));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Autocovariance(double[] centred, int chains, int lag)
    {
        var (n, sum) = (centred.Length / chains, 0.0);
        for (var c = 0; c < chains; c++)
        {
            Span<double> early = centred.AsSpan(c * n, n - lag),
                late = centred.AsSpan(c * n + lag, n - lag);
            Span<Lanes> x = LaneMath.Vectors(early),
                y = LaneMath.Vectors(late);
            var products = Lanes.Zero;
            for (var i = 0; i < x.Length; i++)
            {
                products += x[i] * y[i];
            }

            sum +=
                Vector.Sum(products) + Vectors.Dot(early[(x.Length * Lanes.Count)..], late[(x.Length * Lanes.Count)..]);
        }

        return sum / centred.Length;
    }
}
