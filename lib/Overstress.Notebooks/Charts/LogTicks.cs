namespace Overstress.Notebooks;

/// <summary>
/// Ticks with whole labels for a short log axis, where plotly.js would write a bare 2 or 5 between the decades.
/// </summary>
internal static class LogTicks
{
    // On an axis shorter or longer than this, plotly.js's own ticks read well.
    private const double FewestDecades = 0.7;
    private const double MostDecades = 6;

    /// <summary>A shorter axis also has ticks at 2 and 5 times each power of ten.</summary>
    private const double DecadesForPowersAlone = 2;

    // From these on, a label would be a long row of zeros.
    private const double LargeLabel = 1e5;
    private const double SmallLabel = 1e-4;

    /// <summary>The whole decades, a part of one at each end, and the power of ten above them.</summary>
    private const int SparePowers = 3;

    /// <summary>Null where the ticks are best left to plotly.js.</summary>
    public static List<Tick>? Covering(double least, double greatest)
    {
        var decades = Math.Log10(greatest / least);
        if (decades < FewestDecades || decades > MostDecades)
        {
            return null;
        }

        var hasPowersAlone = decades >= DecadesForPowersAlone;
        int[] multiples = hasPowersAlone ? [1] : [1, 2, 5];
        var labelsAsPowers = hasPowersAlone && (greatest >= LargeLabel || least <= SmallLabel);
        var firstExponent = (int)Math.Floor(Math.Log10(least));

        var ticks = new List<Tick>();
        foreach (var exponent in Enumerable.Range(firstExponent, (int)decades + SparePowers))
        {
            foreach (var multiple in multiples)
            {
                var at = Digits.Round(multiple * Math.Pow(10, exponent), significant: 1);
                var label = labelsAsPowers ? $"10{Digits.Superscript(exponent)}" : Digits.Format(at);
                ticks.Add(new Tick(at, label));
            }
        }

        return ticks;
    }
}
