using System.Globalization;
using System.Text.Json;

namespace Overstress.Cli.Fitting;

/// <summary>Turns the text of an option into a value, the same way in every culture.</summary>
internal static class OptionText
{
    public static double Number(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || !double.IsFinite(number))
        {
            throw new InvalidInputException(
                $"'{text}' is not a finite number. Write it with a decimal point and no unit."
            );
        }

        return number;
    }

    public static long WholeNumber(string text)
    {
        if (!long.TryParse(text, CultureInfo.InvariantCulture, out var number))
        {
            throw new InvalidInputException($"'{text}' is not a whole number. Give one that is.");
        }

        return number;
    }

    public static int WholeNumberBetween(string text, int least, int most)
    {
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out var number) || number < least || number > most)
        {
            throw new InvalidInputException(
                $"'{text}' is not a whole number from {least} to {most}. Give one that is."
            );
        }

        return number;
    }

    public static T Choice<T>(string text)
        where T : struct, Enum
    {
        foreach (var choice in Enum.GetValues<T>())
        {
            if (Spelling(choice).Equals(text, StringComparison.OrdinalIgnoreCase))
            {
                return choice;
            }
        }

        var choices = string.Join(", ", Enum.GetValues<T>().Select(Spelling));
        throw new InvalidInputException($"There is no choice '{text}'. Choose from: {choices}.");
    }

    /// <summary>A choice as it is typed: InspectedOnce is inspected-once.</summary>
    private static string Spelling<T>(T choice)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());
}
