namespace Overstress;

/// <summary>A column that says whether each unit failed, with the fate that each of its levels stands for.</summary>
internal sealed class StatusColumn(WordColumn words, Fate[] fateOfLevel)
{
    /// <summary>The most levels whose meaning is listed for the user.</summary>
    private const int MostDescribed = 12;

    public Role Role => words.Role;

    /// <summary>Whether the user listed the values that mean a failure.</summary>
    public bool IsListed { get; private init; }

    /// <summary>
    /// The columns of status and of censoring. With neither, the cause says whether there was a failure.
    /// </summary>
    public static StatusColumn[] AllOf(ColumnMap map, WordColumn[] columns, IReadOnlyList<string> failureCodes)
    {
        var statuses = Array.FindAll(columns, words => words.Role != Role.Mode);
        return Array.ConvertAll(statuses.Length > 0 ? statuses : columns, Decode);

        StatusColumn Decode(WordColumn words)
        {
            var fates =
                words.Role == Role.Mode
                    ? CauseDecoder.FateOfEachLevel(map, words, failureCodes)
                    : new StatusDecoder(map, words, failureCodes).FateOfEachLevel();
            return new StatusColumn(words, fates) { IsListed = failureCodes.Count > 0 };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fate FateAt(int index) => fateOfLevel[words.CodeAt(index)];

    public Fate FateOfLevel(int code) => fateOfLevel[code];

    /// <summary>Records that a level is a failure, where the rest of the table overrules its usual meaning.</summary>
    public void TakeAsFailure(int code) => fateOfLevel[code] = Fate.Failed;

    public bool Has(Fate fate) => fateOfLevel.Contains(fate);

    /// <summary>What each level was taken to mean, such as "1 = failed, 0 = still running".</summary>
    public string Describe()
    {
        var meanings = Enumerable
            .Range(0, fateOfLevel.Length)
            .Where(code => fateOfLevel[code] != Fate.Unstated)
            .OrderBy(code => fateOfLevel[code])
            .Select(code => $"{NameOf(words.Levels[code])} = {InWords(fateOfLevel[code])}");
        return string.Join(", ", meanings.Take(MostDescribed));
    }

    private static string NameOf(WordColumn.Level level) => level.Text.Length > 0 ? level.Text : "empty";

    private static string InWords(Fate fate) =>
        fate switch
        {
            Fate.Running => "still running",
            Fate.FoundFailed => "failed before that time",
            Fate.FailedBetween => "failed within the interval",
            _ => "failed",
        };
}
