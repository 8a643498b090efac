namespace Overstress;

/// <summary>Finds the ends of an interval under names that mean so only as a pair, such as "From" and "To".</summary>
internal sealed class EndsChoice(ColumnMap map)
{
    public void Assign()
    {
        // With a time beside them, a start and an end are more likely the dates or the readings of a clock.
        var hasTime = map.Candidates(Role.Time).Any(column => !IsEnd(map.NameOf(column).Hint));
        var lower = End(Role.Lower, TimeHint.Lower) ?? (hasTime ? null : End(Role.Lower, TimeHint.Start));
        var upper = End(Role.Upper, TimeHint.Upper) ?? (hasTime ? null : End(Role.Upper, TimeHint.End));
        if (lower is null || upper is null)
        {
            return;
        }

        var isByPosition =
            !map.Has(Role.Lower)
            && !map.Has(Role.Upper)
            && map.NameOf(lower.Value).Hint == TimeHint.Start
            && map.NameOf(upper.Value).Hint == TimeHint.End;
        if (isByPosition && !MustBeInterval(lower.Value, upper.Value))
        {
            RefuseUnlessFromZero(lower.Value, upper.Value);
            map.Assign(Role.Time, upper.Value);

            return;
        }

        map.Assign(Role.Lower, lower.Value);
        map.Assign(Role.Upper, upper.Value);
    }

    private static bool IsEnd(TimeHint hint) =>
        hint is TimeHint.Lower or TimeHint.Upper or TimeHint.Start or TimeHint.End;

    private static bool IsOpenEnd(string value) => value is "*" or "-1" || TimeWords.IsInfinity(value);

    private int? End(Role role, TimeHint hint)
    {
        if (map.Has(role) || map.IsNamed(role))
        {
            return map.Has(role) ? map[role] : null;
        }

        var columns = map.Hinted(hint);
        return columns.Length == 1 ? columns[0] : null;
    }

    /// <summary>
    /// "Start" and "End" may also be the ages between which a unit was watched, or a meter's readings.
    /// </summary>
    private bool MustBeInterval(int lower, int upper)
    {
        var words = Phrase.Words(map.Header.Cells[lower]);
        if (words.Contains("entry") || words.Contains("truncation"))
        {
            return false;
        }

        if (map.Sample(lower).Values.Any(IsOpenEnd) || map.Sample(upper).Values.Any(IsOpenEnd))
        {
            return true;
        }

        var status = Math.Max(map[Role.Status], map[Role.Censored]);
        if (status >= 0)
        {
            return map.Sample(status)
                .Values.Any(word => StatusWords.FateOfStatus(word) is Fate.FoundFailed or Fate.FailedBetween);
        }

        var isGrouped =
            map.Has(Role.Count)
            || map.Unused.Any(column => DoubtfulNames.FailureTallies.Contains(map.PlainName(column)));
        return isGrouped || words.Contains("from");
    }

    private void RefuseUnlessFromZero(int start, int end)
    {
        var starts = ColumnSample.UntilItVaries(map.Header, start);
        if (starts.Values.All(value => CellNumber.Of(value) == 0))
        {
            return;
        }

        if (TimeNames.NamesDate(map.Header.Cells[start]))
        {
            throw new InvalidInputException(
                $"{map.Header.Source}: the column {map.Quote(start)} holds no date that can be read. "
                    + "Write the dates as in 2024-03-01; in a workbook, format their cells as dates."
            );
        }

        var first = map.Quote(start);
        var second = map.Quote(end);
        throw new InvalidInputException(
            $"{map.Header.Source}: the columns {first} and {second} can be read in more than one way. "
                + $"If each unit failed somewhere between the two, give --lower {first} --upper {second}. "
                + "If they are read off a clock or a meter, add a column named time with their difference. "
                + "If they are the ages between which a unit was watched (late entry), they cannot be fitted."
        );
    }
}
