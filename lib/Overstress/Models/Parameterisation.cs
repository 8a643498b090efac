using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>Quantities that stand in for a model's free parameters, one for one.</summary>
internal sealed class Parameterisation
{
    /// <summary>
    /// Newton's method needs a handful of steps where there is a solution. After this many it gives up.
    /// </summary>
    private const int MostNewtonSteps = 200;

    /// <summary>A quantity has met its target when they agree to about 12 digits.</summary>
    private const double TargetTolerance = 1e-12;

    /// <summary>A step this short is lost in the rounding of the parameters, so halving it again is no use.</summary>
    private const double ShortestStep = 1e-14;

    private readonly LifeModel model;

    /// <summary>The inverse of the Jacobian, by rows, where that is the same everywhere.</summary>
    private readonly double[][]? linearInverse;

    public Parameterisation(LifeModel model, Quantity[] quantities)
    {
        this.model = model;
        Quantities = quantities;
        Functions = Array.ConvertAll(quantities, quantity => quantity.For(model));
        if (quantities.Length != model.Dimension)
        {
            throw Mismatch($"{quantities.Length} quantities ({Names}) cannot stand for {model.Dimension} parameters.");
        }

        var areLinear = quantities.Length > 0 && Array.TrueForAll(Functions, function => function.IsLinear);
        if (areLinear && AreIndependent(model.HeldValues))
        {
            linearInverse = Jacobian(model.HeldValues).Inverse().ToRowArrays();
        }
    }

    public Quantity[] Quantities { get; }

    /// <summary>Each quantity, unconstrained, as a function of the unconstrained parameters.</summary>
    public ParameterFunction[] Functions { get; }

    /// <summary>The names of the quantities, for a message.</summary>
    public string Names => string.Join(", ", Quantities.Select(quantity => quantity.Name));

    /// <summary>
    /// The slopes of the unconstrained quantities (rows) in the free unconstrained parameters (columns).
    /// </summary>
    public Matrix<double> Jacobian(double[] parameters)
    {
        var size = Functions.Length;
        return Matrix<double>.Build.Dense(size, size, (i, j) => Functions[i].Slope(parameters, model.Free[j]));
    }

    /// <summary>Whether no quantity is a function of the others near these parameters.</summary>
    public bool AreIndependent(double[] parameters)
    {
        if (Functions.Length == 0)
        {
            return true;
        }

        var jacobian = Jacobian(parameters);
        var everyParameterMatters = jacobian.ColumnNorms(norm: 2).Minimum() > 0;
        if (!everyParameterMatters)
        {
            return false;
        }

        // Columns are scaled first, as slopes have units.
        var rows = jacobian.NormalizeColumns(norm: 2).ToRowArrays();
        return Cone.HasFullRank(rows, Functions.Length);
    }

    /// <summary>The point at which the quantities take these values.</summary>
    /// <exception cref="InvalidInputException">A value is impossible, or they do not determine the model.</exception>
    public ModelPoint PointAt(double[] values)
    {
        var targets = new double[Quantities.Length];
        for (var i = 0; i < targets.Length; i++)
        {
            targets[i] = Unconstrain(Quantities[i], values[i]);
        }

        var parameters = Solve(targets, start: model.HeldValues);
        if (parameters is null)
        {
            throw Mismatch($"The values of {Names} do not determine the model.");
        }

        return new ModelPoint(model, parameters);
    }

    /// <summary>
    /// The parameters at which the unconstrained quantities take these values; null if none is found.
    /// </summary>
    public double[]? Solve(double[] targets, double[] start)
    {
        if (linearInverse is not null)
        {
            // One Newton step is exact: step = J⁻¹ · residuals.
            var residuals = Residuals(targets, start).AsArray();
            var step = Array.ConvertAll(linearInverse, row => Vectors.Dot(row, residuals));
            return Moved(start, Vector<double>.Build.Dense(step));
        }

        if (targets.Length == 0)
        {
            return [.. start];
        }

        return SolveByDampedNewton(targets, start);
    }

    /// <summary>The error for quantities that do not determine the model: what is wrong, then what to give.</summary>
    public InvalidInputException Mismatch(string what)
    {
        var free = string.Join(", ", model.Free.Select(j => model.ParameterAt(j).Name));
        return new InvalidInputException(
            $"{what}{WhatIsLeftOut()} Give one for each of {free}, or quantities that determine them."
        );
    }

    private static double Unconstrain(Quantity quantity, double value)
    {
        var unconstrained = quantity.Range.Unconstrain(value);
        if (!double.IsFinite(unconstrained))
        {
            throw new InvalidInputException(
                Invariant($"'{quantity.Name}' cannot be {value}. Give a value that is {quantity.Range.Describe()}.")
            );
        }

        return unconstrained;
    }

    private static bool MeetsTargets(Vector<double> residuals, double[] targets)
    {
        for (var i = 0; i < targets.Length; i++)
        {
            var isClose = Math.Abs(residuals[i]) <= TargetTolerance * (1 + Math.Abs(targets[i]));
            if (!isClose)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Each step solves J · step = residuals, and is halved until it brings the quantities closer.</summary>
    private double[]? SolveByDampedNewton(double[] targets, double[] start)
    {
        var parameters = start;
        for (var round = 0; round < MostNewtonSteps; round++)
        {
            var residuals = Residuals(targets, parameters);
            var step = Jacobian(parameters).LU().Solve(residuals);
            if (!double.IsFinite(step.L1Norm()))
            {
                return null;
            }

            if (MeetsTargets(residuals, targets))
            {
                return Moved(parameters, step);
            }

            var distance = residuals.L2Norm();
            while (!IsCloser(Moved(parameters, step), targets, distance) && step.InfinityNorm() > ShortestStep)
            {
                step /= 2;
            }

            parameters = Moved(parameters, step);
        }

        return null;
    }

    private bool IsCloser(double[] parameters, double[] targets, double distance) =>
        Residuals(targets, parameters).L2Norm() < distance;

    /// <summary>Each target less the value of its quantity.</summary>
    private Vector<double> Residuals(double[] targets, double[] parameters) =>
        Vector<double>.Build.Dense(targets.Length, i => targets[i] - Functions[i].At(parameters));

    private double[] Moved(double[] parameters, Vector<double> step)
    {
        double[] moved = [.. parameters];
        for (var j = 0; j < step.Count; j++)
        {
            moved[model.Free[j]] += step[j];
        }

        return moved;
    }

    /// <summary>
    /// A sentence, after a space, on the parameters that no quantity speaks of; empty if there is none.
    /// </summary>
    private string WhatIsLeftOut()
    {
        var untouched = model.Free.Where(IsInNoLinearQuantity).Select(j => model.ParameterAt(j).Name).ToArray();
        var nonlinear = Quantities.Where((_, i) => !Functions[i].IsLinear).ToArray();

        // A quantity that is not linear, such as a B-life, may stand for any one parameter that the others leave
        // untouched.
        if (untouched.Length <= nonlinear.Length)
        {
            return "";
        }

        var leftOut = $" Nothing is said of {string.Join(", ", untouched)}";
        if (nonlinear.Length == 0)
        {
            return $"{leftOut}.";
        }

        var standIns = string.Join(", ", nonlinear.Select(quantity => quantity.Name));
        return $"{leftOut} except through {standIns}, which can stand for only {nonlinear.Length} of them.";
    }

    private bool IsInNoLinearQuantity(int parameter) =>
        Functions.All(function => function.Coefficients is null || function.Coefficients[parameter] == 0);
}
