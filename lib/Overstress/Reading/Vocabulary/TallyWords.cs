namespace Overstress;

/// <summary>The names that people give to columns that count units.</summary>
internal static class TallyWords
{
    /// <summary>Words that say only that something is counted. Alone, they name a quantity.</summary>
    private static readonly WordList Counting = new(
        "n|number|num|qty|quantity|count|total|units|samples|specimens|parts|devices|items|pieces|pcs|duts|anzahl"
    );

    private static readonly WordList Fillers = new(
        "no|nr|of|the|unit|found|new|still|observed|with|for|per|each|this|since|last|previous|during",
        "interval|period|readout|inspection"
    );

    private static readonly WordList Cumulative = new("cumulative|cum|cumul|accumulated|to date|so far");

    /// <summary>Plurals that, unlike "lamps" or "wheels", are not what is being tested.</summary>
    private static readonly WordList NotItems = new("modes|causes|codes|types|dates|rates|notes|fractions|ids");

    private static readonly WordList Failures = new(
        "failed|failures|failure|fails|fail|failing|rejects|rejected|rej|defective|defectives|defects|cracked",
        "broken|dead|deaths|died|event|events|bad|cracks|leaks|returns|ausfälle"
    );

    private static readonly (Tally Tally, WordList Names)[] Entries =
    [
        (Tally.Failed, Failures),
        (Tally.Tested, new("tested|sample size|ss|size|lot size|batch size|group size|exposed|trials|sampled")),
        (Tally.Inspected, new("inspected|examined|checked|opened|dissected")),
        (Tally.OnTest, new("on test|in test|under test|in service|in field|in chamber|in oven")),
        (Tally.AtRisk, new("at risk|risk|risk set|entering|entered|before|on test before|running before")),
        (Tally.Started, new("started|starting|initial|initially|at start|on test at start|put on test")),
        (Tally.Started, new("initial sample size|starting sample size")),
        (Tally.Running, new("survivors|surviving|survived|remaining|remain|running|alive|working|operating")),
        (Tally.Running, new("functioning|after|at end|running after|on test after|remaining on test|left on test")),
        (Tally.Passed, new("passed|pass|passes|passing|good|ok|intact|unfailed|uncracked|unbroken")),
        (Tally.Removed, new("removed|removals|withdrawn|withdrawals|pulled|lost|taken off|taken off test")),
        (Tally.Removed, new("suspended|suspensions|censored|censor")),
    ];

    /// <summary>These name a tally only beside a word such as "qty": "Qty in", "Units left".</summary>
    private static readonly (Tally Tally, WordList Names)[] EntriesOnceCounted =
    [
        (Tally.Quantity, new("")),
        (Tally.AtRisk, new("in")),
        (Tally.Started, new("start")),
        (Tally.Running, new("out|left|end")),
    ];

    private static readonly WordList Flaws = new("defects|cracks|leaks|returns|events|bad");

    private static readonly WordList OfReadouts = new("readout|readouts|read|readpoint|checkpoint|inspection");

    /// <summary>What a header counts: "No. of failures" and "Lamps failed" both count failures.</summary>
    public static Tally? Recognise(string header)
    {
        if (header.Contains('%', StringComparison.Ordinal))
        {
            return null;
        }

        var words = Phrase.Words(header);
        var isCounted = words.RemoveAll(Counting.Contains) > 0;
        var saysStill = words.Contains("still");
        words.RemoveAll(Fillers.Contains);
        var tally = LookUp(words, isCounted) ?? LookUpWithoutItem(words);
        return saysStill && tally == Tally.OnTest ? Tally.Running : tally;
    }

    /// <summary>Whether the header of the times says that they are those of inspections.</summary>
    public static bool SaysReadout(string header) => Phrase.Words(header).Exists(OfReadouts.Contains);

    /// <summary>Whether a name of failures could as well be that of something counted in each unit.</summary>
    public static bool MayCountFlaws(string header) => Phrase.Words(header).Exists(Flaws.Contains);

    /// <summary>Whether a header may count the failures of one kind, as "Electrical fails" does.</summary>
    public static bool EndsInFailures(string header) =>
        Phrase.Words(header) is [.., var last] && last.EndsWith('s') && Failures.Contains(last);

    private static Tally? LookUpWithoutItem(List<string> words)
    {
        for (var at = 0; at < words.Count; at++)
        {
            var tally = IsItem(words[at]) ? LookUp([.. words[..at], .. words[(at + 1)..]], isCounted: false) : null;
            if (tally is not null)
            {
                return tally;
            }
        }

        return null;
    }

    private static bool IsItem(string word) =>
        word.Length > 3
        && word.EndsWith('s')
        && !NotItems.Contains(word)
        && !UnitWords.IsOfTimeOrStress(word)
        && HeaderWords.Recognise(word).Role is null;

    private static Tally? LookUp(List<string> words, bool isCounted)
    {
        // "Failures in interval" and "failed at readout" have lost their last word as a filler.
        var endsInPreposition = words.Count > 1 && words[^1] is "in" or "at";
        var name = string.Join(' ', endsInPreposition ? words[..^1] : words);
        foreach (var (tally, names) in isCounted ? [.. Entries, .. EntriesOnceCounted] : Entries)
        {
            if (names.Contains(name))
            {
                return tally;
            }
        }

        return LookUpQualifiedFailures(words);
    }

    /// <summary>"Not failed", "cumulative failures", "failed so far".</summary>
    private static Tally? LookUpQualifiedFailures(List<string> words)
    {
        var rest = words.FindAll(word => !Failures.Contains(word));
        if (rest.Count != words.Count - 1)
        {
            return null;
        }

        var qualifier = string.Join(' ', rest);
        if (qualifier is "not" or "non" or "did not" or "without")
        {
            return Tally.Passed;
        }

        return Cumulative.Contains(qualifier) ? Tally.FailedSoFar : null;
    }
}
