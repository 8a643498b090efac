namespace Overstress.Notebooks;

/// <summary>Rows of a test that are shown together: those of one stress, one band of stresses or one step.</summary>
internal sealed record StressGroup(string Name, IEnumerable<Observation> Rows)
{
    /// <summary>
    /// A group for each stress or, where there are more than <paramref name="mostLevels"/>, for each of a few bands of
    /// neighbouring stresses.
    /// </summary>
    public static StressGroup[] ByStress(LifeTest test, Func<Stress, string> describe, int mostLevels, int bands)
    {
        var levels = test.Stresses;
        var groupCount = levels.Count <= mostLevels ? levels.Count : bands;
        int FirstLevelOf(int group) => (int)((long)group * levels.Count / groupCount);

        Stress[] lowestStresses = [.. Enumerable.Range(0, groupCount).Select(group => levels[FirstLevelOf(group)])];
        var rowsByGroup = new RowGroups(test, row =>
            row.Time > 0 ? SortedSearch.LastAtMost(lowestStresses, row.Stress) : null
        );

        var groups = new StressGroup[groupCount];
        for (var group = 0; group < groupCount; group++)
        {
            var lowest = lowestStresses[group];
            var highest = levels[FirstLevelOf(group + 1) - 1];
            var name = highest == lowest ? describe(lowest) : $"{describe(lowest)} to {describe(highest)}";
            groups[group] = new StressGroup(name, rowsByGroup[group]);
        }

        return groups;
    }

    /// <summary>A group for each step, of the rows whose record ends in it.</summary>
    public static StressGroup[] ByStep(LifeTest test, StressSteps steps, Func<Stress, string> describe)
    {
        int? StepOf(Observation row) => steps.ChangeTimes.Count(change => change < row.Time);

        var rowsByStep = new RowGroups(test, StepOf);
        return [.. steps.Stresses.Select((stress, step) => new StressGroup(describe(stress), rowsByStep[step]))];
    }
}
