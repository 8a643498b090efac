namespace Overstress;

/// <summary>
/// The log-likelihood of one test under one model, which is all that any method sees of either. Its coordinates are the free
/// parameters, unconstrained and sheared so that they are nearly uncorrelated; the shear has a constant Jacobian.
/// It holds no state, so threads can share it.
/// </summary>
internal abstract class Likelihood(LifeModel model, LifeTest test) : IObjective
{
    public LifeModel Model { get; } = model;

    public LifeTest Test { get; } = test;

    public int Dimension => Model.Dimension;

    public static Likelihood Of(LifeModel model, LifeTest test) =>
        model.Risks.Length > 0
            ? CompetingLikelihood.Create(model, test)
            : new CauseLikelihood(new Design(model, test), test);

    /// <summary>The likelihood of another test at the same stresses, in the same coordinates.</summary>
    public abstract Likelihood For(LifeTest other);

    /// <summary>The value, or −∞ where it is undefined.</summary>
    public abstract double Value(ReadOnlySpan<double> coordinates);

    public abstract double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information);

    /// <summary>Writes every unconstrained parameter, fixed ones too.</summary>
    public abstract void WriteParameters(ReadOnlySpan<double> coordinates, Span<double> parameters);

    /// <summary>Turns a gradient in the unconstrained parameters into one in the coordinates.</summary>
    public abstract void PullBack(
        ReadOnlySpan<double> coordinates,
        ReadOnlySpan<double> parameterGradient,
        Span<double> gradient
    );

    public abstract double[] CoordinatesOf(ReadOnlySpan<double> parameters);

    /// <summary>Points to search from, with a finite value where one can be found.</summary>
    public abstract IEnumerable<double[]> Starts();

    /// <summary>The fit. A parent, the fit's coordinates on like data, is tried first.</summary>
    public abstract Fit Maximise(double[]? parent);

    public ModelPoint PointAt(ReadOnlySpan<double> coordinates)
    {
        var parameters = new double[Model.Size];
        WriteParameters(coordinates, parameters);
        return new(Model, parameters);
    }

    public double At(ParameterFunction function, ReadOnlySpan<double> coordinates)
    {
        Span<double> parameters = stackalloc double[Model.Size];
        WriteParameters(coordinates, parameters);
        return function.At(parameters);
    }

    /// <summary>Whether one of the parameters is absent from the likelihood, judged by moving it from these values.</summary>
    public bool Ignores(int index, double[] parameters) =>
        Math.Abs(
            Value(CoordinatesOf(parameters))
                - Value(CoordinatesOf([.. parameters[..index], parameters[index] + 1, .. parameters[(index + 1)..]]))
        ) < 1e-9;

    /// <summary>The standard error of a function by the delta method, from the Cholesky factor of the information.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double StandardError(
        ParameterFunction function,
        ReadOnlySpan<double> coordinates,
        ReadOnlySpan<double> factor
    )
    {
        Span<double> row = stackalloc double[Dimension];
        Gradient(function, coordinates, row);
        Cholesky.SolveLower(factor, row);
        return Math.Sqrt(Vectors.Dot(row, row));
    }

    public double[] Slopes(ParameterFunction function, ReadOnlySpan<double> coordinates)
    {
        var slopes = new double[Dimension];
        Gradient(function, coordinates, slopes);
        return slopes;
    }

    /// <summary>How far a function moves for a unit change in a coordinate. Logarithms and the like have a natural unit.</summary>
    public double Size(ParameterFunction function, QuantityRange range, ReadOnlySpan<double> coordinates) =>
        range == QuantityRange.Real ? Vectors.MaxNorm(Slopes(function, coordinates)) : 1;

    /// <summary>+1 or −1 if a function runs off to infinity along with a search; 0 if it settles.</summary>
    public int Drift(ParameterFunction function, QuantityRange range, Ascent end)
    {
        var rate =
            Vectors.Dot(Slopes(function, end.Point), end.LastStep)
            / (Size(function, range, end.Point) * Vectors.MaxNorm(end.LastStep));
        return end.Outcome == AscentOutcome.RunsOff && Math.Abs(rate) > 0.01 ? Math.Sign(rate) : 0;
    }

    /// <summary>The gradient of a function in the coordinates: exact if it is linear, otherwise by central differences.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gradient(ParameterFunction function, ReadOnlySpan<double> coordinates, Span<double> gradient)
    {
        if (function.Coefficients is { } coefficients)
        {
            PullBack(coordinates, coefficients, gradient);
            return;
        }

        const double Step = 1e-5;
        Span<double> moved = stackalloc double[coordinates.Length];
        coordinates.CopyTo(moved);
        for (var j = 0; j < moved.Length; j++)
        {
            moved[j] = coordinates[j] + Step;
            var ahead = At(function, moved);
            moved[j] = coordinates[j] - Step;
            gradient[j] = (ahead - At(function, moved)) / (2 * Step);
            moved[j] = coordinates[j];
        }
    }
}
