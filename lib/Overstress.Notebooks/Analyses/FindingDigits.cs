namespace Overstress.Notebooks;

/// <summary>Rounds the estimate of a finding, or a limit of one of its intervals.</summary>
internal static class FindingDigits
{
    private const int UsualDigits = 3;

    /// <summary>Above this, a reliability needs two digits of its distance from 1.</summary>
    private const double HighProbability = 0.9;

    /// <summary>Above this, a reliability is shown as a bound, so that it does not round to certainty.</summary>
    private const double NearlyCertain = 0.999999;

    public static Shown Rounded(this Finding finding, double value)
    {
        var isHighProbability = finding.Quantity.Range == QuantityRange.Probability && value > HighProbability;
        if (!isHighProbability)
        {
            return Shown.Of(value, $"S{UsualDigits}");
        }

        if (value > NearlyCertain)
        {
            return new Shown(">0.999999", value);
        }

        var firstDecimalOfDistance = -(int)Math.Floor(Math.Log10(1 - value));
        var digits = Math.Max(firstDecimalOfDistance + 1, UsualDigits);
        return Shown.Of(value, $"S{digits}");
    }
}
