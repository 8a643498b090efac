using MathNet.Numerics.Integration;

namespace Overstress;

/// <summary>The distribution of one unit's life. Times are in the unit of the data, and must not be negative.</summary>
public abstract class LifeDistribution
{
    private protected LifeDistribution() { }

    /// <summary>h(t): the failure rate among units still working.</summary>
    public double Hazard(double time) => Math.Exp(LogHazard(time));

    /// <summary>log h(t).</summary>
    public double LogHazard(double time) => At(time).LogHazard;

    /// <summary>H(t) = −log S(t).</summary>
    public double CumulativeHazard(double time) => time == 0 ? 0 : At(time).Cumulative;

    /// <summary>S(t): the chance of outliving t.</summary>
    public double Reliability(double time) => Math.Exp(-CumulativeHazard(time));

    /// <summary>F(t): the chance of failing by t.</summary>
    public double FailureProbability(double time) => -LaneMath.Expm1(-CumulativeHazard(time));

    /// <summary>f(t).</summary>
    public double Density(double time) =>
        At(time) is { Cumulative: < double.PositiveInfinity } at ? Math.Exp(at.LogHazard - at.Cumulative) : 0;

    /// <summary>The time by which this percentage has failed: 10 gives the B10 life.</summary>
    public double Life(double percent) => Math.Exp(LogTimeAt(HazardOfPercent(percent)));

    /// <summary>The time at which the cumulative hazard reaches a value.</summary>
    public double TimeAtCumulativeHazard(double cumulativeHazard) =>
        cumulativeHazard > 0
            ? Math.Exp(LogTimeAt(cumulativeHazard))
            : throw new InvalidInputException(
                Invariant($"A cumulative hazard of {cumulativeHazard} has no time. Give a value above 0.")
            );

    /// <summary>The chance of failing by t of one cause while its competitors also act.</summary>
    public double CumulativeIncidence(string cause, double time)
    {
        var own = (this as CompetingLives)?.Of(cause)
            ?? throw new InvalidInputException(
                $"There is no cause '{cause}' here. Name one of the model's competing causes."
            );

        // Integrated over the chance of any failure, the integrand is the cause's share of the hazard: between 0 and 1.
        double[] ends = [0, .. Jumps.Where(jump => jump < time).Select(FailureProbability), FailureProbability(time)];
        return ends.Zip(ends[1..], (from, to) =>
                to > from ? DoubleExponentialTransformation.Integrate(Share, from, to, 1e-9) : 0
            )
            .Sum();

        double Share(double chance)
        {
            var logTime = new Lanes(LogTimeAt(-LaneMath.Log1p(-Math.Clamp(chance, 1e-15, 1 - 1e-15))));
            return Math.Exp((own.AtLogTimes(logTime).LogHazard - AtLogTimes(logTime).LogHazard)[0]);
        }
    }

    /// <summary>The times at which the hazard jumps.</summary>
    public virtual IEnumerable<double> Jumps => [];

    internal static double HazardOfPercent(double percent) =>
        percent is > 0 and < 100
            ? -LaneMath.Log1p(-percent / 100)
            : throw new InvalidInputException(
                Invariant(
                    $"There is no life at {percent} percent failed. Give a percentage between 0 and 100, such as 10 for B10."
                )
            );

    internal abstract (Lanes LogHazard, Lanes Cumulative) AtLogTimes(Lanes logTimes);

    internal abstract Lanes LogTimesAt(Lanes cumulativeHazards);

    internal double LogTimeAt(double cumulativeHazard) => LogTimesAt(new Lanes(cumulativeHazard))[0];

    /// <summary>log H(t). Where H leaves the range of doubles it goes on as a line in log time, so that a search can find its way back.</summary>
    internal double LogCumulativeHazard(double time)
    {
        var hazard = CumulativeHazard(time);
        var edge = Math.Clamp(hazard, 1e-200, 1e200);
        if (edge == hazard)
        {
            return Math.Log(hazard);
        }

        var from = LogTimeAt(edge);
        var extended = Math.Log(edge) + (Math.Log(time) - from) / (LogTimeAt(edge * Math.E) - from);
        return double.IsFinite(extended) && Math.Abs(extended) > 460 ? extended : Math.Log(hazard);
    }

    /// <summary>Turns cumulative hazards into log times, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void ToLogTimes(Span<double> padded)
    {
        foreach (ref var vector in LaneMath.Vectors(padded))
        {
            vector = LogTimesAt(vector);
        }
    }

    /// <summary>The log time of the first failure in each of several groups, padded, with its cause where causes compete.</summary>
    internal virtual (double[] LogTimes, string?[]? Causes) Draw(int groups, int groupSize, SeededRandom random)
    {
        var values = new double[LaneMath.Padded(groups)];
        random.FillExponential(values, groups);
        foreach (ref var vector in LaneMath.Vectors(values))
        {
            vector = LogTimesAt(vector / groupSize);
        }

        return (values, null);
    }

    // At time 0 the hazard is taken just after it, so that curves can start there.
    private (double LogHazard, double Cumulative) At(double time)
    {
        var (logHazard, cumulative) =
            time >= 0
                ? AtLogTimes(new Lanes(Math.Log(Math.Max(time, 1e-300))))
                : throw new InvalidInputException(
                    Invariant($"The time {time} is not 0 or more. Give the time since the start of use.")
                );
        return (logHazard[0], cumulative[0]);
    }
}
