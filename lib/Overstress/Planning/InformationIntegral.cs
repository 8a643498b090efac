using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>
/// The Fisher information of a planned test: the integral of g gᵀ over the expected failures, where g is the gradient
/// of the log hazard (Efron and Johnstone 1990). It is summed over the groups and over the competing causes. An
/// inspected group tells only what its counts do.
/// </summary>
internal static class InformationIntegral
{
    /// <summary>The information in the free unconstrained parameters.</summary>
    public static Matrix<double> Of(ModelPoint truth, TestPlan plan)
    {
        var size = truth.Model.Dimension;
        var information = Matrix<double>.Build.Dense(size, size);
        foreach (var (stress, scheme) in plan.Groups)
        {
            var packed = scheme is InspectionScheme inspected
                ? InspectionYield.Information(truth, stress, inspected)
                : OfTimedFailures(truth, stress, scheme);
            information += Matrix<double>.Build.Dense(size, size, (i, j) => packed[HazardScores.EntryOf(i, j)]);
        }

        return information;
    }

    private static double[] OfTimedFailures(ModelPoint truth, Stress stress, Scheme scheme)
    {
        var nodes = FailureQuadrature.Of(scheme, truth.OnTest(stress));
        var products = HazardScores.Products(truth, stress, nodes.LogTimes);
        var packed = new double[products.Length];
        for (var node = 0; node < nodes.Failures.Length; node++)
        {
            // Where no failure is expected, the score may not exist.
            for (var entry = 0; entry < packed.Length && nodes.Failures[node] > 0; entry++)
            {
                packed[entry] += nodes.Failures[node] * products[entry][node];
            }
        }

        return packed;
    }
}
