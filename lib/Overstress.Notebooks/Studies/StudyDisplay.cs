using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>How simulation studies and their results are shown.</summary>
internal static class StudyDisplay
{
    public const int RowsShown = 60;

    private static readonly Measure[] Measures =
    [
        new("Mean", row => row.Mean),
        new("Bias", row => row.Bias),
        new("MSE", row => row.MeanSquaredError),
        new("Coverage", row => row.Coverage),
        new("Mean length", row => row.MeanLength),
    ];

    public static Table Show(Study study)
    {
        var labels = LabelNames(study);
        var rows = study.Cells.Take(RowsShown).Select(cell => CellRow(cell, labels));
        var table = Table.Of("Simulation study, not yet run", [.. labels, "Model", "Plan"], rows);

        var quantities = string.Join(", ", study.Quantities);
        var methods = string.Join(", ", study.Methods);
        return table.Note(
            $"{CutShortNotice(study.Cells.Count)}{study.Replications} replications in each setting, "
                + $"from seed {study.Seed}{CommonNotice(study)}. Quantities: {quantities}. Methods: {methods}."
        );
    }

    public static Table Show(StudyResult result)
    {
        var labels = LabelNames(result.Study);
        var measures = Array.FindAll(Measures, measure => result.Rows.Any(measure.AppliesTo));
        List<string> headers = [.. labels, "Method", "Quantity", "Truth", "Samples used"];
        headers.AddRange(measures.Select(measure => measure.Header));

        var rows = result.Rows.Take(RowsShown).Select(row => ResultRow(row, labels, measures));
        var table = Table.Of("Simulation study", headers, rows).WithErrors();
        return table.Note(
            $"{CutShortNotice(result.Rows.Count)}{result.Study.Replications} replications in each setting"
                + $"{CommonNotice(result.Study)}; ± is the Monte Carlo standard error. "
                + $"ToFrame() has every row and measure."
        );
    }

    private static object?[] CellRow(StudyCell cell, string[] labels) =>
        [.. LabelValues(cell, labels), $"{cell.Truth.Model}", PlanDisplay.Brief(cell.Plan)];

    private static List<object?> ResultRow(Performance row, string[] labels, Measure[] measures)
    {
        double? truth = double.IsNaN(row.Truth) ? null : row.Truth;
        List<object?> cells = [.. LabelValues(row.Cell, labels), row.Method.Name, row.Quantity.Name, truth, row.Used];
        foreach (var measure in measures)
        {
            cells.Add(measure.AppliesTo(row) ? measure.Of(row) : null);
        }

        return cells;
    }

    public static string CutShortNotice(int rows) =>
        rows > RowsShown ? Invariant($"The first {RowsShown} of {rows} rows. ") : "";

    private static string CommonNotice(Study study) => study.CommonRandomNumbers ? ", with common random numbers" : "";

    private static string[] LabelNames(Study study) =>
        [.. study.Cells.SelectMany(cell => cell.Labels).Select(label => label.Name).Distinct()];

    /// <summary>Null for a label that the cell does not have.</summary>
    public static IEnumerable<object?> LabelValues(StudyCell cell, string[] labels) =>
        labels.Select(name => cell.Labels.FirstOrDefault(label => label.Name == name).Value);

    /// <summary>A performance measure. It is NaN where it does not apply, as coverage to a point estimate.</summary>
    private sealed record Measure(string Header, Func<Performance, Simulated> Of)
    {
        public bool AppliesTo(Performance row) => !double.IsNaN(Of(row).Value);
    }
}
