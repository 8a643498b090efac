namespace Overstress;

/// <summary>
/// The derivatives of a quantity under a joint likelihood, taken cause by cause. Differences in all coordinates would
/// cost the cube of the number of causes, and more than the likelihood does.
/// </summary>
internal sealed class JointQuantity
{
    private readonly JointLikelihood likelihood;
    private readonly int sign;

    /// <summary>Null unless the quantity is a life or a reliability of the unit.</summary>
    private readonly SystemLife? system;

    /// <summary>Null unless the quantity is of one cause.</summary>
    private readonly Part? part;

    private JointQuantity(JointLikelihood likelihood, ParameterFunction function, int sign)
    {
        this.likelihood = likelihood;
        this.sign = sign;
        if (function.Question is { } question)
        {
            system = new SystemLife(likelihood, function, question);
            return;
        }

        var offset = 0;
        for (var c = 0; c < likelihood.Causes.Length && part is null; c++)
        {
            var size = likelihood.Causes[c].Model.ParameterCount;
            part = function.OfPart(offset, size) is { } own ? new Part(c, own) : null;
            offset += size;
        }
    }

    /// <summary>That of the function times +1 or −1; null for any other likelihood.</summary>
    public static JointQuantity? For(Likelihood likelihood, ParameterFunction function, int sign) =>
        likelihood is JointLikelihood joint ? new JointQuantity(joint, function, sign) : null;

    /// <summary>Writes the gradient. False if the caller must find it by differences.</summary>
    public bool TryGradient(ReadOnlySpan<double> x, Span<double> gradient)
    {
        if (part is null)
        {
            return TryDerivatives(x, out _, gradient, new double[x.Length * x.Length]);
        }

        var own = likelihood.CoordinateRange(part.Cause);
        gradient.Clear();
        likelihood.Causes[part.Cause].Gradient(part.Function, x[own], gradient[own]);
        Scale(gradient, sign);
        return true;
    }

    /// <summary>Writes the Hessian. False if the caller must find it by differences.</summary>
    public bool TryHessian(ReadOnlySpan<double> x, Span<double> hessian)
    {
        var isFound = TryDerivatives(x, out _, gradient: new double[x.Length], hessian);
        Scale(hessian, -1);
        return isFound;
    }

    /// <summary>Writes the gradient and minus the Hessian. False if the caller must find them by differences.</summary>
    public bool TryDerivatives(
        ReadOnlySpan<double> x,
        out double value,
        Span<double> gradient,
        Span<double> information
    )
    {
        value = double.NaN;
        if (part is not null)
        {
            value = DerivativesOf(part, x, gradient, information);
        }
        else if (system is null || !system.TryDerivatives(x, out value, gradient, information))
        {
            return false;
        }

        value *= sign;
        Scale(gradient, sign);
        Scale(information, sign);
        return true;
    }

    private static void Scale(Span<double> values, int factor)
    {
        foreach (ref var value in values)
        {
            value *= factor;
        }
    }

    private double DerivativesOf(Part one, ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        var cause = likelihood.Causes[one.Cause];
        var own = likelihood.CoordinateRange(one.Cause);
        Span<double> block = stackalloc double[cause.Dimension * cause.Dimension];
        gradient.Clear();
        information.Clear();
        var value = new QuantityObjective(at => cause.At(one.Function, at)).Derivatives(x[own], gradient[own], block);
        likelihood.PlaceBlock(one.Cause, block, information);
        return value;
    }

    /// <summary>A function of one cause's own parameters.</summary>
    private sealed record Part(int Cause, ParameterFunction Function);
}
