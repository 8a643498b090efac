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
        Stress[] levels = [.. test.Stresses];
        var groupCount = levels.Length <= mostLevels ? levels.Length : bands;
        int FirstLevelOf(int group) => (int)((long)group * levels.Length / groupCount);

        Stress[] lowestStresses = [.. Enumerable.Range(0, groupCount).Select(group => levels[FirstLevelOf(group)])];
        var rowsByGroup = test
            .Observations.Where(row => row.Count > 0 && row.Time > 0)
            .ToLookup(row => SortedSearch.LastAtMost(lowestStresses, row.Stress));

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
        int StepOf(Observation row) => steps.ChangeTimes.Count(change => change < row.Time);

        var rowsByStep = test.Observations.Where(row => row.Count > 0).ToLookup(StepOf);
        return [.. steps.Stresses.Select((stress, step) => new StressGroup(describe(stress), rowsByStep[step]))];
    }
}
