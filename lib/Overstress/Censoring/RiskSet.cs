namespace Overstress;

/// <summary>
/// The units of a scheme that are still on test. On the scale of cumulative hazard every unit fails at rate 1, so this
/// does not depend on the family.
/// </summary>
internal abstract class RiskSet
{
    /// <summary>A unit outlives this cumulative hazard with chance e⁻⁴⁵ ≈ 3e-20: never, to double precision.</summary>
    protected const double CertainFailureHazard = 45;

    /// <summary>The grain that is fine enough for a smooth decay.</summary>
    protected const double CoarsestGrain = 0.25;

    /// <summary>The cumulative hazard by which the test is over, for certain or to double precision.</summary>
    public abstract double End { get; }

    /// <summary>
    /// How finely the log of the cumulative hazard must be divided to follow <see cref="ExpectedUnits"/>.
    /// </summary>
    public virtual double LogHazardStep => CoarsestGrain;

    /// <summary>The mean number of units on test at a cumulative hazard before <see cref="End"/>.</summary>
    public abstract double ExpectedUnits(double cumulativeHazard);

    /// <summary>The chance that the test has not yet stopped at a cumulative hazard.</summary>
    public abstract double ChanceOfRunning(double cumulativeHazard);
}
