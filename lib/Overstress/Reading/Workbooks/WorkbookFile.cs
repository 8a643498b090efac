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

    /// <summary>Calls <paramref name="read"/> with the named sheet, or with all that show if none is named.</summary>
    public static T Read<T>(Stream stream, string path, string? sheetName, Func<IReadOnlyList<ITable>, T> read)
    {
        try
        {
            stream.Position = 0;
            var isZip = stream.ReadByte() == ZipSignature[0];
            if (!isZip)
            {
                return ReadXls(stream, sheets => read(Choose(sheets, sheetName, path)));
            }

            using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            RefuseIfTooLarge(zip, path);
            return read(Choose(new XlsxPackage(zip).Sheets, sheetName, path));
        }
        catch (Exception error) when (error is not (InvalidInputException or OutOfMemoryException))
        {
            // A damaged package can fail anywhere in the zip, XML or Excel layers, each with exceptions of its own.
            throw new InvalidInputException(
                $"{path} cannot be read as an Excel workbook: {UserText.Printable(error.Message).TrimEnd('.')}. "
                    + "Save it again as .xlsx or CSV, without a password.",
                error
            );
        }
    }

    private static T ReadXls<T>(Stream stream, Func<List<ISheet>, T> read)
    {
        stream.Position = 0;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var workbook = ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
        return read(XlsSheet.All(workbook, new XlsRecords(stream)));
    }

    private static void RefuseIfTooLarge(ZipArchive zip, string path)
    {
        // The runtime never unpacks more of an entry than its stated size, so the stated sizes are a true bound.
        var unpackedBytes = zip.Entries.Sum(entry => (double)entry.Length);
        if (unpackedBytes > TableLimits.MostUnpackedBytes)
        {
            throw new InvalidInputException(
                $"{path} unpacks to more than the limit of 1 GiB. Save the sheet with the test as CSV."
            );
        }
    }

    private static List<ITable> Choose(List<ISheet> sheets, string? name, string path)
    {
        var chosen = sheets.FindAll(sheet => name is null ? !sheet.IsHidden : IsCalled(sheet, name));
        if (chosen.Count == 0)
        {
            var wanted = name is null ? "that is not hidden" : $"'{name}'";
            throw new InvalidInputException(
                $"{path} has no sheet {wanted}. With the option --sheet, choose one of: {Names(sheets)}."
            );
        }

        var notes = name is null ? NotesOnHiddenSheets(sheets.FindAll(sheet => sheet.IsHidden)) : [];
        return chosen.ConvertAll<ITable>(sheet => new WorkbookTable(sheet, notes));
    }

    private static string[] NotesOnHiddenSheets(List<ISheet> hidden) =>
        hidden.Count == 0 ? [] : [$"A hidden sheet is read only if the option --sheet names it: {Names(hidden)}."];

    private static bool IsCalled(ISheet sheet, string wanted) =>
        string.Equals(sheet.Name.Trim(), wanted.Trim(), StringComparison.OrdinalIgnoreCase);

    private static string Names(List<ISheet> sheets) =>
        UserText.Printable(string.Join(", ", sheets.Select(sheet => sheet.Name)));
}
