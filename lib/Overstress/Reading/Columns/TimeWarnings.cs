namespace Overstress;

/// <summary>Notices times that may not be what they were taken for.</summary>
internal sealed class TimeWarnings(LifeColumns columns)
{
    private readonly ColumnMap map = columns.Map;
    private readonly List<string> warnings = [];

    private string Time => map.Quote(map.TimeColumns[0]);

    public List<string> Find()
    {
        var isHalf = WarnOfHalfInterval();
        foreach (var column in columns.Unused)
        {
            if (!isHalf && MayBeLateStart(column))
            {
                warnings.Add(
                    $"The column {column.QuotedHeader} was not used: every unit was taken to be watched from age 0. "
                        + "If it begins an inspection interval, name it with the option --lower."
                );
            }

            if (MayBeBetterTime(column))
            {
                warnings.Add(
                    $"The time was taken from {Time}. If it is {column.QuotedHeader}, name that with the option --time."
                );
            }
        }

        var isAssumed =
            columns.UsesSurvivorTimes
            && columns.Statuses.Length == 0
            && map.SurvivorTimes is { IsList: false }
            && map.StartDates is null;
        if (isAssumed)
        {
            warnings.Add(
                $"A unit with no time in {Time} was taken as still running "
                    + $"at its {map.Quote(map.SurvivorTimes!.Column)}."
            );
        }

        return warnings;
    }

    private static bool MayBeLateStart(UnusedColumn column) =>
        column.HoldsNumbers
        && (
            DoubtfulNames.Starts.Contains(column.PlainName)
            || (column.Name.Hint == TimeHint.Start && !TimeNames.NamesDate(column.Header))
        )
        && column.Values.Any(value => CellNumber.Of(value) != 0);

    private bool WarnOfHalfInterval()
    {
        if (map.Has(Role.Lower) || map.StartDates is not null)
        {
            return false;
        }

        var hint = map.NameOf(map[Role.Time]).Hint;
        var partner = Array.Find(columns.Unused, column => IsOtherEnd(hint, column));
        var saysInterval = Array.Exists(columns.Statuses, status => status.Has(Fate.FailedBetween));
        if (partner is null && !saysInterval && hint is not (TimeHint.Lower or TimeHint.Upper))
        {
            return false;
        }

        var remedy = partner switch
        {
            null => "name both ends with --lower and --upper",
            { Name.Hint: TimeHint.Upper or TimeHint.End } => $"give --lower {Time} --upper {partner.QuotedHeader}",
            _ => $"give --lower {partner.QuotedHeader} --upper {Time}",
        };
        warnings.Add(
            $"{Time} was taken as the exact time of each failure, but it looks like one end of an interval. "
                + $"If it is, {remedy}, and no --time."
        );
        return true;
    }

    private bool IsOtherEnd(TimeHint ofTime, UnusedColumn column) =>
        column.Name.Hint switch
        {
            TimeHint.Lower or TimeHint.Upper => column.HoldsNumbers,
            TimeHint.End => ofTime is TimeHint.Lower or TimeHint.Start,
            TimeHint.None => map.IsNamed(Role.Time) && column.Name.Role is null && HoldsEarlierInspections(column),
            _ => false,
        };

    /// <summary>Whether each value is 0 or the time of some row, and none comes after the time of its own.</summary>
    private bool HoldsEarlierInspections(UnusedColumn column)
    {
        var times = columns.Numbers(Role.Time)!;
        var values = column.Values.Select(value => CellNumber.Of(value)).ToArray();
        var unmatched = values.Where(value => value > 0).ToHashSet();
        if (unmatched.Count < 2)
        {
            return false;
        }

        var isSomeEarlier = false;
        for (var index = 0; index < column.Codes.Count; index++)
        {
            var value = column.Codes[index] == UnusedColumn.NoValue ? double.NaN : values[column.Codes[index]];
            if (value > times[index])
            {
                return false;
            }

            isSomeEarlier |= value < times[index];
            unmatched.Remove(times[index]);
        }

        return isSomeEarlier && unmatched.Count == 0;
    }

    /// <summary>"T" or "Age" was chosen, or two dates, although another column is named like a life.</summary>
    private bool MayBeBetterTime(UnusedColumn column)
    {
        if (!map.Has(Role.Time) || map.IsNamed(Role.Time) || column.Name.Role != Role.Time || !column.HoldsNumbers)
        {
            return false;
        }

        var isWeak = map.StartDates is not null || map.NameOf(map[Role.Time]).Strength == NameStrength.Weak;
        return isWeak && column.Varies;
    }
}
