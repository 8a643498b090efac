using System.Globalization;

namespace Overstress;

/// <summary>Reads a number under either decimal mark, allowing only well-formed thousands separators.</summary>
internal static class NumberText
{
    /// <summary>The spaces and apostrophes that separate thousands, whichever the decimal mark.</summary>
    private const string OtherSeparators = " \u00A0\u202F\u2009'\u2019";

    private const char TypesetMinus = '−';

    /// <summary>The digits between two thousands separators.</summary>
    private const int GroupLength = 3;

    /// <summary>Up to this many digits, dividing by a power of ten rounds exactly as parsing does.</summary>
    private const int MostExactDigits = 15;

    /// <summary>Longer text is taken for no number, which keeps its copy on the stack small.</summary>
    private const int LongestNumber = 400;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Whether a cell is a number, perhaps with a mark of censoring.</summary>
    public static bool LooksLikeOne(ReadOnlySpan<char> text) => Parse(text.Trim("+<> ")).IsNumber;

    /// <summary>Reads the usual cell, a few digits with at most one point or comma, and passes on any other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static NumberReadings Parse(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || text.Length > MostExactDigits)
        {
            return ParseInFull(text);
        }

        var digits = 0L;
        var markAt = -1;
        for (var i = 0; i < text.Length; i++)
        {
            var character = text[i];
            if (char.IsAsciiDigit(character))
            {
                digits = 10 * digits + (character - '0');
            }
            else if ((character == '.' || character == ',') && markAt < 0 && text.Length > 1)
            {
                markAt = i;
            }
            else
            {
                return ParseInFull(text);
            }
        }

        if (markAt < 0)
        {
            return NumberReadings.Certain(digits);
        }

        var places = text.Length - 1 - markAt;
        var asFraction = digits / PowersOfTen[places];
        var couldBeThousands = places == GroupLength && IsFirstGroup(text[..markAt]);
        var asThousands = couldBeThousands ? digits : double.NaN;
        if (text[markAt] == '.')
        {
            return new NumberReadings(WithPoint: asFraction, WithComma: asThousands);
        }

        return new NumberReadings(WithPoint: asThousands, WithComma: asFraction);
    }

    private static NumberReadings ParseInFull(ReadOnlySpan<char> text) =>
        new(ParseWith(text, mark: '.', thousands: ','), ParseWith(text, mark: ',', thousands: '.'));

    /// <summary>Checks the separators, rewrites the number without them, and lets the runtime parse it.</summary>
    private static double ParseWith(ReadOnlySpan<char> text, char mark, char thousands)
    {
        if (text.IsEmpty || text.Length > LongestNumber)
        {
            return double.NaN;
        }

        // The whole part lies between the sign and the decimal mark or exponent.
        var wholeStart = text[0] is '-' or TypesetMinus or '+' ? 1 : 0;
        var markOrExponent = text.IndexOfAny(mark, 'e', 'E');
        var wholeEnd = markOrExponent >= 0 ? markOrExponent : text.Length;
        if (!IsGroupedWell(text[wholeStart..wholeEnd], thousands, hasExponent: text.ContainsAny('e', 'E')))
        {
            return double.NaN;
        }

        Span<char> plain = stackalloc char[text.Length];
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (i >= wholeEnd || !IsSeparator(text[i], thousands))
            {
                plain[length] = InPlainNotation(text[i], mark);
                length++;
            }
        }

        var isNumber = double.TryParse(
            plain[..length],
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var value
        );
        return isNumber ? value : double.NaN;
    }

    /// <summary>Whether the whole part has no separators, or one kind between groups of three: 12,345,678.</summary>
    private static bool IsGroupedWell(ReadOnlySpan<char> whole, char thousands, bool hasExponent)
    {
        var previous = -1;
        for (var i = 0; i < whole.Length; i++)
        {
            if (!IsSeparator(whole[i], thousands))
            {
                continue;
            }

            var isInPlace =
                previous < 0
                    ? IsFirstGroup(whole[..i])
                    : whole[i] == whole[previous] && i - previous - 1 == GroupLength;
            if (!isInPlace)
            {
                return false;
            }

            previous = i;
        }

        if (previous < 0)
        {
            return true;
        }

        var lastGroup = whole[(previous + 1)..];
        return lastGroup.Length == GroupLength && !hasExponent;
    }

    /// <summary>Whether these digits can stand before the first thousands separator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsFirstGroup(ReadOnlySpan<char> digits) =>
        !digits.IsEmpty && digits.Length <= GroupLength && digits[0] != '0';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSeparator(char character, char thousands) =>
        character == thousands || OtherSeparators.Contains(character, StringComparison.Ordinal);

    /// <summary>A character that no number has becomes "?", so that the runtime cannot accept "NaN" or "∞".</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char InPlainNotation(char character, char mark)
    {
        if (character == mark)
        {
            return '.';
        }

        if (character == TypesetMinus)
        {
            return '-';
        }

        var belongs = char.IsAsciiDigit(character) || character is '-' or '+' or 'e' or 'E';
        return belongs ? character : '?';
    }
}
