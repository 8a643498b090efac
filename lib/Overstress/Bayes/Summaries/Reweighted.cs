namespace Overstress;

/// <summary>The posterior under a power of the prior or the likelihood, found by reweighting the draws.</summary>
/// <param name="Median">The median.</param>
/// <param name="Interval">The equal-tailed interval.</param>
/// <param name="ParetoShape">The tail of the weights.</param>
public sealed record Reweighted(double Median, Interval Interval, double ParetoShape)
{
    /// <summary>False where a few draws take most of the weight: sample afresh instead.</summary>
    public bool IsReliable => !(ParetoShape > ParetoTail.Limit);
}
