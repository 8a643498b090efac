namespace Overstress;

/// <summary>
/// Combines a row's time, the ends of its interval and its fate into the bounds of a life, and refuses a row in which
/// they disagree. An empty cell, or a column that is not there, is NaN.
/// </summary>
internal sealed class LifeBoundsReader(LifeColumns columns)
{
    private readonly NumberColumn? times = columns.Numbers(Role.Time);
    private readonly NumberColumn? lowers = columns.Numbers(Role.Lower);
    private readonly NumberColumn? uppers = columns.Numbers(Role.Upper);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasIntervalEnd(int index) => IsGiven(ValueAt(lowers, index)) || IsGiven(ValueAt(uppers, index));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LifeBounds Read(int index, Fate fate)
    {
        var time = ValueAt(times, index);
        var lower = ValueAt(lowers, index);
        var upper = ValueAt(uppers, index);

        // With no column of upper ends, a failure lies between the lower end and the time.
        if (uppers is null && IsGiven(lower) && fate != Fate.Running)
        {
            upper = time;
        }

        // An exact time may stand in the upper end alone.
        if (fate == Fate.FailedExactly && !IsGiven(lower))
        {
            lower = upper;
        }

        if (IsGiven(upper))
        {
            return FromInterval(index, fate, time, lower, upper);
        }

        if (IsGiven(lower))
        {
            return FromLowerEnd(index, fate, time, lower);
        }

        return FromTime(index, fate, time);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ValueAt(NumberColumn? numbers, int index) => numbers is null ? double.NaN : numbers[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsGiven(double value) => !double.IsNaN(value);

    /// <summary>A row with an upper end. Without a lower end, the interval starts at 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private LifeBounds FromInterval(int index, Fate fate, double time, double writtenLower, double upper)
    {
        var lower = IsGiven(writtenLower) ? writtenLower : 0;
        var origin = lower < 0 || uppers is null ? Role.Lower : Role.Upper;
        if (fate == Fate.Running && lower != upper)
        {
            throw columns.CellError(
                index,
                origin,
                "a unit still running has no time by which it failed. Give the time at which it was last seen "
                    + "running as the lower end and leave the upper empty, or mark the row as a failure."
            );
        }

        // Some programs repeat the one time that they know in both ends.
        if (fate == Fate.FoundFailed && lower == upper)
        {
            lower = 0;
        }

        RefuseEndsAgainstStatus(index, fate, lower, upper, origin);

        // Ends in the wrong order are refused when the observation is made.
        var isTimeOutside = time < lower || time > upper;
        if (lower <= upper && isTimeOutside)
        {
            throw columns.CellError(
                index,
                Role.Time,
                Invariant($"{time} lies outside the row's interval from {lower} to {upper}. ")
                    + "Repeat the upper end here, or empty the cell."
            );
        }

        return fate == Fate.Running ? LifeBounds.StillRunningAt(lower, origin) : new LifeBounds(lower, upper, origin);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RefuseEndsAgainstStatus(int index, Fate fate, double lower, double upper, Role origin)
    {
        var problem = fate switch
        {
            Fate.FoundFailed when lower > 0 && lower < upper && columns.CensoringMarks[index] != Fate.FoundFailed =>
                "the status says left censored, but the interval does not begin at 0. "
                    + "Make the lower end 0, or write 'interval' as the status.",
            not Fate.Running when upper == 0 && lower > 0 =>
                "the interval ends at 0. Give the time by which the unit had failed, "
                    + "or leave the upper end empty for a unit still running.",
            Fate.FailedBetween when lower == upper =>
                "the status says that the unit failed within an interval, but the two ends are equal. "
                    + "Give the last inspection that found it working as the lower end, or 0 if there was none. "
                    + "If the time is exact, write 'failed' as the status.",
            Fate.FailedExactly when lower < upper => "the status says that the time is exact, but the two ends differ. "
                + "Give that time as both ends, or write 'interval' as the status.",
            _ => null,
        };
        if (problem is not null)
        {
            throw columns.CellError(index, origin, problem);
        }
    }

    /// <summary>
    /// A row with a lower end and no upper end, which is a survivor unless its status says otherwise.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private LifeBounds FromLowerEnd(int index, Fate fate, double time, double lower)
    {
        if (!IsGiven(time))
        {
            if (fate.IsFailure())
            {
                throw MissingTime(index);
            }

            return LifeBounds.StillRunningAt(lower, Role.Lower);
        }

        if (fate == Fate.Unstated && time == lower)
        {
            return LifeBounds.StillRunningAt(lower, Role.Lower);
        }

        if (fate != Fate.Running && time != lower)
        {
            throw columns.CellError(
                index,
                Role.Upper,
                "the interval has a lower end but no upper end. Give the time by which the unit had failed, "
                    + "or mark the row as still running."
            );
        }

        return FromTime(index, fate, time);
    }

    /// <summary>A row with a time alone, which is an exact failure unless its status says otherwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LifeBounds FromTime(int index, Fate fate, double time)
    {
        if (!IsGiven(time))
        {
            throw MissingTime(index);
        }

        // A time that the user named is taken as it is, with a warning.
        if (fate == Fate.FailedBetween && (lowers is not null || !columns.Map.IsNamed(Role.Time)))
        {
            throw columns.CellError(
                index,
                Role.Time,
                "the status says that the unit failed within an interval, but the row gives one time. "
                    + "Give the last inspection that found it working, or 0, in a column named lower, "
                    + "and the one that found it failed in a column named upper."
            );
        }

        return fate switch
        {
            Fate.Running => LifeBounds.StillRunningAt(time, Role.Time),
            Fate.FoundFailed => new LifeBounds(Lower: 0, Upper: time, Role.Time),
            _ => new LifeBounds(Lower: time, Upper: time, Role.Time),
        };
    }

    private InvalidInputException MissingTime(int index) =>
        columns.CellError(
            index,
            times is null ? Role.Upper : Role.Time,
            "the value is missing. Give the time, or both ends of the interval in which the unit failed. "
                + "For a unit still running, give the lower end alone, and no status of failure."
        );
}
