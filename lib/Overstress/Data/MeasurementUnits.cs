namespace Overstress;

/// <summary>What a test's times and stresses are measured in; each is null where it is not known.</summary>
internal sealed record MeasurementUnits(string? Time = null, string? Stress = null, string? Stress2 = null)
{
    public static MeasurementUnits Unknown { get; } = new();

    /// <summary>These units with some replaced. Null leaves a unit as it is, and blank text forgets it.</summary>
    public MeasurementUnits Replacing(string? time, string? stress, string? stress2) =>
        new(Replace(Time, time), Replace(Stress, stress), Replace(Stress2, stress2));

    /// <summary>The units of two tests taken as one: those on which they do not disagree.</summary>
    public MeasurementUnits SharedWith(MeasurementUnits other) =>
        new(Shared(Time, other.Time), Shared(Stress, other.Stress), Shared(Stress2, other.Stress2));

    private static string? Replace(string? current, string? given)
    {
        if (given is null)
        {
            return current;
        }

        var unit = UserText.Printable(given).Trim();
        return unit.Length > 0 ? unit : null;
    }

    private static string? Shared(string? first, string? second)
    {
        var disagree = first is not null && second is not null && first != second;
        return disagree ? null : first ?? second;
    }
}
