using System.Numerics;

namespace Overstress;

/// <summary>
/// The derivatives, in one cause's coordinates, of Σ failed · log h − leaving · H over some times. In the notation of
/// <see cref="CauseHazard"/>, with r = ∇μ for each stage and each stage weighted by its share of the age,
/// <code>∇z = −mean of r,    ∇²z = covariance of r − ∇²μ.</code>
/// Gradients are taken to the coordinates before they are multiplied, since a steep shape makes those in the parameters
/// large and nearly parallel.
/// </summary>
internal sealed class CauseDerivatives
{
    private readonly CauseHazard hazard;
    private readonly CauseJacobian jacobian;
    private readonly int n;

    /// <summary>∇log c.</summary>
    private readonly double[] ofFactor;
    private readonly StageRows[] stages;

    // The sums. The Hessian is a lower triangle, and lacks the term in ∇²μ.
    private readonly Lanes[] gradientSums;
    private readonly Lanes[] hessianSums;
    private Lanes weightOfCurvature;

    /// <summary>∇z at the present times.</summary>
    private readonly Lanes[] ofAge;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CauseDerivatives(CauseHazard hazard, CauseJacobian jacobian)
    {
        this.hazard = hazard;
        this.jacobian = jacobian;
        n = jacobian.Dimension;
        ofFactor = jacobian.Of(hazard.Design.FactorRow);
        gradientSums = new Lanes[n];
        hessianSums = new Lanes[n * n];
        ofAge = new Lanes[n];
        stages = new StageRows[hazard.Design.Rows.Length];
        for (var s = 0; s < stages.Length; s++)
        {
            var row = jacobian.Of(hazard.Design.Rows[s]);
            stages[s] =
                s == 0
                    ? new StageRows(row, Gap: new double[n], Covariance: new double[n * n])
                    : stages[s - 1].FollowedBy(row, hazard.EarlierShareAtEnd(s - 1));
        }
    }

    public int Dimension => n;

    /// <summary>Adds some times within one stage, and writes their ∇log h and ∇H.</summary>
    /// <param name="nodes">The times and their weights.</param>
    /// <param name="ofLogHazard">Gets a vector for each coordinate.</param>
    /// <param name="ofCumulative">The same.</param>
    /// <param name="stride">How far apart those vectors are.</param>
    /// <returns>∂log h / ∂z.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes Add(in WeightedNodes nodes, Span<Lanes> ofLogHazard, Span<Lanes> ofCumulative, int stride)
    {
        var (logHazard, cumulative) = hazard.PartialsAt(nodes.Readings, nodes.Stage, nodes.Clock, out var earlierShare);
        var (row, gap, covariance) = stages[nodes.Stage];
        var ofA = jacobian.OfFirstShape;
        var ofB = jacobian.OfSecondShape;

        // A time with no weight must add 0, although its hazards may be infinite.
        var failed = nodes.Failed;
        var leaving = nodes.Leaving;
        var hasFailed = LaneMath.Above(Vector.Abs(failed), 0);
        var counts = LaneMath.Above(Vector.Abs(leaving), 0) | hasFailed;
        var exposed = leaving * hazard.Factor;

        // The partial derivatives of failed · log h₀ − leaving · c · H₀.
        var z = ((failed * logHazard.Z) & hasFailed) - exposed * cumulative.Z;
        var zz = ((failed * logHazard.Zz) & hasFailed) - exposed * cumulative.Zz;
        var za = ((failed * logHazard.Za) & hasFailed) - exposed * cumulative.Za;
        var zb = ((failed * logHazard.Zb) & hasFailed) - exposed * cumulative.Zb;
        var aa = ((failed * logHazard.Aa) & hasFailed) - exposed * cumulative.Aa;
        var ab = ((failed * logHazard.Ab) & hasFailed) - exposed * cumulative.Ab;
        var bb = ((failed * logHazard.Bb) & hasFailed) - exposed * cumulative.Bb;
        weightOfCurvature -= (z + failed) & counts;

        for (var i = 0; i < n; i++)
        {
            ofAge[i] = -(new Lanes(row[i]) + earlierShare * gap[i]);
            var ofFamilyLogHazard = logHazard.Z * ofAge[i] + logHazard.A * ofA[i] + logHazard.B * ofB[i];
            var ofFamilyCumulative = cumulative.Z * ofAge[i] + cumulative.A * ofA[i] + cumulative.B * ofB[i];
            ofLogHazard[i * stride] = new Lanes(ofFactor[i] - row[i]) + ofFamilyLogHazard;
            ofCumulative[i * stride] = (cumulative.Value * ofFactor[i] + ofFamilyCumulative) * hazard.Factor;
            var slope = ((failed * ofLogHazard[i * stride]) & hasFailed) - leaving * ofCumulative[i * stride];
            gradientSums[i] += slope & counts;

            var inZ = zz * ofAge[i] + za * ofA[i] + zb * ofB[i];
            var inA = za * ofAge[i] + aa * ofA[i] + ab * ofB[i];
            var inB = zb * ofAge[i] + ab * ofA[i] + bb * ofB[i];
            for (var j = 0; j <= i; j++)
            {
                var ofFamily = inZ * ofAge[j] + inA * ofA[j] + inB * ofB[j];
                var spread = new Lanes(covariance[i * n + j]) + (Lanes.One - earlierShare) * (gap[i] * gap[j]);
                var throughFactor =
                    leaving * ofCumulative[j * stride] * ofFactor[i] + exposed * ofFamilyCumulative * ofFactor[j];
                hessianSums[i * n + j] += (ofFamily + z * earlierShare * spread - throughFactor) & counts;
            }
        }

        return logHazard.Z;
    }

    /// <summary>Adds the sums to the gradient and the information of all causes.</summary>
    /// <param name="gradient">In the coordinates of all causes.</param>
    /// <param name="information">The same.</param>
    /// <param name="first">Where this cause's coordinates begin.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<double> gradient, Span<double> information, int first)
    {
        var weight = Vector.Sum(weightOfCurvature);
        for (var i = 0; i < n; i++)
        {
            gradient[first + i] += Vector.Sum(gradientSums[i]);
            for (var j = 0; j < n; j++)
            {
                var lower = Math.Max(i, j) * n + Math.Min(i, j);
                var entry = Vector.Sum(hessianSums[lower]) + weight * jacobian.CurvatureOfLogScale[lower];
                information[(first + i) * gradient.Length + first + j] -= entry;
            }
        }
    }

    /// <param name="Row">The stage's r.</param>
    /// <param name="Gap">The mean of r over the earlier stages, less this one's.</param>
    /// <param name="Covariance">That of r over the earlier stages.</param>
    private sealed record StageRows(double[] Row, double[] Gap, double[] Covariance)
    {
        public StageRows FollowedBy(double[] nextRow, double earlierShare)
        {
            var n = Row.Length;
            var gap = new double[n];
            var covariance = new double[n * n];
            for (var i = 0; i < n; i++)
            {
                gap[i] = Row[i] + earlierShare * Gap[i] - nextRow[i];
                for (var j = 0; j < n; j++)
                {
                    var spread = Covariance[i * n + j] + (1 - earlierShare) * Gap[i] * Gap[j];
                    covariance[i * n + j] = earlierShare * spread;
                }
            }

            return new StageRows(nextRow, gap, covariance);
        }
    }
}

/// <summary>
/// A vector of times within one stage, with how many units fail of the cause at each, and how many leave.
/// </summary>
internal readonly record struct WeightedNodes(Lanes Readings, int Stage, Clock Clock, Lanes Failed, Lanes Leaving);
