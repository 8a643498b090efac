namespace Overstress;

/// <summary>What the label of a row says that the row holds.</summary>
internal enum Summary
{
    None,

    /// <summary>No such word, but no number either, under a column of the units' numbers.</summary>
    Unnumbered,

    /// <summary>A word such as "Max" or "Count", which could also be the name of a unit or of its group.</summary>
    Possible,

    /// <summary>A word such as "Average", "Total" or "Std dev".</summary>
    Likely,
}

/// <summary>The labels of the rows that people add under their data.</summary>
internal static class SummaryWords
{
    private const int LongestLabel = 60;

    private static readonly WordList Likely = new(
        "average|averages|avg|mean|median|total|totals|subtotal|sum|stdev|stddev|stdevp|deviation|variance",
        "mttf|mtbf|geomean|mittelwert|summe|gesamt|standardabweichung|moyenne|promedio"
    );

    private static readonly WordList Possible = new(
        "std|min|max|minimum|maximum|count|range|sd|cv|var|dev|sigma|sem|se"
    );

    /// <summary>The words that may stand before one of those: "Grand total", "Standard deviation".</summary>
    private static readonly WordList Openings = new(
        "grand|sub|overall|group|sample|standard|st|geometric|arithmetic|log|weibull|characteristic"
    );

    /// <summary>The words that may follow one: "Mean life", but not the company "Mean Well".</summary>
    private static readonly WordList Closings = new(
        "life|time|times|of|to|at|for|in|on|the|all|test|unit|units|value|values|failure|failures|failed|ttf|number",
        "dev|deviation|between|group|lot|batch|sample|samples|specimens|level|overall|c|k|f|v|kv|mpa|p"
    );

    /// <summary>Under the last of a column of numbered units, these too label a summary.</summary>
    private static readonly WordList Figures = new(
        "n|s|σ|μ|µ|beta|eta|β|η|shape|scale|slope|weibull|characteristic|failures|suspensions",
        "spec|specification|requirement|target|goal|limit"
    );

    /// <summary>The first two letters of all those words, as one bit for each second letter.</summary>
    private static readonly int[] Beginnings = BeginningsOf(Likely, Possible, Openings);

    /// <summary>A test that is quick enough for every cell, and that nearly all of them fail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CouldBeLabel(ReadOnlySpan<char> text) =>
        text.Length > 1
        && char.IsAsciiLetter(text[0])
        && char.IsAsciiLetter(text[1])
        && (Beginnings[Place(text[0])] & (1 << Place(text[1]))) != 0;

    public static Summary Of(ReadOnlySpan<char> text)
    {
        if (!CouldBeLabel(text) || text.Length > LongestLabel || !StartsWithKnownWord(text))
        {
            return Summary.None;
        }

        var words = Phrase.Words(text.ToString());
        var first = words.FindIndex(word => !Openings.Contains(word));
        if (first < 0)
        {
            return Summary.None;
        }

        // "STD-01" and "Max 3" are the names of units.
        var isNumbered = words.Count == 2 && words[1].All(char.IsDigit) && words[0].Length <= "std".Length;
        if (isNumbered)
        {
            return Summary.None;
        }

        if (words is ["std" or "st" or "standard", "dev" or "deviation" or "err" or "error", ..])
        {
            return Summary.Likely;
        }

        if (
            words
            is ["weibull", "eta" or "beta" or "alpha" or "shape" or "scale" or "slope", ..]
                or [.., "characteristic", "life"]
        )
        {
            return Summary.Likely;
        }

        if (Likely.Contains(words[first]))
        {
            return words.Skip(first + 1).All(IsClosing) ? Summary.Likely : Summary.Possible;
        }

        return Possible.Contains(words[first]) ? Summary.Possible : Summary.None;
    }

    /// <summary>What a label is that breaks a column of the units' numbers.</summary>
    public static Summary OfUnnumbered(string label)
    {
        var words = Phrase.Words(label);
        if (words is ["b1" or "b5" or "b10" or "b50", ..])
        {
            return Summary.Possible;
        }

        // With a digit in it, it is the name of a unit.
        if (label.Any(char.IsDigit))
        {
            return Summary.None;
        }

        return words.Count > 0 && Figures.Contains(words[0]) ? Summary.Possible : Summary.Unnumbered;
    }

    private static bool IsClosing(string word) =>
        Closings.Contains(word) || char.IsDigit(word[0]) || TimeUnits.OfWord(word) is not null;

    private static bool StartsWithKnownWord(ReadOnlySpan<char> text)
    {
        var length = 2;
        while (length < text.Length && ContinuesWord(text[length - 1], text[length]))
        {
            length++;
        }

        var word = text[..length];
        return Likely.Contains(word) || Possible.Contains(word) || Openings.Contains(word);
    }

    /// <summary>In "StdDev" a capital begins the second word.</summary>
    private static bool ContinuesWord(char last, char next) =>
        char.IsLetterOrDigit(next) && !(char.IsLower(last) && char.IsUpper(next));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Place(char letter) => (letter | ' ') - 'a';

    private static int[] BeginningsOf(params WordList[] lists)
    {
        var beginnings = new int[Place('z') + 1];
        foreach (var word in lists.SelectMany(list => list.Entries))
        {
            beginnings[Place(word[0])] |= 1 << Place(word[1]);
        }

        return beginnings;
    }
}
