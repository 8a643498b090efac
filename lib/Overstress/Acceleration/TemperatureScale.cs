namespace Overstress;

/// <summary>The scale on which a link takes its temperatures, those of use and of steps too.</summary>
public enum TemperatureScale
{
    /// <summary>Degrees Celsius.</summary>
    Celsius,

    /// <summary>Kelvin.</summary>
    Kelvin,

    /// <summary>Degrees Fahrenheit.</summary>
    Fahrenheit,
}
