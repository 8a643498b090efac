namespace Overstress;

/// <summary>Recognises the name of a stress by one of its words: "Test voltage", "Junction temp".</summary>
internal static class StressNames
{
    private static readonly WordList OfStress = new(
        "stress|voltage|volts|volt|kv|vdc|vac|vcc|vdd|vgs|vds|bias|load|force|torque|pressure|humidity|rh|current",
        "amps|strain|amplitude|vibration|grms|speed|rpm|power|irradiance|concentration|spannung"
    );

    private static readonly WordList OfTemperature = new(
        "temperature|temp|temperatur|température|temperatura|tj|tamb|celsius|kelvin|fahrenheit|degc|degf"
    );

    /// <summary>"Current status" and "Load date" are something else.</summary>
    private static readonly WordList OfOtherThings = new("status|state|date|type|id|no|source");

    public static ColumnName Recognise(List<string> words)
    {
        var name = new ColumnName(Role.Stress, NameStrength.Guess);
        if (OfTemperature.ContainsAny(words))
        {
            return name with { IsTemperature = true, Degrees = UnitWords.Degrees(words[^1]) };
        }

        return OfStress.ContainsAny(words) && !OfOtherThings.ContainsAny(words) ? name : ColumnName.Unknown;
    }
}
