using System.Globalization;
using System.Xml;

namespace Overstress;

/// <summary>A sheet of an .xlsx file. Only the cells that are stored are visited, however far apart they lie.</summary>
internal sealed class XlsxSheet(XlsxPackage package, string part, string name, bool isHidden) : ISheet
{
    private const int MostColumns = 16_384;
    private const int Letters = 26;

    private readonly List<MergedRange> merges = [];

    /// <summary>Whether any formula has a saved value other than 0. Known after the first walk.</summary>
    private bool hasCalculatedFormula;

    private bool wasWalked;

    public string Name => name;

    public bool IsHidden => isHidden;

    public IReadOnlyList<MergedRange> Merges => merges;

    /// <summary>Some programs that cannot calculate save a 0 with every formula.</summary>
    private bool HasPlaceholderZeros => package.AsksForCalculation && wasWalked && !hasCalculatedFormula;

    public IEnumerable<SheetRow> Rows()
    {
        using var xml = package.Open(part);
        var number = 0;
        while (xml.Read())
        {
            if (xml.IsStartOf("row"))
            {
                number = NextRowNumber(xml.GetAttribute("r"), previous: number);
                var row = ReadRow(xml, number);
                if (row.Cells.Count > 0)
                {
                    yield return row;
                }
            }
            else if (!wasWalked && xml.IsStartOf("mergeCell"))
            {
                merges.Add(Range(xml.GetAttribute("ref") ?? ""));
            }
        }

        wasWalked = true;
    }

    private static int Whole(ReadOnlySpan<char> digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static int NextRowNumber(string? stated, int previous)
    {
        var number = stated is null ? previous + 1 : Whole(stated);
        var isInOrder = number > previous && number <= TableLimits.MostRows;
        return isInOrder ? number : throw new InvalidDataException($"its row {number} is out of place");
    }

    /// <summary>The column, from 0, of a place such as "AB12".</summary>
    private static int ColumnOf(string place)
    {
        var column = 0;
        for (var i = 0; i < place.Length && char.IsAsciiLetter(place[i]) && column <= MostColumns; i++)
        {
            column = Letters * column + (char.ToUpperInvariant(place[i]) - 'A' + 1);
        }

        var exists = column is >= 1 and <= MostColumns;
        return exists ? column - 1 : throw new InvalidDataException($"there is no cell {UserText.Quote(place)}");
    }

    private static int RowOf(string place) => Whole(place.AsSpan(place.AsSpan().IndexOfAnyInRange('0', '9')));

    private static MergedRange Range(string corners)
    {
        var places = corners.Split(':');
        var bottom = Math.Min(RowOf(places[^1]), TableLimits.MostRows);
        return new MergedRange(RowOf(places[0]), ColumnOf(places[0]), bottom, ColumnOf(places[^1]));
    }

    /// <summary>The strict form of the format writes a date out, as 2024-03-01T14:30:00.</summary>
    private static SheetCell WrittenDate(string text)
    {
        var isDate = DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var date);
        return isDate && text.Contains('-', StringComparison.Ordinal) ? SheetCell.OfDate(date) : SheetCell.OfText(text);
    }

    private SheetRow ReadRow(XmlReader xml, int number)
    {
        var isRowHidden = XlsxPackage.IsTrue(xml.GetAttribute("hidden")) || xml.GetAttribute("ht") == "0";
        var row = new SheetRow(number, isRowHidden, []);
        var depth = xml.Depth;
        var column = -1;
        while (xml.ReadWithin(depth))
        {
            if (!xml.IsStartOf("c"))
            {
                continue;
            }

            var place = xml.GetAttribute("r");
            column = place is null ? column + 1 : ColumnOf(place);
            var cell = ReadCell(xml);
            if (!cell.IsEmpty)
            {
                row.Cells.Add((column, cell));
            }
        }

        return row;
    }

    private SheetCell ReadCell(XmlReader xml)
    {
        var type = xml.GetAttribute("t");
        var style = Whole(xml.GetAttribute("s") ?? "0");
        string? formula = null;
        string? value = null;
        var depth = xml.Depth;
        while (xml.ReadWithin(depth))
        {
            if (xml.IsStartOf("v"))
            {
                value = xml.ReadText();
            }
            else if (xml.IsStartOf("is"))
            {
                value = xml.ReadRichText();
            }
            else if (xml.IsStartOf("f"))
            {
                formula = xml.ReadText();
            }
        }

        if (formula is not null && !NoteWhetherSaved(type, value))
        {
            return SheetCell.OfUnsavedFormula(formula);
        }

        return string.IsNullOrEmpty(value) ? default : Interpret(type, value, style);
    }

    private bool NoteWhetherSaved(string? type, string? value)
    {
        // A formula may well give the empty text.
        var isSaved = type == "str" ? value is not null : !string.IsNullOrEmpty(value);
        hasCalculatedFormula |= isSaved && value != "0";
        return isSaved && !HasPlaceholderZeros;
    }

    private SheetCell Interpret(string? type, string value, int style) =>
        type switch
        {
            "s" => SheetCell.OfText(package.SharedText(Whole(value))),
            "str" or "inlineStr" => SheetCell.OfText(value),
            "b" => SheetCell.OfText(XlsxPackage.IsTrue(value) ? bool.TrueString : bool.FalseString),
            "e" => SheetCell.OfError(value),
            "d" => WrittenDate(value),
            _ => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? package.Number(number, style)
                : SheetCell.OfText(value),
        };
}
