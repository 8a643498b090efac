namespace Overstress.Notebooks;

/// <summary>How paired comparisons of the rows of a study are shown.</summary>
internal static class PairedDisplay
{
    public const string ErrorNotice = "± is the Monte Carlo standard error of the paired comparison.";

    private static readonly Measure[] Measures =
    [
        new("Mean", comparison => comparison.Mean),
        new("Absolute bias", comparison => comparison.AbsoluteBias),
        new("MSE", comparison => comparison.MeanSquaredError),
        new("Coverage", comparison => comparison.Coverage),
        new("Mean length", comparison => comparison.MeanLength),
    ];

    private static readonly Measure[] FurtherMeasures =
    [
        new("Relative absolute bias", comparison => comparison.RelativeAbsoluteBias),
        new("MSE of log", comparison => comparison.MeanSquaredErrorOfLog),
        new("Median", comparison => comparison.Median),
        new("Median absolute error", comparison => comparison.MedianAbsoluteError),
        new("Median length", comparison => comparison.MedianLength),
    ];

    /// <summary>A row for each measure that applies.</summary>
    public static Table Show(PairedComparison comparison)
    {
        var rows =
            from measure in Measures.Concat(FurtherMeasures)
            let figure = measure.Of(comparison)
            where figure is not null
            select (object?[])[measure.Header, figure];
        var table = Table.Of(comparison.ToString(), ["Measure", ContrastOf(comparison)], rows);
        return table.WithErrors().Note($"Over the {comparison.Used} replications that both could use. {ErrorNotice}");
    }

    /// <summary>A row for each comparison.</summary>
    public static Table Show(IEnumerable<PairedComparison> several)
    {
        var all = several.ToList();
        var shown = all.Take(StudyDisplay.RowsShown).ToList();
        string[] labels = [.. shown.SelectMany(each => each.First.Cell.Labels).Select(label => label.Name).Distinct()];
        var measures = Array.FindAll(Measures, measure => shown.Any(each => measure.Of(each) is not null));
        List<string> headers = [.. labels, "Method", "Quantity", "Compared", "Pairs used"];
        headers.AddRange(measures.Select(measure => measure.Header));

        var table = Table.Of("Paired comparisons", headers, shown.Select(each => Row(each, labels, measures)));
        return table.WithErrors().Note($"{StudyDisplay.CutShortNotice(all.Count)}{ErrorNotice}");
    }

    /// <summary>Such as "minus scheme = I".</summary>
    public static string Contrast(PairedComparison comparison) =>
        $"{(comparison.IsRatio ? "over" : "minus")} {WhatDiffers(comparison.First, comparison.Second)}";

    public static string ContrastOf(PairedComparison comparison) => comparison.IsRatio ? "Ratio" : "Difference";

    private static object?[] Row(PairedComparison comparison, string[] labels, Measure[] measures) =>
        [
            .. StudyDisplay.LabelValues(comparison.First.Cell, labels),
            comparison.First.Method.Name,
            comparison.First.Quantity.Name,
            Contrast(comparison),
            comparison.Used,
            .. measures.Select(measure => (object?)measure.Of(comparison)),
        ];

    /// <summary>The second row, by what tells it from the first.</summary>
    private static string WhatDiffers(Performance first, Performance second)
    {
        var labels = second.Cell.Labels.Except(first.Cell.Labels);
        List<string> parts = [.. labels.Select(label => FormattableString.Invariant($"{label.Name} = {label.Value}"))];
        if (second.Method.Name != first.Method.Name)
        {
            parts.Add(second.Method.Name);
        }

        if (second.Quantity.Name != first.Quantity.Name)
        {
            parts.Add(second.Quantity.Name);
        }

        return parts.Count > 0 ? string.Join(", ", parts) : "a row with the same labels";
    }

    private sealed record Measure(string Header, Func<PairedComparison, Simulated> Figure)
    {
        /// <summary>Null where it does not apply, as coverage to a point estimate.</summary>
        public Simulated? Of(PairedComparison comparison)
        {
            var figure = Figure(comparison);
            return double.IsNaN(figure.Value) ? null : figure;
        }
    }
}
