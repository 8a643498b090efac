namespace Overstress;

/// <summary>Gives the columns their roles: first those that the user named, then the rest by their headers.</summary>
internal static class RoleChoice
{
    /// <summary>What an option says in place of a header to leave its role without a column.</summary>
    private const string None = "none";

    public static ColumnMap Choose(Header header, ReadOptions options, IEnumerable<int>? reserved = null)
    {
        var map = new ColumnMap(header);
        foreach (var column in reserved ?? [])
        {
            map.Reserve(column);
        }

        AssignNamed(map, options);
        AssignRecognised(map);
        DropLoneWeakEnd(map);
        new TimeChoice(map).Assign();
        RefuseUpperWithoutLower(map);
        StatusChoice.Assign(map);
        CountFailuresOfIntervals(map);
        new StressChoice(map, options.Acceleration).Assign();
        return map;
    }

    private static void AssignNamed(ColumnMap map, ReadOptions options)
    {
        foreach (var role in Roles.All)
        {
            var wanted = options.HeaderFor(role);
            if (wanted is not null)
            {
                AssignByOption(map, role, wanted);
            }
        }

        // The two say the same thing, so naming either settles both.
        if (map.IsNamed(Role.Status) || map.IsNamed(Role.Censored))
        {
            map.MarkNamed(Role.Status);
            map.MarkNamed(Role.Censored);
        }
    }

    private static void AssignByOption(ColumnMap map, Role role, string wanted)
    {
        map.MarkNamed(role);
        var headers = map.Header.Cells;
        var matches = map.Unused.Where(column => HeaderWords.Matches(headers[column], wanted)).ToArray();
        var exactMatches = Array.FindAll(matches, column => headers[column] == wanted);
        if (exactMatches.Length == 1)
        {
            map.Assign(role, exactMatches[0]);
        }
        else if (matches.Length == 1)
        {
            map.Assign(role, matches[0]);
        }
        else if (wanted == None)
        {
            map.Decline(role);
        }
        else
        {
            var howMany = matches.Length == 0 ? "no free" : "more than one";
            throw new InvalidInputException(
                $"{map.Header.Source} has {howMany} column {UserText.Quote(wanted)} for the option --{role.Word()}. "
                    + $"Choose one of: {map.List(map.Unused)}."
            );
        }
    }

    private static void AssignRecognised(ColumnMap map)
    {
        foreach (var column in map.Unused)
        {
            if (map.NameOf(column).AsStatus is { } status && map.Sample(column).HoldsStatuses)
            {
                map.Rename(column, status);
            }
        }
        foreach (var role in Roles.All)
        {
            if (role != Role.Time && !role.IsStress() && !map.IsNamed(role))
            {
                map.AssignStrongest(role, map.Candidates(role));
            }
        }
    }

    /// <summary>"Left" and "right" are the ends of an interval only as a pair.</summary>
    private static void DropLoneWeakEnd(ColumnMap map)
    {
        var hasOneEnd = map.Has(Role.Lower) != map.Has(Role.Upper);
        if (!hasOneEnd || map.IsNamed(Role.Lower) || map.IsNamed(Role.Upper))
        {
            return;
        }

        var end = map.Has(Role.Lower) ? Role.Lower : Role.Upper;
        if (map.NameOf(map[end]).Strength == NameStrength.Weak)
        {
            map.Drop(end);
        }
    }

    /// <summary>In a table of intervals, a column of the number of failures is the count.</summary>
    private static void CountFailuresOfIntervals(ColumnMap map)
    {
        var hasStatus = map.Has(Role.Status) || map.Has(Role.Censored);
        if (!map.Has(Role.Upper) || hasStatus || map.Has(Role.Count) || map.IsNamed(Role.Count))
        {
            return;
        }

        var tallies = map.Unused.Where(column => DoubtfulNames.Tallies.Contains(map.PlainName(column))).ToList();
        if (tallies.Count == 1 && DoubtfulNames.FailureTallies.Contains(map.PlainName(tallies[0])))
        {
            map.Assign(Role.Count, tallies[0]);
        }
    }

    private static void RefuseUpperWithoutLower(ColumnMap map)
    {
        if (map.Has(Role.Upper) && !map.Has(Role.Lower))
        {
            throw new InvalidInputException(
                $"{map.Header.Source} has the upper end of an interval in {UserText.Quote(map.HeaderOf(Role.Upper))}, "
                    + "but no lower end. Add a column named lower, or name one with the option --lower."
            );
        }
    }
}
