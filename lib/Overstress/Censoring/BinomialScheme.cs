using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>Progressive Type-II censoring whose removals are drawn as the test runs.</summary>
internal sealed class BinomialScheme : Scheme
{
    private RiskSet? riskSet;

    public BinomialScheme(int units, int failures, double probability)
    {
        CheckCounts(units, failures);
        var isProbability = probability >= 0 && probability <= 1;
        if (!isProbability)
        {
            throw new InvalidInputException(
                Invariant($"The removal probability is {probability}, ")
                    + Invariant($"for n − m = {units} − {failures} = {units - failures} removals. ")
                    + "Give a value from 0 to 1."
            );
        }

        Units = units;
        Failures = failures;
        Probability = probability;
    }

    public override int Units { get; }

    public int Failures { get; }

    /// <summary>The chance, at each failure, of making each removal that is still to be made.</summary>
    public double Probability { get; }

    internal override SchemeRule Rule =>
        new(Units)
        {
            Stop = now => now.Failures == Failures,
            RemoveAtFailure = now => Binomial.Sample(now.Random, Probability, Math.Max(TotalRemovals - now.Removed, 0)),
        };

    private int TotalRemovals => Units - Failures;

    /// <summary>
    /// A state of the test is its failures so far and its removals so far, from 0 to all of them. It is numbered
    /// failures × StatesPerFailure + removals.
    /// </summary>
    private int StatesPerFailure => TotalRemovals + 1;

    public override string ToString() =>
        Invariant($"n = {Units}, m = {Failures}, binomial removals with p = {Probability}");

    internal override RiskSet RiskSet(LifeDistribution life)
    {
        if (riskSet is null)
        {
            var states = Enumerable.Range(0, Failures * StatesPerFailure);
            riskSet = new StagedRiskSet([.. states.Select(AtRiskIn)], TransitionsFrom);
        }

        return riskSet;
    }

    internal override (StressLevel Level, Scheme Followed) Simulate(
        LifeDistribution life,
        Stress stress,
        SeededRandom random
    )
    {
        // The removals do not depend on the lives, so they can all be drawn first.
        var settled = new ProgressiveScheme(Units, DrawRemovals(random), groupSize: 1);
        return settled.Simulate(life, stress, random);
    }

    private int[] DrawRemovals(SeededRandom random)
    {
        var removals = new int[Failures];
        var stillToRemove = TotalRemovals;
        for (var i = 0; i < Failures - 1; i++)
        {
            removals[i] = Binomial.Sample(random, Probability, stillToRemove);
            stillToRemove -= removals[i];
        }

        removals[^1] = stillToRemove;
        return removals;
    }

    private int AtRiskIn(int state)
    {
        var (failed, removed) = Math.DivRem(state, StatesPerFailure);
        return Units - failed - removed;
    }

    private StagedRiskSet.Transition[] TransitionsFrom(int state)
    {
        var (failed, removed) = Math.DivRem(state, StatesPerFailure);
        var nextFailureIsLast = failed == Failures - 1;
        if (nextFailureIsLast)
        {
            return [];
        }

        var stillToRemove = TotalRemovals - removed;
        var transitions = new StagedRiskSet.Transition[stillToRemove + 1];
        for (var removing = 0; removing <= stillToRemove; removing++)
        {
            var nextState = (failed + 1) * StatesPerFailure + removed + removing;
            var chance = Binomial.PMF(Probability, stillToRemove, removing);
            transitions[removing] = new StagedRiskSet.Transition(nextState, chance);
        }

        return transitions;
    }
}
