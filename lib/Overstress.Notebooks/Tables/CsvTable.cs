using System.Globalization;
using System.Text.RegularExpressions;

namespace Overstress.Notebooks;

/// <summary>Writes a table as CSV, which R, pandas and spreadsheets all read: one number or one text to a field.</summary>
internal static partial class CsvTable
{
    /// <summary>Starts a file. Without it Excel takes UTF-8 for another encoding, and garbles α.</summary>
    public const string ByteOrderMark = "\ufeff";

    public static string Write(TableLayout table)
    {
        var columns = table.Columns.SelectMany(FieldsOf).ToList();

        // Line 0 holds the headers.
        var lines = Enumerable
            .Range(0, table.RowCount + 1)
            .Select(line => Line(columns.Select(column => column[line])));
        return string.Concat(lines);
    }

    /// <summary>Readers skip a line with nothing in it, so a lone empty field is quoted.</summary>
    private static string Line(IEnumerable<string> fields)
    {
        var line = string.Join(',', fields);
        return line.Length == 0 ? "\"\"\n" : line + "\n";
    }

    /// <summary>The columns of the file that one column of the table becomes, each with its header first.</summary>
    private static IEnumerable<string[]> FieldsOf(ShownColumn column)
    {
        var name = string.Join(' ', column.Header.Where(part => part.Length > 0));
        if (column.Cells.All(cell => cell.Limits is null))
        {
            return ValuesAndErrors(name, column.Cells);
        }

        var lower = Array.ConvertAll(column.Cells, cell => cell.Limits?.Lower ?? cell);
        var upper = Array.ConvertAll(column.Cells, cell => cell.Limits?.Upper ?? new Shown(""));
        return [.. ValuesAndErrors($"{name} lower", lower), .. ValuesAndErrors($"{name} upper", upper)];
    }

    private static IEnumerable<string[]> ValuesAndErrors(string name, Shown[] cells)
    {
        yield return [Text(name), .. cells.Select(cell => cell.Value is null ? Text(cell.Text) : Number(cell.Value))];
        if (cells.Any(cell => cell.Error is not null))
        {
            yield return [Text($"{name} error"), .. cells.Select(cell => Number(cell.Error))];
        }
    }

    private static string Number(double? number) =>
        number switch
        {
            null or double.NaN => "",
            double.PositiveInfinity => "Inf",
            double.NegativeInfinity => "-Inf",
            _ => Digits.UnsignedZero(number.Value).ToString(CultureInfo.InvariantCulture),
        };

    private static string Text(string text)
    {
        if (text.Length == 0)
        {
            return "";
        }

        var isFormula = FormulaStart().IsMatch(text) && !SignedNumber().IsMatch(text);
        var harmless = isFormula ? $"'{text}" : text;
        return $"\"{harmless.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    [GeneratedRegex(@"^\s*[=+\-@＝＋－＠]")]
    private static partial Regex FormulaStart();

    [GeneratedRegex(@"^[+\-][0-9]+(\.[0-9]+)?\z")]
    private static partial Regex SignedNumber();
}
