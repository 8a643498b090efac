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

    /// <summary>A time that is already written out, with its unit if that is known: "9310" gives "9310 h".</summary>
    public string WithTimeUnit(string number) => UnitWording.Join(number, TimeUnit);

    /// <summary>A stress as a reader would write it, in the unit of its link or else of this test.</summary>
    public string Describe(Stress stress, Acceleration acceleration)
    {
        var first = DescribeStress(stress.First, index: 0, acceleration);
        var hasSecond = acceleration.Links.Count == 0 ? stress.Second != 0 : acceleration.Links.Count > 1;
        return hasSecond ? $"({first}, {DescribeStress(stress.Second, index: 1, acceleration)})" : first;
    }

    /// <summary>The value of the first stress (index 0) or of the second, with its unit.</summary>
    internal string DescribeStress(double value, int index, Acceleration acceleration)
    {
        var ofLink = acceleration.Links.ElementAtOrDefault(index)?.Unit;
        return UnitWording.Join(Invariant($"{value:G10}"), ofLink ?? (index == 0 ? StressUnit : Stress2Unit));
    }

    /// <summary>What follows "at" or "until": "100 h", or with no unit "time 100".</summary>
    internal string DescribeMoment(double time)
    {
        var number = Invariant($"{time:G10}");
        return TimeUnit is null ? $"time {number}" : WithTimeUnit(number);
    }
}
