namespace Overstress;

public sealed partial class LifeTest
{
    /// <summary>The unit of the times as it follows a number, such as "h" or "cycles"; null if it is unknown.</summary>
    public string? TimeUnit => Measurement.Time;

    /// <summary>The unit of the stress, such as "°C" or "kV"; null if it is unknown.</summary>
    public string? StressUnit => Measurement.Stress;

    /// <summary>The unit of the second stress; null if it is unknown.</summary>
    public string? Stress2Unit => Measurement.Stress2;

    internal MeasurementUnits Measurement { get; private init; } = MeasurementUnits.Unknown;

    /// <summary>
    /// The same test, with the units that its answers and charts will show: <c>test.MeasuredIn("h", "kV")</c>.
    /// No number is converted. A unit that is left out stays as it was, and "" makes it unknown.
    /// </summary>
    public LifeTest MeasuredIn(string? time = null, string? stress = null, string? stress2 = null) =>
        new(Levels, Plan, source)
        {
            observations = observations,
            CountedUnits = CountedUnits,
            Measurement = Measurement.Replacing(time, stress, stress2),
        };
}
