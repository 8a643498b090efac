namespace Overstress;

/// <summary>
/// A quantity of one model, unconstrained, as a function of the unconstrained parameters. Where it is linear it says so, and
/// then has exact derivatives and costs almost nothing.
/// </summary>
internal sealed class ParameterFunction
{
    private readonly Func<ReadOnlySpan<double>, double>? function;

    public ParameterFunction(Func<double[], double> function) =>
        this.function = parameters => function(parameters.ToArray());

    public ParameterFunction(double[] coefficients, double constant = 0) =>
        (Coefficients, Constant) = (coefficients, constant);

    private ParameterFunction(ParameterFunction inner, Func<ParameterFunction, ReadOnlySpan<double>, double> outer) =>
        function = parameters => outer(inner, parameters);

    /// <summary>One for each parameter; null if the function is not known to be linear.</summary>
    public double[]? Coefficients { get; }

    public double Constant { get; }

    public double At(ReadOnlySpan<double> parameters) =>
        function?.Invoke(parameters) ?? Constant + Vectors.Dot(Coefficients, parameters);

    public ParameterFunction Times(double factor) =>
        Coefficients is null
            ? new(this, (inner, parameters) => factor * inner.At(parameters))
            : new(Array.ConvertAll(Coefficients, coefficient => factor * coefficient), factor * Constant);

    /// <summary>This function times a positive parameter, which is held as its logarithm. Evaluating it allocates nothing.</summary>
    public ParameterFunction TimesParameter(int index) =>
        new(this, (inner, parameters) => Math.Exp(parameters[index]) * inner.At(parameters));

    /// <summary>The same function, of a longer list of parameters in which its own begin at <paramref name="offset"/>.</summary>
    public ParameterFunction Within(int size, int offset, int ownSize) =>
        Coefficients is null
            ? new(this, (inner, parameters) => inner.At(parameters.Slice(offset, ownSize)))
            : new([.. new double[offset], .. Coefficients, .. new double[size - offset - ownSize]], Constant);

    /// <summary>Two points either side of one parameter, for a central difference, and the distance between them.</summary>
    public static (double[] Ahead, double[] Behind, double Gap) Straddle(ReadOnlySpan<double> parameters, int index)
    {
        double[] ahead = [.. parameters],
            behind = [.. parameters];
        var step = 1e-5 * Math.Max(1, Math.Abs(parameters[index]));
        return (ahead, behind, (ahead[index] += step) - (behind[index] -= step));
    }

    /// <summary>The slope in one parameter, by central differences unless the function is linear.</summary>
    public double Slope(ReadOnlySpan<double> parameters, int index)
    {
        if (Coefficients is not null)
        {
            return Coefficients[index];
        }

        var (ahead, behind, gap) = Straddle(parameters, index);
        return (function!(ahead) - function(behind)) / gap;
    }
}
