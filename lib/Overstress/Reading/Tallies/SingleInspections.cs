namespace Overstress;

/// <summary>Reads each row as other units, inspected once: those that had failed did so at some earlier age.</summary>
internal sealed class SingleInspections(TallyTable table)
{
    private readonly TallyReading reading = new(FileLayout.InspectedOnce);
    private readonly TallyColumn? total = table.Total;

    /// <summary>
    /// A unit that is inspected once leaves the test then, so "censored" too means that it had not failed.
    /// </summary>
    private readonly TallyColumn? working = table.Working ?? (table.Total is null ? table.Removed : null);

    private bool HasOneUnitInEachRow =>
        table.Used.Length == 1 && table.Indices.All(index => table.FailedAt(index) <= 1);

    public TallyReading Read()
    {
        reading.Misfit = ColumnMisfit();
        if (HasOneUnitInEachRow)
        {
            reading.Warnings.Add(
                "Each row was taken as one unit. If more were inspected, add a column named 'inspected'."
            );
        }

        for (var index = 0; index < table.RowCount && reading.Fits; index++)
        {
            reading.Misfit = AddRow(index);
        }

        reading.Uses.Add((table.Failed, "failed", "at some time before the inspection"));
        if (total is not null)
        {
            reading.Uses.Add((total, "inspected", "failed or not"));
        }

        if (working is not null)
        {
            reading.Uses.Add((working, "running", "not failed at the inspection"));
        }

        return reading;
    }

    private Misfit? ColumnMisfit()
    {
        const string remedy = "If the same units were inspected again and again, give --layout readout.";
        if (total is null && working is null && !HasOneUnitInEachRow)
        {
            const string missing = "no column says how many units these failures were among.";
            return new Misfit(0, table.Failed.Column, missing, "Add a column named 'inspected'.");
        }

        if (table.Failed.Tally == Tally.FailedSoFar)
        {
            return new Misfit(0, table.Failed.Column, "units that are inspected once have no running total.", remedy);
        }

        if (table.Removed is not null && table.Removed != working)
        {
            return new Misfit(0, table.Removed.Column, "units that are inspected once are not removed.", remedy);
        }

        if (table.Starts is not null)
        {
            return new Misfit(0, table.Starts.Column, "a single inspection has no earlier one.", remedy);
        }

        return null;
    }

    private Misfit? AddRow(int index)
    {
        var failed = table.FailedAt(index);
        var statedTotal = total?[index] ?? (working is null ? 1 : double.NaN);
        var statedWorking = working?[index] ?? double.NaN;
        var notFailed = double.IsNaN(statedWorking) ? statedTotal - failed : statedWorking;
        if (double.IsNaN(notFailed))
        {
            return new Misfit(index, (total ?? working)!.Column, "the value is missing.", "Give the number of units.");
        }

        if (failed > statedTotal)
        {
            var problem = Invariant($"{failed} failed, but only {statedTotal} were inspected.");
            return new Misfit(index, table.Failed.Column, problem, "Correct one of the two.");
        }

        if (!double.IsNaN(statedTotal) && failed + notFailed != statedTotal)
        {
            var problem = Invariant($"{failed} failed and {notFailed} did not, but {statedTotal} were inspected.");
            return new Misfit(index, total!.Column, problem, "Correct one of the three.");
        }

        var age = table.TimeAt(index);
        if (failed > 0)
        {
            reading.Add(Observation.FailedBetween(0, age, table.StressAt(index), failed, table.CauseAt(index)));
        }

        reading.Add(Observation.Survived(age, table.StressAt(index), notFailed));
        return null;
    }
}
