namespace Overstress;

/// <summary>Finds the unit of a stress in a header or after a number.</summary>
internal static class StressUnits
{
    public const string Percent = "%";

    /// <summary>As they are shown. Letter case is ignored in reading, except where it is all that differs.</summary>
    private static readonly string[] Symbols = (
        "V|kV|mV|VDC|VAC|Vrms|V/mm|kV/mm|kV/cm|MV/cm|MV/m|V/µm|V/um|V/mil|A|mA|µA|uA|kA|A/cm2|MA/cm2|mA/cm2|W|mW|kW|MW"
        + "|Pa|kPa|MPa|GPa|bar|mbar|psi|ksi|atm|N/mm2|N/mm²|N|kN|lb|lbs|lbf|kg|kgf|Nm|g|Grms|Hz|kHz|rpm|mm|cm|ppm|%"
    ).Split('|');

    /// <summary>The unit that a text names, such as "°C" for "deg C"; null if it names none.</summary>
    public static string? Parse(string text)
    {
        var symbol = text.Trim();
        var known = Array.Find(Symbols, each => each == symbol)
            ?? Array.Find(Symbols, each => each.Equals(symbol, StringComparison.OrdinalIgnoreCase));
        if (known is not null)
        {
            return known;
        }

        var words = Phrase.Words(symbol);
        words.RemoveAll(word => word is "deg" or "degree" or "degrees");
        if (words.Count != 1)
        {
            return null;
        }

        return words[0] switch
        {
            "volt" or "volts" => "V",
            "kilovolts" => "kV",
            "amp" or "amps" or "amperes" => "A",
            "watts" => "W",
            "newtons" => "N",
            "centimeters" or "centimetres" => "cm",
            "percent" or "pct" => Percent,
            "rh" => symbol.Contains('%', StringComparison.Ordinal) ? Percent : null,
            "oc" => UnitWords.Celsius,
            _ => UnitWords.Degrees(words[0]),
        };
    }

    /// <summary>The unit of "Load (kN)", "temp_C" or "Volts"; null if the header gives none.</summary>
    public static string? OfHeader(string header)
    {
        var name = Phrase.BeforeBracket(header);
        if (name.Length < header.Length)
        {
            return Parse(header[name.Length..].Trim('(', ')', '[', ']', ' '));
        }

        if (header.Contains('%', StringComparison.Ordinal))
        {
            return Percent;
        }

        // One letter alone names a variable, and in "Stress A" it names a stress.
        var last = header[(header.LastIndexOfAny([' ', '_', ',', '.']) + 1)..];
        var mayBeName = last.Length == 1 && (header.Length == 1 || last is not ("V" or "v"));
        return mayBeName ? null : Parse(last);
    }

    public static bool IsDegrees(string? unit) => unit is UnitWords.Celsius or UnitWords.Kelvin or UnitWords.Fahrenheit;
}
