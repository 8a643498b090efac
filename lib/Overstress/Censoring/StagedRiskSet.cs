using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>
/// A Markov chain that moves on at each failure. The textbook closed form alternates in sign and loses its digits
/// beyond a few dozen failures, so the chain is uniformised: watched at the ticks of a Poisson clock, where every term
/// is positive.
/// </summary>
/// <remarks>
/// The clock's rate λ is the number of units at the start. In a state with r at risk, a tick is a failure with chance
/// r / λ. A mean at cumulative hazard H is then Σⱼ Poisson(j; λH) · (the mean after j ticks).
/// </remarks>
internal sealed class StagedRiskSet : RiskSet
{
    /// <summary>The earliest state is dropped once its chance is below this, which no sum would notice.</summary>
    private const double NegligibleChance = 1e-19;

    /// <summary>A flow out of a state is not followed below this. It is far smaller, since flows add up.</summary>
    private const double NegligibleFlow = 1e-6 * NegligibleChance;

    /// <summary>A Poisson count lies this many standard deviations out with a negligible chance.</summary>
    private const double PoissonDeviations = 9;

    /// <summary>Ticks added to that range, since a Poisson count with a small mean has a longer tail.</summary>
    private const double SpareTicks = 20;

    private readonly double clockRate;
    private readonly List<Expectation> afterTicks;

    /// <param name="atRisk">The units on test in each state. The test starts in the first.</param>
    /// <param name="transitionsFrom">The later states that a failure leads to; none if it ends the test.</param>
    public StagedRiskSet(int[] atRisk, Func<int, Transition[]> transitionsFrom)
    {
        clockRate = atRisk[0];
        afterTicks = FollowChain(atRisk, transitionsFrom, clockRate);

        // The time of the m-th failure has a relative spread of about 1 / √m, and the risk set can drop within that.
        var stages = atRisk.Distinct().Count();
        LogHazardStep = Math.Min(CoarsestGrain, 1 / Math.Sqrt(stages));
    }

    /// <summary>By then the clock has all but surely ticked as often as the chain needs to finish.</summary>
    public override double End
    {
        get
        {
            var ticks = afterTicks.Count;
            return (ticks + PoissonDeviations * Math.Sqrt(ticks) + CertainFailureHazard) / clockRate;
        }
    }

    public override double LogHazardStep { get; }

    public override double ExpectedUnits(double cumulativeHazard) => At(cumulativeHazard).Units;

    public override double ChanceOfRunning(double cumulativeHazard) =>
        Math.Min(At(cumulativeHazard).ChanceOfRunning, 1);

    /// <summary>What to expect after 0, 1, 2, … ticks, until the test is all but surely over.</summary>
    private static List<Expectation> FollowChain(
        int[] atRisk,
        Func<int, Transition[]> transitionsFrom,
        double clockRate
    )
    {
        var afterTicks = new List<Expectation>();
        var knownTransitions = new Transition[]?[atRisk.Length];
        var chances = new double[atRisk.Length];
        chances[0] = 1;

        // Only the states from the earliest to the latest have any chance.
        var earliest = 0;
        var latest = 0;
        while (earliest <= latest)
        {
            var units = 0.0;
            var chanceOfRunning = 0.0;

            // Backwards, so that what flows into a later state does not move again in the same tick.
            for (var state = latest; state >= earliest; state--)
            {
                units += chances[state] * atRisk[state];
                chanceOfRunning += chances[state];

                var outflow = chances[state] * atRisk[state] / clockRate;
                chances[state] -= outflow;
                if (outflow > NegligibleFlow)
                {
                    knownTransitions[state] ??= transitionsFrom(state);
                    foreach (var transition in knownTransitions[state]!)
                    {
                        chances[transition.State] += outflow * transition.Chance;
                        latest = Math.Max(latest, transition.State);
                    }
                }
            }

            afterTicks.Add(new Expectation(units, chanceOfRunning));
            while (earliest <= latest && chances[earliest] < NegligibleChance)
            {
                earliest++;
            }
        }

        return afterTicks;
    }

    /// <summary>Averages over the number of ticks by a cumulative hazard.</summary>
    private Expectation At(double cumulativeHazard)
    {
        var meanTicks = clockRate * cumulativeHazard;
        if (meanTicks == 0)
        {
            return afterTicks[0];
        }

        if (cumulativeHazard >= End)
        {
            return new Expectation(Units: 0, ChanceOfRunning: 0);
        }

        var halfRange = PoissonDeviations * Math.Sqrt(meanTicks) + SpareTicks;
        var fewestTicks = (int)Math.Max(meanTicks - halfRange, 0);
        var tickLimit = Math.Min(meanTicks + halfRange, afterTicks.Count);

        var units = 0.0;
        var chanceOfRunning = 0.0;
        var chanceOfTicks = Poisson.PMF(meanTicks, fewestTicks);
        for (var ticks = fewestTicks; ticks < tickLimit; ticks++)
        {
            units += chanceOfTicks * afterTicks[ticks].Units;
            chanceOfRunning += chanceOfTicks * afterTicks[ticks].ChanceOfRunning;

            // P(j + 1) = P(j) · mean / (j + 1).
            chanceOfTicks *= meanTicks / (ticks + 1);
        }

        return new Expectation(units, chanceOfRunning);
    }

    /// <summary>A state that a failure leads to, with the chance that it does.</summary>
    public readonly record struct Transition(int State, double Chance);

    /// <summary>The mean number of units on test, and the chance that the test has not stopped.</summary>
    private readonly record struct Expectation(double Units, double ChanceOfRunning);
}
