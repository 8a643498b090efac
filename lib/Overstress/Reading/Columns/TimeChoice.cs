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

        if (!map.IsNamed(Role.Time) || !map.Has(Role.Time))
        {
            new EndsChoice(map).Assign();
        }

        if (!map.IsNamed(Role.Time))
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

        // Beside the time to failure, the time on test is that of the survivors.
        var ofFailures = Array.FindAll(candidates, column => map.NameOf(column).Hint == TimeHint.Failure);
        var areOthersLimits = candidates
            .Except(ofFailures)
            .All(column => map.NameOf(column).Hint is TimeHint.Limit or TimeHint.Survivor);
        return ofFailures.Length > 0 && areOthersLimits ? ofFailures : candidates;
    }
}
