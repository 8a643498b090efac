using System.Numerics;

namespace Overstress;

/// <summary>A life under steps of stress: each step ages the unit at its own rate, relative to use.</summary>
internal sealed class SteppedLife(LifeDistribution atUse, StressSteps steps, double[] logRates) : LifeDistribution
{
    public override IEnumerable<double> Jumps => steps.ChangeTimes;

    internal override (Lanes LogHazard, Lanes Cumulative) AtLogTimes(Lanes logTimes)
    {
        var times = LaneMath.Exp(logTimes);
        var (age, logRate, ageAtStart) = (times * Math.Exp(logRates[0]), new Lanes(logRates[0]), 0.0);
        for (var step = 1; step < logRates.Length; step++)
        {
            ageAtStart += Ageing(step - 1);
            var later = LaneMath.Above(logTimes, Math.Log(steps.Start(step)));
            age = Vector.ConditionalSelect(
                later,
                new Lanes(ageAtStart) + (times - new Lanes(steps.Start(step))) * Math.Exp(logRates[step]),
                age
            );
            logRate = Vector.ConditionalSelect(later, new Lanes(logRates[step]), logRate);
        }

        var (logHazard, cumulative) = atUse.AtLogTimes(LaneMath.Log(age));
        return (logHazard + logRate, cumulative);
    }

    internal override Lanes LogTimesAt(Lanes cumulativeHazards)
    {
        var age = LaneMath.Exp(atUse.LogTimesAt(cumulativeHazards));
        var (times, ageAtStart) = (age * Math.Exp(-logRates[0]), 0.0);
        for (var step = 1; step < logRates.Length; step++)
        {
            ageAtStart += Ageing(step - 1);
            var later = new Lanes(steps.Start(step)) + (age - new Lanes(ageAtStart)) * Math.Exp(-logRates[step]);
            times = Vector.ConditionalSelect(LaneMath.Above(age, ageAtStart), later, times);
        }

        return LaneMath.Log(times);
    }

    private double Ageing(int step) => (steps.Start(step + 1) - steps.Start(step)) * Math.Exp(logRates[step]);
}
