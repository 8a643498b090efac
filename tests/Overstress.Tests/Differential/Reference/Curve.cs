using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Overstress.Tests.Differential;

/// <summary>
/// A positive function u of log time, held as log u and as the log of |d log u / d log time|. Every family's cumulative
/// hazard is a short chain of the operations here, so none leaves the log scale, and the chain rule gives its hazard.
/// </summary>
internal readonly record struct Curve(double Log, double LogSlope = 0)
{
    /// <summary>Beyond this many standard deviations, erfc nears underflow and Mills' series is exact enough.</summary>
    private const double FarNormalTail = 35;

    /// <summary>Above this log u, exp(−u) is lost beside 1.</summary>
    private static readonly double Overwhelming = Math.Log(-Logs.Negligible);

    /// <summary>u to a power.</summary>
    public Curve Power(double logExponent) => new(Log * Math.Exp(logExponent), LogSlope + logExponent);

    /// <summary>u times a factor.</summary>
    public Curve Times(double logFactor) => new(Log + logFactor, LogSlope);

    /// <summary>1 / u.</summary>
    public Curve Reciprocal() => new(-Log, LogSlope);

    /// <summary>log(1 + u).</summary>
    public Curve LogOnePlus()
    {
        if (Log < Logs.Negligible)
        {
            return this;
        }

        var value = Logs.OnePlusExp(Log);
        var log = Math.Log(value);
        return new Curve(log, LogSlope + (Log - value) - log);
    }

    /// <summary>exp(u) − 1.</summary>
    public Curve ExpMinusOne()
    {
        var logShare = Logs.OneMinusExpMinus(Log);
        return new Curve(Math.Exp(Log) + logShare, LogSlope + (Log - logShare));
    }

    /// <summary>exp(√u − 1 / √u).</summary>
    public Curve ExpOfRootDifference() => new(2 * Math.Sinh(Log / 2), LogSlope + Math.Log(Math.Cosh(Log / 2)));

    /// <summary>−log(1 − exp(−u)), which turns −log F into −log S, and back.</summary>
    public Curve OtherTail()
    {
        var u = Math.Exp(Log);
        if (Log > Overwhelming)
        {
            return new Curve(-u, LogSlope + Log);
        }

        var value = -Logs.OneMinusExpMinus(Log);
        var log = Math.Log(value);
        return new Curve(log, LogSlope + (Log + value) - u - log);
    }

    /// <summary>−log(1 − Φ(log u)).</summary>
    public Curve NormalHazard()
    {
        if (Log < 0)
        {
            return Reciprocal().NormalHazard().OtherTail();
        }

        var z = Log;
        var logDensity = -z * z / 2 - Constants.LogSqrt2Pi;
        var logMillsRatio = LogMillsRatio(z, logDensity);
        var log = Math.Log(-logDensity - logMillsRatio);
        return new Curve(log, LogSlope - logMillsRatio - log);
    }

    /// <summary>The inverse of <see cref="NormalHazard"/>, without its slope.</summary>
    public Curve InverseNormalHazard()
    {
        var isLowerHalf = Math.Exp(Log) < Constants.Ln2;
        var minusLogTail = Math.Exp(isLowerHalf ? OtherTail().Log : Log);
        var z =
            minusLogTail < FarNormalTail * FarNormalTail / 2
                ? -Normal.InvCDF(0, 1, Math.Exp(-minusLogTail))
                : Math.Sqrt(2 * minusLogTail - Math.Log(4 * Math.PI * minusLogTail));
        return new Curve(isLowerHalf ? -z : z);
    }

    /// <summary>log((1 − Φ(z)) / φ(z)).</summary>
    private static double LogMillsRatio(double z, double logDensity)
    {
        if (z < FarNormalTail)
        {
            return Math.Log(SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2) - logDensity;
        }

        var w = 1 / (z * z);
        return Math.Log((1 - w * (1 - 3 * w * (1 - 5 * w))) / z);
    }
}
