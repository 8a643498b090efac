namespace Overstress;

/// <summary>
/// Plays a rule through once. Units are removed at random, so those left are alike, and only their number matters. The
/// next failure comes when the cumulative hazard, summed over the units at risk, has risen by a unit exponential. Each
/// failure takes one such number, as it does under every scheme with common random numbers.
/// </summary>
internal sealed class RuleSimulation
{
    /// <summary>A simulated life is kept within the times that an observation can hold.</summary>
    private const double ShortestLife = 1e-300;
    private const double LongestLife = 1e300;

    private readonly SchemeRule rule;
    private readonly LifeDistribution life;
    private readonly Streams streams;
    private readonly TestState now;
    private readonly StressLevelBuilder rows;

    /// <summary>The cumulative hazard that each working unit has reached.</summary>
    private double hazard;

    /// <summary>The hazard that the units at risk must still gather between them before the next failure.</summary>
    private double hazardToFailure;

    private RuleSimulation(SchemeRule rule, LifeDistribution life, Stress stress, Streams streams)
    {
        this.rule = rule;
        this.life = life;
        this.streams = streams;
        now = new TestState(rule.Groups, streams.Removals);
        rows = new StressLevelBuilder(stress);
        hazardToFailure = DrawExponential();
    }

    private double UnitsAtRisk => (double)now.Working * rule.GroupSize;

    public static StressLevel Run(SchemeRule rule, LifeDistribution life, Stress stress, Streams streams) =>
        new RuleSimulation(rule, life, stress, streams).Run();

    private StressLevel Run()
    {
        var start = 0.0;
        foreach (var end in rule.Times)
        {
            FailBetween(start, end, hazardAtEnd: life.CumulativeHazard(end));
            if (now.Working == 0)
            {
                break;
            }

            now.ReachSetTime(end);
            ApplyRule();
            start = end;
        }

        if (rule.IsInspected)
        {
            rule.RequireEnded(now);
        }

        FailBetween(start, LongestLife, hazardAtEnd: double.PositiveInfinity);
        return rows.Build();
    }

    private void FailBetween(double start, double end, double hazardAtEnd)
    {
        while (now.Working > 0)
        {
            var hazardAtFailure = hazard + hazardToFailure / UnitsAtRisk;
            if (hazardAtFailure > hazardAtEnd)
            {
                // What is left of the exponential is again a unit exponential, whatever the rule does next.
                hazardToFailure = (hazardAtFailure - hazardAtEnd) * UnitsAtRisk;
                hazard = hazardAtEnd;
                return;
            }

            hazard = hazardAtFailure;
            hazardToFailure = DrawExponential();
            if (rule.IsInspected)
            {
                RecordUnseenFailure(start, end);
            }
            else
            {
                RecordFailure(start, end);
            }
        }
    }

    private void RecordFailure(double start, double end)
    {
        // Rounding must not carry a failure across a set time, or before the one that it follows.
        var earliest = Math.Max(Math.Max(Math.BitIncrement(start), now.Time), ShortestLife);
        var logTime = life.LogTimeAt(hazard);
        var time = Math.Min(Math.Max(Math.Exp(logTime), earliest), end);

        var cause = (life as CompetingLives)?.DrawCause(logTime, streams.Causes);
        rows.Add(Observation.Failed(time, rows.Stress, cause: cause));
        now.SeeFailure(time);
        RecordSurvivors(rule.GroupSize - 1);
        ApplyRule();
    }

    private void RecordUnseenFailure(double start, double end)
    {
        var cause = (life as CompetingLives)?.DrawCause(life.LogTimeAt(hazard), streams.Causes);
        rows.Add(Observation.FailedBetween(start, end, rows.Stress, cause: cause));
        now.CountFailures(1);
    }

    private void ApplyRule()
    {
        var removal = rule.Removal(now);
        now.Remove(removal);
        RecordSurvivors(removal * rule.GroupSize);
    }

    private void RecordSurvivors(int units)
    {
        if (units > 0)
        {
            rows.Add(Observation.Survived(now.Time, rows.Stress, units));
        }
    }

    private double DrawExponential() => -Math.Log(streams.Failures.NextDouble());

    /// <summary>Where each part takes its random numbers from. They may all be one stream.</summary>
    public readonly record struct Streams(SeededRandom Failures, SeededRandom Causes, SeededRandom Removals);
}
