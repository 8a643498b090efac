using System.Text;

namespace Overstress;

/// <summary>The text of a file from its start, with every kind of line end as a line feed.</summary>
internal sealed class LineFeedReader : TextReader
{
    private const int BufferBytes = 1 << 16;

    private readonly StreamReader inner;

    /// <summary>Kept between reads, since one can end in the middle of "\r\n".</summary>
    private bool isAfterReturn;

    public LineFeedReader(Stream stream, Encoding encoding)
    {
        stream.Position = 0;
        inner = new StreamReader(
            stream,
            encoding,
            detectEncodingFromByteOrderMarks: true,
            BufferBytes,
            leaveOpen: true
        );
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    // The parser takes a short read for the end of the file, so the buffer is filled.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Read(Span<char> buffer)
    {
        var filled = 0;
        while (filled < buffer.Length)
        {
            var length = inner.Read(buffer[filled..]);
            if (length == 0)
            {
                break;
            }

            filled += ReplaceLineEnds(buffer.Slice(filled, length));
        }

        return filled;
    }

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Turns "\r\n" and "\r" into "\n" in place, and returns the length that is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReplaceLineEnds(Span<char> text)
    {
        if (!isAfterReturn && !text.Contains('\r'))
        {
            return text.Length;
        }

        var kept = 0;
        foreach (var character in text)
        {
            var isSecondOfPair = isAfterReturn && character == '\n';
            if (!isSecondOfPair)
            {
                text[kept] = character == '\r' ? '\n' : character;
                kept++;
            }

            isAfterReturn = character == '\r';
        }

        return kept;
    }
}
