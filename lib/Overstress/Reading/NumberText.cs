using System.Globalization;

namespace Overstress;

/// <summary>Reads a number under either decimal mark, allowing only well-formed thousands separators.</summary>
internal static class NumberText
{
    private const string Spaces = " \u00A0\u202F\u2009'\u2019";

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Whether a cell is a number, perhaps with a mark of censoring.</summary>
    public static bool LooksLikeOne(string text) => Parse(text.AsSpan().Trim("+<> ")) is not (double.NaN, double.NaN);

    /// <summary>The value with a decimal point and the value with a decimal comma; NaN where it cannot be read that way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Point, double Comma) Parse(ReadOnlySpan<char> text)
    {
        // Up to 15 digits and one mark, dividing by a power of ten rounds exactly as parsing does.
        var (digits, mark, isPlain) = (0L, -1, text.Length is > 0 and < 16);
        for (var i = 0; isPlain && i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i]))
            {
                digits = 10 * digits + (text[i] - '0');
            }
            else
            {
                (isPlain, mark) = (mark < 0 && text[i] is '.' or ',' && text.Length > 1, i);
            }
        }

        if (!isPlain)
        {
            return (Parse(text, '.', ','), Parse(text, ',', '.'));
        }

        if (mark < 0)
        {
            return (digits, digits);
        }

        var places = text.Length - 1 - mark;
        var (asDecimal, asThousands) = (
            digits / PowersOfTen[places],
            places == 3 && mark is > 0 and < 4 && text[0] != '0' ? digits : double.NaN
        );
        return text[mark] == '.' ? (asDecimal, asThousands) : (asThousands, asDecimal);
    }

    private static double Parse(ReadOnlySpan<char> text, char mark, char thousands)
    {
        if (text.Length is 0 or > 400)
        {
            return double.NaN;
        }

        Span<char> plain = stackalloc char[text.Length];
        var (length, start) = (0, text[0] is '-' or '−' or '+' ? 1 : 0);
        var end = text.IndexOfAny(mark, 'e', 'E') is >= 0 and var found ? found : text.Length;
        var (separator, sinceSeparator) = ('\0', 0);
        for (var i = 0; i < text.Length; i++)
        {
            var character = text[i];
            if (
                i >= start
                && i < end
                && (character == thousands || Spaces.Contains(character, StringComparison.Ordinal))
            )
            {
                if (
                    separator == '\0'
                        ? sinceSeparator is 0 or > 3 || text[start] == '0'
                        : character != separator || sinceSeparator != 3
                )
                {
                    return double.NaN;
                }

                (separator, sinceSeparator) = (character, 0);
                continue;
            }

            sinceSeparator += i >= start && i < end ? 1 : 0;
            plain[length++] =
                character == mark ? '.'
                : character == '−' ? '-'
                : char.IsAsciiDigit(character) || character is '-' or '+' or 'e' or 'E' ? character
                : '?';
        }

        var isGroupedWell = separator == '\0' || (sinceSeparator == 3 && !text.ContainsAny('e', 'E'));
        return
            isGroupedWell
            && double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : double.NaN;
    }
}
