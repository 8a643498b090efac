namespace Overstress;

/// <summary>
/// A life under a stress that changes. The unit fails as it would in use at its age x(t), so H(t) = H_use(x(t)) and
/// h(t) = h_use(x(t)) · x′(t).
/// </summary>
/// <param name="atUse">The life at use stress.</param>
/// <param name="exposure">How the unit ages.</param>
/// <param name="logRates">The log of each stage's rate of ageing, relative to use.</param>
internal sealed class ExposedLife(LifeDistribution atUse, Exposure exposure, double[] logRates) : LifeDistribution
{
    public override IEnumerable<double> Jumps => exposure.Jumps;

    internal override (Lanes LogHazard, Lanes Cumulative) AtLogTimes(Lanes logTimes)
    {
        var (logAge, logRate) = exposure.At(logTimes, logRates);
        var (logHazard, cumulative) = atUse.AtLogTimes(logAge);
        return (logHazard + logRate, cumulative);
    }

    internal override Lanes LogTimesAt(Lanes cumulativeHazards) =>
        exposure.LogTimesAt(atUse.LogTimesAt(cumulativeHazards), logRates);
}
