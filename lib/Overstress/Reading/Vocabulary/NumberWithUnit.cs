namespace Overstress;

/// <summary>A number with its unit typed after it, such as "910 h" or "105°C".</summary>
internal static class NumberWithUnit
{
    /// <summary>Parts a cell into a number and the text after it, and says whether it has both.</summary>
    public static bool TrySplit(ReadOnlySpan<char> text, out ReadOnlySpan<char> number, out ReadOnlySpan<char> unit)
    {
        var length = 0;
        while (length < text.Length && !BeginsUnit(text[length..]))
        {
            length++;
        }

        number = text[..length].TrimEnd();
        unit = text[length..];
        return !unit.IsEmpty && NumberText.Parse(number).IsNumber;
    }

    private static bool BeginsUnit(ReadOnlySpan<char> rest)
    {
        var isExponent =
            rest.Length > 1 && rest[0] is 'e' or 'E' && (char.IsAsciiDigit(rest[1]) || rest[1] is '+' or '-');
        return !isExponent && (char.IsLetter(rest[0]) || rest[0] is '°' or '%' or '℃' or '℉');
    }
}
