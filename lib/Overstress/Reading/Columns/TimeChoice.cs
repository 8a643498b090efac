namespace Overstress;

/// <summary>Chooses the columns that say how long each unit lived: a time, two dates, or two ends.</summary>
/// <param name="map">The map, with every other role but the stresses settled.</param>
internal sealed class TimeChoice(ColumnMap map)
{
    public void Assign()
    {
        if (new DateChoice(map).TryAssign())
        {
            return;
        }

        if (!map.Has(Role.Time))
        {
            new EndsChoice(map).Assign();
        }

        if (!map.IsNamed(Role.Time) && !map.Has(Role.Time))
        {
            map.AssignStrongest(Role.Time, Candidates());
        }

        new SurvivorTimeChoice(map).Assign();
        if (!map.Has(Role.Time) && !map.Has(Role.Upper))
        {
            RefuseLoneDates();
            throw new InvalidInputException(
                $"{map.Header.Source} has no column that could be the time. Name it with the option --time, "
                    + $"or the two ends of an interval with --lower and --upper, from: {map.List(map.Unused)}."
            );
        }
    }

    private void RefuseLoneDates()
    {
        var dated = Array.FindAll(map.Hinted(TimeHint.Failure, TimeHint.End), column => map.Sample(column).HoldsDates);
        if (dated.Length > 0)
        {
            throw new InvalidInputException(
                $"{map.Header.Source}: each {map.Quote(dated[0])} is a date, not an age. "
                    + "Add a column named 'Start date' with the day on which each unit started."
            );
        }
    }

    private int[] Candidates()
    {
        var candidates = map.Candidates(Role.Time);

        // The ends of an interval need no time, so a doubtful one is left alone.
        if (map.Has(Role.Lower) && map.Has(Role.Upper))
        {
            return Array.FindAll(candidates, column => map.NameOf(column).Strength > NameStrength.Guess);
        }

        candidates = WithoutTimesOfDay(candidates);
        if (candidates.Length == 0)
        {
            return Array.FindAll(map.Hinted(TimeHint.Failure), column => !map.Sample(column).HoldsDates);
        }

        var ofFailures = Array.FindAll(candidates, column => map.NameOf(column).Hint == TimeHint.Failure);
        var others = candidates.Except(ofFailures).ToArray();
        return ofFailures.Length == 1 && AreOfSurvivors(others, ofFailures[0]) ? ofFailures : candidates;
    }

    /// <summary>Beside the time to failure stands the time on test, or one that fills its gaps.</summary>
    private bool AreOfSurvivors(int[] others, int ofFailures)
    {
        // "Miles at failure" does not displace a better known "Test time".
        var unit = TimeUnits.OfHeader(map.Header.Cells[ofFailures]);
        var better = others.Where(column => map.NameOf(column).Strength > map.NameOf(ofFailures).Strength);
        var theirUnits = better.Select(column => TimeUnits.OfHeader(map.Header.Cells[column]) ?? TimeUnit.Hours);
        if (unit is not null && !theirUnits.All(unit.ConvertsTo))
        {
            return false;
        }

        if (Array.TrueForAll(others, column => map.NameOf(column).Hint is TimeHint.Limit or TimeHint.Survivor))
        {
            return true;
        }

        var isNoBetter = others.Length == 1 && map.NameOf(others[0]).Strength <= map.NameOf(ofFailures).Strength;
        return isNoBetter && map.Sample(ofFailures).HasEmptyCell;
    }

    /// <summary>Beside a date, "08:30" is the time of day.</summary>
    private int[] WithoutTimesOfDay(int[] candidates)
    {
        if (!map.Unused.Any(column => TimeNames.NamesDate(map.Header.Cells[column])))
        {
            return candidates;
        }

        var ages = Array.FindAll(candidates, column => !IsTimeOfDay(column));
        if (ages.Length == 0 && candidates.Length > 0)
        {
            throw new InvalidInputException(
                $"{map.Header.Source}: {map.Quote(candidates[0])} looks like the time of day, since it stands beside "
                    + "a date. Put each date and its time in one cell under 'End date', and add a 'Start date'. "
                    + "If it is the time elapsed, add (h) to its header."
            );
        }

        return ages;
    }

    private bool IsTimeOfDay(int column) =>
        TimeUnits.OfHeader(map.Header.Cells[column]) is null && map.Sample(column).HoldsTimesOfDay;
}
