using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>Quantities that stand in for a model's free parameters, one for one.</summary>
internal sealed class Parameterisation
{
    private readonly LifeModel model;

    /// <summary>The inverse of the Jacobian, by rows, where that is the same everywhere.</summary>
    private readonly double[][]? linearInverse;

    public Parameterisation(LifeModel model, Quantity[] quantities)
    {
        (this.model, Quantities, Functions) = (
            model,
            quantities,
            Array.ConvertAll(quantities, quantity => quantity.For(model))
        );
        if (quantities.Length != model.Dimension)
        {
            throw Mismatch($"{quantities.Length} quantities ({Names}) cannot stand for {model.Dimension} parameters.");
        }

        if (
            quantities.Length > 0
            && Array.TrueForAll(Functions, function => function.Coefficients is not null)
            && AreIndependent(model.HeldValues)
        )
        {
            linearInverse = Jacobian(model.HeldValues).Inverse().ToRowArrays();
        }
    }

    public Quantity[] Quantities { get; }

    public ParameterFunction[] Functions { get; }

    public string Names => string.Join(", ", Quantities.Select(quantity => quantity.Name));

    /// <summary>The slopes of the unconstrained quantities (rows) in the free unconstrained parameters (columns).</summary>
    public Matrix<double> Jacobian(double[] parameters) =>
        Matrix<double>.Build.Dense(Functions.Length, Functions.Length, (i, j) =>
            Functions[i].Slope(parameters, model.Free[j])
        );

    /// <summary>Whether no quantity is a function of the others near these parameters. Columns are scaled first, as slopes have units.</summary>
    public bool AreIndependent(double[] parameters) =>
        Functions.Length == 0
        || (
            Jacobian(parameters) is var jacobian
            && jacobian.ColumnNorms(2).Minimum() > 0
            && Cone.Spans(jacobian.NormalizeColumns(2).ToRowArrays(), Functions.Length)
        );

    public ModelPoint PointAt(double[] values)
    {
        var targets = Quantities.Select(
            (quantity, i) =>
                quantity.Range.Unconstrain(values[i]) is var target && double.IsFinite(target)
                    ? target
                    : throw new InvalidInputException(
                        Invariant(
                            $"'{quantity.Name}' cannot be {values[i]}. Give a value that is {quantity.Range.Describe()}."
                        )
                    )
        );
        return new(
            model,
            Solve([.. targets], model.HeldValues)
                ?? throw Mismatch($"The values of {Names} do not determine the model.")
        );
    }

    /// <summary>The parameters at which the unconstrained quantities take these values, by damped Newton steps; null if none is found.</summary>
    public double[]? Solve(double[] targets, double[] start)
    {
        if (linearInverse is not null)
        {
            var gaps = Gap(start).AsArray();
            return Moved(
                start,
                Vector<double>.Build.Dense(Array.ConvertAll(linearInverse, row => Vectors.Dot(row, gaps)))
            );
        }

        var parameters = start;
        for (var round = 0; round < 200; round++)
        {
            if (targets.Length == 0)
            {
                return [.. parameters];
            }

            var (gap, solver) = (Gap(parameters), Jacobian(parameters).LU());
            var step = solver.Solve(gap);
            if (!double.IsFinite(step.L1Norm()))
            {
                return null;
            }

            if (gap.Select((each, i) => Math.Abs(each) <= 1e-12 * (1 + Math.Abs(targets[i]))).All(close => close))
            {
                return Moved(parameters, step);
            }

            while (!(Gap(Moved(parameters, step)).L2Norm() < gap.L2Norm()) && step.InfinityNorm() > 1e-14)
            {
                step /= 2;
            }

            parameters = Moved(parameters, step);
        }

        return null;

        Vector<double> Gap(double[] at) =>
            Vector<double>.Build.Dense(targets.Length, i => targets[i] - Functions[i].At(at));
    }

    public InvalidInputException Mismatch(string what)
    {
        // A quantity that is not linear, such as a B-life, may stand for any one parameter that the others leave untouched.
        var untouched = model
            .Free.Where(j => Functions.All(function => (function.Coefficients?[j] ?? 0) == 0))
            .Select(j => model.ParameterAt(j).Name)
            .ToArray();
        var curved = Quantities
            .Where((_, i) => Functions[i].Coefficients is null)
            .Select(quantity => quantity.Name)
            .ToArray();
        var except =
            curved.Length == 0
                ? ""
                : $" except through {string.Join(", ", curved)}, which can stand for only {curved.Length} of them";
        return new(
            $"{what}{(untouched.Length > curved.Length ? $" Nothing is said of {string.Join(", ", untouched)}{except}." : "")} Give one for each of "
                + $"{string.Join(", ", model.Free.Select(j => model.ParameterAt(j).Name))}, or quantities that determine them."
        );
    }

    private double[] Moved(double[] parameters, Vector<double> step)
    {
        double[] moved = [.. parameters];
        for (var j = 0; j < step.Count; j++)
        {
            moved[model.Free[j]] += step[j];
        }

        return moved;
    }
}
