namespace Overstress;

/// <summary>The censoring scheme of one group in a study file's plan. The fields that it has say which it is.</summary>
internal static class SchemeFields
{
    public const int MostUnits = 10_000_000;

    private static readonly string[] SharedNames = ["stress", "units"];

    public static Scheme Read(Field group) => group.Blaming(() => ReadScheme(group));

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

        var scheme = group["removals"].IsPresent
            ? ReadListedRemovals(group, units)
            : ReadPatternedRemovals(group, units);
        var groupSize = group["groupSize"].IsPresent ? group["groupSize"].Count : 1;
        return scheme.FirstFailure(groupSize);
    }

    private static ProgressiveScheme ReadListedRemovals(Field group, int units)
    {
        group.AllowOnly([.. SharedNames, "removals", "groupSize"]);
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
        ]);
        var failures = group["failures"].IsPresent ? group["failures"].Count : units;
        return Scheme.Progressive(units, failures, ReadPattern(group["pattern"]));
    }

    private static RemovalPattern ReadPattern(Field pattern)
    {
        if (!pattern.IsPresent)
        {
            return RemovalPattern.Last;
        }

        var names = Enum.GetNames<RemovalPattern>().Select(name => name.ToLowerInvariant());
        return Enum.Parse<RemovalPattern>(pattern.OneOf([.. names]), ignoreCase: true);
    }
}
