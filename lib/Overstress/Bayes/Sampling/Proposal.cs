namespace Overstress;

/// <summary>A mixture of bells that learns the shape of a posterior by rounds of importance sampling (Cappé and others 2008).</summary>
internal sealed class Proposal(Bell[] bells, double[] shares)
{
    /// <summary>The share of a chain's proposals that come from a wider copy of the mixture, in case it misses a tail.</summary>
    public const double ScoutShare = 0.06;

    private const double ScoutShareWhileLearning = 0.35;
    private const int MostBells = 8;

    public Bell Main => bells[Array.IndexOf(shares, shares.Max())];

    private int Count => bells.Length;

    public double LogDensity(ReadOnlySpan<double> x) => Math.Log(Blend(Densities(x), ScoutShare));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(Variates random, Span<double> to, double scoutShare)
    {
        var k = 0;
        for (var left = bells.Length > 1 ? random.Uniform() : 0; k < bells.Length - 1 && (left -= shares[k]) > 0; )
        {
            k++;
        }

        bells[k].Draw(random, to, wide: random.Uniform() < scoutShare);
    }

    /// <summary>Draws a round, and returns a better mixture with the efficiency of this one: effective draws for each draw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Proposal Next, double Efficiency) Learn(PosteriorDensity target, int count, bool mayGrow, Variates random)
    {
        var n = target.Dimension;
        double[] points = new double[count * n],
            logWeights = new double[count],
            neglect = new double[count],
            parameters = new double[target.Likelihood.Model.Size];
        for (var i = 0; i < count; i++)
        {
            var point = points.AsSpan(i * n, n);
            Draw(random, point, ScoutShareWhileLearning);
            var densities = Densities(point);
            var (drawn, own) = (Blend(densities, ScoutShareWhileLearning), Blend(densities, ScoutShare));
            (logWeights[i], neglect[i]) = (target.At(point, parameters).Total - Math.Log(drawn), drawn / own);
        }

        // Each draw's part in the variance of the weights that this mixture would give a chain.
        var weights = new double[count];
        var effective = Weigh(logWeights, 1, weights);
        for (var i = 0; i < count; i++)
        {
            neglect[i] *= weights[i] * weights[i];
        }

        var efficiency = 1 / (count * neglect.Sum());
        if (!(efficiency > 0))
        {
            return (
                new(
                    [
                        .. bells.Select(bell => new Bell(
                            bell.Centre,
                            Array.ConvertAll(bell.Covariance, entry => 4 * entry)
                        )),
                    ],
                    shares
                ),
                0
            );
        }

        // Where a few draws take all the weight, flatten the weights, and so go only part of the way.
        for (var power = 0.7; effective < Math.Min(count / 8.0, 12 * n * bells.Length) && power > 1e-9; power *= 0.7)
        {
            effective = Weigh(logWeights, power, weights);
        }

        var next = this;
        if (mayGrow && bells.Length < MostBells)
        {
            var neglected = points.AsSpan(Array.IndexOf(neglect, neglect.Max()) * n, n).ToArray();
            var nearest = bells.MaxBy(bell => bell.Density(neglected).Own)!;
            next = new([.. bells, new(neglected, nearest.Covariance)], [.. shares.Select(share => 0.8 * share), 0.2]);
        }

        for (var pass = next.Count == 1 ? 1 : 3; pass > 0; pass--)
        {
            next = next.Refit(points, weights, effective);
        }

        return (next, efficiency);
    }

    private static double Blend((double Own, double Wide) densities, double scoutShare) =>
        double.Lerp(densities.Own, densities.Wide, scoutShare);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Own, double Wide) Densities(ReadOnlySpan<double> x)
    {
        var (own, wide) = (0.0, 0.0);
        for (var k = 0; k < bells.Length; k++)
        {
            var density = bells[k].Density(x);
            (own, wide) = (own + shares[k] * density.Own, wide + shares[k] * density.Wide);
        }

        return (own, wide);
    }

    /// <summary>Writes weights that sum to 1, and returns their effective number.</summary>
    private static double Weigh(double[] logWeights, double power, double[] weights)
    {
        var (top, sum, squares) = (logWeights.Max(), 0.0, 0.0);
        for (var i = 0; i < weights.Length; i++)
        {
            sum += weights[i] = Math.Exp(power * (logWeights[i] - top));
        }

        for (var i = 0; i < weights.Length; i++)
        {
            weights[i] /= sum;
            squares += weights[i] * weights[i];
        }

        return 1 / squares;
    }

    // One step of EM. Each bell keeps a little of its old shape, so that one with few draws cannot collapse.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Proposal Refit(double[] points, double[] weights, double effective)
    {
        var n = bells[0].Centre.Length;
        var memory = (n + 2) / effective;
        double[] totals = new double[bells.Length],
            claims = new double[bells.Length],
            gap = new double[n];
        double[][] firsts = Array.ConvertAll(bells, _ => new double[n]),
            seconds = Array.ConvertAll(bells, bell => Array.ConvertAll(bell.Covariance, entry => memory * entry));
        for (var i = 0; i < weights.Length; i++)
        {
            var point = points.AsSpan(i * n, n);
            var claimed = 0.0;
            for (var k = 0; k < bells.Length; k++)
            {
                claimed += claims[k] = bells.Length == 1 ? 1 : shares[k] * bells[k].Density(point).Own;
            }

            for (var k = 0; k < bells.Length && weights[i] > 0; k++)
            {
                var weight = weights[i] * claims[k] / claimed;
                totals[k] += weight;
                Vectors.AddMultiple(point, bells[k].Centre, -1, gap);
                Vectors.AddMultiple(firsts[k], gap, weight, firsts[k]);
                for (var row = 0; row < n; row++)
                {
                    Vectors.AddMultiple(
                        seconds[k].AsSpan(row * n),
                        gap,
                        weight * gap[row],
                        seconds[k].AsSpan(row * n, n)
                    );
                }
            }
        }

        var refitted = bells.Select(
            (bell, k) =>
            {
                var move = Array.ConvertAll(firsts[k], sum => sum / (totals[k] + memory));
                return new Bell(
                    [.. bell.Centre.Zip(move, (from, by) => from + by)],
                    [.. seconds[k].Select((sum, e) => sum / (totals[k] + memory) - move[e / n] * move[e % n])]
                );
            }
        );
        return new([.. refitted], Array.ConvertAll(totals, total => (total + 0.02) / (1 + 0.02 * totals.Length)));
    }
}
