using MathNet.Numerics.RootFinding;

namespace Overstress.Benchmarks;

/// <summary>A true model and a way to test it: one row of a table of coverage or of false alarms.</summary>
internal sealed record Design(string Name, ModelPoint Truth, TestPlan Plan)
{
    public static readonly double[] ThreeLevels = [80, 100, 120];

    /// <summary>What is written down of a row.</summary>
    private Func<Observation, SeededRandom, Observation> Record { get; init; } = (row, _) => row;

    public static ModelPoint Weibull(double shape) => TruthOf(Family.Weibull, shape);

    public static ModelPoint Lognormal(double sigma) => TruthOf(Family.Lognormal, sigma);

    /// <summary>One scheme at each temperature.</summary>
    public static Design Planned(string name, ModelPoint truth, Scheme scheme, double[] celsius) =>
        new(name, truth, new TestPlan(celsius.Select(stress => ((Stress)stress, scheme))));

    /// <summary>Every unit runs until it fails.</summary>
    public static Design Complete(string name, ModelPoint truth, int unitsPerLevel) =>
        Planned(name, truth, Scheme.Complete(unitsPerLevel), ThreeLevels);

    /// <summary>All levels stop at the time by which this share of the units is expected to have failed.</summary>
    public static Design Stopped(string name, ModelPoint truth, int unitsPerLevel, double shareFailing)
    {
        var lives = Array.ConvertAll(ThreeLevels, stress => truth.At(stress));
        var stop = Solve(time => lives.Average(life => life.FailureProbability(time)), shareFailing);
        return Planned(name, truth, Scheme.TypeI(unitsPerLevel, stop), ThreeLevels);
    }

    /// <summary>One sample at the use stress, which stops when this many failures are expected.</summary>
    public static Design OneSample(string name, ModelPoint truth, int units, double failures)
    {
        var family = truth.Model.Family;
        var shape = family.ShapeNames[0];
        var inUse = family.With(Acceleration.None).At(("scale", truth["scale"]), (shape, truth[shape]));
        var stop = inUse.AtUse.Life(percent: 100 * failures / units);
        return new Design(name, inUse, Scheme.TypeI(units, stop));
    }

    /// <summary>
    /// All units go through the three levels in steps of equal length, by whose end this share is expected to fail.
    /// </summary>
    public static Design InSteps(string name, ModelPoint truth, int units, double shareFailing)
    {
        var stop = Solve(time => Stepped(time).OnTest().FailureProbability(time), shareFailing);
        return new Design(name, Stepped(stop), Scheme.TypeI(units, stop));

        ModelPoint Stepped(double stopTime) => WithSteps(truth, [stopTime / 3, 2 * stopTime / 3]);
    }

    /// <summary>The same, but with steps that are timed to give a third of the expected failures each.</summary>
    public static Design InBalancedSteps(string name, ModelPoint truth, int units, double shareFailing)
    {
        // A step lasts as long as its stress takes to go from one share failed to the next.
        List<double> ends = [];
        var percentPerStep = 100 * shareFailing / ThreeLevels.Length;
        foreach (var (step, stress) in ThreeLevels.Index())
        {
            var life = truth.At(stress);
            var ageAtStart = step == 0 ? 0 : life.Life(step * percentPerStep);
            var ageAtEnd = life.Life((step + 1) * percentPerStep);
            ends.Add(ends.LastOrDefault() + ageAtEnd - ageAtStart);
        }

        return new Design(name, WithSteps(truth, ends.SkipLast(1)), Scheme.TypeI(units, stopTime: ends[^1]));
    }

    /// <summary>Failures are found at inspections, and the test stops at the last.</summary>
    public static Design Inspected(string name, ModelPoint truth, int unitsPerLevel, double[] inspections)
    {
        var stopped = Planned(name, truth, Scheme.TypeI(unitsPerLevel, inspections[^1]), ThreeLevels);
        return stopped with { Record = (row, _) => row.IsFailure ? Found(row) : row };

        Observation Found(Observation failure)
        {
            var before = inspections.LastOrDefault(time => time < failure.Time);
            var after = inspections.First(time => time >= failure.Time);
            return Observation.FailedBetween(before, after, failure.Stress);
        }
    }

    /// <summary>
    /// Each unit leaves at a time of its own, uniform up to three times the median life at its stress.
    /// </summary>
    public static Design CensoredAtRandom(string name, ModelPoint truth, int unitsPerLevel)
    {
        return Complete(name, truth, unitsPerLevel) with { Record = Censored };

        Observation Censored(Observation failure, SeededRandom random)
        {
            var leaves = 3 * truth.At(failure.Stress).Life(percent: 50) * random.NextDouble();
            return leaves < failure.Time ? Observation.Survived(leaves, failure.Stress) : failure;
        }
    }

    /// <summary>Runs the test on units with these lives. It gives the rows without the plan, as a file would.</summary>
    public LifeTest Run(Func<Stress, LifeDistribution> lifeAt, SeededRandom random)
    {
        var lives = Plan.Groups.Select(group => lifeAt(group.Stress)).ToArray();
        return new LifeTest(Plan.Simulate(lives, random).Observations.Select(row => Record(row, random)));
    }

    private static ModelPoint WithSteps(ModelPoint truth, IEnumerable<double> changeTimes)
    {
        var steps = truth.Model.Acceleration.InSteps(changeTimes, ThreeLevels.Select(stress => (Stress)stress));
        return new ModelPoint(truth.Model.Family.With(steps), truth.Unconstrained);
    }

    private static ModelPoint TruthOf(Family family, double shape) =>
        family
            .With(Acceleration.Arrhenius(use: 50))
            .At(("scale", 20_000), (Quantity.ActivationEnergy, 0.7), (family.ShapeNames[0], shape));

    /// <summary>The time at which the share that has failed reaches a value.</summary>
    private static double Solve(Func<double, double> shareFailed, double share) =>
        Brent.FindRoot(time => shareFailed(time) - share, lowerBound: 1, upperBound: 1e5);
}
