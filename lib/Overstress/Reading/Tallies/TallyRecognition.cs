namespace Overstress;

/// <summary>Weighs the readings of a table that counts failures, where the user has named no layout.</summary>
internal sealed class TallyRecognition
{
    /// <summary>One rise in the number of units may be a slip in a table of readouts. Two are not.</summary>
    private const int RisesOfOtherUnits = 2;

    /// <summary>In an ordinary table, so many units seldom share every one of the times.</summary>
    private const int LargeCount = 5;

    /// <summary>So many units in every row, and never much fewer than in the first, are the same units.</summary>
    private const int VeryLargeCount = 10;

    private readonly TallyTable table;
    private readonly ReadoutSeries series;
    private readonly bool mayBeStatus;
    private readonly TallyReading readouts;
    private readonly TallyReading inspectedOnce;

    /// <param name="table">The table.</param>
    /// <param name="mayBeStatus">Whether the failures could be a status: so named, and all 0 or 1.</param>
    public TallyRecognition(TallyTable table, bool mayBeStatus)
    {
        this.table = table;
        this.mayBeStatus = mayBeStatus;
        series = ReadoutSeries.Of(table);
        readouts = new Readouts(table, series).Read(FileLayout.Readout);
        inspectedOnce = new SingleInspections(table).Read();
    }

    /// <summary>Whether the rows are units with a status, as nothing in their counts denies.</summary>
    public bool IsOrdinary =>
        IsStatusAndCount ? !LooksLikeReadouts : IsStatusAndRemovals || (mayBeStatus && HasRowForEachUnit);

    /// <summary>
    /// Whether an ordinary table has counts so large and so steady that they may be of the same units.
    /// </summary>
    public bool IsOddlySteady =>
        IsStatusAndCount
        && table.RowCount > 1
        && !series.RepeatsTime
        && series.RisingSteps == 0
        && (table.Indices.All(index => series.UnitsAt(index) >= LargeCount) || FallsByItsFailures);

    /// <summary>The layouts other than units in which the counts add up.</summary>
    public List<TallyReading> Fitting => [.. new[] { readouts, inspectedOnce }.Where(reading => reading.Fits)];

    /// <summary>Whether the columns are also those of an ordinary table.</summary>
    public bool IsStatusAndCount => mayBeStatus && table.Working is null && table.Total?.Tally == Tally.Quantity;

    /// <summary>
    /// Whether a row beside removals has no failure, as an inspection may and a progressive test not.
    /// </summary>
    public bool HasRowWithoutFailure => IsStatusAndRemovals && table.Indices.Any(index => table.FailedAt(index) == 0);

    private bool FallsByItsFailures =>
        series.IsChained && readouts.Fits && table.Indices.Any(index => series.UnitsAt(index) != series.UnitsAt(0));

    private bool IsStatusAndRemovals =>
        mayBeStatus
        && table.Used.Length == 2
        && table.Removed is { } removed
        && HeaderWords.Recognise(removed.Header).Role == Role.Removed;

    private bool LooksLikeReadouts
    {
        get
        {
            var units = table.Indices.Select(series.UnitsAt).ToList();
            var staysLarge = units.Min() >= VeryLargeCount && 2 * units.Min() >= units.Max();
            var fallsSlowly = staysLarge && readouts.Fits && (series.ExactSteps > 0 || series.Steps.Length > 2);

            // Small counts follow each other by chance, and only large ones still show it through a slip.
            var fewestToTell = readouts.Fits ? LargeCount : VeryLargeCount;
            var fallsByFailures = series.IsChained && units.Max() >= fewestToTell;
            return !series.RepeatsTime && (fallsByFailures || fallsSlowly);
        }
    }

    /// <summary>Then a number at risk or a sample size beside the status adds nothing.</summary>
    private bool HasRowForEachUnit =>
        (table.Total ?? table.Working) is { Tally: not Tally.Inspected }
        && (series.RepeatsTime || !table.Indices.Any(index => series.UnitsAt(index) > table.RowCount));

    private bool HeadersSaySameUnits => table.Total?.Tally is Tally.AtRisk or Tally.Started;

    /// <summary>The one reading that fits.</summary>
    /// <exception cref="InvalidInputException">None does, or several do.</exception>
    public TallyReading Recognise()
    {
        if (!IsStatusAndCount && CanOnlyBeReadouts())
        {
            return readouts;
        }

        if (!IsStatusAndCount && CanOnlyBeInspectedOnce())
        {
            return inspectedOnce;
        }

        throw Question();
    }

