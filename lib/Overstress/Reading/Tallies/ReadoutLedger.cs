namespace Overstress;

/// <summary>Follows one series of units from readout to readout, and accounts for each of them.</summary>
/// <param name="table">The table.</param>
/// <param name="convention">How its counts are kept.</param>
/// <param name="rows">The indices of the series, in order of time.</param>
/// <param name="reading">
/// Takes the observations. In the layout of units, failures are at the very time of a row.
/// </param>
internal sealed class ReadoutLedger(TallyTable table, ReadoutConvention convention, int[] rows, TallyReading reading)
{
    private readonly Stress stress = table.StressAt(rows[0]);
    private double running;
    private double lastTime;

    /// <returns>The first cell at which the counts cannot add up; null if there is none.</returns>
    public Misfit? Follow()
    {
        running = UnitsAtStart();
        if (double.IsNaN(running))
        {
            var column = (convention.Before ?? convention.After)!.Column;
            return new Misfit(rows[0], column, "the value is missing.", "Give the number of units.");
        }

        for (var position = 0; position < rows.Length; position++)
        {
            var misfit = CheckRow(position) ?? Enter(position) ?? Leave(position);
            if (misfit is not null)
            {
                return misfit;
            }
        }

        reading.Add(Observation.Survived(lastTime, stress, running));
        return null;
    }

    private double FailuresAt(int position)
    {
        var earlier = convention.IsCumulative && position > 0 ? table.FailedAt(rows[position - 1]) : 0;
        return table.FailedAt(rows[position]) - earlier;
    }

    private double RemovedAt(int position) => TallyColumn.OrZero(convention.Removed, rows[position]);

    /// <summary>The units that a row says were on test before it; NaN if it does not say.</summary>
    private double StatedBefore(int position) =>
        GivesBefore(position)
            ? convention.Before![rows[position]]
            : StatedAfter(position) + FailuresAt(position) + RemovedAt(position);

    private bool GivesBefore(int position) =>
        convention.Before?[rows[position]] >= 0 && (position == 0 || !convention.RepeatsStart);

    /// <summary>The units that a row says went on after it; NaN if it does not say.</summary>
    private double StatedAfter(int position)
    {
        var written = convention.After?[rows[position]] ?? double.NaN;
        return convention.AfterIncludesRemoved ? written - RemovedAt(position) : written;
    }

    /// <summary>
    /// From the first row that gives a number of units. With no such column, every unit leaves in some row.
    /// </summary>
    private double UnitsAtStart()
    {
        var gone = 0.0;
        for (var position = 0; position < rows.Length; position++)
        {
            if (!double.IsNaN(StatedBefore(position)))
            {
                return gone + StatedBefore(position);
            }

            gone += FailuresAt(position) + RemovedAt(position);
        }

        return convention.Before is null && convention.After is null ? gone : double.NaN;
    }

    private Misfit? CheckRow(int position)
    {
        var index = rows[position];
        var time = table.TimeAt(index);
        if (position > 0 && time == lastTime && reading.Layout == FileLayout.Readout)
        {
            return new Misfit(
                index,
                table.Columns.Map[table.TimeRole],
                Invariant($"row {table.RowAt(rows[position - 1])} is a readout at {time} too."),
                "Give each readout one row, or tell groups of units apart in a column named 'lot'."
            );
        }

        if (FailuresAt(position) < 0)
        {
            var problem = Invariant($"the failures so far fall from {table.FailedAt(rows[position - 1])}.");
            return new Misfit(index, table.Failed.Column, problem, "Correct the running total.");
        }

        var start = StartAt(index);
        var isEmpty = start >= time && FailuresAt(position) > 0;
        if (table.Starts is not null && (start < lastTime || isEmpty))
        {
            var problem = Invariant($"the interval from {start} to {time} does not follow the readout at {lastTime}.");
            return new Misfit(index, table.Starts.Column, problem, "Correct its ends.");
        }

        return null;
    }

    private double StartAt(int index) =>
        table.Starts is null || double.IsNaN(table.Starts[index]) ? lastTime : table.Starts[index];

    /// <summary>Units that are missing at a readout were last seen working at the one before.</summary>
    private Misfit? Enter(int position)
    {
        var column = GivesBefore(position) ? convention.Before : convention.After;
        return Reconcile(position, StatedBefore(position), column, "before");
    }

    private Misfit? Leave(int position)
    {
        var index = rows[position];
        var failures = FailuresAt(position);
        var removed = RemovedAt(position);
        if (failures + removed > running)
        {
            var leaving =
                removed > 0
                    ? Invariant($"{failures} failed and {removed} were removed")
                    : Invariant($"{failures} failed");
            var problem = Invariant($"{leaving}, but only {running} were on test.");
            return new Misfit(index, table.Failed.Column, problem, "Correct the counts.");
        }

        var time = table.TimeAt(index);
        if (failures > 0)
        {
            var isExact = reading.Layout == FileLayout.Units && table.Starts is null;
            var start = isExact ? time : StartAt(index);
            reading.Add(Observation.FailedBetween(start, time, stress, failures, table.CauseAt(index)));
        }

        reading.Add(Observation.Survived(time, stress, removed));
        running -= failures + removed;
        lastTime = time;
        return Reconcile(position, StatedAfter(position), convention.After, "after");
    }

    /// <summary>
    /// Sets the number of units to the one that a row states. It may fall, unless a column lists removals.
    /// </summary>
    private Misfit? Reconcile(int position, double stated, TallyColumn? column, string when)
    {
        if (double.IsNaN(stated) || stated == running)
        {
            return null;
        }

        if (stated > running || convention.Removed is not null)
        {
            var problem = Invariant(
                $"this puts the number on test {when} the readout at {stated}, but {running} were left."
            );
            return new Misfit(rows[position], column!.Column, problem, "Correct the counts.");
        }

        reading.Add(Observation.Survived(lastTime, stress, running - stated));
        reading.ImpliedRemovals += running - stated;
        running = stated;
        return null;
    }
}
