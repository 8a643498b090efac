using System.Numerics;
using System.Runtime.InteropServices;

namespace Overstress;

/// <summary>
/// The information that is lost by not knowing when in its interval each failure came (Louis 1982). It is the sum over
/// those failures of the covariance, given the interval, of the score that a known time would have:
/// <code>score(t) = ∇log hⱼ(t) − Σₖ ∇Hₖ(t).</code>
/// It is added up in the unconstrained parameters.
/// </summary>
internal sealed class MissingInformation(int parameterCount)
{
    /// <summary>The lower triangle, with each entry still spread over the lanes.</summary>
    private readonly Lanes[] sums = new Lanes[parameterCount * parameterCount];

    // For each vector of a cell's nodes in turn, an entry for each parameter. They are kept from cell to cell.
    private readonly List<Lanes> logHazardGradients = [];
    private readonly List<Lanes> cumulativeGradients = [];

    private static int VectorsPerPanel => QuadraturePanel.Slots / Lanes.Count;

    public void Add(CellIntegral integral, CauseHazard[] hazards)
    {
        FindGradients(integral, hazards);
        var first = 0;
        for (var c = 0; c < hazards.Length; c++)
        {
            var end = first + hazards[c].ParameterCount;
            if (integral.Cell.Failures[c] > 0)
            {
                AddCovariance(integral, c, first..end);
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
                var entry = Vector.Sum(sums[Math.Max(i, j) * parameterCount + Math.Min(i, j)]);
                Vectors.AddMultiple(rowOfProduct, jacobian.Slice(j * n, n), entry, rowOfProduct);
            }

            for (var k = 0; k < n; k++)
            {
                var row = information.Slice(k * n, n);
                Vectors.AddMultiple(row, rowOfProduct, -jacobian[i * n + k], row);
            }
        }
    }

    private Span<Lanes> OfVector(List<Lanes> gradients, int vector) =>
        CollectionsMarshal.AsSpan(gradients).Slice(vector * parameterCount, parameterCount);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindGradients(CellIntegral integral, CauseHazard[] hazards)
    {
        var vectors = integral.Panels.Count * VectorsPerPanel;
        CollectionsMarshal.SetCount(logHazardGradients, vectors * parameterCount);
        CollectionsMarshal.SetCount(cumulativeGradients, vectors * parameterCount);
        for (var v = 0; v < vectors; v++)
        {
            var panel = integral.Panels[v / VectorsPerPanel];
            var logTimes = new Lanes(panel.LogTimes[(v % VectorsPerPanel * Lanes.Count)..]);
            var first = 0;
            foreach (var hazard in hazards)
            {
                var ofLogHazard = OfVector(logHazardGradients, v)[first..];
                var ofCumulative = OfVector(cumulativeGradients, v)[first..];
                hazard.Gradients(logTimes, hazard.StageAt(panel.Middle), ofLogHazard, ofCumulative);
                first += hazard.ParameterCount;
            }
        }
    }

    /// <summary>Σ weight · (score − mean)(score − mean)ᵀ over the nodes, for the failures of one cause.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCovariance(CellIntegral integral, int cause, Range ownParameters)
    {
        var vectors = integral.Panels.Count * VectorsPerPanel;
        Span<Lanes> weights = stackalloc Lanes[vectors];
        Span<Lanes> score = stackalloc Lanes[parameterCount];
        Span<Lanes> mean = stackalloc Lanes[parameterCount];
        for (var p = 0; p < integral.Panels.Count; p++)
        {
            var panelWeights = weights.Slice(p * VectorsPerPanel, VectorsPerPanel);
            integral.WriteWeights(integral.Panels[p], cause, panelWeights);
        }

        mean.Clear();
        for (var v = 0; v < vectors; v++)
        {
            WriteScore(v, ownParameters, weights[v], score);
            for (var i = 0; i < parameterCount; i++)
            {
                mean[i] += weights[v] * score[i];
            }
        }

        for (var i = 0; i < parameterCount; i++)
        {
            mean[i] = new Lanes(Vector.Sum(mean[i]) / integral.Cell.Failures[cause]);
        }

        for (var v = 0; v < vectors; v++)
        {
            WriteScore(v, ownParameters, weights[v], score);
            for (var i = 0; i < parameterCount; i++)
            {
                score[i] -= mean[i];
                var weighted = weights[v] * score[i];
                var row = sums.AsSpan(i * parameterCount, i + 1);
                for (var j = 0; j < row.Length; j++)
                {
                    row[j] += weighted * score[j];
                }
            }
        }
    }

    /// <summary>A node with no weight gets 0, since its own score may be infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteScore(int vector, Range ownParameters, Lanes weights, Span<Lanes> score)
    {
        var hasWeight = LaneMath.Above(weights, 0);
        var ofCumulative = OfVector(cumulativeGradients, vector);
        var ofLogHazard = OfVector(logHazardGradients, vector);
        for (var i = 0; i < score.Length; i++)
        {
            score[i] = -ofCumulative[i] & hasWeight;
        }

        for (var i = ownParameters.Start.Value; i < ownParameters.End.Value; i++)
        {
            score[i] += ofLogHazard[i] & hasWeight;
        }
    }
}
