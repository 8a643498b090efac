namespace Overstress.Notebooks;

/// <summary>How a file is shown, so that its owner can check that it was understood.</summary>
public static class FileDisplay
{
    private const int MostLevels = 20;

    /// <summary>The counts, the meaning of each column, what was passed over, and the units at each stress.</summary>
    /// <param name="file">The file.</param>
    /// <param name="acceleration">What will be fitted; under steps the units are counted by step.</param>
    public static IDisplay Show(this LifeFile file, Acceleration? acceleration = null)
    {
        var (test, inIntervals) = (file.Test, file.Test.Observations.Sum(row => row.IsInterval ? row.Count : 0));
        return Display.All([
            Sentence.Of(
                $"**{file.Name}** holds {test.Units:#,0.##} units, of which {test.Failures:#,0.##} failed and {test.Units - test.Failures:#,0.##} did not."
                    + $"{(inIntervals > 0 ? Sentence.Of($" For {inIntervals:#,0.##} of the failures only an interval is known.") : null)}"
            ),
            Table.Of(
                "How the columns were read",
                ["Column", "Used as", "Meaning"],
                file.Columns.Select(column => (object?[])[column.Header, column.Role, column.Meaning])
            ),
            .. file.Notes.Select(note => Sentence.Of($"{note}")),
            Groups(file, acceleration),
        ]);
    }

    internal static string? Header(this LifeFile file, string role) =>
        file.Columns.FirstOrDefault(column => column.Role == role && !string.IsNullOrWhiteSpace(column.Header))?.Header;

    internal static string TimeHeader(this LifeFile file) => file.Header("time") ?? "Time, in the file's unit";

    /// <summary>Names each stress by itself or, where there are more than <paramref name="most"/>, by its band of neighbours.</summary>
    internal static (string Name, IEnumerable<Observation> Rows)[] ByStress(
        LifeTest test,
        Func<Stress, string> describe,
        int most,
        int bands
    )
    {
        Stress[] levels = [.. test.Stresses];
        var count = levels.Length <= most ? levels.Length : bands;
        int Start(int band) => (int)((long)band * levels.Length / count);
        Stress[] firsts = [.. Enumerable.Range(0, count).Select(band => levels[Start(band)])];
        var rows = test
            .Observations.Where(row => row is { Count: > 0, Time: > 0 })
            .ToLookup(row => Array.BinarySearch(firsts, row.Stress) is var found && found >= 0 ? found : ~found - 1);
        return
        [
            .. firsts.Select(
                (first, band) =>
                    (
                        levels[Start(band + 1) - 1] is var last && last == first
                            ? describe(first)
                            : $"{describe(first)} to {describe(last)}",
                        rows[band]
                    )
            ),
        ];
    }

    private static Table Groups(LifeFile file, Acceleration? acceleration)
    {
        Func<Stress, string> describe = (acceleration ?? Acceleration.None).Describe;
        var steps = acceleration?.Steps;
        var groups = steps is null
            ? ByStress(
                file.Test,
                stress => file.Header("stress") is null ? "all units" : describe(stress),
                MostLevels,
                MostLevels / 2
            )
            :
            [
                .. steps.Stresses.Select(
                    (stress, step) =>
                        (
                            describe(stress),
                            file.Test.Observations.Where(row =>
                                row.Count > 0 && steps.ChangeTimes.Count(change => change < row.Time) == step
                            )
                        )
                ),
            ];
        return Table
            .Of(
                steps is null ? "Units by stress" : "Units by the step in which their record ends",
                ["Stress", "Units", "Failed", "Still working", "First failure", "Last record"],
                from each in groups
                let failures = each.Rows.Where(row => row.IsFailure)
                let units = each.Rows.Sum(row => row.Count)
                let failed = failures.Sum(row => row.Count)
                select (object?[])
                    [
                        each.Name,
                        units,
                        failed,
                        units - failed,
                        failures.Min(row => (double?)row.Time),
                        each.Rows.Max(row => (double?)row.Time),
                    ]
            )
            .Format("#,0.##", "Units", "Failed", "Still working");
    }
}
