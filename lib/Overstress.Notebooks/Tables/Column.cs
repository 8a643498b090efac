using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.Data.Analysis;

namespace Overstress.Notebooks;

/// <summary>A column of a table. Its header is a path from the outermost group down to its own name.</summary>
internal sealed partial record Column(string[] Header, object?[] Values, string? Format = null)
{
    public string Name => string.Join('|', Header);

    /// <summary>One column for each public property; a property that is an anonymous object becomes a group.</summary>
    public static IEnumerable<Column> FromProperties(Type type, object?[] rows, string[] group) =>
        type.GetProperties()
            .Where(property => property.GetIndexParameters() is [] && property.GetMethod is { IsStatic: false })
            .SelectMany(property =>
            {
                string[] header = [.. group, Readable(property.Name)];
                var values = Array.ConvertAll(rows, row => row is null ? null : property.GetValue(row));
                return property.PropertyType.IsDefined(typeof(CompilerGeneratedAttribute), false)
                    ? FromProperties(property.PropertyType, values, header)
                    : [new Column(header, values)];
            });

    /// <summary>A column of comparisons is shown as two.</summary>
    public IEnumerable<Column> Split() =>
        Values.Any(value => value is Comparison)
            ?
            [
                new([.. Header, "printed"], [.. Values.Select(value => value as Comparison)]),
                new(
                    [.. Header, "computed"],
                    [.. Values.Select(value => value is Comparison comparison ? comparison.Ours : value)],
                    Format
                ),
            ]
            : [this];

    public Shown Show(int row) =>
        Shown.Of(Values[row] is Comparison comparison ? comparison.Printed : Values[row], Format);

    public IEnumerable<DataFrameColumn> ToFrameColumns()
    {
        var name = string.Join(' ', Header);
        var cells = Enumerable.Range(0, Values.Length).Select(Show).ToArray();
        if (cells.All(cell => cell.Value is null) || cells.Any(cell => cell is { Value: null, Text: not "" }))
        {
            yield return new StringDataFrameColumn(name, cells.Select(cell => cell.Text));
            yield break;
        }

        var isInterval = cells.Any(cell => cell.Upper is not null);
        yield return new DoubleDataFrameColumn(isInterval ? $"{name} lower" : name, cells.Select(cell => cell.Value));
        if (isInterval)
        {
            yield return new DoubleDataFrameColumn($"{name} upper", cells.Select(cell => cell.Upper));
        }

        if (cells.Any(cell => cell.Error is not null))
        {
            yield return new DoubleDataFrameColumn($"{name} error", cells.Select(cell => cell.Error));
        }
    }

    private static string Readable(string name) =>
        InnerWord()
            .Replace(name, word => " " + word.Value.ToLower(CultureInfo.InvariantCulture))
            .Replace('_', ' ')
            .Trim();

    [GeneratedRegex("(?<=[A-Za-z0-9])[A-Z][a-z]+")]
    private static partial Regex InnerWord();
}
