namespace Overstress.Tests;

/// <summary>Tests with competing causes whose units are seen only at inspections.</summary>
internal static class Inspections
{
    /// <summary>77 units at each of 100, 125 and 150 °C, inspected at 168, 500 and 1000 hours.</summary>
    public static LifeTest TwoCauses { get; } =
        new([
            Observation.FailedBetween(500, 1000, 100, 2, "A"),
            Observation.Survived(1000, 100, 75),
            Observation.FailedBetween(0, 168, 125, 2, "A"),
            Observation.FailedBetween(168, 500, 125, 9, "A"),
            Observation.FailedBetween(168, 500, 125, 5, "B"),
            Observation.FailedBetween(500, 1000, 125, 30, "B"),
            Observation.FailedBetween(500, 1000, 125, 17, "A"),
            Observation.Survived(1000, 125, 14),
            Observation.FailedBetween(0, 168, 150, 41, "B"),
            Observation.FailedBetween(0, 168, 150, 2, "A"),
            Observation.FailedBetween(168, 500, 150, 34, "B"),
        ]);

    public static LifeModel Weibulls { get; } = Family.Weibull.With(Acceleration.Arrhenius(55)).ForEachCause("A", "B");

    /// <summary>Runs every unit to the last inspection, and records only the interval of each failure.</summary>
    public static LifeTest Simulate(ModelPoint truth, Stress[] stresses, int unitsEach, double[] times, int seed)
    {
        var plan = new TestPlan(stresses.Select(stress => (stress, Scheme.TypeI(unitsEach, times[^1]))));
        return new LifeTest(truth.Simulate(plan, new SeededRandom(seed)).Observations.Select(Inspect));

        Observation Inspect(Observation row)
        {
            if (!row.IsFailure)
            {
                return row;
            }

            var lower = times.LastOrDefault(time => time < row.Time);
            var upper = times.First(time => time >= row.Time);
            return Observation.FailedBetween(lower, upper, row.Stress, row.Count, row.Cause);
        }
    }
}
