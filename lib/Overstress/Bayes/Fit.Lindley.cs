namespace Overstress;

public sealed partial class Fit
{
    /// <summary>Lindley's approximation of the posterior under this prior.</summary>
    /// <param name="prior">The prior; the expansion is in its quantities.</param>
    /// <param name="diagonal">
    /// Inverts only the diagonal of the information, as some papers do. That ignores every correlation.
    /// </param>
    public Lindley Lindley(Prior prior, bool diagonal = false)
    {
        RequireLikelihood("Lindley's approximation");
        return Overstress.Lindley.Expand(this, prior, diagonal);
    }
}
