using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Overstress;

/// <summary>Opens an Excel workbook, and finds its sheets.</summary>
internal static class WorkbookFile
{
    /// <summary>An .xlsx file is a zip archive.</summary>
    private static ReadOnlySpan<byte> ZipSignature => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>An .xls file, or a workbook with a password, is a compound document.</summary>
    private static ReadOnlySpan<byte> CompoundSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool StartsLikeOne(ReadOnlySpan<byte> start) =>
        start.StartsWith(ZipSignature) || start.StartsWith(CompoundSignature);

    /// <summary>Calls <paramref name="read"/> with the named sheet, or with all if none is named.</summary>
    public static T Read<T>(Stream stream, string path, string? sheetName, Func<IReadOnlyList<ITable>, T> read)
    {
        try
        {
            RefuseIfTooLarge(stream, path);
            using var workbook = Open(stream);
            var sheets = Choose(AllSheets(workbook), sheetName, path);
            return read(sheets);
        }
        catch (Exception error) when (error is not (InvalidInputException or OutOfMemoryException))
        {
            // A damaged package can fail anywhere in the zip, XML or Excel layers, each with exceptions of its own.
            throw new InvalidInputException(
                $"{path} cannot be read as an Excel workbook: {error.Message.TrimEnd('.')}. "
                    + "Save it again as .xlsx or CSV, without a password.",
                error
            );
        }
    }

    private static void RefuseIfTooLarge(Stream stream, string path)
    {
        stream.Position = 0;
        var isZip = stream.ReadByte() == ZipSignature[0];
        if (!isZip)
        {
            return;
        }

        // The runtime never unpacks more of an entry than its stated size, so the stated sizes are a true bound.
        using var package = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        var unpackedBytes = package.Entries.Sum(entry => (double)entry.Length);
        if (unpackedBytes > TableLimits.MostUnpackedBytes)
        {
            throw new InvalidInputException(
                $"{path} unpacks to more than the limit of 1 GiB. Save the sheet with the test as CSV."
            );
        }
    }

    private static IExcelDataReader Open(Stream stream)
    {
        stream.Position = 0;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
    }

    // ExcelDataReader calls a sheet a result.
    private static List<WorkbookTable> AllSheets(IExcelDataReader workbook)
    {
        var sheets = new List<WorkbookTable>();
        var hasSheet = workbook.ResultsCount > 0;
        while (hasSheet && sheets.Count < TableLimits.MostSheets)
        {
            sheets.Add(new WorkbookTable(workbook, sheets.Count, workbook.Name));
            hasSheet = workbook.NextResult();
        }

        return sheets;
    }

    private static List<WorkbookTable> Choose(List<WorkbookTable> sheets, string? name, string path)
    {
        var chosen = name is null ? sheets : sheets.FindAll(sheet => sheet.IsCalled(name));
        if (chosen.Count == 0)
        {
            var names = string.Join(", ", sheets.Select(sheet => sheet.Sheet));
            throw new InvalidInputException($"{path} has no sheet '{name}'. Choose one of: {names}.");
        }

        return chosen;
    }
}
