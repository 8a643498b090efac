using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>
/// What a planned test is expected to tell about a model, and the criteria that compare plans; for each, smaller is better.
/// Information adds over groups and scales with their size, so a plan can also be put together from shares.
/// Where a method takes quantities and none is named, it uses the free parameters.
/// </summary>
public sealed class ExpectedInformation
{
    private static readonly GaussLegendreRule Panel = new(0, 1, 12);

    private readonly ModelPoint truth;

    /// <summary>In the free unconstrained parameters.</summary>
    private readonly Matrix<double> information;

    private ExpectedInformation(ModelPoint truth, Matrix<double> information) =>
        (this.truth, this.information) = (truth, information);

    /// <summary>The information of two tests together, on the same model and values.</summary>
    public static ExpectedInformation operator +(ExpectedInformation first, ExpectedInformation second) =>
        first.truth.Model.Names.SequenceEqual(second.truth.Model.Names)
        && first.truth.Unconstrained.SequenceEqual(second.truth.Unconstrained)
            ? new(first.truth, first.information + second.information)
            : throw new InvalidInputException(
                $"Information at ({first.truth}) cannot be added to information at ({second.truth}). Plan both tests at the same values."
            );

    /// <summary>The information of a multiple, or a share, of the test.</summary>
    public static ExpectedInformation operator *(double share, ExpectedInformation whole) =>
        share >= 0
            ? new(whole.truth, share * whole.information)
            : throw new InvalidInputException(
                Invariant($"A share of {share} is not 0 or more. Give the fraction of the units.")
            );

    /// <summary>The Fisher information matrix, in quantities that stand for the free parameters.</summary>
    public Matrix<double> Matrix(params Quantity[] quantities)
    {
        var inverse = Gradients(
                new Parameterisation(
                    truth.Model,
                    quantities.Length > 0 ? quantities : truth.Model.FreeQuantities
                ).Quantities
            )
            .Inverse();
        return inverse.TransposeThisAndMultiply(information * inverse);
    }

    /// <summary>The large-sample covariance of the estimates; infinite if the plan does not identify the model.</summary>
    public Matrix<double> Covariance(params Quantity[] quantities)
    {
        var (factor, rows) = (
            information.ToRowMajorArray(),
            Gradients(quantities.Length > 0 ? quantities : truth.Model.FreeQuantities).ToRowArrays()
        );
        return Cholesky.Factor(factor, information.RowCount, 1e-9)
            ? Cholesky.Covariance(factor, rows)
            : Matrix<double>.Build.Dense(rows.Length, rows.Length, double.PositiveInfinity);
    }

    /// <summary>The large-sample variance of one estimate. Of the log of a B-life, it is the quantile-variance criterion.</summary>
    public double Variance(Quantity quantity) => Covariance(quantity)[0, 0];

    /// <summary>The large-sample variance of the logarithm of a positive estimate.</summary>
    public double VarianceOfLog(Quantity quantity) => Variance(quantity) / Math.Pow(truth[quantity], 2);

    /// <summary>The A criterion: the sum of the variances. It depends on the units of the quantities.</summary>
    public double ACriterion(params Quantity[] quantities) => Covariance(quantities).Trace();

    /// <summary>The D criterion: the determinant of the covariance. Its best plan is the same for any parameterisation.</summary>
    public double DCriterion(params Quantity[] quantities) =>
        Covariance(quantities) is var covariance && double.IsFinite(covariance[0, 0])
            ? covariance.Determinant()
            : double.PositiveInfinity;

    /// <summary>The integral of g gᵀ over the expected failures, where g is the gradient of the log hazard (Efron and Johnstone 1990).</summary>
    internal static ExpectedInformation Of(ModelPoint truth, TestPlan plan)
    {
        var (model, n) = (truth.Model, truth.Model.Dimension);
        var information = new double[n, n];
        var straddles = Array.ConvertAll(model.Free, j => ParameterFunction.Straddle(truth.Unconstrained, j));
        foreach (var (stress, scheme) in plan.Groups)
        {
            var life = truth.OnTest(stress);
            var (logTimes, failures) = Nodes(scheme, life);
            var total = LogHazards(life, logTimes);
            foreach (var cause in model.Causes.DefaultIfEmpty())
            {
                double[] Own(double[] parameters) =>
                    LogHazards(
                        (
                            cause is null ? new(model, parameters) : new ModelPoint(model, parameters).Cause(cause)
                        ).OnTest(stress),
                        logTimes
                    );
                var own = Own(truth.Unconstrained);
                var scores = Array.ConvertAll(straddles, each =>
                    Own(each.Ahead).Zip(Own(each.Behind), (ahead, behind) => (ahead - behind) / each.Gap).ToArray()
                );
                for (var node = 0; node < failures.Length; node++)
                {
                    var weight = failures[node] * Math.Exp(own[node] - total[node]);
                    for (var entry = 0; weight > 0 && entry < n * n; entry++)
                    {
                        information[entry / n, entry % n] += weight * scores[entry / n][node] * scores[entry % n][node];
                    }
                }
            }
        }

        return new(truth, Matrix<double>.Build.DenseOfArray(information));
    }

    /// <summary>Quadrature in the log of the cumulative hazard, in panels that end wherever the hazard jumps.</summary>
    private static (double[] LogTimes, double[] Failures) Nodes(Scheme scheme, LifeDistribution life)
    {
        var risk = scheme.RiskSet(life);
        var (end, nodes) = (Math.Log(risk.End), new List<(double Hazard, double Failures)>());
        var busy = Math.Min(end, -Math.Log(scheme.Units)) - 2;
        var stops = life
            .Jumps.Select(jump => Math.Log(life.CumulativeHazard(jump)))
            .Where(stop => stop > busy - 34 && stop < end)
            .Concat([busy - 34, busy, end])
            .Order()
            .ToArray();
        foreach (var (from, to) in stops.Zip(stops[1..]))
        {
            var panels = (int)Math.Ceiling((to - from) / (to <= busy ? 1 : risk.Grain));
            for (var node = 0; node < panels * Panel.Order; node++)
            {
                var hazard = Math.Exp(
                    from + (to - from) * (node / Panel.Order + Panel.GetAbscissa(node % Panel.Order)) / panels
                );
                nodes.Add(
                    (
                        hazard,
                        (to - from) / panels * Panel.GetWeight(node % Panel.Order) * hazard * risk.ExpectedUnits(hazard)
                    )
                );
            }
        }

        double[] logTimes =
        [
            .. nodes.Select(node => node.Hazard),
            .. Enumerable.Repeat(1, LaneMath.Padded(nodes.Count) - nodes.Count),
        ];
        life.ToLogTimes(logTimes);
        return (logTimes, [.. nodes.Select(node => node.Failures)]);
    }

    private static double[] LogHazards(LifeDistribution life, double[] logTimes)
    {
        double[] values = [.. logTimes];
        foreach (ref var vector in LaneMath.Vectors(values))
        {
            vector = life.AtLogTimes(vector).LogHazard;
        }

        return values;
    }

    private Matrix<double> Gradients(Quantity[] quantities) =>
        Matrix<double>.Build.DenseOfRowArrays(
            quantities.Select(quantity =>
            {
                var function = quantity.For(truth.Model);
                var slope = Math.Exp(quantity.Range.LogSlope(function.At(truth.Unconstrained)));
                return Array.ConvertAll(truth.Model.Free, j => slope * function.Slope(truth.Unconstrained, j));
            })
        );
}
