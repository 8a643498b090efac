using System.Numerics;

namespace Overstress;

/// <summary>
/// The information that is lost by not knowing when in its interval each failure came (Louis 1982). It is the sum over
/// those failures of the covariance, given the interval, of the score that a known time would have:
/// <code>score(t) = ∇log hⱼ(t) − Σₖ ∇Hₖ(t).</code>
/// </summary>
internal sealed class MissingInformation(int dimension)
{
    /// <summary>The lower triangle.</summary>
    private readonly double[] sums = new double[dimension * dimension];

    /// <summary>For each coordinate in turn, an entry for each vector of nodes. It is kept from cell to cell.</summary>
    private Lanes[] deviations = [];

    /// <summary>Adds the failures of one cause.</summary>
    /// <param name="spread">Some failures.</param>
    /// <param name="cause">The position of the cause.</param>
    /// <param name="own">Its coordinates.</param>
    /// <param name="weights">Its failures that are expected at each slot of the panels.</param>
    /// <param name="ofLogHazards">For each coordinate in turn, the slope of its cause's log h at each slot.</param>
    /// <param name="ofCumulatives">The same of H.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(
        IFailureSpread spread,
        int cause,
        Range own,
        ReadOnlySpan<Lanes> weights,
        Lanes[] ofLogHazards,
        Lanes[] ofCumulatives
    )
    {
        if (deviations.Length < weights.Length * dimension)
        {
            deviations = GC.AllocateUninitializedArray<Lanes>(weights.Length * dimension);
        }

        FindDeviations(weights, spread.Failures[cause], own, ofLogHazards, ofCumulatives);
        AddProducts(weights);
        if (spread is SharedIntegral shared)
        {
            SubtractBetweenIntervals(shared, cause);
        }
    }

    public void SubtractFrom(Span<double> information)
    {
        for (var i = 0; i < dimension; i++)
        {
            for (var j = 0; j < dimension; j++)
            {
                information[i * dimension + j] -= sums[Math.Max(i, j) * dimension + Math.Min(i, j)];
            }
        }
    }

    /// <summary>score − mean at each node, for the failures of one cause.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindDeviations(
        ReadOnlySpan<Lanes> weights,
        double failures,
        Range own,
        Lanes[] ofLogHazards,
        Lanes[] ofCumulatives
    )
    {
        for (var i = 0; i < dimension; i++)
        {
            var isOwn = i >= own.Start.Value && i < own.End.Value;
            var ofLogHazard = ofLogHazards.AsSpan(i * weights.Length, weights.Length);
            var ofCumulative = ofCumulatives.AsSpan(i * weights.Length, weights.Length);
            var scores = deviations.AsSpan(i * weights.Length, weights.Length);
            var sum = Lanes.Zero;
            for (var v = 0; v < weights.Length; v++)
            {
                // A node with no weight gets 0, since its own score may be infinite.
                var score = isOwn ? ofLogHazard[v] - ofCumulative[v] : -ofCumulative[v];
                scores[v] = score & LaneMath.Above(Vector.Abs(weights[v]), 0);
                sum += weights[v] * scores[v];
            }

            var mean = new Lanes(Vector.Sum(sum) / failures);
            for (var v = 0; v < weights.Length; v++)
            {
                scores[v] -= mean;
            }
        }
    }

    /// <summary>Adds Σ weight · deviation deviationᵀ over the nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddProducts(ReadOnlySpan<Lanes> weights)
    {
        Span<Lanes> weighted = stackalloc Lanes[weights.Length];
        for (var i = 0; i < dimension; i++)
        {
            for (var v = 0; v < weighted.Length; v++)
            {
                weighted[v] = weights[v] * deviations[i * weights.Length + v];
            }

            for (var j = 0; j <= i; j++)
            {
                sums[i * dimension + j] += LaneMath.Dot(weighted, deviations.AsSpan(j * weights.Length));
            }
        }
    }

    /// <summary>
    /// Where intervals share their nodes, the spread about the mean of all includes that of their own means. That part
    /// is not missing, since each failure's interval is known.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractBetweenIntervals(SharedIntegral shared, int cause)
    {
        Span<double> means = stackalloc double[dimension];
        foreach (var term in shared.Terms)
        {
            if (term.Cause != cause)
            {
                continue;
            }

            shared.WriteMeans(term, deviations, means);
            for (var i = 0; i < dimension; i++)
            {
                var row = sums.AsSpan(i * dimension, i + 1);
                Vectors.AddMultiple(row, means[..(i + 1)], -term.Failures * means[i], row);
            }
        }
    }
}
