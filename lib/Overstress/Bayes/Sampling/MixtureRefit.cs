namespace Overstress;

/// <summary>One step of the EM algorithm, which moves a mixture towards a weighted sample.</summary>
internal static class MixtureRefit
{
    /// <summary>Added to every share before they are scaled to sum to 1, so that no component dies out.</summary>
    private const double ShareBonus = 0.02;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static MixtureProposal Step(MixtureProposal mixture, ImportanceSample sample)
    {
        // Each component keeps its old shape with the weight of n + 2 draws, so one with few draws cannot collapse.
        var components = mixture.Components;
        var dimension = components[0].Centre.Length;
        var oldWeight = (dimension + 2) / sample.EffectiveSize;
        var moments = Array.ConvertAll(components, component => new WeightedMoments(component, oldWeight));

        // A draw's weight is divided among the components in proportion to share × density.
        Span<Lanes> points = stackalloc Lanes[dimension];
        Span<Lanes> parts = stackalloc Lanes[components.Length];
        points.Clear();
        for (var first = 0; first < sample.Count; first += Lanes.Count)
        {
            var used = Math.Min(Lanes.Count, sample.Count - first);
            for (var lane = 0; lane < used; lane++)
            {
                LaneVectors.Put(sample.Point(first + lane), points, lane);
            }

            WriteParts(mixture, points, parts);
            for (var lane = 0; lane < used; lane++)
            {
                var weight = sample.Weights[first + lane];
                for (var k = 0; k < components.Length && weight > 0; k++)
                {
                    moments[k].Add(sample.Point(first + lane), weight * parts[k][lane]);
                }
            }
        }

        var refitted = Array.ConvertAll(moments, each => each.Fitted());
        var totalShare = 1 + ShareBonus * components.Length;
        var shares = Array.ConvertAll(moments, each => (each.SampleWeight + ShareBonus) / totalShare);
        return new MixtureProposal(refitted, shares);
    }

    /// <summary>Writes each component's part in the mixture's density, at each lane's point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteParts(MixtureProposal mixture, ReadOnlySpan<Lanes> points, Span<Lanes> parts)
    {
        if (parts.Length == 1)
        {
            parts[0] = Lanes.One;
            return;
        }

        var total = Lanes.Zero;
        for (var k = 0; k < parts.Length; k++)
        {
            parts[k] = mixture.Shares[k] * mixture.Components[k].Densities(points).Own;
            total += parts[k];
        }

        foreach (ref var part in parts)
        {
            part /= total;
        }
    }

    /// <summary>The sums Σ w d and Σ w d dᵀ for one component, where d is a draw less the old centre.</summary>
    private sealed class WeightedMoments
    {
        private readonly double[] oldCentre;
        private readonly double oldWeight;
        private readonly double[] deviation;
        private readonly double[] sumOfDeviations;
        private readonly double[] sumOfProducts;

        public WeightedMoments(MultivariateT old, double oldWeight)
        {
            oldCentre = old.Centre;
            this.oldWeight = oldWeight;
            deviation = new double[oldCentre.Length];
            sumOfDeviations = new double[oldCentre.Length];
            sumOfProducts = Array.ConvertAll(old.Covariance, entry => oldWeight * entry);
        }

        /// <summary>Σ w over the draws.</summary>
        public double SampleWeight { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(ReadOnlySpan<double> point, double weight)
        {
            var n = deviation.Length;
            SampleWeight += weight;
            Vectors.AddMultiple(point, oldCentre, -1, deviation);
            Vectors.AddMultiple(sumOfDeviations, deviation, weight, sumOfDeviations);
            for (var i = 0; i < n; i++)
            {
                var row = sumOfProducts.AsSpan(i * n, n);
                Vectors.AddMultiple(row, deviation, weight * deviation[i], row);
            }
        }

        /// <summary>centre = old centre + E d, and covariance = E d dᵀ − (E d)(E d)ᵀ.</summary>
        public MultivariateT Fitted()
        {
            var n = oldCentre.Length;
            var totalWeight = SampleWeight + oldWeight;
            var meanDeviation = Array.ConvertAll(sumOfDeviations, sum => sum / totalWeight);
            var centre = new double[n];
            var covariance = new double[n * n];
            for (var i = 0; i < n; i++)
            {
                centre[i] = oldCentre[i] + meanDeviation[i];
                for (var j = 0; j < n; j++)
                {
                    var meanProduct = sumOfProducts[i * n + j] / totalWeight;
                    covariance[i * n + j] = meanProduct - meanDeviation[i] * meanDeviation[j];
                }
            }

            return new MultivariateT(centre, covariance);
        }
    }
}
