namespace Overstress;

/// <summary>
/// The log-likelihood of one test under one model, which is all that any method sees of either. Its coordinates are the
/// free parameters, unconstrained and sheared so that they are nearly uncorrelated; the shear has a constant Jacobian.
/// It holds no state, so threads can share it.
/// </summary>
internal abstract class Likelihood(LifeModel model, LifeTest test) : IObjective
{
    /// <summary>The step of a central difference. The coordinates are all of order 1.</summary>
    private const double DifferenceStep = 1e-5;

    /// <summary>A change in the log-likelihood that is no more than rounding.</summary>
    private const double NoChange = 1e-9;

    /// <summary>A function that moves by less than this share of a search's last step has settled.</summary>
    private const double SettledRate = 0.01;

    public LifeModel Model { get; } = model;

    public LifeTest Test { get; } = test;

    public int Dimension => Model.Dimension;

    public static Likelihood Of(LifeModel model, LifeTest test) =>
        model.CauseModels.Length > 0 ? CompetingLikelihood.Create(model, test) : CauseLikelihood.Create(model, test);

    /// <summary>
    /// The same likelihood in the coordinates that suit a search, whose Jacobian need not be constant.
    /// </summary>
    public static Likelihood ForSearch(LifeModel model, LifeTest test) =>
        model.HasCompetingCauses
            ? CompetingLikelihood.Create(model, test, forSearch: true)
            : CauseLikelihood.Create(model, test, forSearch: true);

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

    public ModelPoint PointAt(ReadOnlySpan<double> coordinates)
    {
        var parameters = new double[Model.ParameterCount];
        WriteParameters(coordinates, parameters);
        return new ModelPoint(Model, parameters);
    }

    /// <summary>The value of a function of the parameters, at a point in the coordinates.</summary>
    public double At(ParameterFunction function, ReadOnlySpan<double> coordinates)
    {
        Span<double> parameters = stackalloc double[Model.ParameterCount];
        WriteParameters(coordinates, parameters);
        return function.At(parameters);
    }

    /// <summary>
    /// Whether one of the parameters is absent from the likelihood, judged by moving it from these values.
    /// </summary>
    public bool Ignores(int index, double[] parameters)
    {
        double[] moved = [.. parameters];
        moved[index] += 1;
        var change = Value(CoordinatesOf(parameters)) - Value(CoordinatesOf(moved));
        return Math.Abs(change) < NoChange;
    }

    /// <summary>The delta method: √(gᵀ I⁻¹ g) = |L⁻¹ g|, where I = L Lᵀ is the information.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double StandardError(
        ParameterFunction function,
        ReadOnlySpan<double> coordinates,
        ReadOnlySpan<double> factor
    )
    {
        Span<double> gradient = stackalloc double[Dimension];
        Gradient(function, coordinates, gradient);
        Cholesky.SolveLower(factor, gradient);
        return Math.Sqrt(Vectors.Dot(gradient, gradient));
    }

    /// <summary>The <see cref="Gradient"/>, in a new array.</summary>
    public double[] Slopes(ParameterFunction function, ReadOnlySpan<double> coordinates)
    {
        var slopes = new double[Dimension];
        Gradient(function, coordinates, slopes);
        return slopes;
    }

    /// <summary>
    /// How far a function moves for a unit change in a coordinate. Logarithms and the like have a natural unit.
    /// </summary>
    public double NaturalUnit(ParameterFunction function, QuantityRange range, ReadOnlySpan<double> coordinates) =>
        range == QuantityRange.Real ? Vectors.MaxNorm(Slopes(function, coordinates)) : 1;

    /// <summary>+1 or −1 if a function runs off to infinity along with a search; 0 if it settles.</summary>
    public int Drift(ParameterFunction function, QuantityRange range, Ascent search)
    {
        if (search.Outcome != AscentOutcome.RunsOff)
        {
            return 0;
        }

        var lastChange = Vectors.Dot(Slopes(function, search.Point), search.LastStep);
        var rate = lastChange / (NaturalUnit(function, range, search.Point) * Vectors.MaxNorm(search.LastStep));
        return Math.Abs(rate) > SettledRate ? Math.Sign(rate) : 0;
    }

    /// <summary>
    /// The gradient of a function in the coordinates: exact if it is linear, otherwise by central differences.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gradient(ParameterFunction function, ReadOnlySpan<double> coordinates, Span<double> gradient)
    {
        if (function.Coefficients is { } coefficients)
        {
            PullBack(coordinates, coefficients, gradient);
            return;
        }

        Span<double> moved = stackalloc double[coordinates.Length];
        coordinates.CopyTo(moved);
        for (var j = 0; j < moved.Length; j++)
        {
            moved[j] = coordinates[j] + DifferenceStep;
            var ahead = At(function, moved);
            moved[j] = coordinates[j] - DifferenceStep;
            var behind = At(function, moved);
            gradient[j] = (ahead - behind) / (2 * DifferenceStep);
            moved[j] = coordinates[j];
        }
    }
}
