using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>The tidy table of a study's comparisons with its baselines.</summary>
internal static class ComparisonFrame
{
    /// <summary>Columns may be added under this number. A change to the meaning of one needs the next.</summary>
    private const int FormatVersion = 1;

    private const string BaselineColumn = "baseline";
    private const string ContrastColumn = "contrast";
    private const string VersionColumn = "formatVersion";

    private static readonly Figure[] Figures =
    [
        .. Measure.All.Select(measure => new Figure(measure.Name, comparison => comparison.Of(measure))),
        new("absoluteBias", comparison => comparison.AbsoluteBias),
    ];

    public static DataFrame Of(StudyResult result)
    {
        var rows = (
            from baseline in result.Study.Baselines
            from comparison in result.Minus(baseline).Concat(result.Over(baseline))
            select (Baseline: baseline, Comparison: comparison)
        ).ToArray();
        var comparisons = Array.ConvertAll(rows, row => row.Comparison);

        var columns = RowColumns.Of(result.Study, Array.ConvertAll(comparisons, comparison => comparison.First));
        columns.Add(new StringDataFrameColumn(BaselineColumn, rows.Select(row => row.Baseline.ToString())));
        columns.Add(new StringDataFrameColumn(ContrastColumn, comparisons.Select(ContrastOf)));
        columns.Add(new Int32DataFrameColumn("used", comparisons.Select(comparison => comparison.Used)));
        foreach (var figure in Figures)
        {
            var values = new Simulated[comparisons.Length];
            Cores.For(values.Length, row => values[row] = figure.Of(comparisons[row]));
            columns.Add(new DoubleDataFrameColumn(figure.Name, values.Select(each => each.Value)));
            columns.Add(new DoubleDataFrameColumn(figure.ErrorName, values.Select(each => each.Error)));
        }

        columns.Add(new Int32DataFrameColumn(VersionColumn, rows.Select(_ => FormatVersion)));
        return new DataFrame(columns);
    }

    /// <summary>Whether the table has a column of this name, so that no label may have it.</summary>
    public static bool IsColumn(string name) =>
        name is BaselineColumn or ContrastColumn or VersionColumn
        || Figures.Any(figure => name == figure.Name || name == figure.ErrorName);

    private static string ContrastOf(PairedComparison comparison) => comparison.IsRatio ? "ratio" : "difference";

    private sealed record Figure(string Name, Func<PairedComparison, Simulated> Of)
    {
        public string ErrorName => Name + "Error";
    }
}
