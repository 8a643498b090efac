namespace Overstress;

/// <summary>
/// Decides on C and S among causes that are letters, in a table with no status. They are short for censored and
/// suspended, but C also follows A and B, and S is a short circuit beside O for an open one.
/// </summary>
internal static class LetterCauses
{
    /// <summary>Takes such a letter as a cause of failure where the rest of the table points that way.</summary>
    public static void Settle(LifeColumns columns)
    {
        if (columns.Statuses is not [{ Role: Role.Mode, IsListed: false } status])
        {
            return;
        }

        var causes = columns.Causes!;
        foreach (var letter in (string[])["C", "S"])
        {
            var code = CodeOf(causes, letter);
            if (code < 0)
            {
                continue;
            }

            var times = new CauseTimes(columns);
            var followsB = letter == "C" && HasAll(causes, "A", "B");
            var isInSeries = followsB || (letter == "S" && HasAll(causes, "O"));
            var isCertain = (isInSeries && HasOtherSurvivors(columns, code)) || (followsB && HasAll(causes, "D"));
            var isLikely = followsB && !times.HasSeveralAtEnd(code);
            if (times.IsOnlyAtEnd(code) || !(isCertain || isLikely))
            {
                continue;
            }

            status.TakeAsFailure(code);
            if (!status.Has(Fate.Running) && !columns.HasMarkedSurvivors)
            {
                columns.Remarks.Warn(
                    $"{UserText.Quote(causes.Levels[code].Text)} was taken as a cause of failure, like the other "
                        + "letters. If it marks units still running, list the true causes with --failed."
                );
            }
        }
    }

    /// <summary>A letter that still stands for survivors, though it could well be a cause; null if none does.</summary>
    public static int? InDoubt(LifeColumns columns)
    {
        var causes = columns.Causes!;
        var status = columns.Statuses[0];
        foreach (var (letter, neighbour) in ((string, string)[])[("C", "B"), ("S", "O")])
        {
            var code = CodeOf(causes, letter);
            var isOpen = code >= 0 && status.FateOfLevel(code) == Fate.Running && HasAll(causes, neighbour);
            if (isOpen && !new CauseTimes(columns).IsOnlyAtEnd(code))
            {
                return code;
            }
        }

        return null;
    }

    private static int CodeOf(WordColumn causes, string letter) =>
        causes.Levels.FindIndex(level => level.Text.Equals(letter, StringComparison.OrdinalIgnoreCase));

    private static bool HasAll(WordColumn causes, params string[] letters) =>
        Array.TrueForAll(letters, letter => CodeOf(causes, letter) >= 0);

    /// <summary>Whether something else marks the survivors, so that the letter is not needed for them.</summary>
    private static bool HasOtherSurvivors(LifeColumns columns, int letter)
    {
        var others = Enumerable.Range(0, columns.Causes!.Levels.Count).Where(code => code != letter);
        return columns.HasMarkedSurvivors
            || columns.Map.Has(Role.Removed)
            || others.Any(code => columns.Statuses[0].FateOfLevel(code) == Fate.Running);
    }
}
