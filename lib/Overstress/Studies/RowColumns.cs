using System.Globalization;
using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>The columns that say which row of a study is meant: its labels, the method and the quantity.</summary>
internal static class RowColumns
{
    public const string Method = "method";
    public const string Quantity = "quantity";

    public static List<DataFrameColumn> Of(Study study, IReadOnlyList<Performance> rows)
    {
        var labels = study.Cells.SelectMany(cell => cell.Labels).Select(label => label.Name).Distinct();
        return
        [
            .. labels.Select(name => LabelColumn(name, rows)),
            new StringDataFrameColumn(Method, rows.Select(row => row.Method.Name)),
            new StringDataFrameColumn(Quantity, rows.Select(row => row.Quantity.Name)),
        ];
    }

    private static double? AsNumber(object? label) =>
        label is null ? null : Convert.ToDouble(label, CultureInfo.InvariantCulture);

    private static string? AsText(object? label) =>
        label is null ? null : Convert.ToString(label, CultureInfo.InvariantCulture);

    /// <summary>A column of numbers if every cell that has the label gives it a number; otherwise of text.</summary>
    private static DataFrameColumn LabelColumn(string name, IReadOnlyList<Performance> rows)
    {
        object?[] values = [.. rows.Select(row => row.Cell.FindLabel(name))];
        var areNumbers = values.All(value => value is null or int or long or double);
        if (areNumbers)
        {
            return new DoubleDataFrameColumn(name, values.Select(AsNumber));
        }

        return new StringDataFrameColumn(name, values.Select(AsText));
    }
}
