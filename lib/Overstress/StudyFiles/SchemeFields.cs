namespace Overstress;

/// <summary>The censoring scheme of one group in a study file's plan. The fields that it has say which it is.</summary>
internal static class SchemeFields
{
    public const int MostUnits = 10_000_000;

    private static readonly string[] SharedNames = ["stress", "units"];
    private static readonly string[] TimeNames = ["stopAtEarlier", "stopAtLater", "removeOnlyUntil"];
    private static readonly string[] TimeOptionNames = ["minimumFailures", "finalTime"];

    public static Scheme Read(Field group) => group.Blaming(() => ReadScheme(group));

    /// <summary>The groups of a plan that have units. A plan that was searched for may leave some with none.</summary>
    public static List<Field> GroupsWithUnits(Field plan)
    {
        var groups = plan.Items.FindAll(group => UncheckedJson.Count(group.Json, "units") != 0);

        // If none has units, reading them says what to give.
        return groups.Count > 0 ? groups : plan.Items;
    }

    private static Scheme ReadScheme(Field group)
    {
        var units = group["units"].CountBetween(least: 1, MostUnits);
        if (group["stopTime"].IsPresent)
        {
            group.AllowOnly([.. SharedNames, "stopTime"]);
            return Scheme.TypeI(units, group["stopTime"].Number);
        }

        if (group["removalProbability"].IsPresent)
        {
            group.AllowOnly([.. SharedNames, "failures", "removalProbability"]);
            return Scheme.BinomialRemovals(units, group["failures"].Count, group["removalProbability"].Number);
        }

        if (group["inspections"].IsPresent)
        {
            return ReadInspections(group, units);
        }

        var scheme = group["removals"].IsPresent
            ? ReadListedRemovals(group, units)
            : ReadPatternedRemovals(group, units);
        if (group["groupSize"].IsPresent)
        {
            scheme = scheme.FirstFailure(group["groupSize"].Count);
        }

        return WithTime(scheme, group);
    }

    private static InspectionScheme ReadInspections(Field group, int units)
    {
        group.AllowOnly([.. SharedNames, "inspections", "removals", "shares"]);
        var times = group["inspections"].Items.Select(time => time.Number);
        var removals = group["removals"].IsPresent ? group["removals"].Items.Select(removed => removed.Count) : null;
        var shares = group["shares"].IsPresent ? group["shares"].Items.Select(share => share.Number) : null;
        return Scheme.Inspections(units, times, removals, shares);
    }

    private static ProgressiveScheme ReadListedRemovals(Field group, int units)
    {
        group.AllowOnly([.. SharedNames, "removals", "groupSize", .. TimeNames, .. TimeOptionNames]);
        return Scheme.Progressive(units, group["removals"].Items.Select(removed => removed.Count));
    }

    private static ProgressiveScheme ReadPatternedRemovals(Field group, int units)
    {
        // A group whose telling field is misspelt ends up here, so the message offers those of every scheme.
        group.AllowOnly([
            .. SharedNames,
            "failures",
            "pattern",
            "removals",
            "removalProbability",
            "stopTime",
            "groupSize",
            "inspections",
            .. TimeNames,
            .. TimeOptionNames,
        ]);
        var failures = group["failures"].IsPresent ? group["failures"].Count : units;
        return Scheme.Progressive(units, failures, ReadPattern(group["pattern"]));
    }

    /// <summary>
    /// The hybrid or adaptive scheme that a time makes of a progressive one, if the group has such a time.
    /// </summary>
    private static Scheme WithTime(ProgressiveScheme scheme, Field group)
    {
        var given = Array.FindAll(TimeNames, name => group[name].IsPresent);
        if (given.Length > 1)
        {
            throw group.Error(
                $"it has both {given[0]} and {given[1]}. Give one; removeOnlyUntil takes a finalTime to stop at."
            );
        }

        RequireBeside(group, option: "minimumFailures", time: "stopAtEarlier");
        RequireBeside(group, option: "finalTime", time: "removeOnlyUntil");
        if (given.Length == 0)
        {
            return scheme;
        }

        var time = group[given[0]].Number;
        var minimumFailures = group["minimumFailures"].IsPresent ? group["minimumFailures"].Count : 0;
        double? finalTime = group["finalTime"].IsPresent ? group["finalTime"].Number : null;
        return given[0] switch
        {
            "stopAtEarlier" => scheme.StopAtEarlier(time, minimumFailures),
            "stopAtLater" => scheme.StopAtLater(time),
            _ => scheme.RemoveOnlyUntil(time, finalTime),
        };
    }

    private static void RequireBeside(Field group, string option, string time)
    {
        if (group[option].IsPresent && !group[time].IsPresent)
        {
            throw group[option].Error($"it goes only with {time}. Add that field, or leave this one out.");
        }
    }

    public static RemovalPattern ReadPattern(Field pattern)
    {
        if (!pattern.IsPresent)
        {
            return RemovalPattern.Last;
        }

        var names = Enum.GetNames<RemovalPattern>().Select(name => name.ToLowerInvariant());
        return Enum.Parse<RemovalPattern>(pattern.OneOf([.. names]), ignoreCase: true);
    }
}
