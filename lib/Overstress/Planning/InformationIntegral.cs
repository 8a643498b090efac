using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>
/// The Fisher information of a planned test: the integral of g gᵀ over the expected failures, where g is the gradient
/// of the log hazard (Efron and Johnstone 1990). It is summed over the groups and over the competing causes.
/// </summary>
internal static class InformationIntegral
{
    /// <summary>The information in the free unconstrained parameters.</summary>
    public static Matrix<double> Of(ModelPoint truth, TestPlan plan)
    {
        var model = truth.Model;
        var information = new double[model.Dimension, model.Dimension];
        var differences = Array.ConvertAll(model.Free, j => CentralDifference.Around(truth.Unconstrained, j));
        foreach (var group in plan.Groups)
        {
            var life = truth.OnTest(group.Stress);
            var nodes = FailureQuadrature.Of(group.Scheme, life);
            var totalLogHazards = nodes.LogHazards(life);

            // A model with no competing causes has the one cause null, which stands for any failure.
            foreach (var cause in model.Causes.DefaultIfEmpty())
            {
                double[] LogHazardsAt(double[] parameters) =>
                    nodes.LogHazards(LifeOfCause(new ModelPoint(model, parameters), cause, group.Stress));

                var logHazards = LogHazardsAt(truth.Unconstrained);
                var scores = Array.ConvertAll(differences, difference => Slopes(LogHazardsAt, difference));
                for (var node = 0; node < nodes.Failures.Length; node++)
                {
                    var shareOfCause = Math.Exp(logHazards[node] - totalLogHazards[node]);
                    var failures = nodes.Failures[node] * shareOfCause;

                    // Where no failure is expected, the score may not exist.
                    if (failures > 0)
                    {
                        AddOuterProduct(information, failures, scores, node);
                    }
                }
            }
        }

        return Matrix<double>.Build.DenseOfArray(information);
    }

    private static LifeDistribution LifeOfCause(ModelPoint point, string? cause, Stress stress) =>
        cause is null ? point.OnTest(stress) : point.Cause(cause).OnTest(stress);

    /// <summary>The slope in one parameter of the log hazard at each node.</summary>
    private static double[] Slopes(Func<double[], double[]> logHazardsAt, CentralDifference difference)
    {
        var ahead = logHazardsAt(difference.Ahead);
        var behind = logHazardsAt(difference.Behind);
        var slopes = new double[ahead.Length];
        for (var node = 0; node < slopes.Length; node++)
        {
            slopes[node] = difference.Slope(ahead[node], behind[node]);
        }

        return slopes;
    }

    /// <summary>Adds weight · g gᵀ, where g holds each parameter's score at one node.</summary>
    private static void AddOuterProduct(double[,] information, double weight, double[][] scores, int node)
    {
        for (var i = 0; i < scores.Length; i++)
        {
            for (var j = 0; j < scores.Length; j++)
            {
                information[i, j] += weight * scores[i][node] * scores[j][node];
            }
        }
    }
}
