namespace Overstress.Notebooks;

/// <summary>How a file is shown, so that its owner can check that it was understood.</summary>
public static class FileDisplay
{
    // A file with more levels of stress than this is counted in bands.
    private const int MostLevels = 20;
    private const int Bands = 10;

    /// <summary>The counts, the meaning of each column, what was passed over, and the units at each stress.</summary>
    /// <param name="file">The file.</param>
    /// <param name="acceleration">What will be fitted; under steps the units are counted by step.</param>
    public static IDisplay Show(this LifeFile file, Acceleration? acceleration = null)
    {
        List<IDisplay> parts = [Counts(file), ColumnTable(file)];
        parts.AddRange(file.Notes.Select(note => Sentence.Of($"{note}")));
        parts.Add(UnitTable(file, acceleration ?? Acceleration.None));
        return Stacked.Of(parts);
    }

    internal static IDisplay ShowWithWarnings(LifeFile file)
    {
        List<IDisplay> parts = [file.Show()];
        parts.AddRange(file.Warnings.Select(warning => Warning.Of($"{warning}")));
        return Stacked.Of(parts);
    }

    /// <summary>The header of the column with this role, such as "time", if the file has one.</summary>
    internal static string? Header(this LifeFile file, string role) =>
        file.Columns.FirstOrDefault(column => column.Role == role && !string.IsNullOrWhiteSpace(column.Header))?.Header;

    /// <summary>The title of an axis of lives. With no unit known, the header says all there is.</summary>
    internal static string LifeTitle(this LifeFile file, LifeTest test) =>
        test.TimeUnit is null ? file.Header("time") ?? "Time, in the file's unit" : $"Life ({test.TimeUnit})";

    private static Sentence Counts(LifeFile file)
    {
        var test = file.Test;
        var survivors = test.Units - test.Failures;
        var counts = Sentence.Of(
            $"**{file.Name}** holds {test.Units:#,0.##} units, "
                + $"of which {test.Failures:#,0.##} failed and {survivors:#,0.##} did not."
        );

        var inIntervals = test.Observations.Where(row => row.IsInterval).Sum(row => row.Count);
        if (inIntervals > 0)
        {
            return Sentence.Of($"{counts} For {inIntervals:#,0.##} of the failures only an interval is known.");
        }

        return counts;
    }

    private static Table ColumnTable(LifeFile file)
    {
        var rows = file.Columns.Select(column => new object?[] { column.Header, column.Role, column.Meaning });
        return Table.Of("How the columns were read", ["Column", "Used as", "Meaning"], rows);
    }

    private static Table UnitTable(LifeFile file, Acceleration acceleration)
    {
        var test = file.Test;
        if (acceleration.Steps is not null)
        {
            var steps = StressGroup.ByStep(test, acceleration.Steps, stress => test.Describe(stress, acceleration));
            return LifeTestDisplay.Show("Units by the step in which their record ends", steps, test.TimeUnit);
        }

        var hasStress = file.Header("stress") is not null;
        string Describe(Stress stress) => hasStress ? test.Describe(stress, acceleration) : "all units";

        var levels = StressGroup.ByStress(test, Describe, MostLevels, Bands);
        return LifeTestDisplay.Show("Units by stress", levels, test.TimeUnit);
    }
}
