using System.Text;

namespace Overstress;

/// <summary>Chooses the encoding of a text file. A byte-order mark, which the stream reader sees, overrules the choice.</summary>
internal static class TextEncodings
{
    /// <summary>The usual code page of a file that is not valid UTF-8. Digits and separators are the same in all the others.</summary>
    public static Encoding Windows => Named("windows-1252");

    public static Encoding Detect(ReadOnlySpan<byte> start, string? named)
    {
        // Without a mark, UTF-16 shows in the zero beside every Latin character.
        var (even, odd) = (0, 0);
        for (var i = 0; i < start.Length; i++)
        {
            (even, odd) =
                start[i] != 0 ? (even, odd)
                : i % 2 == 0 ? (even + 1, odd)
                : (even, odd + 1);
        }

        return named is not null ? Named(named)
            : start is [0xFF, 0xFE, 0, 0, ..] ? Encoding.UTF32
            : start is [0xFF, 0xFE, ..] || odd > start.Length / 4 ? Encoding.Unicode
            : start is [0xFE, 0xFF, ..] || even > start.Length / 4 ? Encoding.BigEndianUnicode
            : new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
    }

    private static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InvalidInputException(
                $"There is no encoding '{name}'. Give one such as utf-8, windows-1251 or shift_jis.",
                error
            );
        }
    }
}
