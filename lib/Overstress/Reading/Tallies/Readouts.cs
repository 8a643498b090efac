namespace Overstress;

/// <summary>Reads the rows as counts of the same units at one time after another.</summary>
internal sealed class Readouts(TallyTable table, ReadoutSeries series)
{
    /// <summary>Over one step, counts can add up by chance.</summary>
    private const int StepsToShowConvention = 2;

    private readonly ReadoutConvention asHeaded = ReadoutConvention.AsHeaded(table, series);

    /// <param name="layout">Readouts, or units if the failures happened at the very times given.</param>
    public TallyReading Read(FileLayout layout)
    {
        var convention = ChooseConvention(layout);
        var reading = Follow(convention, layout);
        reading.Misfit = TableMisfit(layout) ?? WithBetterRemedy(reading.Misfit);
        ListUses(reading, convention);
        AddNotes(reading, convention);
        return reading;
    }

    private static bool IsExact(TallyReading reading) => reading.Fits && reading.ImpliedRemovals == 0;

    private ReadoutConvention ChooseConvention(FileLayout layout)
    {
        // A list of removals adds up whatever it holds, so it proves nothing.
        var reading = Follow(asHeaded, layout);
        var isChecked = (asHeaded.Before ?? asHeaded.After) is not null;
        if (isChecked && IsExact(reading))
        {
            return asHeaded;
        }

        var canShowAnother = series.Steps.Length >= StepsToShowConvention;
        var alternatives = asHeaded.Alternatives(table).Where(each => canShowAnother || each.Departure is null);
        return alternatives.FirstOrDefault(each => IsExact(Follow(each, layout))) ?? asHeaded;
    }

    private TallyReading Follow(ReadoutConvention convention, FileLayout layout)
    {
        var reading = new TallyReading(layout);
        foreach (var rows in series.Rows)
        {
            reading.Misfit ??= new ReadoutLedger(table, convention, rows, reading).Follow();
        }

        return reading;
    }

    private Misfit? TableMisfit(FileLayout layout)
    {
        if (table.Used.Length == 1 && layout == FileLayout.Readout)
        {
            const string remedy = "Add a column named 'on test', with the number of units in the first row at least.";
            return new Misfit(0, table.Failed.Column, "no column says how many units were on test.", remedy);
        }

        var step = series.StepInStress();
        if (step is not null)
        {
            const string remedy = "If the stress was stepped, give the option --steps.";
            var column = table.Columns.Map[Role.Stress];
            return new Misfit(step.Value, column, "the counts go on from the row above, at another stress.", remedy);
        }

        return null;
    }

    /// <summary>Where the counts are probably right, and only kept in a way that the headers do not show.</summary>
    private Misfit? WithBetterRemedy(Misfit? misfit)
    {
        if (misfit is null || series.RepeatsTime)
        {
            return misfit;
        }

        if (misfit.Column == table.Total?.Column && ReadoutConvention.IsConstant(table.Total, series))
        {
            const string remedy =
                "If the failures are a running total, name their column 'cumulative failures'. "
                + "If they are not, and this is the number at the start, name the column 'started'.";
            return misfit with { Remedy = remedy };
        }

        var countedAfter = asHeaded with { Before = null, After = table.Total };
        if (
            table.Working is null
            && misfit.Column == table.Total?.Column
            && Follow(countedAfter, FileLayout.Readout).Fits
        )
        {
            return misfit with
            {
                Remedy =
                    "If these are the units left after each readout, name the column 'running'; "
                    + "otherwise correct the counts.",
            };
        }

        if (misfit.Column == table.Working?.Column && table.Used.Length == 2 && !series.IsChained)
        {
            return misfit with
            {
                Remedy = "If these units left the test then, name the column 'removed'; otherwise correct the counts.",
            };
        }

        return misfit;
    }

    private void ListUses(TallyReading reading, ReadoutConvention convention)
    {
        var span = reading.Layout == FileLayout.Units ? "at that time" : "since the last readout";
        reading.Uses.Add((table.Failed, "failed", convention.IsCumulative ? "since the start" : span));
        if (convention.Before is not null)
        {
            var when = convention.RepeatsStart ? "at the start" : "before the row's failures";
            reading.Uses.Add((convention.Before, "on-test", when));
        }

        if (convention.After is not null)
        {
            reading.Uses.Add((convention.After, "running", "after the row's failures"));
        }

        if (convention.Removed is not null)
        {
            reading.Uses.Add((convention.Removed, "removed", "still working at that time"));
        }
    }

    private void AddNotes(TallyReading reading, ReadoutConvention convention)
    {
        if (convention.Departure is not null)
        {
            reading.Warnings.Add(convention.Departure);
        }

        if (reading.ImpliedRemovals > 0)
        {
            reading.Notes.Add(
                Invariant($"The number of units falls by {reading.ImpliedRemovals} more than the failures explain. ")
                    + "Those were taken as removed, still working, when they were last counted."
            );
        }

        if (series.Labels.Length > 0)
        {
            var labels = table.Columns.Map.List(series.Labels.Select(label => label.Column));
            reading.Notes.Add($"The rows are {series.Rows.Length} series of readouts, told apart by {labels}.");
        }

        var hasNoTotal = convention.Before is null && convention.After is null;
        if (hasNoTotal && Array.Exists(series.Rows, rows => TallyColumn.OrZero(convention.Removed, rows[^1]) == 0))
        {
            reading.Warnings.Add(
                "No unit was taken to be still running after the last row. "
                    + "If some were, add a column named 'on test', with the number of units in the first row."
            );
        }
    }
}
