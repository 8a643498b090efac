using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Overstress;

/// <summary>
/// The parts of an .xlsx file that its sheets share. ExcelDataReader is not used here, since it gives an error value
/// and a formula with no saved value as empty cells.
/// </summary>
internal sealed class XlsxPackage
{
    private const string UsualWorkbookPart = "xl/workbook.xml";

    private static readonly XmlReaderSettings XmlSettings = new() { CloseInput = true, CheckCharacters = false };

    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> sharedTexts = [];
    private readonly List<ShownAs> formatOfStyle = [];
    private readonly bool countsFrom1904;

    public XlsxPackage(ZipArchive zip)
    {
        foreach (var entry in zip.Entries)
        {
            parts[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
        }

        var workbookPart = LinksOf("").Find(link => link.Is("officeDocument"))?.Part ?? UsualWorkbookPart;
        var workbook = Load(workbookPart);
        var links = LinksOf(workbookPart);
        countsFrom1904 = Named(workbook, "workbookPr").Any(element => IsTrue(Value(element, "date1904")));
        AsksForCalculation = Named(workbook, "calcPr").Any(element => IsTrue(Value(element, "fullCalcOnLoad")));
        ReadSharedTexts(links.Find(link => link.Is("sharedStrings"))?.Part ?? "xl/sharedStrings.xml");
        ReadStyles(links.Find(link => link.Is("styles"))?.Part ?? "xl/styles.xml");
        ListSheets(workbook, links);
    }

    public List<ISheet> Sheets { get; } = [];

    /// <summary>Whether the program that wrote the file left it to Excel to work out the formulas.</summary>
    public bool AsksForCalculation { get; }

    public static bool IsTrue(string? attribute) => attribute is "1" or "true";

    public XmlReader Open(string part) =>
        parts.TryGetValue(part, out var entry)
            ? XmlReader.Create(entry.Open(), XmlSettings)
            : throw new InvalidDataException($"it has no part {UserText.Quote(part)}");

    public string SharedText(int index) => sharedTexts[index];

    public SheetCell Number(double value, int style)
    {
        var format = style >= 0 && style < formatOfStyle.Count ? formatOfStyle[style] : ShownAs.Number;
        return SheetCell.OfNumber(value, format, countsFrom1904);
    }

    // Only local names are compared, since the strict form of the format has namespaces of its own.
    private static IEnumerable<XElement> Named(XElement parent, string name) =>
        parent.Elements().Where(element => element.Name.LocalName == name);

    private static IEnumerable<XElement> Listed(XElement parent, string list) => Named(parent, list).Elements();

    private static string? Value(XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(each => each.Name.LocalName == attribute)?.Value;

    private XElement Load(string part)
    {
        using var xml = Open(part);
        return XElement.Load(xml);
    }

    private List<PartLink> LinksOf(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var linksPart = $"{folder}_rels/{part[folder.Length..]}.rels";
        if (!parts.ContainsKey(linksPart))
        {
            return [];
        }

        var links = new List<PartLink>();
        foreach (var link in Load(linksPart).Elements())
        {
            var target = Value(link, "Target") ?? "";
            var linkedPart = target.StartsWith('/') ? target[1..] : folder + target;
            links.Add(new PartLink(Value(link, "Id"), Value(link, "Type") ?? "", linkedPart));
        }

        return links;
    }

    private void ReadSharedTexts(string part)
    {
        if (!parts.ContainsKey(part))
        {
            return;
        }

        using var xml = Open(part);
        while (xml.Read())
        {
            if (xml.IsStartOf("si"))
            {
                sharedTexts.Add(xml.ReadRichText());
            }
        }
    }

    private void ReadStyles(string part)
    {
        if (!parts.ContainsKey(part))
        {
            return;
        }

        var styles = Load(part);
        var ownFormats = new Dictionary<int, ShownAs>();
        foreach (var format in Listed(styles, "numFmts"))
        {
            ownFormats[(int?)format.Attribute("numFmtId") ?? 0] = NumberFormats.OfCode(
                Value(format, "formatCode") ?? ""
            );
        }

        foreach (var style in Listed(styles, "cellXfs"))
        {
            var id = (int?)style.Attribute("numFmtId") ?? 0;
            formatOfStyle.Add(ownFormats.GetValueOrDefault(id, NumberFormats.OfBuiltIn(id)));
        }
    }

    private void ListSheets(XElement workbook, List<PartLink> links)
    {
        foreach (var sheet in Listed(workbook, "sheets").Take(TableLimits.MostSheets))
        {
            var name = Value(sheet, "name") ?? "";
            var link = links.Find(link => link.Id == Value(sheet, "id"))
                ?? throw new InvalidDataException($"the sheet {UserText.Quote(name)} is missing");
            if (!link.Is("chartsheet"))
            {
                var isHidden = Value(sheet, "state") is "hidden" or "veryHidden";
                Sheets.Add(new XlsxSheet(this, link.Part, name, isHidden));
            }
        }
    }

    private sealed record PartLink(string? Id, string Type, string Part)
    {
        public bool Is(string kind) => Type.EndsWith($"/{kind}", StringComparison.Ordinal);
    }
}
