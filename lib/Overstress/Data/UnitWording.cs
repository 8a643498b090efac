namespace Overstress;

/// <summary>Puts a unit after a number, as a reader would say it.</summary>
internal static class UnitWording
{
    private static readonly string[] Multiples = ["hundred", "thousand", "million", "billion"];

    /// <summary>Plurals that lose their s after 1. A symbol such as "ms" must keep it.</summary>
    private static readonly string[] Plurals =
    [
        "seconds",
        "minutes",
        "hours",
        "days",
        "weeks",
        "months",
        "years",
        "cycles",
        "kilocycles",
        "miles",
        "revolutions",
    ];

    /// <summary>"9310 h", "85%", "12 thousand cycles" or "9 × 1000 h"; with no unit, the number alone.</summary>
    public static string Join(string number, string? unit)
    {
        if (unit is null || unit.StartsWith('%'))
        {
            return number + unit;
        }

        if (char.IsDigit(unit[0]))
        {
            return $"{number} × {unit}";
        }

        var isSingular = number == "1" && Plurals.Contains(unit);
        return $"{number} {(isSingular ? unit[..^1] : WithMultipleInSingular(unit))}";
    }

    private static string WithMultipleInSingular(string unit)
    {
        foreach (var multiple in Multiples)
        {
            var plural = $"{multiple}s of ";
            if (unit.StartsWith(plural, StringComparison.OrdinalIgnoreCase))
            {
                return $"{multiple} {unit[plural.Length..]}";
            }
        }

        return unit;
    }
}
