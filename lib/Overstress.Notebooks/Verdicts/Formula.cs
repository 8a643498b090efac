using System.Globalization;

namespace Overstress.Notebooks;

/// <summary>Checks a formula typed in a cell against the library, and stops the notebook if they differ.</summary>
public static class Formula
{
    private const double DefaultTolerance = 1e-9;

    /// <summary>Checks one value, to a relative tolerance.</summary>
    /// <exception cref="InvalidOperationException">The values differ, or one is not finite.</exception>
    public static Sentence Check(string name, double typed, double library, double tolerance = DefaultTolerance)
    {
        Require(name, typed, library, tolerance);

        // Show no digit that the check has not vouched for.
        var digits = (int)Math.Clamp(Math.Round(-Math.Log10(tolerance)) - 1, 1, 7);
        var text = Sentence.Of($"✓ {name}: the formula and the library both give ");
        text.AppendFormatted(library, $"S{digits}");
        return $"{text}.";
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
            Require(
                string.Create(CultureInfo.InvariantCulture, $"{name} at {point}"),
                typed(point),
                library(point),
                tolerance
            );
        }

        return $"✓ {name}: the formula agrees with the library at {at.Count} points from {at.Min()} to {at.Max()}.";
    }

    private static void Require(string name, double typed, double library, double tolerance)
    {
        if (!(double.IsFinite(library) && Math.Abs(typed - library) <= tolerance * Math.Abs(library)))
        {
            throw new InvalidOperationException(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{name}: the formula gives {typed}, but the library gives {library}."
                )
            );
        }
    }
}
