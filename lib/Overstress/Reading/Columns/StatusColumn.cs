namespace Overstress;

/// <summary>A column that says whether each unit failed, with the fate that each of its levels stands for.</summary>
internal sealed class StatusColumn(WordColumn words, Fate[] fateOfLevel)
{
    /// <summary>The most levels whose meaning is listed for the user.</summary>
    private const int MostDescribed = 12;

    public Role Role => words.Role;

    /// <summary>From a column of status or of censoring.</summary>
    public static StatusColumn Decode(ColumnMap map, WordColumn words, IReadOnlyList<string> failureCodes) =>
        new(words, new StatusDecoder(map, words, failureCodes).FateOfEachLevel());

    /// <summary>From a column of causes, in which only a failure has one.</summary>
    public static StatusColumn FromCauses(WordColumn causes) =>
        new(causes, causes.Levels.Select(level => StatusWords.FateOfCause(level.Text)).ToArray());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fate FateAt(int index) => fateOfLevel[words.CodeAt(index)];

    /// <summary>What each level was taken to mean, such as "1 = failed, 0 = still running".</summary>
    public string Describe()
    {
        var meanings = Enumerable
            .Range(0, fateOfLevel.Length)
            .Where(code => fateOfLevel[code] != Fate.Unstated)
            .OrderBy(code => fateOfLevel[code])
            .Select(code => $"{words.Levels[code].Text} = {InWords(fateOfLevel[code])}");
        return string.Join(", ", meanings.Take(MostDescribed));
    }

    private static string InWords(Fate fate) =>
        fate switch
        {
            Fate.Failed => "failed",
            Fate.Running => "still running",
            _ => "failed before that time",
        };
}
