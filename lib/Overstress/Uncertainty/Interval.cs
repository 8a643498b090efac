using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>An interval estimate, ends included. An end that the data do not bound is infinite, or 0 for a positive quantity.</summary>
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

    /// <summary>The chance left in each tail at a level.</summary>
    internal static double Tail(double level) =>
        level is > 0 and < 1
            ? (1 - level) / 2
            : throw new InvalidInputException(
                Invariant($"The level {level} is not between 0 and 1. Write 0.95 for 95%.")
            );

    internal static double NormalPoint(double level) => -Normal.InvCDF(0, 1, Tail(level));

    internal static Interval Around(double centre, double standardError, double level) =>
        new(centre - NormalPoint(level) * standardError, centre + NormalPoint(level) * standardError);

    internal Interval Constrained(QuantityRange range) => new(range.Constrain(Lower), range.Constrain(Upper));
}
