using System.Globalization;
using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>The performance of every method on every quantity in every cell of a study.</summary>
public sealed class StudyResult
{
    private static readonly string[] CountNames = ["used", "noMaximum", "notIdentifiable", "notConverged", "undefined"];

    private readonly Dictionary<(StudyCell Cell, string Method, string Quantity), Performance> byName;

    internal StudyResult(Study study, Performance[] rows) =>
        (Study, Rows, byName) = (
            study,
            rows.AsReadOnly(),
            rows.ToDictionary(row => (row.Cell, row.Method.Name, row.Quantity.Name))
        );

    /// <summary>The study that was run.</summary>
    public Study Study { get; }

    /// <summary>The rows, by cell, then method, then quantity.</summary>
    public IReadOnlyList<Performance> Rows { get; }

    /// <summary>One row. The method and the quantity are matched by name.</summary>
    public Performance this[StudyCell cell, StudyMethod method, Quantity quantity] =>
        byName.GetValueOrDefault((cell, method.Name, quantity.Name))
        ?? throw new InvalidInputException(
            $"The study has no row for '{method}' and '{quantity}' in the cell ({cell}). Its methods are {string.Join(", ", Study.Methods)}; its quantities are {string.Join(", ", Study.Quantities)}."
        );

    /// <summary>
    /// A tidy table: the labels of the cell, <c>method</c>, <c>quantity</c>, <c>truth</c>, the counts of samples used and
    /// unusable by cause, then each measure with its Monte Carlo error, as in <c>bias</c> and <c>biasError</c>.
    /// </summary>
    public DataFrame ToFrame()
    {
        List<DataFrameColumn> columns =
        [
            .. Study.Cells.SelectMany(cell => cell.Labels).Select(label => label.Name).Distinct().Select(LabelColumn),
        ];
        columns.Add(new StringDataFrameColumn("method", Rows.Select(row => row.Method.Name)));
        columns.Add(new StringDataFrameColumn("quantity", Rows.Select(row => row.Quantity.Name)));
        columns.Add(new DoubleDataFrameColumn("truth", Rows.Select(row => row.Truth)));
        columns.AddRange(
            CountNames.Select(
                (name, i) =>
                    new Int32DataFrameColumn(
                        name,
                        Rows.Select(row =>
                            new[]
                            {
                                row.Used,
                                row.Unusable.NoMaximum,
                                row.Unusable.NotIdentifiable,
                                row.Unusable.NotConverged,
                                row.Unusable.Undefined,
                            }[i]
                        )
                    )
            )
        );
        foreach (var (name, measure) in Performance.Measures)
        {
            columns.Add(new DoubleDataFrameColumn(name, Rows.Select(row => measure(row).Value)));
            columns.Add(new DoubleDataFrameColumn(name + "Error", Rows.Select(row => measure(row).Error)));
        }

        return new(columns);
    }

    internal static bool IsColumn(string name) =>
        name is "method" or "quantity" or "truth"
        || CountNames.Contains(name)
        || Performance.Measures.Any(measure => name == measure.Name || name == measure.Name + "Error");

    private DataFrameColumn LabelColumn(string name)
    {
        object?[] values = [.. Rows.Select(row => row.Cell.Labels.FirstOrDefault(label => label.Name == name).Value)];
        return values.All(value => value is null or int or long or double)
            ? new DoubleDataFrameColumn(
                name,
                values.Select(value =>
                    value is null ? (double?)null : Convert.ToDouble(value, CultureInfo.InvariantCulture)
                )
            )
            : new StringDataFrameColumn(
                name,
                values.Select(value => value is null ? null : Convert.ToString(value, CultureInfo.InvariantCulture))
            );
    }
}
