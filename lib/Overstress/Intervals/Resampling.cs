using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>The two ways in which the bootstrap makes a new test from a random stream.</summary>
internal sealed class Resampling
{
    private Resampling(double units, Func<SeededRandom, LifeTest> draw)
    {
        Units = units;
        Draw = draw;
    }

    /// <summary>The size of a resample, which under another plan is not that of the test.</summary>
    public double Units { get; }

    /// <summary>Makes the next test of a stream.</summary>
    public Func<SeededRandom, LifeTest> Draw { get; }

    /// <summary>What is replayed, if it suits <see cref="ProgressiveResamples"/>; otherwise null.</summary>
    public (TestPlan Plan, LifeDistribution[] Lives)? Progressive { get; private init; }

    /// <summary>Runs the test again on the fitted model, under the plan given or else its own.</summary>
    public static Resampling Replay(Fit fit, TestPlan? plan)
    {
        plan ??= fit.WholeTest.Plan;
        if (plan is null)
        {
            throw new InvalidInputException(
                "The parametric bootstrap replays the test, but its plan is not known. "
                    + "Pass the plan or attach it with WithPlan, give the data a 'removed' column, "
                    + "or use the weighted bootstrap."
            );
        }

        plan.RequireStresses(fit.WholeTest.Stresses);

        // This throws if there is no estimate. One cause of a joint fit is replayed with the others acting too.
        var point = fit.Point;
        var lives = plan.Lives(fit.Joint?.Point ?? point);
        return new Resampling(plan.Units, random => plan.Simulate(lives, random))
        {
            Progressive = ProgressiveResamples.Suit(plan, lives) ? (plan, lives) : null,
        };
    }

    /// <summary>Keeps every unit, and gives each a random weight.</summary>
    public static Resampling Reweight(LifeTest test) =>
        new(test.Units, random => new LifeTest(
            Array.ConvertAll(test.Levels, level => Reweighted(level, random)),
            plan: null
        )
        {
            SpacingsOf = test.SpacingsOf,
        });

    private static StressLevel Reweighted(StressLevel level, SeededRandom random)
    {
        var failed = new double[level.Failed.Length];
        var leaving = new double[level.Failed.Length];
        for (var i = 0; i < level.Count; i++)
        {
            failed[i] = Weight(level.Failed[i], random);
            leaving[i] = failed[i] + Weight(level.Leaving[i] - level.Failed[i], random);
        }

        var intervals = Array.ConvertAll(level.Intervals, row => row with { Count = Weight(row.Count, random) });
        return new StressLevel(level.Stress, level.Count, level.LogTimes, failed, leaving, intervals, level.Causes);
    }

    /// <summary>Each unit gets a unit exponential weight, so a row of several gets a gamma one.</summary>
    private static double Weight(double units, SeededRandom random)
    {
        if (units <= 0)
        {
            return 0;
        }

        return units == 1 ? -Math.Log(random.NextDouble()) : Gamma.Sample(random, units, 1);
    }
}
