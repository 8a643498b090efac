namespace Overstress.Notebooks;

// Conclusions whose evidence is their cases, counted group by group.
public sealed partial class Verdict
{
    /// <summary>Judges a conclusion about a study. The evidence counts the cases of each group apart.</summary>
    /// <param name="item">The conclusion.</param>
    /// <param name="cases">From <see cref="Claim.About"/>.</param>
    /// <param name="by">Names the group of a row. With none, the groups are the quantities.</param>
    public static Verdict Conclusion(string item, IEnumerable<StudyCase> cases, Func<Performance, string>? by = null)
    {
        by ??= row => row.Quantity.Name;
        return OfGroups(item, cases.ToLookup(each => by(each.Row), each => each.Support));
    }

    /// <summary>Judges a conclusion from cases of your own. The evidence counts those of each quantity apart.</summary>
    public static Verdict Conclusion(
        string item,
        IEnumerable<Quantity> quantities,
        Func<Quantity, IEnumerable<Support>> casesOf
    )
    {
        var cases = quantities.SelectMany(casesOf, (quantity, support) => (quantity.Name, Support: support));
        return OfGroups(item, cases.ToLookup(each => each.Name, each => each.Support));
    }

    private static Verdict OfGroups(string item, ILookup<string, Support> groups)
    {
        var alike = groups.GroupBy(group => CaseCount.Of(group), group => group.Key);
        var counts = alike.Select(names => InWords(names.Key, [.. names]));
        return Conclusion(item, groups.SelectMany(group => group), $"{string.Join(' ', counts)}");
    }

    /// <summary>Groups whose cases fall alike are named together, and a single case needs no count.</summary>
    private static string InWords(CaseCount count, string[] names)
    {
        // A name may itself hold a comma.
        var separator = names.Any(name => name.Contains(',', StringComparison.Ordinal)) ? "; " : ", ";
        var list = string.Join(separator, names);
        return count switch
        {
            (1, 0, 0) => $"True of {list}.",
            (0, 1, 0) => $"Not true of {list}.",
            (0, 0, 1) => $"Undecided for {list}.",
            _ => names.Length == 1 ? $"{list}: {count}." : $"Each of {list}: {count}.",
        };
    }
}
