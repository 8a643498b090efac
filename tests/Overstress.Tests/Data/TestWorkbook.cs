using System.IO.Compression;

namespace Overstress.Tests;

/// <summary>Writes the least .xlsx file that can be read.</summary>
internal static class TestWorkbook
{
    private const string Spreadsheet = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string PackageLinks = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>
    /// A workbook with the sheets S1, S2 and so on. A cell is a double, a bool, a string, null, or one of the records
    /// below.
    /// </summary>
    public static byte[] Of(params object?[][][] sheets) => With(new Extras(), sheets);

    /// <inheritdoc cref="Of"/>
    public static byte[] With(Extras extras, params object?[][][] sheets)
    {
        var package = new MemoryStream();
        using (var zip = new ZipArchive(package, ZipArchiveMode.Create))
        {
            var numbers = Enumerable.Range(1, sheets.Length).ToArray();
            Add(zip, "xl/workbook.xml", SheetListXml(numbers, extras));
            Add(zip, "xl/_rels/workbook.xml.rels", SheetLinksXml(numbers));
            foreach (var (name, xml) in extras.Parts)
            {
                Add(zip, name, xml);
            }

            foreach (var number in numbers)
            {
                Add(zip, $"xl/worksheets/sheet{number}.xml", SheetXml(sheets[number - 1], extras));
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

    private static string SheetListXml(int[] numbers, Extras extras)
    {
        var sheets = string.Concat(numbers.Select(SheetEntry));
        return $"<workbook xmlns='{Spreadsheet}' xmlns:r='{Links}'>"
            + $"<sheets>{sheets}</sheets>{extras.Settings}</workbook>";

        string SheetEntry(int n) => $"<sheet name='S{n}' sheetId='{n}' state='{State(n)}' r:id='r{n}'/>";

        string State(int n) => n == extras.HiddenSheet ? "hidden" : "visible";
    }

    private static string SheetLinksXml(int[] numbers)
    {
        var links = numbers.Select(n =>
            $"<Relationship Id='r{n}' Type='{Links}/worksheet' Target='worksheets/sheet{n}.xml'/>"
        );
        return $"<Relationships xmlns='{PackageLinks}'>{string.Concat(links)}</Relationships>";
    }

    private static string SheetXml(object?[][] sheet, Extras extras)
    {
        var rows = string.Concat(sheet.Select((cells, index) => RowXml(index + 1, cells, extras))) + extras.MoreRows;
        var merges = string.Concat(extras.Merges.Select(range => $"<mergeCell ref='{range}'/>"));
        return $"<worksheet xmlns='{Spreadsheet}'><sheetData>{rows}</sheetData>"
            + $"<mergeCells>{merges}</mergeCells></worksheet>";
    }

    private static string RowXml(int row, object?[] values, Extras extras)
    {
        var cells = string.Concat(values.Select((value, column) => CellXml(row, column, value)));
        var hidden = extras.HiddenRows.Contains(row) ? " hidden='1'" : "";
        return $"<row r='{row}'{hidden}>{cells}</row>";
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
            Written cell => $"<c r='{place}' {cell.Attributes}>{cell.Content}</c>",
            _ => "",
        };
    }

    /// <summary>A cell as its XML has it.</summary>
    public sealed record Written(string Attributes, string Content);

    /// <summary>What a workbook has besides values. Rows and merges apply to every sheet.</summary>
    public sealed record Extras
    {
        public int HiddenSheet { get; init; }

        public int[] HiddenRows { get; init; } = [];

        /// <summary>Such as "A2:A5".</summary>
        public string[] Merges { get; init; } = [];

        /// <summary>XML for after the last row.</summary>
        public string MoreRows { get; init; } = "";

        /// <summary>XML for the workbook's own part.</summary>
        public string Settings { get; init; } = "";

        public (string Name, string Xml)[] Parts { get; init; } = [];
    }
}
