namespace Overstress;

/// <summary>How a scale of temperature is written, asked for, and turned into kelvin.</summary>
/// <param name="Scale">The scale.</param>
/// <param name="Unit">Its symbol.</param>
/// <param name="Option">The option that declares it; null for Celsius, which is the default.</param>
/// <param name="AbsoluteZero">Absolute zero on this scale.</param>
/// <param name="PerKelvin">How many of its degrees make one kelvin.</param>
internal sealed record Degrees(
    TemperatureScale Scale,
    string Unit,
    string? Option,
    double AbsoluteZero,
    double PerKelvin
)
{
    private static readonly Degrees[] All =
    [
        new(TemperatureScale.Celsius, "°C", Option: null, AbsoluteZero: -273.15, PerKelvin: 1),
        new(TemperatureScale.Kelvin, "K", "--kelvin", AbsoluteZero: 0, PerKelvin: 1),
        new(TemperatureScale.Fahrenheit, "°F", "--fahrenheit", AbsoluteZero: -459.67, PerKelvin: 1.8),
    ];

    public static Degrees Of(TemperatureScale scale) =>
        Array.Find(All, each => each.Scale == scale) ?? throw new ArgumentOutOfRangeException(nameof(scale));

    /// <summary>Null if the unit is not one of temperature.</summary>
    public static Degrees? WithUnit(string? unit) => Array.Find(All, each => each.Unit == unit);

    public double ToKelvin(double temperature) => (temperature - AbsoluteZero) / PerKelvin;

    /// <summary>What someone who declared this scale must do to use another.</summary>
    public string HowToChangeTo(Degrees wanted)
    {
        var change = (Option, wanted.Option) switch
        {
            (null, _) => $"Add the option {wanted.Option}",
            (_, null) => $"Leave out the option {Option}",
            _ => $"Give the option {wanted.Option} in place of {Option}",
        };
        return $"{change} (in C#, give the link TemperatureScale.{wanted.Scale}), "
            + $"and give the use stress and any steps in {wanted.Unit} too.";
    }
}
