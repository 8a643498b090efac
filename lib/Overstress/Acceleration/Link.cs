namespace Overstress;

/// <summary>A life-stress law: log life is a straight line in x, a known function of stress, and its slope is estimated.</summary>
public sealed class Link
{
    private const double ZeroCelsius = 273.15;

    private readonly Func<double, double> transform;
    private readonly double lowest;
    private readonly bool dividesByTemperature;

    private Link(
        string name,
        string key,
        Func<double, double> transform,
        double lowest,
        string? unit = null,
        bool dividesByTemperature = false
    ) =>
        (Name, Key, this.transform, this.lowest, Unit, this.dividesByTemperature) = (
            name,
            key,
            transform,
            lowest,
            unit,
            dividesByTemperature
        );

    /// <summary>x = log(stress), for voltage, load or pressure.</summary>
    public static Link InversePower { get; } = new("inverse power", "power", Math.Log, 0);

    /// <summary>x = stress, for humidity and the like.</summary>
    public static Link Exponential { get; } =
        new("exponential", "exponential", stress => stress, double.NegativeInfinity);

    /// <summary>The name for a reader.</summary>
    public string Name { get; }

    /// <summary>The short name that <see cref="Named"/> and the command line take.</summary>
    public string Key { get; }

    /// <summary>"°C" or "K" where the stress is a temperature; otherwise null.</summary>
    public string? Unit { get; }

    /// <summary>x = 1 / absolute temperature. Stress is in Celsius unless <paramref name="kelvin"/> is set.</summary>
    public static Link Arrhenius(bool kelvin = false) => Thermal("Arrhenius", "arrhenius", kelvin, false);

    /// <summary>As <see cref="Arrhenius"/>, with life also divided by the absolute temperature.</summary>
    public static Link Eyring(bool kelvin = false) => Thermal("Eyring", "eyring", kelvin, true);

    /// <summary>The link with this <see cref="Key"/> or <see cref="Name"/>, in any letter case.</summary>
    /// <exception cref="InvalidInputException">There is none; the message lists the choices.</exception>
    public static Link Named(string name, bool kelvin = false)
    {
        Link[] all = [Arrhenius(kelvin), InversePower, Exponential, Eyring(kelvin)];
        return all.FirstOrDefault(link =>
            new[] { link.Key, link.Name, link.Name.Replace(' ', '-') }.Contains(
                name.Trim(),
                StringComparer.OrdinalIgnoreCase
            )
        )
            ?? throw new InvalidInputException(
                $"There is no link '{name}'. Choose one of: {string.Join(", ", all.Select(link => link.Key))}."
            );
    }

    /// <summary>The value of x at a stress.</summary>
    /// <exception cref="InvalidInputException">The link is not defined at that stress.</exception>
    public double Transform(double stress) =>
        Objection(stress) is { } objection ? throw new InvalidInputException(objection) : transform(stress);

    /// <summary>Why the link cannot take this stress, with the remedy; null if it can.</summary>
    public string? Objection(double stress) =>
        !double.IsFinite(stress)
            ? Invariant($"The stress {stress} is not a finite number. Give the level the unit was tested at.")
        : stress > lowest ? null
        : Unit is null
            ? Invariant(
                $"The {Name} link needs a stress above 0, not {stress}. Correct the value, or choose the exponential link."
            )
        : $"The temperature {Describe(stress)} is at or below absolute zero. Correct the value{(Unit == "K" ? ", or do not declare kelvin if it is in Celsius" : "")}.";

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The part of log life that has no coefficient.</summary>
    internal double Offset(double stress) => dividesByTemperature ? Math.Log(Transform(stress)) : 0;

    internal string Describe(double stress) => Invariant($"{stress:G10} {Unit}").TrimEnd();

    private static Link Thermal(string name, string key, bool kelvin, bool dividesByTemperature)
    {
        var zero = kelvin ? 0 : -ZeroCelsius;
        return new(name, key, stress => 1 / (stress - zero), zero, kelvin ? "K" : "°C", dividesByTemperature);
    }
}
