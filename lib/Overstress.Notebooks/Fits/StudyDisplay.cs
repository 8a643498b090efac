using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>How schemes, plans, studies and their results are shown.</summary>
internal static class StudyDisplay
{
    private const int RowsShown = 60;

    public static Table Show(Scheme scheme) =>
        Table.Of("Censoring scheme", ["Units", "Failures", "Removals"], [Row(scheme)]);

    public static Table Show(TestPlan plan) =>
        plan.Groups is [var only] && only.Stress.Equals(default(Stress))
            ? Show(only.Scheme)
            : Table.Of(
                Invariant($"Test plan of {plan.Units} units"),
                ["Stress", "Units", "Failures", "Removals"],
                plan.Groups.Select(group => (object?[])[$"{group.Stress}", .. Row(group.Scheme)])
            );

    public static Table Show(Study study)
    {
        var labels = Labels(study);
        return Table
            .Of(
                "Simulation study, not yet run",
                [.. labels, "Model", "Plan"],
                study
                    .Cells.Take(RowsShown)
                    .Select(cell => (object?[])[.. Values(cell, labels), $"{cell.Truth.Model}", Brief(cell.Plan)])
            )
            .Note(
                $"{Omitted(study.Cells.Count)}{study.Replications} replications in each cell, from seed {study.Seed}. Quantities: {string.Join(", ", study.Quantities)}. Methods: {string.Join(", ", study.Methods)}."
            );
    }

    public static Table Show(StudyResult result)
    {
        var labels = Labels(result.Study);
        (string Header, Func<Performance, Simulated> Of)[] all =
        [
            ("Mean", row => row.Mean),
            ("Bias", row => row.Bias),
            ("MSE", row => row.MeanSquaredError),
            ("Coverage", row => row.Coverage),
            ("Mean length", row => row.MeanLength),
        ];
        var measures = Array.FindAll(all, measure => result.Rows.Any(row => !double.IsNaN(measure.Of(row).Value)));
        return Table
            .Of(
                "Simulation study",
                [
                    .. labels,
                    "Method",
                    "Quantity",
                    "Truth",
                    "Samples used",
                    .. measures.Select(measure => measure.Header),
                ],
                result
                    .Rows.Take(RowsShown)
                    .Select(row =>
                        (object?[])
                            [
                                .. Values(row.Cell, labels),
                                row.Method.Name,
                                row.Quantity.Name,
                                double.IsNaN(row.Truth) ? null : row.Truth,
                                row.Used,
                                .. measures.Select(measure =>
                                    double.IsNaN(measure.Of(row).Value) ? null : (object)measure.Of(row)
                                ),
                            ]
                    )
            )
            .Note(
                $"{Omitted(result.Rows.Count)}{result.Study.Replications} replications in each cell; ± is the Monte Carlo standard error. ToFrame() has every row and measure."
            );
    }

    private static string Omitted(int rows) =>
        rows > RowsShown ? Invariant($"The first {RowsShown} of {rows} rows. ") : "";

    private static string[] Labels(Study study) =>
        [.. study.Cells.SelectMany(cell => cell.Labels).Select(label => label.Name).Distinct()];

    private static IEnumerable<object?> Values(StudyCell cell, string[] labels) =>
        labels.Select(name => (object?)cell.Labels.FirstOrDefault(label => label.Name == name).Value);

    private static string Brief(TestPlan plan) =>
        Invariant($"{plan.Units} units{(plan.Groups.Count > 1 ? Invariant($" at {plan.Groups.Count} stresses") : "")}");

    private static object?[] Row(Scheme scheme) =>
        scheme switch
        {
            ProgressiveScheme progressive =>
            [
                scheme.Units,
                progressive.Failures,
                (progressive.GroupSize > 1 ? Invariant($"groups of {progressive.GroupSize}: ") : "")
                    + $"R = ({string.Join(", ", Runs(progressive.Removals))})",
            ],
            _ => [scheme.Units, null, $"{scheme}"],
        };

    // As in the literature, 0×9 stands for nine zeros in a row.
    private static IEnumerable<string> Runs(IReadOnlyList<int> removals)
    {
        for (var start = 0; start < removals.Count; )
        {
            var length = removals.Skip(start).TakeWhile(removed => removed == removals[start]).Count();
            yield return length > 3
                ? Invariant($"{removals[start]}×{length}")
                : string.Join(", ", Enumerable.Repeat(removals[start], length));
            start += length;
        }
    }
}
