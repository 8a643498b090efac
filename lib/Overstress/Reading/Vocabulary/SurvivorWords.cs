namespace Overstress;

/// <summary>The phrases by which people say that a unit did not fail. Words are as Phrase.Words gives them.</summary>
internal static class SurvivorWords
{
    /// <summary>Each says so by itself.</summary>
    private static readonly WordList Survival = new(
        "susp|suspend|suspended|suspension|cens|censor|censored|survived|survivor|survivors|survives|surviving",
        "unfailed|nonfailure|unbroken|runout|withdrawn|eot|dnf|nofail|nofailure|durchläufer"
    );

    /// <summary>Each says so too, but may be said of something else, such as a check or a side.</summary>
    private static readonly WordList Health = new(
        "running|working|operating|operational|functional|functioning|alive|active|intact|ok|okay|good|pass|passed",
        "removed|ongoing|healthy"
    );

    private static readonly WordList Negations = new("no|not|non|never|didn|didnt|hasn|without|none|kein|ohne");
    private static readonly WordList Failing = new(
        "fail|failed|failure|failures|fails|break|broken|fracture|event|ausfall"
    );
    private static readonly WordList Tests = new("test|tests|testing|study|trial|experiment|observation");

    private static readonly WordList Endings = new(
        "end|ended|stop|stopped|terminated|termination|complete|completed|completion|finished|over|discontinued",
        "halted|truncated|concluded"
    );

    private static readonly WordList Fillers = new(
        "did|has|had|was|is|t|yet|still|at|of|the|to|from|by|after|unit|item|right|time|observed|seen|reached",
        "h|hr|hrs|hours|cycles|days|normally|properly"
    );

    private static readonly WordList Idioms = new(
        "run out|in service|still in service|in use|still in use|on test|still on test|in test|in operation",
        "time terminated|time truncated"
    );

    /// <summary>A cause with one of these words may be a reason to stop watching, and no failure.</summary>
    private static readonly WordList Doubtful = new(
        "censored|censoring|suspended|survived|survivor|unfailed|runout|withdrawn|withdrawal|removed|removal|pulled",
        "retired|scrapped|sold|preventive|preventative|scheduled|planned|unfinished|discontinued",
        "terminated|aborted|nff|ntf"
    );

    private static readonly WordList DoubtfulAlone = new(
        "end|ended|stop|stopped|complete|completed|finished|done|time out|timed out|timeout|time limit|limit|lost|nf",
        "functional|operational|active",
        "lost to follow up|no|nil|nothing|fine|normal|not applicable|no damage|no defect|no defects|no issue|no issues"
    );

    private static readonly WordList Faults = new("fault|faults|defect|trouble|problem");

    /// <summary>Whether the words say that the unit was still running, and nothing more.</summary>
    public static bool SayRunning(List<string> words)
    {
        if (Idioms.Contains(string.Join(' ', words)))
        {
            return true;
        }

        var telling = words.FindAll(word => !Fillers.Contains(word) && !word.All(char.IsDigit));
        var saysNoFailure = TakeNegatedFailure(telling);
        var saysTestEnded = Tests.ContainsAny(telling) && Endings.ContainsAny(telling);
        var saysWell = Survival.ContainsAny(telling) || Health.ContainsAny(telling);

        // "Stopped running" is a failure, and "running when the test stopped" is not.
        var rest = telling.FindAll(word => !Survival.Contains(word) && !Health.Contains(word) && !Tests.Contains(word));
        var mayEnd = saysTestEnded || saysNoFailure || Survival.ContainsAny(telling);
        var saysNoMore = rest.TrueForAll(word => word == "end" || (mayEnd && Endings.Contains(word)));
        return (saysNoFailure || saysTestEnded || saysWell) && saysNoMore;
    }

    /// <summary>Whether a remark says so beyond doubt. "OK" and "suspension" do not.</summary>
    public static bool SayRunningPlainly(List<string> words) =>
        SayRunning(words)
        && words is not ["suspension"]
        && (words.Count > 1 || Survival.ContainsAny(words) || words[0] == "running");

    /// <summary>Whether a cause may be no failure, although it does not plainly say so.</summary>
    public static bool MaySayRunning(List<string> words)
    {
        var saysTestEnded = Tests.ContainsAny(words) && Endings.ContainsAny(words);
        var saysNoFault = Negations.ContainsAny(words) && (Failing.ContainsAny(words) || Faults.ContainsAny(words));
        return saysTestEnded
            || saysNoFault
            || words.Contains("still")
            || Doubtful.ContainsAny(words)
            || DoubtfulAlone.Contains(string.Join(' ', words));
    }

    /// <summary>Takes "not failed" or the like out of the words, and says whether it was there.</summary>
    private static bool TakeNegatedFailure(List<string> words)
    {
        var at = words.FindIndex(Negations.Contains);
        var isThere = at >= 0 && at + 1 < words.Count && Failing.Contains(words[at + 1]);
        if (isThere)
        {
            words.RemoveRange(at, 2);
        }

        return isThere;
    }
}
