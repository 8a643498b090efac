using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>The results of a life test: an immutable set of observations and, where it is known, the plan that was followed.</summary>
public sealed partial class LifeTest
{
    private readonly Func<IEnumerable<Observation>>? source;
    private Observation[]? observations;

    /// <summary>A test with these observations, whose plan is not known.</summary>
    public LifeTest(IEnumerable<Observation> observations)
        : this([.. observations], null) { }

    internal LifeTest(Observation[] observations, TestPlan? plan)
        : this(StressLevel.Group(observations), plan) => this.observations = observations;

    // Simulated tests are mostly only fitted, so their observations are not made until someone asks.
    internal LifeTest(StressLevel[] levels, TestPlan? plan, Func<IEnumerable<Observation>>? source = null) =>
        (Levels, Plan, this.source) = (levels, plan, source);

    /// <summary>The observations, in the order given.</summary>
    public IReadOnlyList<Observation> Observations =>
        (observations ??= [.. source?.Invoke() ?? Levels.SelectMany(level => level.Observations())]).AsReadOnly();

    /// <summary>How the test was run, with the removals that in fact took place; null where that is not known.</summary>
    public TestPlan? Plan { get; }

    /// <summary>The stresses tested.</summary>
    public IReadOnlyList<Stress> Stresses => Array.ConvertAll(Levels, level => level.Stress);

    /// <summary>The causes of failure that were recorded, in ordinal order.</summary>
    public IReadOnlyList<string> Causes =>
        [
            .. Observations
                .Select(row => row.Cause)
                .OfType<string>()
                .Distinct()
                .SelectMany(Observation.Split)
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>The number of units.</summary>
    public double Units => observations?.Sum(row => row.Count) ?? Levels.Sum(level => level.Units);

    /// <summary>The number of units that failed.</summary>
    public double Failures => Levels.Sum(level => level.AllFailures);

    internal StressLevel[] Levels { get; }

    /// <summary>The mean over all units of the log time of their record; 0 if there are none.</summary>
    internal double MeanLogTime =>
        Levels.Length == 0
            ? 0
            : Levels.Sum(level =>
                Vectors.Dot(level.LogTimes, level.Leaving) + level.Intervals.Sum(row => row.Count * row.LogUpper)
            ) / Levels.Sum(level => level.Units);

    /// <summary>The failure times of one progressively censored sample, in order, with the scheme that produced them.</summary>
    /// <exception cref="InvalidInputException">The times are out of order, or their number is not the scheme's.</exception>
    public static LifeTest Progressive(
        IEnumerable<double> failureTimes,
        ProgressiveScheme scheme,
        Stress stress = default
    ) => new([.. scheme.Observations([.. failureTimes], stress)], new TestPlan((stress, scheme)));

    /// <summary>Both tests as one. It keeps their plans if they were run at different stresses.</summary>
    public static LifeTest operator +(LifeTest first, LifeTest second) =>
        new(
            [.. first.Observations, .. second.Observations],
            first.Plan is null || second.Plan is null || first.Stresses.Intersect(second.Stresses).Any()
                ? null
                : new TestPlan([.. first.Plan.Groups, .. second.Plan.Groups])
        );

    /// <summary>The part of the test that was run at one stress.</summary>
    public LifeTest At(Stress stress) =>
        Stresses.Contains(stress)
            ? new(
                [.. Observations.Where(row => row.Stress == stress)],
                Plan is null ? null : new TestPlan(Plan.Groups.Where(group => group.Stress == stress))
            )
            : throw new InvalidInputException(
                $"No unit was tested at the stress {stress}. Choose one of: {string.Join(", ", Stresses)}."
            );

    /// <summary>The test as one cause sees it: a unit that failed of another cause survived until it was last seen working.</summary>
    public LifeTest ForCause(string cause) =>
        Array.Exists(Levels, level => level.Intervals.Length > 0)
            ? new(Observations.Select(row => row.ForCause(cause)))
            : new(Array.ConvertAll(Levels, level => level.ForCause(cause)), null, () =>
                Observations.Select(row => row.ForCause(cause))
            );

    /// <summary>The observations, with the columns that <see cref="From"/> reads.</summary>
    public DataFrame ToFrame() => LifeTestFrame.ToFrame(Observations);

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant(
            $"{Units:G10} units, {Failures:G10} failed, at {Levels.Length} stress level{(Levels.Length == 1 ? "" : "s")}"
        );
}
