using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Overstress;

/// <summary>One sheet of an Excel workbook. A formula counts with the value that Excel last saved for it, and an error as empty.</summary>
internal sealed class WorkbookTable(IExcelDataReader workbook, int index, string name) : ITable
{
    private const long MostUnpackedBytes = 1L << 30;
    private const int MostSheets = 200;

    public string Description => $"sheet '{name}' of a workbook";

    public string Sheet => name;

    public static LifeFile Read(Stream stream, string path, ReadOptions options)
    {
        try
        {
            RefuseIfTooLarge(stream, path);
            stream.Position = 0;
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var workbook = ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
            var sheets = new List<WorkbookTable>();
            for (var more = workbook.ResultsCount > 0; more && sheets.Count < MostSheets; more = workbook.NextResult())
            {
                sheets.Add(new(workbook, sheets.Count, workbook.Name));
            }

            var chosen = sheets.FindAll(sheet =>
                options.Sheet is null
                || string.Equals(sheet.Sheet.Trim(), options.Sheet.Trim(), StringComparison.OrdinalIgnoreCase)
            );
            return chosen.Count > 0
                ? TableReader.Read(path, chosen, options)
                : throw new InvalidInputException(
                    $"{path} has no sheet '{options.Sheet}'. Choose one of: {string.Join(", ", sheets.Select(sheet => sheet.Sheet))}."
                );
        }
        catch (Exception error) when (error is not (InvalidInputException or OutOfMemoryException))
        {
            // A damaged package can fail anywhere in the zip, XML or Excel layers, each with exceptions of its own.
            throw new InvalidInputException(
                $"{path} cannot be read as an Excel workbook: {error.Message.TrimEnd('.')}. Save it again as .xlsx or CSV, without a password.",
                error
            );
        }
    }

    public IRows Open()
    {
        workbook.Reset();
        for (var skipped = 0; skipped < index; skipped++)
        {
            workbook.NextResult();
        }

        return new Rows(workbook);
    }

    // The runtime never unpacks more of an entry than its stated size, so the stated sizes are a true bound.
    private static void RefuseIfTooLarge(Stream stream, string path)
    {
        stream.Position = 0;
        if (stream.ReadByte() == 'P')
        {
            using var package = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            if (package.Entries.Sum(entry => (double)entry.Length) > MostUnpackedBytes)
            {
                throw new InvalidInputException(
                    $"{path} unpacks to more than the limit of 1 GiB. Save the sheet with the test as CSV."
                );
            }
        }
    }

    private sealed class Rows(IExcelDataReader sheet) : IRows
    {
        public int Number { get; private set; }

        public int Width => sheet.FieldCount;

        public bool Next()
        {
            Number++;
            return sheet.Read();
        }

        public ReadOnlySpan<char> Text(int column) =>
            column < Width ? Convert.ToString(sheet.GetValue(column), CultureInfo.InvariantCulture) : default;

        public double? Value(int column) => column < Width && sheet.GetValue(column) is double value ? value : null;

        public void Dispose() { }
    }
}
