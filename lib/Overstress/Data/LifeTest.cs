using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>
/// The results of a life test: an immutable set of observations and, where it is known, the plan that was followed.
/// </summary>
public sealed partial class LifeTest
{
    private readonly Func<IReadOnlyList<Observation>>? source;
    private IReadOnlyList<Observation>? observations;
    private IReadOnlyList<Stress>? stresses;
    private IReadOnlyList<string>? causes;

    /// <summary>A test with these observations, whose plan is not known.</summary>
    public LifeTest(IEnumerable<Observation> observations)
        : this([.. observations], plan: null) { }

    internal LifeTest(Observation[] observations, TestPlan? plan)
        : this(StressGrouping.Levels(observations), plan)
    {
        this.observations = observations.AsReadOnly();
        CountedUnits = observations.Sum(row => row.Count);
    }

    /// <summary>
    /// A test from its levels. Simulated tests are mostly only fitted, so their observations are not made until someone
    /// asks: by the source if there is one, and otherwise from the levels.
    /// </summary>
    internal LifeTest(StressLevel[] levels, TestPlan? plan, Func<IReadOnlyList<Observation>>? source = null)
    {
        Levels = levels;
        Plan = plan;
        this.source = source;
    }

    /// <summary>The observations, in the order given.</summary>
    public IReadOnlyList<Observation> Observations => observations ??= MakeObservations();

    /// <summary>
    /// How the test was run; null where that is not known. Simulated binomial removals are those that took place. See
    /// <see cref="WithPlan"/>.
    /// </summary>
    public TestPlan? Plan { get; }

    /// <summary>The stresses tested.</summary>
    public IReadOnlyList<Stress> Stresses => stresses ??= Array.ConvertAll(Levels, level => level.Stress).AsReadOnly();

    /// <summary>The causes of failure that were recorded, in ordinal order.</summary>
    public IReadOnlyList<string> Causes => causes ??= FindCauses();

    /// <summary>The number of units.</summary>
    public double Units => CountedUnits ?? Levels.Sum(level => level.Units);

    /// <summary>The number of units that failed.</summary>
    public double Failures => Levels.Sum(level => level.AllFailures);

    /// <summary>The observations as the likelihood reads them, in rising order of stress.</summary>
    internal StressLevel[] Levels { get; }

    /// <summary>Whether one recorded cause has a part in every failure.</summary>
    internal bool HasOneCause =>
        Causes.Any(cause =>
            Observations.All(row => !row.IsFailure || row.Count == 0 || Observation.Includes(row.Cause, cause))
        );

    /// <summary>The mean over all units of the log time of their record; 0 if there are none.</summary>
    internal double MeanLogTime
    {
        get
        {
            if (Levels.Length == 0)
            {
                return 0;
            }

            return Levels.Sum(TotalLogTime) / Levels.Sum(level => level.Units);
        }
    }

    /// <summary>The number of units, where the levels may hold fewer: they leave out survivors at time 0.</summary>
    private double? CountedUnits { get; init; }

    /// <summary>
    /// The failure times of one progressively censored sample, in order, with the scheme that produced them.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The times are out of order, or their number is not the scheme's.
    /// </exception>
    public static LifeTest Progressive(
        IEnumerable<double> failureTimes,
        ProgressiveScheme scheme,
        Stress stress = default
    )
    {
        Observation[] rows = [.. scheme.Observations([.. failureTimes], stress)];
        return new LifeTest(rows, new TestPlan((stress, scheme)));
    }

    /// <summary>
    /// Both tests as one. It keeps their plans if they were run at different stresses, and each unit of measurement on
    /// which they do not disagree.
    /// </summary>
    public static LifeTest operator +(LifeTest first, LifeTest second)
    {
        Observation[] rows = [.. first.Observations, .. second.Observations];
        return new LifeTest(rows, JointPlan(first, second))
        {
            Measurement = first.Measurement.SharedWith(second.Measurement),
        };
    }

    /// <summary>The part of the test that was run at one stress.</summary>
    public LifeTest At(Stress stress)
    {
        if (!Stresses.Contains(stress))
        {
            throw new InvalidInputException(
                $"No unit was tested at the stress {stress}. Choose one of: {string.Join(", ", Stresses)}."
            );
        }

        Observation[] rows = [.. Observations.Where(row => row.Stress == stress)];
        var plan = Plan is null ? null : new TestPlan(Plan.Groups.Where(group => group.Stress == stress));
        return new LifeTest(rows, plan) { Measurement = Measurement };
    }

    /// <summary>
    /// The test as one cause sees it: a unit that failed of another cause survived until it was last seen working.
    /// </summary>
    /// <remarks>
    /// A fit to it is exact for failures at known times. For failures within intervals it is an approximation, which
    /// can overstate life at use stress: fit <see cref="LifeModel.ForEachCause"/> and take <see cref="Fit.Cause"/>.
    /// </remarks>
    public LifeTest ForCause(string cause)
    {
        // An interval of another cause becomes a survivor at a new time, so the rows must be grouped afresh.
        var hasIntervals = Array.Exists(Levels, level => level.Intervals.Length > 0);
        var levels = hasIntervals
            ? StressGrouping.Levels(RowsForCause())
            : Array.ConvertAll(Levels, level => level.ForCause(cause));
        return new LifeTest(levels, plan: null, source: RowsForCause)
        {
            CountedUnits = Units,
            Measurement = Measurement,
        };

        CauseRows RowsForCause() => new(Observations, cause);
    }

    /// <summary>The observations, with the columns that <see cref="From"/> reads.</summary>
    public DataFrame ToFrame() => LifeTestFrame.ToFrame(Observations);

    /// <inheritdoc/>
    public override string ToString()
    {
        var counts = Invariant($"{Units:G10} units, {Failures:G10} failed");
        return Levels.Length == 1 ? counts : Invariant($"{counts}, at {Levels.Length} stress levels");
    }

    /// <summary>Σ units · log time, where the time of an interval is its upper end.</summary>
    private static double TotalLogTime(StressLevel level)
    {
        var atKnownTimes = Vectors.Dot(level.LogTimes, level.Leaving);
        var inIntervals = level.Intervals.Sum(row => row.Count * row.LogUpper);
        return atKnownTimes + inIntervals;
    }

    private static TestPlan? JointPlan(LifeTest first, LifeTest second)
    {
        if (first.Plan is null || second.Plan is null)
        {
            return null;
        }

        var shareAStress = first.Stresses.Intersect(second.Stresses).Any();
        return shareAStress ? null : new TestPlan([.. first.Plan.Groups, .. second.Plan.Groups]);
    }

    private IReadOnlyList<string> FindCauses()
    {
        // A record such as "a+b" names two causes.
        var records = Observations.Select(row => row.Cause).OfType<string>().Distinct();
        var names = records.SelectMany(Observation.Split).Distinct();
        return [.. names.Order(StringComparer.Ordinal)];
    }

    private IReadOnlyList<Observation> MakeObservations() =>
        source is null ? [.. Levels.SelectMany(level => level.Observations())] : source();
}
