namespace Overstress;

/// <summary>
/// A life-stress law: log life is a straight line in x, a known function of stress, and its slope is estimated.
/// </summary>
public sealed class Link
{
    private readonly Func<double, double> transform;

    /// <summary>The link is defined above this stress.</summary>
    private readonly double lowest;

    private Link(string name, string key, Func<double, double> transform, double lowest)
    {
        Name = name;
        Key = key;
        this.transform = transform;
        this.lowest = lowest;
    }

    /// <summary>x = log(stress), for voltage, load or pressure.</summary>
    public static Link InversePower { get; } = new("inverse power", "power", Math.Log, lowest: 0);

    /// <summary>x = stress, for humidity and the like.</summary>
    public static Link Exponential { get; } =
        new("exponential", "exponential", stress => stress, lowest: double.NegativeInfinity);

    /// <summary>The name for a reader.</summary>
    public string Name { get; }

    /// <summary>The short name that <see cref="Named(string, bool)"/> and the command line take.</summary>
    public string Key { get; }

    /// <summary>"°C", "K" or "°F" where the stress is a temperature; otherwise null.</summary>
    public string? Unit => Degrees?.Unit;

    private Degrees? Degrees { get; init; }

    private bool DividesByTemperature { get; init; }

    /// <summary>x = 1 / absolute temperature. Stress is in Celsius unless <paramref name="kelvin"/> is set.</summary>
    public static Link Arrhenius(bool kelvin = false) => Arrhenius(KelvinOrCelsius(kelvin));

    /// <summary>x = 1 / absolute temperature in kelvin, whatever the scale on which stress is given.</summary>
    public static Link Arrhenius(TemperatureScale scale) =>
        Thermal("Arrhenius", "arrhenius", scale, dividesByTemperature: false);

    /// <summary>As <see cref="Arrhenius(bool)"/>, with life also divided by the absolute temperature.</summary>
    public static Link Eyring(bool kelvin = false) => Eyring(KelvinOrCelsius(kelvin));

    /// <summary>The Eyring link, with stress given on this scale.</summary>
    public static Link Eyring(TemperatureScale scale) => Thermal("Eyring", "eyring", scale, dividesByTemperature: true);

    /// <summary>The link with this <see cref="Key"/> or <see cref="Name"/>, in any letter case.</summary>
    /// <exception cref="InvalidInputException">There is none; the message lists the choices.</exception>
    public static Link Named(string name, bool kelvin = false) => Named(name, KelvinOrCelsius(kelvin));

    /// <summary>The link with this key or name. If it takes a temperature, that is on this scale.</summary>
    /// <exception cref="InvalidInputException">There is none; the message lists the choices.</exception>
    public static Link Named(string name, TemperatureScale scale)
    {
        Link[] all = [Arrhenius(scale), InversePower, Exponential, Eyring(scale)];
        var found = Array.Find(all, link => link.IsCalled(name.Trim()));
        if (found is null)
        {
            var keys = string.Join(", ", all.Select(link => link.Key));
            throw new InvalidInputException($"There is no link '{name}'. Choose one of: {keys}.");
        }

        return found;
    }

    /// <summary>The value of x at a stress.</summary>
    /// <exception cref="InvalidInputException">The link is not defined at that stress.</exception>
    public double Transform(double stress)
    {
        var objection = Objection(stress);
        if (objection is not null)
        {
            throw new InvalidInputException(objection);
        }

        return transform(stress);
    }

    /// <summary>Why the link cannot take this stress, with the remedy; null if it can.</summary>
    public string? Objection(double stress)
    {
        if (!double.IsFinite(stress))
        {
            return Invariant($"The stress {stress} is not a finite number. Give the level the unit was tested at.");
        }

        if (stress > lowest)
        {
            return null;
        }

        if (Unit is null)
        {
            return Invariant($"The {Name} link needs a stress above 0, not {stress}. ")
                + "Correct the value, or choose the exponential link.";
        }

        var otherRemedy = Unit == "K" ? ", or do not declare kelvin if it is in Celsius" : "";
        return $"The temperature {Describe(stress)} is at or below absolute zero. Correct the value{otherRemedy}.";
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The part of log life that has no coefficient.</summary>
    internal double Offset(double stress) => DividesByTemperature ? Math.Log(Transform(stress)) : 0;

    internal string Describe(double stress) => Invariant($"{stress:G10} {Unit}").TrimEnd();

    /// <summary>The remedy where data are in degrees other than the link's; null if nothing is amiss.</summary>
    internal string? RemedyForDataIn(string? unit)
    {
        var ofData = Degrees.WithUnit(unit);
        return ofData is null || ofData == Degrees ? null : Degrees?.HowToChangeTo(ofData);
    }

    private static TemperatureScale KelvinOrCelsius(bool kelvin) =>
        kelvin ? TemperatureScale.Kelvin : TemperatureScale.Celsius;

    private static Link Thermal(string name, string key, TemperatureScale scale, bool dividesByTemperature)
    {
        var degrees = Degrees.Of(scale);
        return new Link(name, key, stress => 1 / degrees.ToKelvin(stress), lowest: degrees.AbsoluteZero)
        {
            Degrees = degrees,
            DividesByTemperature = dividesByTemperature,
        };
    }

    private bool IsCalled(string name)
    {
        string[] spellings = [Key, Name, Name.Replace(' ', '-')];
        return spellings.Contains(name, StringComparer.OrdinalIgnoreCase);
    }
}
