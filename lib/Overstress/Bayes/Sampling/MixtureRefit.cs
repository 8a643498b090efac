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
        var densities = new double[components.Length];
        for (var i = 0; i < sample.Count; i++)
        {
            var weight = sample.Weights[i];
            if (weight > 0)
            {
                var point = sample.Point(i);
                var totalDensity = WriteDensities(mixture, point, densities);
                for (var k = 0; k < components.Length; k++)
                {
                    moments[k].Add(point, weight * densities[k] / totalDensity);
                }
            }
        }

        var refitted = Array.ConvertAll(moments, each => each.Fitted());
        var totalShare = 1 + ShareBonus * components.Length;
        var shares = Array.ConvertAll(moments, each => (each.SampleWeight + ShareBonus) / totalShare);
        return new MixtureProposal(refitted, shares);
    }

    /// <summary>Writes share × density for each component, up to a common factor, and returns their sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double WriteDensities(MixtureProposal mixture, ReadOnlySpan<double> point, double[] densities)
    {
        if (densities.Length == 1)
        {
            densities[0] = 1;
            return 1;
        }

        var total = 0.0;
        for (var k = 0; k < densities.Length; k++)
        {
            densities[k] = mixture.Shares[k] * mixture.Components[k].Density(point).Own;
            total += densities[k];
        }

        return total;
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
