using MathNet.Numerics.Distributions;

namespace Overstress.Notebooks;

/// <summary>A scale for the share failed, on which a family is a straight line against log time.</summary>
/// <param name="Name">The family that it straightens.</param>
/// <param name="Height">Where a share failed stands: the quantile of the family's standard law.</param>
internal sealed record ProbabilityPaper(string Name, Func<double, double> Height)
{
    private static readonly double[] PercentTicks = [0.0001, 0.001, 0.01, 0.1, 1, 2, 5, 10, 20, 50, 80, 95, 99.9];

    /// <summary>The family's own paper if it has one, and otherwise the Weibull's.</summary>
    public static ProbabilityPaper For(Family family)
    {
        if (family == Family.Lognormal)
        {
            return new ProbabilityPaper(family.Name, p => Normal.InvCDF(mean: 0, stddev: 1, p));
        }

        if (family == Family.Loglogistic)
        {
            return new ProbabilityPaper(family.Name, p => Math.Log(p / (1 - p)));
        }

        if (family == Family.InverseWeibull)
        {
            return new ProbabilityPaper(family.Name, p => -Math.Log(-Math.Log(p)));
        }

        return new ProbabilityPaper(Family.Weibull.Name, p => Math.Log(-Math.Log(1 - p)));
    }

    /// <summary>An axis over this range of shares, labelled in percent.</summary>
    public Axis ToAxis(Interval shares)
    {
        var ticks = PercentTicks.Select(percent => new Tick(Height(percent / 100), Digits.Format(percent)));
        return Axis.Linear($"Failed (%), {Name} scale")
            .Between(Height(shares.Lower), Height(shares.Upper))
            .WithTicks(ticks);
    }
}
