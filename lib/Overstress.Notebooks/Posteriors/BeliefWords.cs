namespace Overstress.Notebooks;

/// <summary>A belief as a page shows it, with the ends of a range written like the numbers beside it.</summary>
internal static class BeliefWords
{
    /// <summary>A digit more than usual is written out, since a belief spans many powers of ten.</summary>
    private const double LimitOfWrittenOut = 1e10;

    public static string Of(Belief belief)
    {
        if (belief.StatedRange is not var (low, high, sure))
        {
            return belief.ToString();
        }

        var fits = low >= 1 && high < LimitOfWrittenOut;
        var notation = fits ? Notation.WrittenOut : Digits.NotationOf([low, high]);
        var percent = Written(100 * sure, Notation.Own);
        return $"{percent}% sure between {Written(low, notation)} and {Written(high, notation)}";
    }

    /// <summary>With what it is about, as in "B10 (h): 95% sure between 1000 and 5000".</summary>
    public static string Of(PriorMargin margin, LifeTest test) =>
        $"{margin.Quantity.NameIn(test)}: {Of(margin.Belief)}";

    private static string Written(double number, Notation notation) =>
        Digits.Format(Digits.Round(number, Digits.DefaultSignificant), notation: notation);
}
