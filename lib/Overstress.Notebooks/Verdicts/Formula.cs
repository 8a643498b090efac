using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>Checks a formula typed in a cell against the library, and stops the notebook if they differ.</summary>
public static class Formula
{
    private const double DefaultTolerance = 1e-9;
    private const int MostDigitsShown = 7;

    /// <summary>Checks one value, to a relative tolerance.</summary>
    /// <exception cref="InvalidOperationException">The values differ, or one is not finite.</exception>
    public static Sentence Check(string name, double typed, double library, double tolerance = DefaultTolerance)
    {
        RequireAgreement(name, typed, library, tolerance);

        // Show no digit that the check has not vouched for.
        var digitsChecked = Math.Round(-Math.Log10(tolerance));
        var digits = (int)Math.Clamp(digitsChecked - 1, 1, MostDigitsShown);
        var value = Shown.Of(library, $"S{digits}");
        return Sentence.Of($"✓ {name}: the formula and the library both give {value}.");
    }

    /// <summary>Checks a function at each of some points, to a relative tolerance.</summary>
    /// <exception cref="InvalidOperationException">The values differ somewhere, or one is not finite.</exception>
    public static Sentence Check(
        string name,
        Func<double, double> typed,
        Func<double, double> library,
        IReadOnlyList<double> at,
        double tolerance = DefaultTolerance
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(at.Count);
        foreach (var point in at)
        {
            RequireAgreement(Invariant($"{name} at {point}"), typed(point), library(point), tolerance);
        }

        return Sentence.Of(
            $"✓ {name}: the formula agrees with the library at {at.Count} points from {at.Min()} to {at.Max()}."
        );
    }

    private static void RequireAgreement(string name, double typed, double library, double tolerance)
    {
        var agrees = double.IsFinite(library) && Math.Abs(typed - library) <= tolerance * Math.Abs(library);
        if (!agrees)
        {
            throw new InvalidOperationException(
                Invariant($"{name}: the formula gives {typed}, but the library gives {library}.")
            );
        }
    }
}
