namespace Overstress;

/// <summary>How one group of units is tested: how many start, when some are removed, and when the test stops.</summary>
public abstract partial class Scheme
{
    private protected Scheme() { }

    /// <summary>The number of units put on test.</summary>
    public abstract int Units { get; }

    /// <summary>What the scheme does at each failure and at set times.</summary>
    internal abstract SchemeRule Rule { get; }

    /// <summary>The scheme as a message names it. A long list of removals is cut short.</summary>
    internal string Quoted => UserText.Quote($"{this}", longest: 200);

    /// <summary>Every unit runs until it fails.</summary>
    public static ProgressiveScheme Complete(int units) => TypeII(units, failures: units);

    /// <summary>The test stops at a set time.</summary>
    public static Scheme TypeI(int units, double stopTime) => new TypeIScheme(units, stopTime);

    /// <summary>The test stops at a set number of failures.</summary>
    public static ProgressiveScheme TypeII(int units, int failures) =>
        Progressive(units, failures, RemovalPattern.Last);

    /// <summary>
    /// Progressive Type-II censoring: at the i-th failure, <paramref name="removals"/>[i] working units are removed at
    /// random.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The failures and removals do not add up to <paramref name="units"/>.
    /// </exception>
    public static ProgressiveScheme Progressive(int units, IEnumerable<int> removals) =>
        new(units, [.. removals], groupSize: 1);

    /// <summary>Progressive Type-II censoring with the removals laid out in one of the usual patterns.</summary>
    public static ProgressiveScheme Progressive(int units, int failures, RemovalPattern pattern)
    {
        RemovalPatterns.RequireKnown(pattern);
        return new ProgressiveScheme(
            units,
            failures,
            () => RemovalPatterns.Lay(units, failures, pattern),
            groupSize: 1
        );
    }

    /// <summary>
    /// Progressive Type-II censoring with random removals: at each failure, each removal still to be made is made with
    /// the given probability, and the last failure takes the rest.
    /// </summary>
    public static Scheme BinomialRemovals(int units, int failures, double probability) =>
        new BinomialScheme(units, failures, probability);

    /// <summary>The exact chance that the test is over by a time, for units with this life.</summary>
    /// <exception cref="InvalidInputException">The scheme is a hybrid or adaptive one, or your own.</exception>
    public double ChanceOfEndingBy(double time, LifeDistribution life) => 1 - ChanceOfRunningAfter(time, life);

    /// <summary>
    /// Runs the test once, and also returns the scheme that a bootstrap should replay. That is this one, except that
    /// binomial removals are settled.
    /// </summary>
    internal virtual (StressLevel Level, Scheme Followed) Simulate(
        LifeDistribution life,
        Stress stress,
        SeededRandom random
    )
    {
        var streams = new RuleSimulation.Streams(Failures: random, Causes: random, Removals: random);
        return (RuleSimulation.Run(Rule, life, stress, streams), Followed: this);
    }

    /// <summary>The units still on test, as the cumulative hazard grows.</summary>
    internal virtual RiskSet RiskSet(LifeDistribution life) =>
        throw new InvalidInputException(
            $"Expected information and durations have no exact form here for the scheme {Quoted}. "
                + "Simulate the plan in a Study instead, and read the spread of its estimates and each test's Duration."
        );

    private protected virtual double ChanceOfRunningAfter(double time, LifeDistribution life) =>
        RiskSet(life).ChanceOfRunning(life.CumulativeHazard(time));

    /// <summary>Refuses a test that cannot stop at this many failures.</summary>
    internal static void CheckCounts(int units, int failures)
    {
        if (failures < 1 || failures > units)
        {
            throw new InvalidInputException(
                $"A scheme with n = {units} on test cannot stop at m = {failures} failures: "
                    + $"it would remove n − m = {(long)units - failures}. Choose m from 1 to n."
            );
        }
    }
}
