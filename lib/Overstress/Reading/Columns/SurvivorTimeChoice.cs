namespace Overstress;

/// <summary>Finds a column with the times of the survivors, beside one with the times of the failures.</summary>
internal sealed class SurvivorTimeChoice(ColumnMap map)
{
    private bool HasStatus => map.Has(Role.Status) || map.Has(Role.Censored);

    public void Assign()
    {
        if (map.Has(Role.Lower) || map.Has(Role.Upper))
        {
            return;
        }

        if (!map.Has(Role.Time))
        {
            AssignBareLists();
            return;
        }

        var survivors = map.Hinted(TimeHint.Survivor);
        if (survivors.Length > 1 && !HasStatus)
        {
            throw new InvalidInputException(
                $"{map.Header.Source} has more than one column ({map.List(survivors)}) of the times of survivors. "
                    + "Put them in one."
            );
        }

        var isOfFailures = map.NameOf(map[Role.Time]).Hint == TimeHint.Failure;
        var limits = map.Hinted(TimeHint.Limit);
        if (limits.Length == 0 && isOfFailures)
        {
            limits = map.Candidates(Role.Time);
        }
        if (survivors.Length == 1)
        {
            map.SurvivorTimes = new SurvivorTimes(survivors[0], IsList(survivors[0]));
        }
        else if (isOfFailures && Titled(DoubtfulNames.SurvivorLists) is int list && HoldsTimes(list))
        {
            TakeList(list);
        }
        else if (limits.Length == 1 && (isOfFailures || HasStatus))
        {
            // A time of censoring that only some rows have is that of a survivor.
            var isList =
                map.PlainName(limits[0]).Contains("censor", StringComparison.Ordinal)
                && !HasStatus
                && map.Sample(limits[0]).HasEmptyCell;
            map.SurvivorTimes = new SurvivorTimes(limits[0], isList);
        }
    }

    /// <summary>"Failures" beside "Suspensions", with no time anywhere, can only be two lists of times.</summary>
    private void AssignBareLists()
    {
        if (
            Titled(DoubtfulNames.FailureLists) is not int failures
            || Titled(DoubtfulNames.SurvivorLists) is not int survivors
        )
        {
            return;
        }

        var isRagged = map.Sample(failures).HasEmptyCell || map.Sample(survivors).HasEmptyCell;
        var others = map
            .Unused.Where(column => column != failures && column != survivors && map.Header.Cells[column].Length > 0)
            .ToList();
        var areOthersStresses = others.TrueForAll(column => map.NameOf(column).Role?.IsStress() == true);
        var hasZero = map.Sample(failures).Numbers.Contains(0);
        if (!hasZero && (others.Count == 0 || (isRagged && areOthersStresses)))
        {
            map.Release(failures);
            map.Assign(Role.Time, failures);
            TakeList(survivors);
        }
    }

    private void TakeList(int column)
    {
        map.Release(column);
        map.SurvivorTimes = new SurvivorTimes(column, IsList(column));
    }

    /// <summary>The one column with such a name, unless an option has given it a role or a layout reads it.</summary>
    private int? Titled(WordList names)
    {
        var guessedStatuses = map.UsedRoles.Where(role => role.HoldsWords() && !map.IsNamed(role));
        var open = map.Unused.Concat(guessedStatuses.Select(role => map[role]));
        var columns = open.Where(column => names.Contains(map.PlainName(column))).ToList();
        return columns.Count == 1 ? columns[0] : null;
    }

    /// <summary>A count or a status stands beside every time, and is small. A list has its own length.</summary>
    private bool HoldsTimes(int column)
    {
        var sample = map.Sample(column);
        var numbers = sample.Numbers;
        if (numbers.Length == 0 || numbers[0] <= 1)
        {
            return false;
        }

        var failures = map.Sample(map[Role.Time]);
        var isRagged = sample.HasEmptyCell || failures.HasEmptyCell;
        return isRagged && numbers[numbers.Length / 2] >= failures.Numbers.FirstOrDefault();
    }

    /// <summary>
    /// Whether a row with both times is two units, or one that failed before it was due to be stopped.
    /// </summary>
    private bool IsList(int column)
    {
        if (HasStatus)
        {
            return false;
        }

        var survivors = map.Sample(column);
        var failures = map.Sample(map[Role.Time]);
        if (survivors.HasEmptyCell || survivors.Values.Any(value => TimeWords.IsBlank(value) || value == "0"))
        {
            return true;
        }

        if (failures.HasGap)
        {
            return false;
        }

        var namesUnits = map.Unused.Any(other =>
            DoubtfulNames.WordsOfLabels.ContainsAny(Phrase.Words(map.Header.Cells[other]))
        );
        var time = map[Role.Time];
        var isOfFailures =
            map.NameOf(time).Hint == TimeHint.Failure || DoubtfulNames.FailureLists.Contains(map.PlainName(time));
        var mayBeOneUnit = namesUnits || (!isOfFailures && !failures.HasEmptyCell);
        if (mayBeOneUnit && failures.Values.Count > 0)
        {
            throw new InvalidInputException(
                $"{map.Header.Source}: a row has a time in both {map.Quote(map[Role.Time])} and {map.Quote(column)}, "
                    + "so it could be one unit or two. If it is one, leave the second empty where the unit failed. "
                    + "If it is two, give each a row of its own."
            );
        }

        return true;
    }
}
