using System.Text;

namespace Overstress;

/// <summary>The lines of a text file, one at a time.</summary>
internal static class TextLines
{
    private const int FirstBufferLength = 1 << 12;

    public static IEnumerable<string> Read(Stream stream, string path, Encoding encoding)
    {
        using var text = new LineFeedReader(stream, encoding);
        var buffer = new char[FirstBufferLength];
        var number = 0;
        var filled = text.Read(buffer);
        while (filled > 0)
        {
            var start = 0;
            for (var end = LineEnd(start); end >= 0; end = LineEnd(start))
            {
                number++;
                yield return new string(buffer, start, end - start);
                start = end + 1;
            }

            var kept = filled - start;
            if (kept > TableLimits.LongestRow)
            {
                throw new InvalidInputException(
                    $"{path}, row {number + 1}: the row is longer than the limit of {TableLimits.LongestRow} "
                        + "characters. Check that this is a table."
                );
            }

            if (kept == buffer.Length)
            {
                Array.Resize(ref buffer, 2 * kept);
            }

            // The unfinished line moves to the front. If nothing follows, it is the last.
            Array.Copy(buffer, start, buffer, 0, kept);
            filled = kept + text.Read(buffer.AsSpan(kept));
            if (filled == kept)
            {
                yield return new string(buffer, 0, kept);
                yield break;
            }
        }

        int LineEnd(int start) => Array.IndexOf(buffer, '\n', start, filled - start);
    }
}
