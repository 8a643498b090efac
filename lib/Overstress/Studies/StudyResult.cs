using System.Globalization;
using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>The performance of every method on every quantity in every cell of a study.</summary>
public sealed class StudyResult
{
    private const string MethodColumn = "method";
    private const string QuantityColumn = "quantity";
    private const string TruthColumn = "truth";

    /// <summary>Enough to give an error to about 7% of itself.</summary>
    private const int JackknifeBlocks = 100;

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
                $"The study has no row for '{method}' and '{quantity}' in the cell ({cell}). "
                    + $"Its methods are {string.Join(", ", Study.Methods)}; "
                    + $"its quantities are {string.Join(", ", Study.Quantities)}."
            );
        }
    }

    /// <summary>
    /// Any summary of the rows, such as the mean coverage over all cells, with a Monte Carlo error that allows for the
    /// random numbers they share. The summary is worked out again with each of 100 blocks of replications left out.
    /// </summary>
    /// <param name="summary">
    /// Must read its rows from the result that it is given, and be smooth in them: a mean or a ratio, not a count of
    /// wins. For medians the error is rough. It is called from several threads.
    /// </param>
    /// <exception cref="InvalidInputException">The study has no common random numbers.</exception>
    public Simulated Jackknife(Func<StudyResult, double> summary)
    {
        if (!Study.CommonRandomNumbers)
        {
            throw new InvalidInputException(
                "The jackknife needs each replication's answers, which only a study with common random numbers keeps. "
                    + "Run it as new Study(...) { CommonRandomNumbers = true }."
            );
        }

        var value = summary(this);
        var replications = Rows[0].KeptAnswers!.Length;
        var blocks = Math.Min(JackknifeBlocks, replications);
        var withoutBlock = new double[blocks];
        Cores.For(blocks, LeaveOut);

        // The jackknife's variance is (g − 1) / g · Σ(x − mean)², which is (g − 1)² times that of the mean of the x.
        return new Simulated(value, (blocks - 1) * Simulated.MeanOf(withoutBlock).Error);

        int StartOf(int block) => (int)((long)block * replications / blocks);

        void LeaveOut(int block)
        {
            var rows = Rows.Select(row => row.Without(StartOf(block), StartOf(block + 1)));
            withoutBlock[block] = summary(new StudyResult(Study, [.. rows]));
        }
    }

    /// <summary>
    /// A tidy table: the labels of the cell, <c>method</c>, <c>quantity</c>, <c>truth</c>, the counts of samples used
    /// and unusable by cause, then each measure with its Monte Carlo error, as in <c>bias</c> and <c>biasError</c>.
    /// </summary>
    public DataFrame ToFrame()
    {
        List<DataFrameColumn> columns = [];
        var labels = Study.Cells.SelectMany(cell => cell.Labels);
        foreach (var name in labels.Select(label => label.Name).Distinct())
        {
            columns.Add(LabelColumn(name));
        }

        columns.Add(new StringDataFrameColumn(MethodColumn, Rows.Select(row => row.Method.Name)));
        columns.Add(new StringDataFrameColumn(QuantityColumn, Rows.Select(row => row.Quantity.Name)));
        columns.Add(new DoubleDataFrameColumn(TruthColumn, Rows.Select(row => row.Truth)));
        foreach (var count in Counts)
        {
            columns.Add(new Int32DataFrameColumn(count.Name, Rows.Select(count.Of)));
        }

        foreach (var measure in Measure.All)
        {
            columns.Add(new DoubleDataFrameColumn(measure.Name, Rows.Select(row => row.Of(measure).Value)));
            columns.Add(new DoubleDataFrameColumn(measure.ErrorName, Rows.Select(row => row.Of(measure).Error)));
        }

        return new DataFrame(columns);
    }

    /// <summary>Whether every table of results has a column of this name, so that no label may have it.</summary>
    internal static bool IsColumn(string name) =>
        name is MethodColumn or QuantityColumn or TruthColumn
        || Counts.Any(count => name == count.Name)
        || Measure.All.Any(measure => name == measure.Name || name == measure.ErrorName);

    private static double? AsNumber(object? label) =>
        label is null ? null : Convert.ToDouble(label, CultureInfo.InvariantCulture);

    private static string? AsText(object? label) =>
        label is null ? null : Convert.ToString(label, CultureInfo.InvariantCulture);

    /// <summary>A column of numbers if every cell that has the label gives it a number; otherwise of text.</summary>
    private DataFrameColumn LabelColumn(string name)
    {
        object?[] values = [.. Rows.Select(row => row.Cell.FindLabel(name))];
        var areNumbers = values.All(value => value is null or int or long or double);
        if (areNumbers)
        {
            return new DoubleDataFrameColumn(name, values.Select(AsNumber));
        }

        return new StringDataFrameColumn(name, values.Select(AsText));
    }

    private readonly record struct RowKey(StudyCell Cell, string Method, string Quantity);

    /// <summary>A column that counts samples: its name, and how to read it from a row.</summary>
    private sealed record SampleCount(string Name, Func<Performance, int> Of);
}
