using System.IO.Compression;

namespace Overstress.Tests;

/// <summary>Writes the least .xlsx file that can be read.</summary>
internal static class TestWorkbook
{
    private const string Spreadsheet = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string PackageLinks = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>A workbook with the sheets S1, S2 and so on. A cell is a double, a bool, a string or null.</summary>
    public static byte[] Of(params object?[][][] sheets)
    {
        var package = new MemoryStream();
        using (var zip = new ZipArchive(package, ZipArchiveMode.Create))
        {
            var numbers = Enumerable.Range(1, sheets.Length).ToArray();
            Add(zip, "xl/workbook.xml", SheetListXml(numbers));
            Add(zip, "xl/_rels/workbook.xml.rels", SheetLinksXml(numbers));
            foreach (var number in numbers)
            {
                Add(zip, $"xl/worksheets/sheet{number}.xml", SheetXml(sheets[number - 1]));
            }
        }

        return package.ToArray();
    }

    private static void Add(ZipArchive zip, string name, string xml)
    {
        var entry = zip.CreateEntry(name, CompressionLevel.NoCompression);
        using var writer = new StreamWriter(entry.Open());
        writer.Write(xml);
    }

    private static string SheetListXml(int[] numbers)
    {
        var sheets = string.Concat(numbers.Select(n => $"<sheet name='S{n}' sheetId='{n}' r:id='r{n}'/>"));
        return $"<workbook xmlns='{Spreadsheet}' xmlns:r='{Links}'><sheets>{sheets}</sheets></workbook>";
    }

    private static string SheetLinksXml(int[] numbers)
    {
        var links = numbers.Select(n =>
            $"<Relationship Id='r{n}' Type='{Links}/worksheet' Target='worksheets/sheet{n}.xml'/>"
        );
        return $"<Relationships xmlns='{PackageLinks}'>{string.Concat(links)}</Relationships>";
    }

    private static string SheetXml(object?[][] sheet)
    {
        var rows = string.Concat(sheet.Select((cells, index) => RowXml(index + 1, cells)));
        return $"<worksheet xmlns='{Spreadsheet}'><sheetData>{rows}</sheetData></worksheet>";
    }

    private static string RowXml(int row, object?[] values)
    {
        var cells = string.Concat(values.Select((value, column) => CellXml(row, column, value)));
        return $"<row r='{row}'>{cells}</row>";
    }

    private static string CellXml(int row, int column, object? value)
    {
        var letter = (char)('A' + column);
        var place = $"{letter}{row}";
        return value switch
        {
            double number => FormattableString.Invariant($"<c r='{place}'><v>{number}</v></c>"),
            bool truth => $"<c r='{place}' t='b'><v>{(truth ? 1 : 0)}</v></c>",
            string text => $"<c r='{place}' t='inlineStr'><is><t>{text}</t></is></c>",
            _ => "",
        };
    }
}
