using System.Text;

namespace Overstress;

/// <summary>
/// Chooses the encoding of a text file. A byte-order mark, which the stream reader sees, overrules the choice.
/// </summary>
internal static class TextEncodings
{
    /// <summary>
    /// The usual code page of a file that is not valid UTF-8. Digits and separators are the same in all the others.
    /// </summary>
    public static Encoding Windows => Named("windows-1252");

    private static ReadOnlySpan<byte> Utf32Mark => [0xFF, 0xFE, 0, 0];

    private static ReadOnlySpan<byte> LittleEndianMark => [0xFF, 0xFE];

    private static ReadOnlySpan<byte> BigEndianMark => [0xFE, 0xFF];

    /// <summary>The encoding that a file's first bytes suggest. If that is UTF-8, it throws on invalid bytes.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> start)
    {
        if (start.StartsWith(Utf32Mark))
        {
            return Encoding.UTF32;
        }

        // Without a mark, UTF-16 shows in the zero beside every Latin character.
        if (start.StartsWith(LittleEndianMark) || IsEveryOtherByteMostlyZero(start, from: 1))
        {
            return Encoding.Unicode;
        }

        if (start.StartsWith(BigEndianMark) || IsEveryOtherByteMostlyZero(start, from: 0))
        {
            return Encoding.BigEndianUnicode;
        }

        return new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
    }

    public static Encoding Named(string name)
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

    private static bool IsEveryOtherByteMostlyZero(ReadOnlySpan<byte> bytes, int from)
    {
        var zeros = 0;
        for (var i = from; i < bytes.Length; i += 2)
        {
            if (bytes[i] == 0)
            {
                zeros++;
            }
        }

        var pairs = bytes.Length / 2;
        return zeros > pairs / 2;
    }
}
