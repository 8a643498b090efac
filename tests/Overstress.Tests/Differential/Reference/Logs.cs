namespace Overstress.Tests.Differential;

/// <summary>Logarithms that keep their digits in the tails.</summary>
internal static class Logs
{
    /// <summary>Below this, exp(v) is lost beside 1 in a double.</summary>
    public const double Negligible = -37;

    /// <summary>log(1 + exp(v)).</summary>
    public static double OnePlusExp(double v) => Math.Max(v, 0) + OnePlus(Math.Exp(-Math.Abs(v)));

    /// <summary>log(1 − exp(−x)), from log x.</summary>
    public static double OneMinusExpMinus(double logX)
    {
        var x = Math.Exp(logX);
        if (x < 1e-3)
        {
            return logX - x / 2 + x * x / 24;
        }

        return OnePlus(-Math.Exp(-x));
    }

    /// <summary>log(exp(a) + exp(b)).</summary>
    public static double Sum(double a, double b)
    {
        var larger = Math.Max(a, b);
        return double.IsInfinity(larger) ? larger : larger + OnePlusExp(-Math.Abs(a - b));
    }

    /// <summary>log(exp(a) − exp(b)), or −∞ unless a exceeds b.</summary>
    public static double Difference(double a, double b) =>
        a > b ? a + OneMinusExpMinus(Math.Log(a - b)) : double.NegativeInfinity;

    /// <summary>log(1 + x). The ratio undoes the rounding of 1 + x.</summary>
    public static double OnePlus(double x)
    {
        var rounded = 1 + x;
        return rounded == 1 ? x : Math.Log(rounded) * x / (rounded - 1);
    }
}
