namespace Overstress;

/// <summary>
/// A quantity of one model, unconstrained, as a function of the unconstrained parameters. Where it is linear it says
/// so, and then has exact derivatives and costs almost nothing.
/// </summary>
internal sealed class ParameterFunction
{
    /// <summary>Null if the function is linear.</summary>
    private readonly Func<ReadOnlySpan<double>, double>? nonlinear;

    private ParameterFunction(Func<ReadOnlySpan<double>, double> nonlinear) => this.nonlinear = nonlinear;

    private ParameterFunction(double[] coefficients, double constant)
    {
        Coefficients = coefficients;
        Constant = constant;
    }

    /// <summary>One for each parameter; null if the function is not known to be linear.</summary>
    public double[]? Coefficients { get; }

    /// <summary>The value of a linear function where every parameter is 0.</summary>
    public double Constant { get; }

    public bool IsLinear => Coefficients is not null;

    /// <summary>The position of the parameter, if the function was made by <see cref="OfOne"/>.</summary>
    public int? OnlyParameter { get; private init; }

    /// <summary>What the function is, if it is a life or a reliability of the whole model.</summary>
    public LifeQuestion? Question { get; private init; }

    /// <summary>The same function of a point in each lane, where that is quicker than taking them in turn.</summary>
    private Func<ReadOnlySpan<Lanes>, Lanes>? InLanes { get; init; }

    /// <summary>The function that <see cref="Within"/> made this one from, and where its parameters begin.</summary>
    private (ParameterFunction Function, int Offset)? Inner { get; init; }

    /// <summary>f(θ) = constant + coefficients · θ.</summary>
    public static ParameterFunction Linear(double[] coefficients, double constant = 0) => new(coefficients, constant);

    /// <summary>Any smooth function.</summary>
    public static ParameterFunction Nonlinear(Func<ReadOnlySpan<double>, double> function) => new(function);

    /// <summary>A rising function of the parameter at one position.</summary>
    public static ParameterFunction OfOne(int index, Func<double, double> rising) =>
        new(parameters => rising(parameters[index])) { OnlyParameter = index };

    /// <summary>The function that answers a question.</summary>
    public static ParameterFunction Answering(
        LifeQuestion question,
        Func<ReadOnlySpan<double>, double> function,
        Func<ReadOnlySpan<Lanes>, Lanes>? inLanes
    ) => new(function) { Question = question, InLanes = inLanes };

    /// <summary>Whether the parameter at this position may matter to it.</summary>
    public bool MayDependOn(int index) =>
        Coefficients is null ? (OnlyParameter ?? index) == index : Coefficients[index] != 0;

    public double At(ReadOnlySpan<double> parameters)
    {
        if (nonlinear is not null)
        {
            return nonlinear(parameters);
        }

        return Constant + Vectors.Dot(Coefficients, parameters);
    }

    /// <summary>The value at each lane's parameters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes AtEach(ReadOnlySpan<Lanes> parameters)
    {
        if (nonlinear is null)
        {
            return new Lanes(Constant) + LaneVectors.Dot(Coefficients, parameters);
        }

        return InLanes is null ? LaneByLane(parameters) : InLanes(parameters);
    }

    /// <summary>The slope in one parameter, by central differences unless the function is linear.</summary>
    public double Slope(ReadOnlySpan<double> parameters, int index)
    {
        if (Coefficients is not null)
        {
            return Coefficients[index];
        }

        if (OnlyParameter is { } only && only != index)
        {
            return 0;
        }

        var difference = CentralDifference.Around(parameters, index);
        return difference.Slope(At(difference.Ahead), At(difference.Behind));
    }

    public ParameterFunction Times(double factor)
    {
        if (Coefficients is null)
        {
            return Nonlinear(parameters => factor * At(parameters));
        }

        var coefficients = Array.ConvertAll(Coefficients, coefficient => factor * coefficient);
        return Linear(coefficients, factor * Constant);
    }

    /// <summary>
    /// This function times a positive parameter, which is held as its logarithm. Evaluating it allocates nothing.
    /// </summary>
    public ParameterFunction TimesParameter(int index) =>
        Nonlinear(parameters => Math.Exp(parameters[index]) * At(parameters));

    /// <summary>
    /// The same function, of a longer list of parameters in which its own begin at <paramref name="offset"/>.
    /// </summary>
    public ParameterFunction Within(int size, int offset, int ownSize)
    {
        if (Coefficients is null)
        {
            return new ParameterFunction(parameters => At(parameters.Slice(offset, ownSize)))
            {
                Inner = (this, offset),
                OnlyParameter = OnlyParameter + offset,
            };
        }

        var coefficients = new double[size];
        Coefficients.CopyTo(coefficients, offset);
        return Linear(coefficients, Constant);
    }

    /// <summary>The same function of one cause's parameters; null unless it is known to depend on no others.</summary>
    public ParameterFunction? OfPart(int offset, int size)
    {
        if (Coefficients is null)
        {
            return Inner is { } inner && inner.Offset == offset ? inner.Function : null;
        }

        var before = Coefficients.AsSpan(0, offset);
        var after = Coefficients.AsSpan(offset + size);
        var hasOthers = before.ContainsAnyExcept(0) || after.ContainsAnyExcept(0);
        return hasOthers ? null : Linear(Coefficients[offset..(offset + size)], Constant);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes LaneByLane(ReadOnlySpan<Lanes> parameters)
    {
        Span<double> own = stackalloc double[parameters.Length];
        Span<double> values = stackalloc double[Lanes.Count];
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            LaneVectors.Get(parameters, lane, own);
            values[lane] = At(own);
        }

        return new Lanes(values);
    }
}
