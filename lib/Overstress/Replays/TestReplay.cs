namespace Overstress;

/// <summary>
/// Runs some levels of a test again on a fitted model. A level follows its plan where that is known, and otherwise the
/// rule that its rows suggest.
/// </summary>
internal sealed class TestReplay
{
    private readonly Func<SeededRandom, StressLevel>[] replays;

    /// <param name="test">The whole test, whose other levels may show inspections that these do not.</param>
    /// <param name="levels">The levels to run again.</param>
    /// <param name="truth">The model that gives the lives.</param>
    public TestReplay(LifeTest test, StressLevel[] levels, ModelPoint truth)
    {
        replays = Array.ConvertAll(levels, level => ReplayOf(test, level, truth.OnTest(level.Stress)));
    }

    /// <summary>Counts that are not whole are weights, and no test gives those.</summary>
    public static bool IsPossible(LifeTest test) => test.Levels.All(HasWholeCounts);

    public LifeTest Run(SeededRandom random) => new(Array.ConvertAll(replays, replay => replay(random)), plan: null);

    private static bool HasWholeCounts(StressLevel level) =>
        level.Observations().All(row => double.IsInteger(row.Count));

    private static Func<SeededRandom, StressLevel> ReplayOf(LifeTest test, StressLevel level, LifeDistribution life)
    {
        // The rows of a Type-I test show its whole rule, and its timetable does not draw a life for every unit.
        var planned = test.Plan?.Groups.First(group => group.Stress == level.Stress).Scheme;
        if (planned is not (null or TypeIScheme))
        {
            return random => planned.Simulate(life, level.Stress, random).Level;
        }

        if (WasInspectedOnce(test))
        {
            var batches = level.Observations().GroupBy(row => row.Time);
            var timetables = batches.Select(batch => InferredTimetable.OfOneInspection([.. batch], life)).ToArray();
            return random => LevelOf(timetables.SelectMany(timetable => timetable.Run(random)));
        }

        var scheme = planned is null ? TestPlan.Progressive([.. level.Observations()])?.Groups[0].Scheme : null;
        if (scheme is not null)
        {
            return random => scheme.Simulate(life, level.Stress, random).Level;
        }

        var inferred = InferredTimetable.Of(level, test, life);
        return random => LevelOf(inferred.Run(random));
    }

    /// <summary>Whether all that is known of each unit is whether it had failed by one time.</summary>
    private static bool WasInspectedOnce(LifeTest test) =>
        test.Levels.All(level => level.Failures == 0 && level.Intervals.All(row => double.IsInfinity(row.LogLower)));

    private static StressLevel LevelOf(IEnumerable<Observation> rows) => StressGrouping.Levels(rows.ToArray())[0];
}
