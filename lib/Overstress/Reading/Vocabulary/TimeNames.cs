namespace Overstress;

/// <summary>
/// Recognises the name of a time by its parts, where no list could hold them all: "Thousands of Cycles",
/// "Total operating hours", "Years Lower". Every word must be one that belongs in such a name.
/// </summary>
internal static class TimeNames
{
    private static readonly WordList Nouns = new(
        "time|times|life|lives|lifetime|lifetimes|lifespan|age|ages|duration|mileage|odometer|distance|endurance",
        "ttf|tts|tbf|tbd|ctf|nf|runtime|uptime|lebensdauer|laufzeit|ausfallzeit|dauer|temps|durée|tiempo"
    );

    private static readonly WordList Dates = new("date|dates|datetime|timestamp|datum");

    private static readonly WordList Fillers = new(
        "of|in|at|on|to|till|until|before|the|or|and|when|number|no|num|n|t|first|last|total|cumulative|accumulated",
        "elapsed|operating|operation|operational|running|run|service|use|usage|used|fatigue|flight|engine|exposure",
        "aging|ageing|observed|observation|actual|survival|event|unit|interval|inspection|inspected|bound|limit",
        "survived|readout|readpoint|read|reading|checkpoint|storage|test|tested|study|planned|length|driven",
        "thermal|switching|load|stress|field|point|censoring|censor|mm|ss|hh"
    );

    private static readonly WordList OfFailure = new(
        "failure|failures|fail|failed|fails|ttf|ctf|nf|breakdown|rupture|fracture|death|crack|return|returned|claim"
    );

    private static readonly WordList OfSurvivor = new(
        "suspension|suspensions|suspended|susp|censored|survivor|survivors|surviving|unfailed|runout|runouts",
        "still|nonfailure|tts"
    );

    private static readonly WordList OfLimit = new(
        "test|tested|study|planned|duration|censoring|censor|total|observation|survived"
    );

    private static readonly WordList OfLower = new("lower|low|lo|left|l|lb|good|ok|minimum");
    private static readonly WordList OfUpper = new("upper|high|hi|right|u|r|ub|found|bad|next|max|maximum");

    private static readonly WordList OfStart = new(
        "start|started|starting|begin|beginning|from|entry|entered|initial|install|installed|installation",
        "commissioned|commissioning|deployed|deployment|startup|activation|truncation|put"
    );

    private static readonly WordList OfMaking = new(
        "ship|shipped|shipment|shipping|sale|sold|purchase|purchased|delivery|delivered",
        "manufacture|manufactured|mfg|build|built|production"
    );

    private static readonly WordList OfEnd = new(
        "end|ended|ending|stop|stopped|finish|finished|exit|final|removal|removed|replaced|replacement|retired|out",
        "seen|checked|report|current|cutoff|status|decommissioned|taken|off"
    );

    /// <summary>These make a life something other than the one observed.</summary>
    private static readonly WordList OfOtherLives = new(
        "remaining|residual|design|expected|predicted|estimated|rated|target|half|mean|average|log|ln|warranty"
    );

    private static readonly WordList Readouts = new(
        "readout|readpoint|inspection|checkpoint|exposure|read point|readout point"
    );

    private static readonly WordList ShortLowers = new("tl|xl|l|last good|last ok|last pass|last passed|last working");
    private static readonly WordList ShortUppers = new("tu|tr|xr|xu|u|first bad|first fail|first failed|found failed");

    /// <summary>
    /// Whether a header names a length of life, and not a date, a start or the time of survivors only.
    /// </summary>
    public static bool IsLife(string header)
    {
        var words = Words(Phrase.BeforeBracket(header));

        // "Min" is more often the least of something, and "Year" and "Day" belong to the calendar.
        if (words is ["min" or "year" or "month" or "week" or "day" or "cycle" or "second"])
        {
            return false;
        }

        // Anything may have a life: "Tool life", "Battery lifetime".
        if (words is [var thing, "life" or "lifetime"] && Hint(words) == TimeHint.None)
        {
            return !OfOtherLives.Contains(thing);
        }

        var namesMeasure = words.Exists(IsMeasure) || Readouts.Contains(string.Join(' ', words));
        return namesMeasure
            && words.TrueForAll(word => IsTimeWord(word) || OfFailure.Contains(word) || OfEnd.Contains(word));
    }

