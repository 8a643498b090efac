namespace Overstress;

/// <summary>In a table with no status, finds a column whose name and words together show who failed.</summary>
internal static class StatusChoice
{
    private static readonly WordList OfStatus = new("status|censoring|censor|censored|event|result|outcome|fail|state");

    private static readonly WordList OfCause = new("mode|modes|cause|causes|reason|mechanism|failure");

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

        var causes = Named(map, OfCause).FindAll(column => HoldsSurvivor(map, column));
        if (causes.Count == 1)
        {
            map.Assign(Role.Mode, causes[0]);
        }
    }

    private static List<int> Named(ColumnMap map, WordList words) =>
        [.. map.Unused.Where(column => words.ContainsAny(Phrase.Words(map.Header.Cells[column])))];

    private static bool HoldsStatuses(ColumnSample sample) =>
        sample.Varies && sample.Values.Distinct().All(word => StatusWords.FateOfStatus(word) != Fate.Unstated);

    /// <summary>"None" says so under "Failure type", but not under "Secondary failure".</summary>
    private static bool HoldsSurvivor(ColumnMap map, int column)
    {
        var words = Phrase.Words(map.Header.Cells[column]);
        var isPlainName = words.TrueForAll(word => OfCause.Contains(word) || word is "of" or "type" or "root");
        var causes = map.Sample(column).Values.Distinct().Select(Phrase.Words);
        return causes.Any(cause => SurvivorWords.SayRunningPlainly(cause) || (isPlainName && cause is ["none"]));
    }
}
