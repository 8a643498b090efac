namespace Overstress;

/// <summary>In a table with no status, finds a column whose name and words together show who failed.</summary>
internal static class StatusChoice
{
    private static readonly WordList OfStatus = new("status|censoring|censor|censored|event|result|outcome|fail|state");

    private static readonly WordList OfCause = new("mode|modes|cause|causes|reason|mechanism|failure|defect|fault");

    public static void Assign(ColumnMap map)
    {
        Role[] settling = [Role.Status, Role.Censored, Role.Mode];
        if (settling.Any(role => map.Has(role) || map.IsNamed(role)))
        {
            return;
        }

        var statuses = Named(map, OfStatus).FindAll(column => HoldsStatuses(map.Sample(column)));
        if (statuses.Count == 1)
        {
            map.Assign(Role.Status, statuses[0]);
            return;
        }

        var causes = Named(map, OfCause).FindAll(column => map.Sample(column).Values.Any(NamesSurvivor));
        if (causes.Count == 1)
        {
            map.Assign(Role.Mode, causes[0]);
        }
    }

    private static List<int> Named(ColumnMap map, WordList words) =>
        [.. map.Unused.Where(column => words.ContainsAny(Phrase.Words(map.Header.Cells[column])))];

    private static bool HoldsStatuses(ColumnSample sample) =>
        sample.Varies && sample.Values.Distinct().All(word => StatusWords.FateOfStatus(word) != Fate.Unstated);

    private static bool NamesSurvivor(string cause) =>
        cause.Equals("none", StringComparison.OrdinalIgnoreCase)
        || SurvivorWords.SayRunningPlainly(Phrase.Words(cause));
}
