namespace Overstress;

/// <summary>Text from a user's file, made fit to show in a message.</summary>
internal static class UserText
{
    /// <summary>Enough to recognise a header or a value by.</summary>
    private const int LongestQuote = 40;

    /// <summary>The text as a message quotes it: short, on one line, and unable to steer a terminal.</summary>
    public static string Quote(ReadOnlySpan<char> text, int longest = LongestQuote)
    {
        if (text.Length <= longest)
        {
            return $"'{Printable(text.ToString())}'";
        }

        return $"'{Printable(text[..longest].ToString())}…'";
    }

    /// <summary>The text with a space in place of each control character.</summary>
    public static string Printable(string text)
    {
        if (!text.Any(char.IsControl))
        {
            return text;
        }

        return string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));
    }
}
