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
        List<ColumnReading> readings = [.. ReadingAccount.Columns(columns), .. counts];
        if (table.Causes is not null)
        {
            var header = UserText.Printable(columns.Header.Cells[table.Causes.Column]);
            readings.Add(new ColumnReading(Role.Mode.Word(), header, CausesOf(reading)));
        }

        var notes = ReadingAccount.Notes(columns, rowsWithoutEffect: 0);
        return new LifeFile(
            columns.Header,
            test,
            readings,
            [.. notes, reading.Layout.Note(options), .. reading.Notes],
            warnings
        );
    }

    /// <summary>Each cause with its number of failures.</summary>
    private static string CausesOf(TallyReading reading)
    {
        var causes = reading.Observations.Where(row => row.IsFailure).GroupBy(row => row.Cause ?? "no cause");
        var counted = causes.Select(cause => Invariant($"{cause.Key}: {cause.Sum(row => row.Count)}"));
        return string.Join(", ", counted.Take(ColumnMap.MostListed));
    }
}
