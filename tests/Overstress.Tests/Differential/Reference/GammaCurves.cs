using MathNet.Numerics;

namespace Overstress.Tests.Differential;

/// <summary>
/// The cumulative hazard of w, where k·exp(qw) is gamma with the shape k = 1 / q². It uses Kummer's series and Lentz's
/// method, and for a large k the saddlepoint formula of Lugannani and Rice. A curve's log is w.
/// </summary>
internal static class GammaCurves
{
    /// <summary>Beyond this shape, the saddlepoint formula is good to eight digits.</summary>
    private const double LargeShape = 1000;

    private const double Precision = 1e-16;
    private const int MostTerms = 2000;

    public static Curve Hazard(Curve w, double q)
    {
        var isNearNormal = q * q < 1 / LargeShape && Math.Abs(q * w.Log) < 1;
        var (isUpper, logTail, logHazard) = isNearNormal ? BySaddlepoint(w.Log, q) : BySums(w.Log, q);
        var log = Math.Log(-logTail);
        var ofTail = new Curve(log, w.LogSlope + logHazard - log);
        return isUpper ? ofTail : ofTail.OtherTail();
    }

    /// <summary>The inverse, without its slope: Newton's method, kept within a bracket.</summary>
    public static Curve Inverse(Curve hazard, double q)
    {
        var low = double.NegativeInfinity;
        var high = double.PositiveInfinity;
        var w = 0.0;
        for (var round = 0; round < 300; round++)
        {
            var at = Hazard(new Curve(w), q);
            (low, high) = at.Log < hazard.Log ? (w, high) : (low, w);
            var step = (hazard.Log - at.Log) * Math.Exp(-at.LogSlope);
            if (Math.Abs(step) < 1e-11 * (1 + Math.Abs(w)) || high - low < 1e-14 * Math.Abs(w))
            {
                return new Curve(Math.Clamp(w + step, low, high));
            }

            var reach = 1 + 8 * Math.Abs(w);
            var (from, to) = (Math.Max(low, w - reach), Math.Min(high, w + reach));
            w = w + step > from && w + step < to ? w + step : (from + to) / 2;
        }

        return new Curve(w);
    }

    private static (bool IsUpper, double LogTail, double LogHazard) BySums(double w, double q)
    {
        var k = 1 / (q * q);
        var logY = Math.Log(k) + q * w;
        var y = Math.Exp(logY);
        var logDensity = k * logY - y - SpecialFunctions.GammaLn(k + 1) + Math.Log(k);
        var isAbove = y > k + 1;
        var logRatio = isAbove ? LogFraction(k, y) : Math.Log(Series(k, y) / k);
        return (isAbove == q > 0, logDensity + logRatio, Math.Log(Math.Abs(q)) - logRatio);
    }

    private static double Series(double k, double y)
    {
        var sum = 1.0;
        var term = 1.0;
        for (var n = 1; term > Precision * sum && n < MostTerms; n++)
        {
            term *= y / (k + n);
            sum += term;
        }

        return sum;
    }

    private static double LogFraction(double k, double y)
    {
        var b = y + 1 - k;
        var c = double.PositiveInfinity;
        var d = 1 / b;
        var fraction = d;
        var factor = 0.0;
        for (var n = 1; Math.Abs(factor - 1) > 4 * Precision && n < MostTerms && double.IsFinite(y); n++)
        {
            var a = n * (k - n);
            b += 2;
            d = 1 / (a * d + b);
            c = b + a / c;
            factor = c * d;
            fraction *= factor;
        }

        return Math.Log(fraction);
    }

    /// <summary>S = 1 − Φ(r) + φ(r)(1 / s − 1 / r), with the deviance root r and the standardised s.</summary>
    private static (bool IsUpper, double LogTail, double LogHazard) BySaddlepoint(double w, double q)
    {
        var v = q * w;
        var isCentral = Math.Abs(v) < 1e-2;
        var halfSquare = isCentral
            ? 0.5 + v / 6 + v * v / 24 + v * v * v / 120 + v * v * v * v / 720
            : (Math.Exp(v) - 1 - v) / (v * v);
        var r = w * Math.Sqrt(2 * halfSquare);
        var correction = isCentral ? q * (-1.0 / 3 + q * r / 12) : q / (Math.Exp(v) - 1) - 1 / r;

        var normal = new Curve(Math.Abs(r)).NormalHazard();
        var ratio = Math.Exp(-normal.LogSlope - normal.Log) + (r > 0 ? correction : -correction);
        var logTail = -r * r / 2 - Constants.LogSqrt2Pi + Math.Log(ratio);

        // The density is φ(r), less Stirling's remainder.
        return (r > 0, logTail, -q * q / 12 - Math.Log(ratio));
    }
}
