namespace Overstress;

/// <summary>Decides what the values in a column of status or of censoring mean, and refuses any in doubt.</summary>
/// <param name="map">The roles of the columns.</param>
/// <param name="words">The column.</param>
/// <param name="failureCodes">The user's own values for a failure, if any.</param>
internal sealed class StatusDecoder(ColumnMap map, WordColumn words, IReadOnlyList<string> failureCodes)
{
    /// <summary>What 1, true and yes mean; null if people disagree on that for a column of this name.</summary>
    private readonly Fate? meaningOfTrue = MeaningOfTrue(map, words.Role);

    /// <summary>F is "false" beside T, and "failed" otherwise.</summary>
    private readonly bool fMeansFalse = words.Levels.Exists(level => level.Text is "T" or "t");

    /// <summary>R could be "returned" and L "lost", except beside each other or beside an interval.</summary>
    private readonly bool hasInitials =
        map.Has(Role.Lower) || (HasInitial(words, Fate.FoundFailed) && HasInitial(words, Fate.Running));

    /// <summary>Whether a value is the code as text or as a number, so that the code 2 also finds "2.0".</summary>
    public static bool IsCode(string word, string code) =>
        code.Equals(word, StringComparison.OrdinalIgnoreCase)
        || NumberText.Parse(word).CouldBe(NumberText.Parse(code).WithPoint);

    public Fate[] FateOfEachLevel()
    {
        if (MeaningOfTick() is Fate ticked)
        {
            return [.. words.Levels.Select(level => level.Text.Length > 0 ? ticked : StatusWords.Opposite(ticked))];
        }

        return words.Levels.Select(FateOf).ToArray();
    }

    private static Fate? MeaningOfTrue(ColumnMap map, Role role)
    {
        var usual = role == Role.Censored ? Fate.Running : Fate.Failed;
        if (map.IsNamed(role))
        {
            return usual;
        }

        var byLegend = StatusWords.MeaningOfOneInLegend(map.HeaderOf(role));
        if (byLegend is not null)
        {
            return byLegend;
        }

        return map.NameOf(map[role]).NeedsWords ? null : usual;
    }

    private static bool HasInitial(WordColumn words, Fate fate) =>
        words.Levels.Exists(level => StatusWords.FateOfInitial(level.Text) == fate);

    /// <summary>
    /// In a column such as "Runout" or "Failed" whose cells hold one mark or nothing, what the mark means; null in any
    /// other column.
    /// </summary>
    private Fate? MeaningOfTick()
    {
        var marks = words.Levels.FindAll(level => level.Text.Length > 0);
        var isOnlyEvidence = failureCodes.Count == 0 && !map.Has(Role.Lower) && map.SurvivorTimes is null;
        if (!isOnlyEvidence || marks.Count != 1 || words.Levels.Count != 2)
        {
            return null;
        }

        var mark = marks[0].Text;
        if (words.Role == Role.Censored)
        {
            return StatusWords.IsTick(mark) || StatusWords.FateOfStatus(mark) == Fate.Running ? Fate.Running : null;
        }

        var saysFailed = StatusWords.FateOfStatus(map.PlainName(words.Column)) == Fate.Failed;
        return saysFailed && StatusWords.IsTick(mark) ? Fate.Failed : null;
    }

    private Fate Said(string word)
    {
        // A time with no censoring is exact.
        var isOfCensoring = map.PlainName(words.Column).StartsWith("cens", StringComparison.Ordinal);
        if (isOfCensoring && word.Equals("none", StringComparison.OrdinalIgnoreCase))
        {
            return Fate.FailedExactly;
        }

        var fate = StatusWords.FateOfStatus(word);
        return fate == Fate.Unstated && hasInitials ? StatusWords.FateOfInitial(word) : fate;
    }

    private Fate FateOf(WordColumn.Level level)
    {
        var word = level.Text;
        if (word.Length == 0)
        {
            return Fate.Unstated;
        }

        if (failureCodes.Any(code => IsCode(word, code.Trim())))
        {
            // "Left" still says when the unit failed.
            return Said(word).IsFailure() ? Said(word) : Fate.Failed;
        }

        if (failureCodes.Count > 0 && !StatusWords.IsPlaceholder(word))
        {
            RefuseUnlistedFailure(level);
            return Fate.Running;
        }

        var isFalseBesideT = fMeansFalse && word is "F" or "f";
        var truth = isFalseBesideT ? false : StatusWords.Truth(word);
        return truth is null ? FateOfWord(level) : FateOfTruth(level, truth.Value);
    }

    private void RefuseUnlistedFailure(WordColumn.Level level)
    {
        // One letter can mean anything in the user's own code.
        var readsAsFailure = StatusWords.FateOfStatus(level.Text).IsFailure();
        if (readsAsFailure && level.Text.Length > 1)
        {
            throw Error(
                level,
                $"{UserText.Quote(level.Text)} reads as a failure, but the option --failed does not list it. "
                    + "Add it to the list, or write S if the unit was still running."
            );
        }
    }

    private Fate FateOfTruth(WordColumn.Level level, bool isTrue)
    {
        if (meaningOfTrue is null)
        {
            throw Error(
                level,
                $"people disagree on whether {UserText.Quote(level.Text)} means a failure in a column of this name. "
                    + "Name the column with the option --status if 1 or true is a failure, "
                    + "or with --censored if it is a survivor."
            );
        }

        return isTrue ? meaningOfTrue.Value : StatusWords.Opposite(meaningOfTrue.Value);
    }

    private Fate FateOfWord(WordColumn.Level level)
    {
        var fate = Said(level.Text);
        if (fate == Fate.Unstated)
        {
            throw Error(level, $"{UserText.Quote(level.Text)} is not a known status. {RemedyForUnknown()}");
        }

        return fate;
    }

    private string RemedyForUnknown()
    {
        const string ForCodes =
            "Write 1 or F for a failure, 0 or S for a unit still running, and 'left' for one found failed, "
            + "or list the values that mean a failure with the option --failed.";
        if (!words.Levels.TrueForAll(level => level.Text.Length == 0 || NumberText.LooksLikeOne(level.Text)))
        {
            return ForCodes;
        }

        var forCounts = map.Has(Role.Upper)
            ? $"If the column counts the failures in each interval, give --count {map.Quote(words.Column)}."
            : "If the column counts failures, give the number on test too, and the option --layout.";
        return words.Role == Role.Status
            ? $"{forCounts} If it holds codes: {char.ToLowerInvariant(ForCodes[0])}{ForCodes[1..]}"
            : $"{ForCodes} If the column lists the times of survivors, name it 'Suspension times'.";
    }

    private InvalidInputException Error(WordColumn.Level level, string problem) =>
        map.Header.CellError(level.FirstRow, words.Column, problem);
}
