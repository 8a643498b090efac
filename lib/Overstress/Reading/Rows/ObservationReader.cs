namespace Overstress;

/// <summary>Turns the rows into observations, refusing any row that contradicts itself or the model.</summary>
internal sealed class ObservationReader(LifeColumns columns, Acceleration? acceleration)
{
    /// <summary>Up to here a double holds every whole number, with room to add them.</summary>
    private const double MostUnits = 1e15;

    private readonly FateReader fates = new(columns);
    private readonly LifeBoundsReader lives = new(columns);
    private readonly StressReader stresses = new(columns, acceleration);
    private readonly NumberColumn? counts = columns.Numbers(Role.Count);
    private readonly NumberColumn? removals = columns.Numbers(Role.Removed);
    private readonly WordColumn? causes = columns.Causes;

    /// <returns>The test, and the number of rows that cannot affect a fit since their count or time is 0.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (LifeTest Test, int RowsWithoutEffect) Read()
    {
        // The units withdrawn at a row's time are a second observation.
        var mostPerRow = removals is null ? 1 : 2;
        var observations = new Observation[columns.RowCount * mostPerRow];
        var filled = 0;
        var rowsWithoutEffect = 0;
        for (var index = 0; index < columns.RowCount; index++)
        {
            var observation = Observe(index);
            observations[filled] = observation;
            filled++;
            if (observation.Count == 0 || observation.Time == 0)
            {
                rowsWithoutEffect++;
            }

            var removed = removals is null ? 0 : UnitsAt(index, removals, Role.Removed);
            if (removed > 0)
            {
                observations[filled] = Observation.Survived(observation.Time, observation.Stress, removed);
                filled++;
            }
        }

        Array.Resize(ref observations, filled);
        var plan = removals is null ? null : TestPlan.Progressive(observations);
        var units = columns.Units;
        var test = new LifeTest(observations, plan).MeasuredIn(units.Time, units.Stress, units.Stress2);
        return (test, rowsWithoutEffect);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Observation Observe(int index)
    {
        var fate = fates.Read(index, lives.HasIntervalEnd(index));
        var count = counts is null ? 1 : UnitsAt(index, counts, Role.Count);
        var life = lives.Read(index, fate);
        var stress = stresses.Read(index, life.LastSeen);
        var cause = CauseAt(index);
        if (life.Upper == 0 && columns.Map.StartDates is not null)
        {
            throw columns.CellError(
                index,
                life.Origin,
                "the unit failed on the day that it started, at age 0. Add the time of day to both dates, "
                    + "or write the next day with a < before it, for a failure by then."
            );
        }
        try
        {
            if (life.IsSurvivor)
            {
                return Observation.Survived(life.Lower, stress, count);
            }

            if (life.IsExact)
            {
                return Observation.Failed(life.Lower, stress, count, cause);
            }

            return Observation.FailedBetween(life.Lower, life.Upper, stress, count, cause);
        }
        catch (InvalidInputException error)
        {
            throw columns.CellError(index, life.Origin, error.Message);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string? CauseAt(int index)
    {
        var cause = causes?.TextAt(index);
        return string.IsNullOrEmpty(cause) ? null : cause;
    }

    private double UnitsAt(int index, NumberColumn numbers, Role role)
    {
        var units = numbers[index];
        if (units < 0 || units > MostUnits)
        {
            throw columns.CellError(
                index,
                role,
                Invariant($"{units} is not a number of units. Give a value from 0 to 1e15.")
            );
        }

        return units;
    }
}
