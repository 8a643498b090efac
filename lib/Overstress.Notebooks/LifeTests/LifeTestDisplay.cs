namespace Overstress.Notebooks;

/// <summary>How a life test is shown: the units and failures at each stress.</summary>
internal static class LifeTestDisplay
{
    private static readonly string[] CountHeaders = ["Units", "Failed", "Still working"];

    public static Table Show(LifeTest test)
    {
        var rows = test.Stresses.Select(stress => LevelRow(test.Describe(stress, Acceleration.None), test.At(stress)));
        return Table.Of(test.ToString(), Headers(test.TimeUnit), rows).Format("0.##", CountHeaders);
    }

    public static Table Show(string caption, IEnumerable<StressGroup> groups, string? timeUnit) =>
        Table.Of(caption, Headers(timeUnit), groups.Select(GroupRow)).Format("#,0.##", CountHeaders);

    private static string[] Headers(string? timeUnit) =>
        [
            "Stress",
            .. CountHeaders,
            UnitLabels.Labelled("First failure", timeUnit),
            UnitLabels.Labelled("Last record", timeUnit),
        ];

    private static object?[] LevelRow(string name, LifeTest level) =>
        Row(name, level.Units, level.Failures, level.Observations);

    private static object?[] GroupRow(StressGroup group)
    {
        var units = group.Rows.Sum(row => row.Count);
        var failed = group.Rows.Where(row => row.IsFailure).Sum(row => row.Count);
        return Row(group.Name, units, failed, group.Rows);
    }

    private static object?[] Row(string name, double units, double failed, IEnumerable<Observation> rows)
    {
        // Of no rows, the least and the greatest are null, which leaves the cell blank.
        var firstFailure = rows.Where(row => row.IsFailure).Min(row => (double?)row.Time);
        var lastRecord = rows.Max(row => (double?)row.Time);
        return [name, units, failed, units - failed, firstFailure, lastRecord];
    }
}
