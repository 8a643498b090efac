using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>
/// The units of a scheme that are still on test. On the scale of cumulative hazard every unit fails at rate 1, so this does
/// not depend on the family.
/// </summary>
internal abstract class RiskSet
{
    /// <summary>The cumulative hazard by which the test is over, for certain or to double precision.</summary>
    public abstract double End { get; }

    /// <summary>How finely the log of the cumulative hazard must be divided to follow <see cref="ExpectedUnits"/>.</summary>
    public virtual double Grain => 0.25;

    public abstract double ExpectedUnits(double cumulativeHazard);

    public abstract double ChanceOfRunning(double cumulativeHazard);
}

/// <summary>No working group leaves before the test stops.</summary>
internal sealed class UnthinnedRiskSet(int groups, int groupSize, double stop) : RiskSet
{
    public override double End => Math.Min(stop, 45.0 / groupSize);

    public override double ExpectedUnits(double cumulativeHazard) =>
        (double)groups * groupSize * Math.Exp(-groupSize * cumulativeHazard);

    public override double ChanceOfRunning(double cumulativeHazard) =>
        cumulativeHazard >= stop
            ? 0
            : -LaneMath.Expm1(groups * LaneMath.Log1p(-Math.Exp(-groupSize * cumulativeHazard)));
}

/// <summary>
/// A Markov chain that moves on at each failure. The textbook closed form alternates in sign and loses its digits beyond a
/// few dozen failures, so the chain is uniformised: watched at the ticks of a Poisson clock, where every term is positive.
/// </summary>
internal sealed class StagedRiskSet : RiskSet
{
    private const double Negligible = 1e-19;

    private readonly List<(double Units, double Running)> byTick = [];
    private readonly double rate;

    /// <param name="atRisk">The units on test in each state. The test starts in the first.</param>
    /// <param name="next">The later states that a failure leads to, with their chances; none if it ends the test.</param>
    public StagedRiskSet(int[] atRisk, Func<int, (int State, double Chance)[]> next)
    {
        var (chances, moves) = (new double[atRisk.Length], new (int State, double Chance)[]?[atRisk.Length]);
        (rate, chances[0]) = (atRisk[0], 1);
        for (var (first, last) = (0, 0); first <= last; )
        {
            double units = 0,
                running = 0;
            for (var state = last; state >= first; state--)
            {
                var failing = chances[state] * atRisk[state] / rate;
                (units, running) = (units + chances[state] * atRisk[state], running + chances[state]);
                chances[state] -= failing;
                foreach (var (to, chance) in failing > 1e-6 * Negligible ? moves[state] ??= next(state) : [])
                {
                    chances[to] += failing * chance;
                    last = Math.Max(last, to);
                }
            }

            byTick.Add((units, running));
            while (first <= last && chances[first] < Negligible)
            {
                first++;
            }
        }

        Grain = Math.Min(0.25, 1 / Math.Sqrt(atRisk.Distinct().Count()));
    }

    public override double End => (byTick.Count + 9 * Math.Sqrt(byTick.Count) + 45) / rate;

    public override double Grain { get; }

    public override double ExpectedUnits(double cumulativeHazard) => At(cumulativeHazard).Units;

    public override double ChanceOfRunning(double cumulativeHazard) => Math.Min(At(cumulativeHazard).Running, 1);

    private (double Units, double Running) At(double cumulativeHazard)
    {
        var mean = rate * cumulativeHazard;
        if (mean == 0 || cumulativeHazard >= End)
        {
            return mean == 0 ? byTick[0] : default;
        }

        var (units, running, reach) = (0.0, 0.0, 9 * Math.Sqrt(mean) + 20);
        var tick = (int)Math.Max(mean - reach, 0);
        for (var weight = Poisson.PMF(mean, tick); tick < Math.Min(mean + reach, byTick.Count); weight *= mean / ++tick)
        {
            (units, running) = (units + weight * byTick[tick].Units, running + weight * byTick[tick].Running);
        }

        return (units, running);
    }
}
