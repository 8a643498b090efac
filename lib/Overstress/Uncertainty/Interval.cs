using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>
/// An interval estimate, ends included. An end that the data do not bound is infinite, or 0 for a positive quantity.
/// </summary>
/// <param name="Lower">The lower limit; NaN if it could not be found.</param>
/// <param name="Upper">The upper limit; NaN if it could not be found.</param>
public readonly record struct Interval(double Lower, double Upper)
{
    /// <summary>Upper less lower.</summary>
    public double Length => Upper - Lower;

    /// <summary>Whether the value lies within the limits.</summary>
    public bool Contains(double value) => Lower <= value && value <= Upper;

    /// <inheritdoc/>
    public override string ToString() => Invariant($"({Lower:G6}, {Upper:G6})");

    /// <summary>The chance left in each tail at a level: 0.025 at 0.95.</summary>
    internal static double TailProbability(double level)
    {
        var isProbability = level > 0 && level < 1;
        if (!isProbability)
        {
            throw new InvalidInputException(
                Invariant($"The level {level} is not between 0 and 1. Write 0.95 for 95%.")
            );
        }

        return (1 - level) / 2;
    }

    /// <summary>The two-sided critical value z of the standard normal: 1.96 at 0.95.</summary>
    internal static double CriticalValue(double level) => -Normal.InvCDF(mean: 0, stddev: 1, TailProbability(level));

    /// <summary>The Wald interval, centre ± z · standard error.</summary>
    internal static Interval Around(double centre, double standardError, double level)
    {
        var halfWidth = CriticalValue(level) * standardError;
        return new Interval(centre - halfWidth, centre + halfWidth);
    }

    /// <summary>Takes limits that were formed on the real line back to a quantity's own range.</summary>
    internal Interval Constrained(QuantityRange range) => new(range.Constrain(Lower), range.Constrain(Upper));
}
