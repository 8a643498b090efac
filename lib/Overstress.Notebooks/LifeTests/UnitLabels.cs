using System.Text.RegularExpressions;

namespace Overstress.Notebooks;

/// <summary>Adds a test's units to what is shown of it. A unit is the user's text, and is escaped like any.</summary>
internal static class UnitLabels
{
    /// <summary>The number keeps an element of its own, with its unrounded value.</summary>
    public static Sentence WithTimeUnit(this LifeTest test, Shown time)
    {
        var unit = test.WithTimeUnit(time.Text)[time.Text.Length..];
        return Sentence.Of($"{time}{unit}");
    }

    /// <summary>The name of a row, column or axis, with the unit in brackets unless the name has it already.</summary>
    public static string Labelled(string name, string? unit)
    {
        if (unit is null)
        {
            return name;
        }

        var asAWord = $@"(?<!\p{{L}}){Regex.Escape(unit)}(?!\p{{L}})";
        return Regex.IsMatch(name, asAWord, RegexOptions.IgnoreCase) ? name : $"{name} ({unit})";
    }
}
