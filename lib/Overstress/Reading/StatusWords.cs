using System.Text.RegularExpressions;

namespace Overstress;

/// <summary>What a row says happened.</summary>
internal enum Fate : byte
{
    Unstated,
    Failed,
    Running,

    /// <summary>Failed at some time before the one given.</summary>
    FoundFailed,
}

/// <summary>The ways people write a status.</summary>
internal static partial class StatusWords
{
    private const string Yes = "|true|t|yes|y|wahr|vrai|ja|oui|",
        No = "|false|no|n|falsch|faux|nein|non|";
    private const string Failures =
        "|f|fail|failed|failure|event|dead|died|broken|exact|interval|interval censored|uncensored|";
    private const string Survivors =
        "|s|c|susp|suspended|suspension|cens|censor|censored|right censored|right|survived|survivor|running|still running|working|ok|pass|passed|alive|"
        + "removed|withdrawn|runout|run out|not failed|no failure|";

    public static bool MeansRunning(string word) =>
        word == "0" || ColumnName.Has(Survivors + "none|no fault|", ColumnName.Plain(word));

    /// <summary>Whether the text only stands in for a value that is not there.</summary>
    public static bool IsPlaceholder(string word) =>
        word is not "+" && ColumnName.Plain(word) is "" or "na" or "n a" or "nan" or "null";

    /// <summary>What 1 means by a legend in a header, such as "Status (0 = failed)"; null if it has none.</summary>
    public static Fate? Legend(string header) =>
        LegendEntry()
            .Matches(header)
            .Select(entry => (IsOne: entry.Groups[1].Value == "1", Fate: Said(entry.Groups[2].Value)))
            .Where(entry => entry.Fate is Fate.Failed or Fate.Running)
            .Select(entry => (Fate?)(entry.IsOne == (entry.Fate == Fate.Failed) ? Fate.Failed : Fate.Running))
            .FirstOrDefault();

    public static bool IsKnown(string word) => Truth(word) is not null || Said(word) != Fate.Unstated;

    /// <summary>The fate that each different value of a column stands for.</summary>
    /// <param name="column">The column.</param>
    /// <param name="whenTrue">What 1, true and yes mean; null if people disagree on that for a column of this name.</param>
    /// <param name="failureCodes">The user's own values for a failure, if any.</param>
    /// <param name="error">Makes the error for a row.</param>
    public static Fate[] Decode(
        WordColumn column,
        Fate? whenTrue,
        IReadOnlyList<string> failureCodes,
        Func<int, string, InvalidInputException> error
    )
    {
        // F is "false" beside T, and "failed" otherwise.
        var hasT = column.Words.Exists(word => word.Text is "T" or "t");
        return
        [
            .. column.Words.Select(each =>
            {
                var (word, row) = each;
                var truth = hasT && word is "F" or "f" ? false : Truth(word);
                return word.Length == 0 ? Fate.Unstated
                    : failureCodes.Any(code => IsCode(word, code.Trim())) ? Fate.Failed
                    : failureCodes.Count > 0 && !IsPlaceholder(word)
                        ? word.Length == 1 || Said(word) is Fate.Running or Fate.Unstated ? Fate.Running
                            : throw error(
                                row,
                                $"{UserText.Quote(word)} reads as a failure, but the option --failed does not list it. Add it to the list, or write S if the unit was still running."
                            )
                    : truth is { } isTrue
                        ? whenTrue is null
                                ? throw error(
                                    row,
                                    $"people disagree on whether {UserText.Quote(word)} means a failure in a column of this name. Name the column with the option --status if 1 or true is a failure, or with --censored if it is a survivor."
                                )
                            : isTrue == (whenTrue == Fate.Failed) ? Fate.Failed
                            : Fate.Running
                    : Said(word) is not Fate.Unstated and var fate ? fate
                    : throw error(
                        row,
                        $"{UserText.Quote(word)} is not a known status. Write 1 or F for a failure and 0 or S for a unit still running, or list the values that mean a failure with the option --failed. Numbers of units go in a column named count."
                    );
            }),
        ];
    }

    public static string Describe(WordColumn column, Fate[] fates) =>
        string.Join(
            ", ",
            column
                .Words.Select((word, code) => (word.Text, Fate: fates[code]))
                .Where(each => each.Fate != Fate.Unstated)
                .OrderBy(each => each.Fate)
                .Take(12)
                .Select(each =>
                    $"{each.Text} = {each.Fate switch { Fate.Failed => "failed", Fate.Running => "still running", _ => "failed before that time" }}"
                )
        );

    [GeneratedRegex(@"(?<!\d)([01])\s*(?:[=:-]|if|for)\s*([\p{L}][\p{L} -]*)")]
    private static partial Regex LegendEntry();

    private static bool IsCode(string word, string code) =>
        code.Equals(word, StringComparison.OrdinalIgnoreCase)
        || (
            NumberText.Parse(word) is var (point, comma)
            && NumberText.Parse(code) is var (number, _)
            && (point == number || comma == number)
        );

    private static bool? Truth(string word) =>
        NumberText.Parse(word) is (1, _) or (_, 1) || ColumnName.Has(Yes, word.ToLowerInvariant()) ? true
        : NumberText.Parse(word) is (0, _) or (_, 0) || ColumnName.Has(No, word.ToLowerInvariant()) ? false
        : null;

    private static Fate Said(string word) =>
        ColumnName.Plain(word) switch
        {
            "left" or "left censored" => Fate.FoundFailed,
            var plain when ColumnName.Has(Failures, plain) => Fate.Failed,
            var plain => word == "+" || ColumnName.Has(Survivors, plain) ? Fate.Running : Fate.Unstated,
        };
}
