namespace Overstress;

public sealed partial class LifeFile
{
    /// <summary>Reads each column of lives as an ordinary table of one sample, and gives it its stress.</summary>
    private static LifeFile ReadWide(WideHeader wide, ReadOptions options)
    {
        var columns = new WideColumns(wide);
        columns.RefuseLikelyMisreading();
        var mark = options.DecimalMark ?? columns.MarkShown;
        var stresses = new WideStresses(wide, options, mark);

        var ofOneSample = options with { Acceleration = null, DecimalMark = mark };
        var samples = Array.ConvertAll(columns.Filled, column => new WideSample(
            wide,
            columns.MapOf(column, options),
            ofOneSample
        ));
        var observations = samples.SelectMany(sample => sample.At(stresses.Of(sample.Column)));
        var test = new LifeTest(observations).MeasuredIn(
            WideSample.TimeUnitOf(samples),
            stresses.UnitOf(0),
            stresses.UnitOf(1)
        );

        var readings = samples.SelectMany(sample => WideReadings(sample, stresses));
        return new LifeFile(
            wide.Header,
            test,
            [.. readings],
            WideNotes(wide, samples, options),
            WideWarnings(samples, stresses)
        );
    }

    /// <summary>What the wide layout would make of a file headed by bare numbers; null if it does not fit.</summary>
    private static string? WideOffer(WideSearch search, ReadOptions options)
    {
        try
        {
            if (search.Suspect() is not { } wide)
            {
                return null;
            }

            var test = ReadWide(wide, options).Test;
            return $"{FileLayout.Wide.Option()}: {FileLayout.Wide.Meaning()} ({string.Join(", ", test.Stresses)}). "
                + LayoutWords.Outcome(test.Units, test.Failures);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    private static IEnumerable<ColumnReading> WideReadings(WideSample sample, WideStresses stresses)
    {
        foreach (var reading in ReadingAccount.Columns(sample.Columns))
        {
            var stress = $"at {stresses.Describe(sample.Column)}";
            var meaning = reading.Meaning is null ? stress : $"{stress}; {reading.Meaning}";
            yield return reading.Role == Role.Time.Word()
                ? reading with
                {
                    Role = "lives",
                    Meaning = meaning,
                }
                : reading;
        }
    }

    private static List<string> WideNotes(WideHeader wide, WideSample[] samples, ReadOptions options)
    {
        // The first note of each column counts its rows, and the table has as many as the longest.
        var longestFirst = samples.OrderByDescending(sample => sample.Columns.RowCount);
        var ofColumns = longestFirst
            .Select(sample => ReadingAccount.Notes(sample.Columns, sample.RowsWithoutEffect))
            .ToList();
        List<string> notes = [ofColumns[0][0], .. ofColumns.SelectMany(each => each.Skip(1)).Distinct()];
        notes.Add(FileLayout.Wide.Note(options));
        foreach (var column in wide.LifeColumns.Except(samples.Select(sample => sample.Column)))
        {
            notes.Add($"The column {UserText.Quote(wide.Header.Cells[column])} is empty.");
        }

        return notes;
    }

    private static List<string> WideWarnings(WideSample[] samples, WideStresses stresses)
    {
        var warnings = samples
            .SelectMany(sample => new ColumnWarnings(sample.Columns, acceleration: null).Find())
            .Distinct()
            .ToList();
        if (stresses.LeavesOneOut)
        {
            warnings.Add(
                "The header gives a second stress that varies, but the model does not use it. "
                    + "Give it a link, or fit its levels apart."
            );
        }

        if (
            Array.TrueForAll(samples, sample =>
                sample.Columns.Statuses.Length == 0 && !sample.Columns.HasMarkedSurvivors
            )
        )
        {
            warnings.Add(
                "Every life was taken as a failure, and an empty cell as no unit. "
                    + "Mark any unit that was still running with a + after its time."
            );
        }

        return warnings;
    }
}
