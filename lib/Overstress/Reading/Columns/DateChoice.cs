namespace Overstress;

/// <summary>Finds a date on which each unit started and one on which it ended, where no column gives its age.</summary>
internal sealed class DateChoice(ColumnMap map)
{
    private string Source => map.Header.Source;

    /// <summary>Gives the dates their roles, and says whether the lives are to be read from dates.</summary>
    public bool TryAssign()
    {
        if (map.Hinted(TimeHint.Start, TimeHint.Made).Length == 0 || HasAges())
        {
            return false;
        }

        var starts = Dated(TimeHint.Start);
        if (starts.Length == 0)
        {
            starts = Dated(TimeHint.Made);
        }

        if (starts.Length == 0)
        {
            return false;
        }

        if (starts.Length > 1)
        {
            throw new InvalidInputException(
                $"{Source} has more than one date ({map.List(starts)}) from which a life could count. "
                    + "Name the right one 'Start date', and give the others names such as 'Date A'."
            );
        }

        map.StartDates = starts[0];
        ReleaseDates();
        RefuseSeparateClocks();
        AssignEnds();
        return true;
    }

    /// <summary>Whether some column gives the lives as they are.</summary>
    private bool HasAges()
    {
        var chosen = map.Has(Role.Time) ? map[Role.Time] : map[Role.Upper];
        if (chosen >= 0)
        {
            return !map.Sample(chosen).HoldsDates;
        }

        return map.Candidates(Role.Time)
            .Any(column => map.NameOf(column).Strength > NameStrength.Guess && HoldsAges(column));
    }

    private bool HoldsAges(int column)
    {
        var isTimeOfDay = map.Hinted(TimeHint.Start).Any(start => map.Sample(start).HoldsClocks);
        return !map.Sample(column).HoldsDates && !(isTimeOfDay && map.Sample(column).HoldsClocks);
    }

    private int[] Dated(params TimeHint[] hints) =>
        Array.FindAll(map.Hinted(hints), column => map.Sample(column).HoldsDates);

    /// <summary>Over dates, "Failed" is no status and "Removed" no number of units.</summary>
    private void ReleaseDates()
    {
        foreach (var role in (Role[])[Role.Status, Role.Censored, Role.Removed])
        {
            if (map.Has(role) && !map.IsNamed(role) && map.Sample(map[role]).HoldsDates)
            {
                var hint = role == Role.Status ? TimeHint.Failure : TimeHint.End;
                map.Rename(map[role], ColumnName.Unknown with { Hint = hint });
                map.Drop(role);
            }
        }
    }

    private void RefuseSeparateClocks()
    {
        var clocks = Array.FindAll(map.Hinted(TimeHint.Start), column => map.Sample(column).HoldsClocks);
        if (clocks.Length > 0)
        {
            throw new InvalidInputException(
                $"{Source} has the time of day ({map.List(clocks)}) apart from the date. "
                    + "Put each date and its time in one cell, as in 2024-03-01 14:30, in place of the two."
            );
        }
    }

    private void AssignEnds()
    {
        var lowers = Dated(TimeHint.Lower);
        var uppers = Dated(TimeHint.Upper);
        if (!map.Has(Role.Time) && !map.Has(Role.Upper) && lowers.Length == 1 && uppers.Length == 1)
        {
            map.Assign(Role.Lower, lowers[0]);
            map.Assign(Role.Upper, uppers[0]);
        }

        if (map.Has(Role.Upper))
        {
            return;
        }

        if (!map.Has(Role.Time))
        {
            map.Assign(Role.Time, End());
        }

        var lastSeen = Dated(TimeHint.End, TimeHint.Survivor, TimeHint.Limit);
        if (lastSeen.Length == 1 && map.NameOf(map[Role.Time]).Hint == TimeHint.Failure)
        {
            map.SurvivorTimes = new SurvivorTimes(lastSeen[0], IsList: false);
        }
    }

    private int End()
    {
        var ends = Dated(TimeHint.Failure);
        if (ends.Length == 0)
        {
            var times = map.Candidates(Role.Time).Where(column => map.Sample(column).HoldsDates);
            ends = [.. Dated(TimeHint.End, TimeHint.Limit).Union(times)];
        }

        if (ends.Length != 1)
        {
            throw new InvalidInputException(
                $"{Source}: lives count from {map.Quote(map.StartDates!.Value)}, but it is not clear to which date. "
                    + "Name the date on which each unit failed or was last seen running with the option --time, "
                    + $"from: {map.List(ends.Length > 0 ? ends : map.Unused)}."
            );
        }

        return ends[0];
    }
}
