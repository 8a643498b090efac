using System.Text.RegularExpressions;

namespace Overstress;

/// <summary>The ways people write a status.</summary>
internal static partial class StatusWords
{
    private static readonly WordList Yes = new("true|t|yes|y|wahr|vrai|ja|oui");

    private static readonly WordList No = new("false|no|n|falsch|faux|nein|non");

    private static readonly WordList Failures = new("f|fail|failed|failure|event|dead|died|broken|uncensored");

    private static readonly WordList FailedExactly = new("exact|exact failure");

    private static readonly WordList FailedBetween = new("interval|interval censored|interval failure");

    private static readonly WordList FoundFailed = new("left|left censored|found failed|failed before");

    private static readonly WordList Survivors = new("s|c|right");

    /// <summary>What else stands for a survivor in a column of causes.</summary>
    private static readonly WordList NoCause = new("none|no fault");

    /// <summary>As a status each says that the unit works, but as a cause it may say how it failed.</summary>
    private static readonly WordList KindsOfFailure = new("functional|operational|active");

    private static readonly WordList Placeholders = new("na|n a|nan|null");

    public static bool IsKnown(string word) => Truth(word) is not null || FateOfStatus(word) != Fate.Unstated;

    /// <summary>Whether the text is a mark that says only that the column's header holds for this row.</summary>
    public static bool IsTick(string word) => word is "x" or "X" or "×" or "*" or "✓" or "✔" or "√";

    /// <summary>Whether the text is a sign or a letter that people put beside the time of a survivor.</summary>
    public static bool IsMarkOfSurvivor(string word) => word is "+" or "*" or ">" or "→" or "S" or "C";

    /// <summary>True for 1, "true" or "yes"; false for 0, "false" or "no"; null for anything else.</summary>
    public static bool? Truth(string word)
    {
        var number = NumberText.Parse(word);
        var lowerCase = word.ToLowerInvariant();
        if (number.CouldBe(1) || Yes.Contains(lowerCase))
        {
            return true;
        }

        if (number.CouldBe(0) || No.Contains(lowerCase))
        {
            return false;
        }

        return null;
    }

    /// <summary>What a word such as "failed" or "suspended" says, whatever its column is called.</summary>
    public static Fate FateOfStatus(string word)
    {
        var plain = Phrase.Plain(word);
        if (FoundFailed.Contains(plain))
        {
            return Fate.FoundFailed;
        }

        if (Failures.Contains(plain))
        {
            return Fate.Failed;
        }

        if (FailedBetween.Contains(plain) || FailedExactly.Contains(plain))
        {
            return FailedBetween.Contains(plain) ? Fate.FailedBetween : Fate.FailedExactly;
        }

        return word == "+" || IsSurvivor(word) ? Fate.Running : Fate.Unstated;
    }

    /// <summary>
    /// What the initial of "left", "interval", "right" or "exact" says, where it can be nothing else.
    /// </summary>
    public static Fate FateOfInitial(string word) =>
        word.ToUpperInvariant() switch
        {
            "L" or "LC" => Fate.FoundFailed,
            "I" or "IC" => Fate.FailedBetween,
            "R" or "RC" => Fate.Running,
            "E" => Fate.FailedExactly,
            _ => Fate.Unstated,
        };

    public static bool IsSurvivor(string word) =>
        Survivors.Contains(Phrase.Plain(word)) || SurvivorWords.SayRunning(Phrase.Words(word));

    /// <summary>What a cause says in a file with no status: a failure, unless it is a word for a survivor.</summary>
    public static Fate FateOfCause(string word)
    {
        if (IsPlaceholder(word))
        {
            return Fate.Unstated;
        }

        var plain = Phrase.Plain(word);
        var isRunning = word == "0" || (IsSurvivor(word) && !KindsOfFailure.Contains(plain)) || NoCause.Contains(plain);
        return isRunning ? Fate.Running : Fate.Failed;
    }

    /// <summary>Whether the text only stands in for a value that is not there, as "-" and "N/A" do.</summary>
    public static bool IsPlaceholder(string word)
    {
        var plain = Phrase.Plain(word);
        return word != "+" && (plain.Length == 0 || Placeholders.Contains(plain));
    }

    /// <summary>What 1 means by a legend in a header, such as "Status (0 = failed)"; null if it has none.</summary>
    public static Fate? MeaningOfOneInLegend(string header)
    {
        foreach (Match entry in LegendEntry().Matches(header))
        {
            var fate = FateOfStatus(entry.Groups["meaning"].Value);
            if (fate is Fate.Failed or Fate.Running)
            {
                return entry.Groups["digit"].Value == "1" ? fate : Opposite(fate);
            }
        }

        return null;
    }

    /// <summary>What 0 means, given what 1 means, or the other way round.</summary>
    public static Fate Opposite(Fate fate) => fate == Fate.Failed ? Fate.Running : Fate.Failed;

    /// <summary>"0 = failed", "1: censored" or "1 if failed".</summary>
    [GeneratedRegex(@"(?<!\d)(?<digit>[01])\s*(?:[=:-]|if|for)\s*(?<meaning>[\p{L}][\p{L} -]*)")]
    private static partial Regex LegendEntry();
}
