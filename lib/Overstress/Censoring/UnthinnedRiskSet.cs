namespace Overstress;

/// <summary>No working group leaves before the test stops, so each is still on test with chance exp(−kH).</summary>
/// <param name="groups">n: the number of groups.</param>
/// <param name="groupSize">k: the units in each group, which all leave at its first failure.</param>
/// <param name="stopHazard">The cumulative hazard at which the test is stopped; infinite if it runs out.</param>
internal sealed class UnthinnedRiskSet(int groups, int groupSize, double stopHazard) : RiskSet
{
    public override double End => Math.Min(stopHazard, CertainFailureHazard / groupSize);

    /// <summary>nk·exp(−kH).</summary>
    public override double ExpectedUnits(double cumulativeHazard) =>
        (double)groups * groupSize * GroupSurvival(cumulativeHazard);

    /// <summary>1 − (1 − exp(−kH))ⁿ, until the test is stopped.</summary>
    public override double ChanceOfRunning(double cumulativeHazard)
    {
        if (cumulativeHazard >= stopHazard)
        {
            return 0;
        }

        var logChanceAllFailed = groups * LaneMath.Log1p(-GroupSurvival(cumulativeHazard));
        return -LaneMath.Expm1(logChanceAllFailed);
    }

    private double GroupSurvival(double cumulativeHazard) => Math.Exp(-groupSize * cumulativeHazard);
}
