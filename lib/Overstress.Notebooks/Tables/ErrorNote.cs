namespace Overstress.Notebooks;

/// <summary>The one remark under a table on the Monte Carlo errors of its simulated values.</summary>
internal static class ErrorNote
{
    /// <summary>Null if the table has no simulated value.</summary>
    /// <param name="cells">The table's cells.</param>
    /// <param name="ownNote">The table's own note. If it explains ±, that is not done again.</param>
    public static Sentence? Of(IEnumerable<Shown> cells, string ownNote)
    {
        var simulated = cells.SelectMany(cell => cell.Numbers).Where(number => number.Error > 0).ToArray();
        var rounded = Array.FindAll(simulated, number => !number.ShowsError);
        var explainsSign = rounded.Length < simulated.Length && !ownNote.Contains('±');
        if (rounded.Length == 0)
        {
            return explainsSign ? Sentence.Of($"± is the Monte Carlo standard error.") : null;
        }

        var largest = rounded.Max(number => number.Error!.Value / Math.Abs(number.Value!.Value));
        var exception = rounded.Length < simulated.Length ? ", except where ± gives it" : "";
        return Sentence.Of(
            $"Simulated values are rounded: the Monte Carlo error of each is at most "
                + $"{PercentAbove(largest)}% of it{exception}."
        );
    }

    /// <summary>A share as a percentage, rounded up to one significant digit so that it stays a bound.</summary>
    private static double PercentAbove(double share)
    {
        var percent = Digits.Round(100 * share, significant: 6);
        var unit = Math.Pow(10, Digits.Exponent(percent));
        return Digits.Round(Math.Ceiling(percent / unit) * unit, significant: 1);
    }
}
