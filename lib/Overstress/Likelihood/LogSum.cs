using System.Numerics;

namespace Overstress;

/// <summary>Sums and differences of numbers that are held as logarithms, and may lie beyond the doubles.</summary>
internal static class LogSum
{
    /// <summary>log(eˣ + eʸ).</summary>
    public static Lanes Of(Lanes x, Lanes y) => Vector.Max(x, y) + LaneMath.Log1p(LaneMath.Exp(-Vector.Abs(x - y)));

    public static double Of(double x, double y) => Of(new Lanes(x), new Lanes(y))[0];

    /// <summary>log(eˣ − eʸ); NaN if that is negative.</summary>
    public static double Difference(double x, double y) => x + Math.Log(-LaneMath.Expm1(y - x));
}
