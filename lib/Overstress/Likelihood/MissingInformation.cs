using System.Numerics;

namespace Overstress;

/// <summary>
/// The information that is lost by not knowing when in its interval each failure came (Louis 1982). It is the sum over
/// those failures of the covariance, given the interval, of the score that a known time would have:
/// <code>score(t) = ∇log hⱼ(t) − Σₖ ∇Hₖ(t).</code>
/// It is added up in the unconstrained parameters.
/// </summary>
internal sealed class MissingInformation(int parameterCount)
{
    /// <summary>The lower triangle.</summary>
    private readonly double[] sums = new double[parameterCount * parameterCount];

    // For each parameter in turn, an entry for each vector of a cell's nodes. They are kept from cell to cell.
    private Lanes[] logHazardGradients = [];
    private Lanes[] cumulativeGradients = [];
    private Lanes[] deviations = [];

    /// <param name="spread">Some failures.</param>
    /// <param name="hazards">Every cause, at their stress.</param>
    /// <param name="weights">For each cause in turn, the failures expected at each slot of the panels.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(IFailureSpread spread, CauseHazard[] hazards, ReadOnlySpan<Lanes> weights)
    {
        var vectors = weights.Length / hazards.Length;
        if (deviations.Length < vectors * parameterCount)
        {
            logHazardGradients = GC.AllocateUninitializedArray<Lanes>(vectors * parameterCount);
            cumulativeGradients = GC.AllocateUninitializedArray<Lanes>(vectors * parameterCount);
            deviations = GC.AllocateUninitializedArray<Lanes>(vectors * parameterCount);
        }

        FindGradients(spread.Panels, hazards);
        var first = 0;
        for (var c = 0; c < hazards.Length; c++)
        {
            var end = first + hazards[c].ParameterCount;
            if (spread.Failures[c] > 0)
            {
                FindDeviations(weights.Slice(c * vectors, vectors), spread.Failures[c], first..end);
                AddProducts(weights.Slice(c * vectors, vectors));
                if (spread is SharedIntegral shared)
                {
                    SubtractBetweenIntervals(shared, c);
                }
            }

            first = end;
        }
    }

    /// <summary>
    /// Subtracts Jᵀ M J from an information in the coordinates, where J = ∂parameters / ∂coordinates.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SubtractFrom(Span<double> information, Likelihood likelihood, ReadOnlySpan<double> coordinates)
    {
        var n = coordinates.Length;
        Span<double> jacobian = stackalloc double[parameterCount * n];
        Span<double> unit = stackalloc double[parameterCount];
        for (var i = 0; i < parameterCount; i++)
        {
            unit.Clear();
            unit[i] = 1;
            likelihood.PullBack(coordinates, unit, jacobian.Slice(i * n, n));
        }

        Span<double> rowOfProduct = stackalloc double[n];
        for (var i = 0; i < parameterCount; i++)
        {
            rowOfProduct.Clear();
            for (var j = 0; j < parameterCount; j++)
            {
                var entry = sums[Math.Max(i, j) * parameterCount + Math.Min(i, j)];
                Vectors.AddMultiple(rowOfProduct, jacobian.Slice(j * n, n), entry, rowOfProduct);
            }

            for (var k = 0; k < n; k++)
            {
                var row = information.Slice(k * n, n);
                Vectors.AddMultiple(row, rowOfProduct, -jacobian[i * n + k], row);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindGradients(ReadOnlySpan<QuadraturePanel> panels, CauseHazard[] hazards)
    {
        var vectors = panels.Length * KronrodRule.VectorsPerPanel;
        for (var v = 0; v < vectors; v++)
        {
            var panel = panels[v / KronrodRule.VectorsPerPanel];
            var logTimes = new Lanes(panel.LogTimes[(v % KronrodRule.VectorsPerPanel * Lanes.Count)..]);
            var first = v;
            foreach (var hazard in hazards)
            {
                var ofLogHazard = logHazardGradients.AsSpan(first);
                var ofCumulative = cumulativeGradients.AsSpan(first);
                hazard.Gradients(logTimes, hazard.StageAt(panel.Middle), ofLogHazard, ofCumulative, stride: vectors);
                first += hazard.ParameterCount * vectors;
            }
        }
    }

    /// <summary>score − mean at each node, for the failures of one cause.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindDeviations(ReadOnlySpan<Lanes> weights, double failures, Range ownParameters)
    {
        for (var i = 0; i < parameterCount; i++)
        {
            var isOwn = i >= ownParameters.Start.Value && i < ownParameters.End.Value;
            var ofLogHazard = logHazardGradients.AsSpan(i * weights.Length, weights.Length);
            var ofCumulative = cumulativeGradients.AsSpan(i * weights.Length, weights.Length);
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
        for (var i = 0; i < parameterCount; i++)
        {
            for (var v = 0; v < weighted.Length; v++)
            {
                weighted[v] = weights[v] * deviations[i * weights.Length + v];
            }

            for (var j = 0; j <= i; j++)
            {
                sums[i * parameterCount + j] += LaneMath.Dot(weighted, deviations.AsSpan(j * weights.Length));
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
        Span<double> means = stackalloc double[parameterCount];
        foreach (var term in shared.Terms)
        {
            if (term.Cause != cause)
            {
                continue;
            }

            shared.WriteMeans(term, deviations, means);
            for (var i = 0; i < parameterCount; i++)
            {
                var row = sums.AsSpan(i * parameterCount, i + 1);
                Vectors.AddMultiple(row, means[..(i + 1)], -term.Failures * means[i], row);
            }
        }
    }
}
