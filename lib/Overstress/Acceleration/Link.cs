namespace Overstress;

/// <summary>
/// A life-stress law: log life is a straight line in x, a known function of stress, and its slope is estimated.
/// </summary>
public sealed class Link
{
    private const double ZeroCelsius = 273.15;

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

    /// <summary>The short name that <see cref="Named"/> and the command line take.</summary>
    public string Key { get; }

    /// <summary>"°C" or "K" where the stress is a temperature; otherwise null.</summary>
    public string? Unit { get; private init; }

    private bool DividesByTemperature { get; init; }

    /// <summary>x = 1 / absolute temperature. Stress is in Celsius unless <paramref name="kelvin"/> is set.</summary>
    public static Link Arrhenius(bool kelvin = false) =>
        Thermal("Arrhenius", "arrhenius", kelvin, dividesByTemperature: false);

    /// <summary>As <see cref="Arrhenius"/>, with life also divided by the absolute temperature.</summary>
    public static Link Eyring(bool kelvin = false) => Thermal("Eyring", "eyring", kelvin, dividesByTemperature: true);

    /// <summary>The link with this <see cref="Key"/> or <see cref="Name"/>, in any letter case.</summary>
    /// <exception cref="InvalidInputException">There is none; the message lists the choices.</exception>
    public static Link Named(string name, bool kelvin = false)
    {
        Link[] all = [Arrhenius(kelvin), InversePower, Exponential, Eyring(kelvin)];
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

    private static Link Thermal(string name, string key, bool kelvin, bool dividesByTemperature)
    {
        var absoluteZero = kelvin ? 0 : -ZeroCelsius;
        return new Link(name, key, stress => 1 / (stress - absoluteZero), lowest: absoluteZero)
        {
            Unit = kelvin ? "K" : "°C",
            DividesByTemperature = dividesByTemperature,
        };
    }

    private bool IsCalled(string name)
    {
        string[] spellings = [Key, Name, Name.Replace(' ', '-')];
        return spellings.Contains(name, StringComparer.OrdinalIgnoreCase);
    }
}
