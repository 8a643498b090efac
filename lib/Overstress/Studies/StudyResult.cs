using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>The performance of every method on every quantity in every cell of a study.</summary>
public sealed partial class StudyResult
{
    private const string TruthColumn = "truth";

    private static readonly SampleCount[] Counts =
    [
        new("used", row => row.Used),
        new("noMaximum", row => row.Unusable.NoMaximum),
        new("notIdentifiable", row => row.Unusable.NotIdentifiable),
        new("notConverged", row => row.Unusable.NotConverged),
        new("undefined", row => row.Unusable.Undefined),
    ];

    private readonly Dictionary<RowKey, Performance> rowsByKey;

    internal StudyResult(Study study, Performance[] rows)
    {
        Study = study;
        Rows = rows.AsReadOnly();
        rowsByKey = rows.ToDictionary(row => new RowKey(row.Cell, row.Method.Name, row.Quantity.Name));
    }

    /// <summary>The study that was run.</summary>
    public Study Study { get; }

    /// <summary>The rows, by cell, then method, then quantity.</summary>
    public IReadOnlyList<Performance> Rows { get; }

    /// <summary>One row. The method and the quantity are matched by name.</summary>
    public Performance this[StudyCell cell, StudyMethod method, Quantity quantity]
    {
        get
        {
            if (rowsByKey.TryGetValue(new RowKey(cell, method.Name, quantity.Name), out var row))
            {
                return row;
            }

            throw new InvalidInputException(
                $"The study has no row for '{method}' and '{quantity}' in the setting ({cell}). "
                    + $"Its methods are {string.Join(", ", Study.Methods)}; "
                    + $"its quantities are {string.Join(", ", Study.Quantities)}."
            );
        }
    }

    /// <summary>
    /// A tidy table: the labels of the cell, <c>method</c>, <c>quantity</c>, <c>truth</c>, the counts of samples used
    /// and unusable by cause, then each measure with its Monte Carlo error, as in <c>bias</c> and <c>biasError</c>.
    /// </summary>
    public DataFrame ToFrame()
    {
        var columns = RowColumns.Of(Study, Rows);
        columns.Add(new DoubleDataFrameColumn(TruthColumn, Rows.Select(row => row.Truth)));
        foreach (var count in Counts)
        {
            columns.Add(new Int32DataFrameColumn(count.Name, Rows.Select(count.Of)));
        }

        // Rows that kept their answers have yet to work their measures out, which all cores can share.
        Cores.For(Rows.Count, row => Array.ForEach(Measure.All, measure => Rows[row].Of(measure)));
        foreach (var measure in Measure.All)
        {
            columns.Add(new DoubleDataFrameColumn(measure.Name, Rows.Select(row => row.Of(measure).Value)));
            columns.Add(new DoubleDataFrameColumn(measure.ErrorName, Rows.Select(row => row.Of(measure).Error)));
        }

        return new DataFrame(columns);
    }

    /// <summary>Whether every table of results has a column of this name, so that no label may have it.</summary>
    internal static bool IsColumn(string name) =>
        name is RowColumns.Method or RowColumns.Quantity or TruthColumn
        || Counts.Any(count => name == count.Name)
        || Measure.All.Any(measure => name == measure.Name || name == measure.ErrorName);

    private readonly record struct RowKey(StudyCell Cell, string Method, string Quantity);

    /// <summary>A column that counts samples: its name, and how to read it from a row.</summary>
    private sealed record SampleCount(string Name, Func<Performance, int> Of);
}
