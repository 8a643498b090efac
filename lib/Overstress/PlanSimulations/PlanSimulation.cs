namespace Overstress;

/// <summary>
/// What a planned test really gives, beside what large-sample theory predicts. Errors are those of the log of the
/// target's estimate. A figure is NaN if too few tests gave an estimate.
/// </summary>
public sealed class PlanSimulation
{
    private const int MostReplications = 10_000_000;

    private static readonly Simulated Unknown = new(double.NaN, double.NaN);

    private readonly LifeDistribution[] lives;

    internal PlanSimulation(
        ModelPoint truth,
        TestPlan plan,
        Quantity target,
        double level,
        long seed,
        int? replications,
        CancellationToken cancellation
    )
    {
        if (replications is < 0 or > MostReplications)
        {
            throw new InvalidInputException(
                Invariant($"A plan cannot be simulated {replications} times. Give from 0 to {MostReplications}.")
            );
        }

        Truth = truth;
        Plan = plan;
        Target = target;
        Level = level;
        Seed = seed;
        lives = plan.Lives(truth);
        PredictedStandardErrorOfLog = Predict(truth, plan, target);
        PredictedPrecision = Math.Exp(Interval.CriticalValue(level) * PredictedStandardErrorOfLog);
        Replications = replications ?? ReplicationBudget.For(truth.Model, plan, lives);

        var tests = new SimulatedTest[Replications];
        Cores.For(
            Replications,
            index => tests[index] = SimulatedTest.Of(Fit(index), truth, target, level),
            cancellation
        );
        var usable = Array.FindAll(tests, test => test.IsUsable);
        var errors = Array.ConvertAll(usable, test => test.LogError);
        LogErrors = errors.AsReadOnly();
        Unusable = UnusableSamples.Count([.. tests.Where(test => !test.IsUsable).Select(test => test.Status)]);
        AnsweredByLimit = tests.Count(test => test.HasLimit);

        var exactChance = truth.ChanceOfNoEstimate(plan);
        IsChanceExact = exactChance is not null;
        ShareWithNoEstimate = Simulated.Share(Unusable.Total - Unusable.Undefined, Replications);
        ChanceOfNoEstimate = exactChance is { } chance ? new Simulated(chance, Error: 0) : ShareWithNoEstimate;

        BiasOfLog = Simulated.MeanOf(errors);
        StandardDeviationOfLog = StandardDeviation(errors, BiasOfLog.Value);
        Precision = Exp(Simulated.Quantile(errors.Select(Math.Abs), level));
        var promised = Math.Log(PredictedPrecision);
        var kept = errors.Count(error => Math.Abs(error) <= promised);
        ShareWithinPrecision = double.IsNaN(promised) ? Unknown : Simulated.Share(kept, Replications);
        Coverage = Simulated.Share(usable.Count(test => test.Covers), usable.Length);
        Warnings = SimulationWarnings.Of(this, isTooSlow: replications is null && Replications == 0);
    }

    /// <summary>The model that the tests were drawn from.</summary>
    public ModelPoint Truth { get; }

    /// <summary>The test that was simulated.</summary>
    public TestPlan Plan { get; }

    /// <summary>The quantity that each test estimated.</summary>
    public Quantity Target { get; }

    /// <summary>The confidence level of the precision and the intervals.</summary>
    public double Level { get; }

    /// <summary>The seed of the tests.</summary>
    public long Seed { get; }

    /// <summary>The problem's unit of time, if it names one.</summary>
    internal string? TimeUnit { get; init; }

    /// <summary>How many tests were simulated. By default it is 0 only if even a hundred would take long.</summary>
    public int Replications { get; }

    /// <summary>
    /// The large-sample standard error of the log of the estimate; NaN for a scheme that is defined by a rule.
    /// </summary>
    public double PredictedStandardErrorOfLog { get; }

    /// <summary>exp(z · standard error): in large samples, the estimate lies within this factor of the truth.</summary>
    public double PredictedPrecision { get; }

    /// <summary>The log of the estimate over the truth, for each test that gave an estimate.</summary>
    public IReadOnlyList<double> LogErrors { get; }

    /// <summary>The mean of <see cref="LogErrors"/>.</summary>
    public Simulated BiasOfLog { get; }

    /// <summary>The standard deviation of <see cref="LogErrors"/>.</summary>
    public Simulated StandardDeviationOfLog { get; }

    /// <summary>The factor about the truth that holds the share <see cref="Level"/> of the estimates.</summary>
    public Simulated Precision { get; }

    /// <summary>
    /// The share of all the tests that gave an estimate within <see cref="PredictedPrecision"/> of the truth. Unlike
    /// the spread, it counts the tests with no estimate against the plan.
    /// </summary>
    public Simulated ShareWithinPrecision { get; }

    /// <summary>
    /// Of the tests with an estimate, the share whose <see cref="Estimate.RangeWaldInterval"/> holds the truth.
    /// </summary>
    public Simulated Coverage { get; }

    /// <summary>The chance of no estimate: exact where there is a closed form, and otherwise simulated.</summary>
    public Simulated ChanceOfNoEstimate { get; }

    /// <summary>Whether <see cref="ChanceOfNoEstimate"/> comes from the closed form. Its error is then 0.</summary>
    public bool IsChanceExact { get; }

    /// <summary>The share of the simulated tests that gave no estimate.</summary>
    public Simulated ShareWithNoEstimate { get; }

    /// <summary>The tests left out of the spread. An estimate of the wrong sign has no log, and is undefined.</summary>
    public UnusableSamples Unusable { get; }

    /// <summary>Where the plan will not do what the large-sample figures promise.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The tests with no estimate in which a limit of the family could be fitted.</summary>
    internal int AnsweredByLimit { get; }

    /// <summary>The fit of one simulated test, counted from 0, to look at closely.</summary>
    public Fit Fit(int replication)
    {
        var random = new SeededRandom(Seed, RandomStreams.PlanSimulation, replication);
        return Truth.Model.Fit(Plan.Simulate(lives, random));
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"Standard error of log {Target}: {PredictedStandardErrorOfLog:G4} predicted, ")
        + Invariant($"{StandardDeviationOfLog} in {Replications} tests; chance of no estimate {ChanceOfNoEstimate}");

    private static double Predict(ModelPoint truth, TestPlan plan, Quantity target)
    {
        var followsRule = plan.Groups.Any(group => group.Scheme is RuleScheme or TimedScheme);
        return followsRule ? double.NaN : Math.Sqrt(truth.ExpectedInformation(plan).VarianceOfLog(target));
    }

    /// <summary>Its error comes from that of the mean squared deviation, so it does not assume normal errors.</summary>
    private static Simulated StandardDeviation(double[] values, double mean)
    {
        if (values.Length < 2)
        {
            return Unknown;
        }

        var besselFactor = values.Length / (values.Length - 1.0);
        var variance = Simulated.Mean(values.Select(value => besselFactor * (value - mean) * (value - mean)));
        var deviation = Math.Sqrt(variance.Value);
        return new Simulated(deviation, deviation > 0 ? variance.Error / (2 * deviation) : 0);
    }

    private static Simulated Exp(Simulated log) => new(Math.Exp(log.Value), Math.Exp(log.Value) * log.Error);
}