    /// <summary>
    /// Whether the rows count the same units, so that each row's number of units repeats the others'.
    /// </summary>
    public bool ShowsSameUnits() => series.IsChained || (readouts.Fits && HeadersSaySameUnits);

    private bool CanOnlyBeReadouts()
    {
        var excludesOtherUnits = !inspectedOnce.Fits || (ShowsSameUnits() && table.Total?.Tally != Tally.Inspected);
        var hasFall = table.Indices.Any(index => series.UnitsAt(index) != series.UnitsAt(0));
        var isPlain = readouts.Fits && readouts.Warnings.Count == 0;
        return isPlain && excludesOtherUnits && (hasFall || !inspectedOnce.Fits) && !MayBeExactTimes();
    }

    /// <summary>A table of exact times has an event in every row, and few ties.</summary>
    private bool MayBeExactTimes()
    {
        var timeHeader = table.Columns.Map.HeaderOf(table.TimeRole);
        if (table.Starts is not null || TallyWords.SaysReadout(timeHeader))
        {
            return false;
        }

        var failures = readouts.Observations.FindAll(row => row.IsFailure);
        var events = readouts.Observations.Select(row => (row.Stress, row.Time)).ToHashSet();
        var hasIdleRow = table.Indices.Any(index =>
            table.TimeAt(index) > 0 && !events.Contains((table.StressAt(index), table.TimeAt(index)))
        );
        var areMostTied = 2 * failures.Count(row => row.Count > 1) > failures.Count;
        var listsOnlyRemovals = table.Total is null && table.Working is null;
        return !hasIdleRow && (!areMostTied || listsOnlyRemovals);
    }

    private bool CanOnlyBeInspectedOnce()
    {
        // With one readout in each series, the two layouts say the same.
        if (inspectedOnce.Fits && readouts.Fits && series.Steps.Length == 0)
        {
            return table.RowCount > 1 && !MayBeExactTimes();
        }

        if (!inspectedOnce.Fits || readouts.Fits || series.IsChained || MayBeRunningTotal())
        {
            return false;
        }

        var isNeutral = (table.Total ?? table.Working)?.Tally is Tally.Quantity or Tally.Tested or Tally.Passed;
        var hasStatusCodes = table.Indices.All(index => table.FailedAt(index) is 1 or 2);
        return table.Total?.Tally == Tally.Inspected
            || (isNeutral && !hasStatusCodes && !series.RepeatsTime && series.RisingSteps >= RisesOfOtherUnits);
    }

    /// <summary>Failures that never fall, among a number of units that never changes.</summary>
    private bool MayBeRunningTotal() =>
        series.Steps.Length > 0
        && series.Steps.All(step =>
            series.UnitsAt(step.Earlier) == series.UnitsAt(step.Later)
            && table.FailedAt(step.Earlier) <= table.FailedAt(step.Later)
        );

    private InvalidInputException Question()
    {
        var atExactTimes = IsStatusAndCount
            ? AsStatusAndCount()
            : Line(new Readouts(table, series).Read(FileLayout.Units));
        return new InvalidInputException(
            $"{table.Columns.Header.Source}: the column {table.Failed.QuotedHeader} seems to count units, "
                + "but the table does not show how they were observed. Choose with the option --layout:"
                + string.Concat(Line(readouts), Line(inspectedOnce), atExactTimes)
        );
    }

    private string AsStatusAndCount()
    {
        var isCountUsed = HeaderWords.Recognise(table.Total!.Header).Role == Role.Count;
        double UnitsAt(int index) => isCountUsed ? TallyColumn.OrZero(table.Total, index) : 1;
        var failures = table.Indices.Sum(index => table.FailedAt(index) * UnitsAt(index));
        var outcome = LayoutWords.Outcome(table.Indices.Sum(UnitsAt), failures);
        return $"\n  {FileLayout.Units.Option()}: 1 means that all of a row's units failed at that time. {outcome}";
    }

    private string Line(TallyReading reading)
    {
        var outcome = reading.Misfit is { } misfit
            ? $"This does not fit row {table.RowAt(misfit.Index)}: {misfit.Problem} {misfit.Remedy}"
            : LayoutWords.Outcome(reading.Units, reading.Failures);
        return $"\n  {reading.Layout.Option()}: {reading.Layout.Meaning()}. {outcome}";
    }
}