    public static TimeHint Hint(string header)
    {
        // A bracket may hold the hint, as in "Time (lower)", or anything else, as in "Start (dd/mm/yyyy)".
        var hint = Hint(Words(header));
        return hint == TimeHint.None ? Hint(Words(Phrase.BeforeBracket(header))) : hint;
    }

    public static bool NamesDate(string header) => Dates.ContainsAny(Phrase.Words(header));

    /// <summary>In "Min hours" and "Hours min", the unit is not minutes.</summary>
    private static List<string> Words(string name)
    {
        var words = TimeUnits.BareWords(name);
        var hasOtherUnit = words.Exists(word => word != "min" && word.Length > 1 && TimeUnits.OfWord(word) is not null);
        var isLeast = hasOtherUnit || (words is ["min", var next] && Nouns.Contains(next));
        return isLeast ? words.ConvertAll(word => word == "min" ? "minimum" : word) : words;
    }

    private static TimeHint Hint(List<string> words)
    {
        var phrase = string.Join(' ', words);
        if (ShortLowers.Contains(phrase) || ShortUppers.Contains(phrase))
        {
            return ShortLowers.Contains(phrase) ? TimeHint.Lower : TimeHint.Upper;
        }

        var telling = words.FindAll(word => !IsTimeWord(word) && !Dates.Contains(word));
        var isTime = words.Exists(word => IsMeasure(word) || Dates.Contains(word) || word is "t" or "h");
        var saysWhen = words is [.., "on" or "at"];
        if (telling.Count == 0)
        {
            return HintOfFillers(words, isTime);
        }

        if (telling.Exists(OfSurvivor.Contains))
        {
            var isAllKnown = telling.TrueForAll(word => OfSurvivor.Contains(word) || word == "right");
            return isAllKnown && (isTime || saysWhen) ? TimeHint.Survivor : TimeHint.None;
        }

        // "Failure time lower" and "Found failed" are ends of an interval first.
        var beyondFailure = telling.FindAll(word => !OfFailure.Contains(word));
        if (beyondFailure.Count == 0)
        {
            if (words.Contains("inspection"))
            {
                return TimeHint.Upper;
            }

            var isEither = words.Contains("or");
            return !isEither && (isTime || saysWhen) ? TimeHint.Failure : EndIfDated(words);
        }

        return HintOfEnd(beyondFailure, isTime || words.Contains("inspection"));
    }

    private static TimeHint HintOfEnd(List<string> telling, bool isTime)
    {
        if (isTime && (OfLower.ContainsAll(telling) || OfUpper.ContainsAll(telling)))
        {
            return OfLower.ContainsAll(telling) ? TimeHint.Lower : TimeHint.Upper;
        }

        if (OfStart.ContainsAll(telling) || OfMaking.ContainsAll(telling))
        {
            return OfStart.ContainsAll(telling) ? TimeHint.Start : TimeHint.Made;
        }

        var isOtherThing = !isTime && telling is ["status" or "current" or "report"];
        return !isOtherThing && OfEnd.ContainsAll(telling) ? TimeHint.End : TimeHint.None;
    }

    /// <summary>For names whose small words say it all: "Hours to", "Date in service", "Time on test".</summary>
    private static TimeHint HintOfFillers(List<string> words, bool isTime)
    {
        if (words is ["to" or "until", ..] or [.., "to" or "until"])
        {
            return TimeHint.End;
        }

        var isDate = Dates.ContainsAny(words);
        if (words is ["in", "service"] or ["time", "in"] || (isDate && (words.Contains("in") || words.Contains("on"))))
        {
            return TimeHint.Start;
        }

        var isLimit = !isDate && (isTime || words.Contains("length")) && OfLimit.ContainsAny(words);
        return isLimit ? TimeHint.Limit : EndIfDated(words);
    }

    private static TimeHint EndIfDated(List<string> words) => Dates.ContainsAny(words) ? TimeHint.End : TimeHint.None;

    /// <summary>One letter, such as "s", is a unit only after a name.</summary>
    private static bool IsMeasure(string word) =>
        Nouns.Contains(word) || (word.Length > 1 && TimeUnits.OfWord(word) is not null);

    private static bool IsTimeWord(string word) =>
        (Nouns.Contains(word) && !OfFailure.Contains(word) && !OfSurvivor.Contains(word))
        || Fillers.Contains(word)
        || TimeUnits.OfWord(word) is not null;
}
