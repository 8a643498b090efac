namespace Overstress;

/// <summary>
/// The fit of all causes that one cause's fit is a part of, where their likelihood does not separate.
/// </summary>
/// <param name="Fit">The fit of all causes.</param>
/// <param name="Cause">The name of this one.</param>
internal sealed record JointOrigin(Fit Fit, string Cause)
{
    /// <summary>The model of all causes at its maximum, or where the search ended if another cause has none.</summary>
    public ModelPoint Point => Fit.Likelihood.PointAt(Fit.Searches[0].Point);

    /// <summary>This cause's part of the joint fit to like data.</summary>
    public Fit Refit(LifeTest test) => Fit.Likelihood.For(test).Maximise(Fit.Searches[0].Point).Cause(Cause);
}
