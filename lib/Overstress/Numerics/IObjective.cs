namespace Overstress;

/// <summary>A smooth function to maximise.</summary>
internal interface IObjective
{
    /// <summary>Writes the gradient and the information, which is minus the Hessian (row-major).</summary>
    /// <returns>The value, which is not finite where the function is undefined.</returns>
    double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information);
}
