using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.Data.Analysis;

namespace Overstress.Notebooks;

/// <summary>A column of a table. Its header is a path from the outermost group down to its own name.</summary>
internal sealed partial record Column(string[] Header, object?[] Values, string? Format = null)
{
    /// <summary>Stands between a group and what is under it, where a header is written as one string.</summary>
    public const char GroupSeparator = '|';

    public string Name => string.Join(GroupSeparator, Header);

    /// <summary>Whether a simulated value stands with ± its Monte Carlo error.</summary>
    public bool ShowsErrors { get; init; }

    public bool HoldsCounts => Values.Any(value => value is int or long);

    /// <summary>One column for each public property; a property that is an anonymous object becomes a group.</summary>
    public static List<Column> FromProperties(Type type, object?[] rows, string[] group)
    {
        var columns = new List<Column>();
        foreach (var property in type.GetProperties().Where(IsValueOfRow))
        {
            string[] header = [.. group, Readable(property.Name)];
            var values = Array.ConvertAll(rows, row => row is null ? null : property.GetValue(row));
            if (IsAnonymous(property.PropertyType))
            {
                columns.AddRange(FromProperties(property.PropertyType, values, header));
            }
            else
            {
                columns.Add(new Column(header, values));
            }
        }

        return columns;
    }

    /// <summary>A column of comparisons is shown as two, printed and computed. Any other stays as it is.</summary>
    public Column[] SplitComparisons()
    {
        if (!Values.Any(value => value is Comparison))
        {
            return [this];
        }

        // The printed column keeps the whole comparison, so that a cell that disagrees can be marked.
        object?[] printed = [.. Values.Select(value => value as Comparison)];
        object?[] computed = [.. Values.Select(value => value is Comparison comparison ? comparison.Ours : value)];
        var ours = new Column([.. Header, "computed"], computed, Format) { ShowsErrors = true };
        return [new Column([.. Header, "printed"], printed), ours];
    }

    /// <summary>One cell by itself.</summary>
    public Shown Show(int row) => Shown.Of(AsShown(Values[row]), Format);

    /// <summary>All the cells, in one notation.</summary>
    public Shown[] ShowAll()
    {
        var style = new NumberStyle(Format, ShowsErrors, Shown.SharedNotation(Values));
        return Array.ConvertAll(Values, value => Shown.Of(AsShown(value), style));
    }

    /// <summary>One column of text, or one of numbers for each of value, upper limit and error.</summary>
    public List<DataFrameColumn> ToFrameColumns()
    {
        var name = string.Join(' ', Header);
        var cells = ShowAll();
        var hasNumbers = cells.Any(cell => cell.Value is not null);
        var hasText = cells.Any(cell => cell.Value is null && cell.Text.Length > 0);
        if (hasText || !hasNumbers)
        {
            return [new StringDataFrameColumn(name, cells.Select(cell => cell.Text))];
        }

        var columns = new List<DataFrameColumn>();
        if (cells.Any(cell => cell.Upper is not null))
        {
            columns.Add(new DoubleDataFrameColumn($"{name} lower", cells.Select(cell => cell.Value)));
            columns.Add(new DoubleDataFrameColumn($"{name} upper", cells.Select(cell => cell.Upper)));
        }
        else
        {
            columns.Add(new DoubleDataFrameColumn(name, cells.Select(cell => cell.Value)));
        }

        if (cells.Any(cell => cell.Error is not null))
        {
            columns.Add(new DoubleDataFrameColumn($"{name} error", cells.Select(cell => cell.Error)));
        }

        return columns;
    }

    private static object? AsShown(object? value) => value is Comparison comparison ? comparison.Printed : value;

    private static bool IsValueOfRow(PropertyInfo property)
    {
        var isIndexer = property.GetIndexParameters().Length > 0;
        return !isIndexer && property.GetMethod is not null && !property.GetMethod.IsStatic;
    }

    private static bool IsAnonymous(Type type) => type.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);

    /// <summary><c>StandardError</c> and <c>Standard_error</c> both become "Standard error".</summary>
    private static string Readable(string name)
    {
        var spaced = InnerWord().Replace(name, word => " " + word.Value.ToLower(CultureInfo.InvariantCulture));
        return spaced.Replace('_', ' ').Trim();
    }

    [GeneratedRegex("(?<=[A-Za-z0-9])[A-Z][a-z]+")]
    private static partial Regex InnerWord();
}
