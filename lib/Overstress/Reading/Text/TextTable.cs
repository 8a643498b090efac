using System.Text;
using Sylvan.Data.Csv;

namespace Overstress;

/// <summary>A text file, split at one separator.</summary>
internal sealed class TextTable(Stream stream, string path, Encoding encoding, char separator) : ITable
{
    /// <summary>Splits nothing, so that a file of one column can have decimal commas.</summary>
    public const char NoSeparator = '\u001F';

    /// <summary>Left to itself, the parser would drop every row that starts with #, such as #N/A.</summary>
    private const char NoCommentSign = '\uFFFF';

    public char? Separator => separator == NoSeparator ? null : separator;

    public string Description =>
        separator switch
        {
            NoSeparator => $"{encoding.WebName} text of one column",
            ',' => $"{encoding.WebName} text, separated by commas",
            ';' => $"{encoding.WebName} text, separated by semicolons",
            '\t' => $"{encoding.WebName} text, separated by tabs",
            _ => $"{encoding.WebName} text, separated by '{separator}'",
        };

    public IRowCursor Open() => new Cursor(new LineFeedReader(stream, encoding), path, separator);

    private sealed class Cursor(TextReader text, string path, char separator) : IRowCursor
    {
        private CsvDataReader? parser;

        public int Number { get; private set; }

        public int Width { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool MoveNext()
        {
            try
            {
                Number++;

                // Creating the parser reads the first row, which can fail like any other.
                parser ??= CreateParser();
                var hasRow = parser.Read();
                Width = hasRow ? parser.RowFieldCount : 0;
                return hasRow;
            }
            catch (CsvFormatException error)
            {
                throw new InvalidInputException($"{path}, row {Number}: {Explain(error)}", error);
            }
        }

        public ReadOnlySpan<char> Text(int column) => column < Width ? parser!.GetFieldSpan(column) : [];

        public void Dispose()
        {
            parser?.Dispose();
            text.Dispose();
        }

        private static string Explain(CsvFormatException error)
        {
            if (error is CsvRecordTooLargeException)
            {
                return $"the row is longer than the limit of {TableLimits.LongestRow} characters. "
                    + "Look for a quotation mark that is never closed, and check that this is a table.";
            }

            return "the row cannot be split into cells. Check its quotation marks.";
        }

        private CsvDataReader CreateParser()
        {
            var options = new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = separator,
                Comment = NoCommentSign,
                CsvStyle = CsvStyle.Lax,
                MaxBufferSize = TableLimits.LongestRow,
            };
            return CsvDataReader.Create(text, options);
        }
    }
}
