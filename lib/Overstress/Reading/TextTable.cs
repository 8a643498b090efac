using System.Text;
using Sylvan.Data.Csv;

namespace Overstress;

/// <summary>A text file, split at one separator.</summary>
internal sealed class TextTable(Stream stream, string path, Encoding encoding, char separator) : ITable
{
    private const int LongestRow = 1 << 20;

    /// <summary>Splits nothing, so that a file of one column can have decimal commas.</summary>
    private const char NoSeparator = '\u001F';

    public char? Separator => separator == NoSeparator ? null : separator;

    public string Description =>
        $"{encoding.WebName} text"
        + separator switch
        {
            NoSeparator => " of one column",
            ',' => ", separated by commas",
            ';' => ", separated by semicolons",
            '\t' => ", separated by tabs",
            _ => $", separated by '{separator}'",
        };

    /// <summary>The file under each separator that its first lines hold, or under the one that a <c>sep=</c> line names.</summary>
    public static IEnumerable<ITable> Candidates(Stream stream, string path, Encoding encoding)
    {
        RefuseTooManyLines(stream, path);
        using var text = new UnixLines(stream, encoding);
        var buffer = new char[1 << 16];
        var start = new string(buffer, 0, text.ReadBlock(buffer));
        var separators =
            start.TrimStart('\uFEFF', '"')
                is [
                    's'
                    or 'S',
                    'e'
                    or 'E',
                    'p'
                    or 'P',
                    '=',
                    not ('\n' or '"' or '\\' or '\0')
                    and < '\u0080'
                    and var named,
                    ..,
                ]
            && !char.IsLetterOrDigit(named)
                ? [named]
                : (char[])[NoSeparator, .. ",;\t|".Where(start.Contains)];
        return Array.ConvertAll(separators, ITable (separator) => new TextTable(stream, path, encoding, separator));
    }

    public IRows Open() => new Rows(new UnixLines(stream, encoding), path, separator);

    private static void RefuseTooManyLines(Stream stream, string path)
    {
        stream.Position = 0;
        var (feeds, returns, chunk) = (0L, 0L, new byte[stream.Length > LifeFile.MostRows ? 1 << 20 : 0]);
        for (int read; chunk.Length > 0 && (read = stream.Read(chunk)) > 0; )
        {
            (feeds, returns) = (
                feeds + chunk.AsSpan(0, read).Count((byte)'\n'),
                returns + chunk.AsSpan(0, read).Count((byte)'\r')
            );
            if (Math.Max(feeds, returns) > LifeFile.MostRows + Header.MostRowsAbove)
            {
                throw TableReader.TooManyRows(path);
            }
        }
    }

    private sealed class Rows(TextReader text, string path, char separator) : IRows
    {
        private CsvDataReader? reader;

        public int Number { get; private set; }

        public int Width { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool Next()
        {
            try
            {
                Number++;

                // Left to itself, the parser would drop every row that starts with #, such as #N/A.
                reader ??= CsvDataReader.Create(
                    text,
                    new()
                    {
                        HasHeaders = false,
                        Delimiter = separator,
                        Comment = '\uFFFF',
                        CsvStyle = CsvStyle.Lax,
                        MaxBufferSize = LongestRow,
                    }
                );
                Width = reader.Read() ? reader.RowFieldCount : -1;
                return Width >= 0;
            }
            catch (CsvFormatException error)
            {
                throw new InvalidInputException(
                    $"{path}, row {Number}: "
                        + (
                            error is CsvRecordTooLargeException
                                ? $"the row is longer than the limit of {LongestRow} characters. Look for a quotation mark that is never closed, and check that this is a table."
                                : "the row cannot be split into cells. Check its quotation marks."
                        ),
                    error
                );
            }
        }

        public ReadOnlySpan<char> Text(int column) => column < Width ? reader!.GetFieldSpan(column) : default;

        public void Dispose()
        {
            reader?.Dispose();
            text.Dispose();
        }
    }

    /// <summary>The text from its start, with every kind of line end as a line feed.</summary>
    private sealed class UnixLines : TextReader
    {
        private readonly StreamReader inner;
        private bool afterReturn;

        public UnixLines(Stream stream, Encoding encoding)
        {
            stream.Position = 0;
            inner = new(stream, encoding, detectEncodingFromByteOrderMarks: true, 1 << 16, leaveOpen: true);
        }

        public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

        // The parser takes a short read for the end of the file, so the buffer is filled.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override int Read(Span<char> buffer)
        {
            var kept = 0;
            for (int read; kept < buffer.Length && (read = inner.Read(buffer[kept..])) > 0; )
            {
                var chunk = buffer.Slice(kept, read);
                if (!afterReturn && !chunk.Contains('\r'))
                {
                    kept += read;
                    continue;
                }

                foreach (var character in chunk)
                {
                    if (character != '\n' || !afterReturn)
                    {
                        buffer[kept++] = character == '\r' ? '\n' : character;
                    }

                    afterReturn = character == '\r';
                }
            }

            return kept;
        }

        protected override void Dispose(bool disposing)
        {
            inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
