namespace Overstress;

public sealed partial class LifeFile
{
    /// <summary>A table whose rows count failures, with the account of how it was read.</summary>
    private static LifeFile FromTallies(TallyTable table, TallyReading reading, ReadOptions options)
    {
        var columns = table.Columns;
        new ColumnDoubts(columns).RefuseLikelyMisreading();
        List<string> warnings = [.. reading.Warnings, .. new ColumnWarnings(columns, options.Acceleration).Find()];

        Observation[] observations = [.. reading.Observations];
        var mayBeProgressive = reading.Layout == FileLayout.Units && table.Removed is not null;
        var plan = mayBeProgressive ? TestPlan.Progressive(observations) : null;
        var units = columns.Units;
        var test = new LifeTest(observations, plan).MeasuredIn(units.Time, units.Stress, units.Stress2);

        var counts = reading.Uses.Select(use => new ColumnReading(
            use.Role,
            UserText.Printable(use.Column.Header),
            use.Meaning
        ));
        var notes = ReadingAccount.Notes(columns, rowsWithoutEffect: 0);
        return new LifeFile(
            columns.Header,
            test,
            [.. ReadingAccount.Columns(columns), .. counts],
            [.. notes, reading.Layout.Note(options), .. reading.Notes],
            warnings
        );
    }
}
