namespace Overstress;

/// <summary>The distribution of one unit's life. Times are in the unit of the data, and must not be negative.</summary>
public abstract class LifeDistribution
{
    /// <summary>Cumulative hazards between these are safely within the range of doubles.</summary>
    private const double SmallestHazard = 1e-200;
    private const double LargestHazard = 1e200;
    private const double LogLargestHazard = 460;

    /// <summary>The hazard at time 0 is taken at this time, so that curves can start there.</summary>
    private const double JustAfterZero = 1e-300;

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

    /// <summary>f(t) = h(t) S(t).</summary>
    public double Density(double time)
    {
        var (logHazard, cumulative) = At(time);
        return cumulative < double.PositiveInfinity ? Math.Exp(logHazard - cumulative) : 0;
    }

    /// <summary>The time by which this percentage has failed: 10 gives the B10 life.</summary>
    public double Life(double percent) => Math.Exp(LogTimeAt(HazardOfPercent(percent)));

    /// <summary>The time at which the cumulative hazard reaches a value.</summary>
    public double TimeAtCumulativeHazard(double cumulativeHazard)
    {
        if (!(cumulativeHazard > 0))
        {
            throw new InvalidInputException(
                Invariant($"A cumulative hazard of {cumulativeHazard} has no time. Give a value above 0.")
            );
        }

        return Math.Exp(LogTimeAt(cumulativeHazard));
    }

    /// <summary>The chance of failing by t of one cause while its competitors also act.</summary>
    public double CumulativeIncidence(string cause, double time)
    {
        if (this is not CompetingLives competing || !competing.HasCause(cause))
        {
            throw new InvalidInputException(
                $"There is no cause '{cause}' here. Name one of the model's competing causes."
            );
        }

        return competing.Incidence(cause, time);
    }

    /// <summary>The times at which the hazard jumps.</summary>
    public virtual IEnumerable<double> Jumps => [];

    /// <summary>The cumulative hazard −log(1 − p) at which this percentage has failed.</summary>
    internal static double HazardOfPercent(double percent)
    {
        if (percent is not (> 0 and < 100))
        {
            throw new InvalidInputException(
                Invariant($"There is no life at {percent} percent failed. ")
                    + "Give a percentage between 0 and 100, such as 10 for B10."
            );
        }

        return -LaneMath.Log1p(-percent / 100);
    }

    internal abstract (Lanes LogHazard, Lanes Cumulative) AtLogTimes(Lanes logTimes);

    internal abstract Lanes LogTimesAt(Lanes cumulativeHazards);

    internal double LogTimeAt(double cumulativeHazard) => LogTimesAt(new Lanes(cumulativeHazard))[0];

    /// <summary>
    /// log H(t). Where H leaves the range of doubles it goes on as a line in log time, so that a search can find its
    /// way back.
    /// </summary>
    internal double LogCumulativeHazard(double time)
    {
        var hazard = CumulativeHazard(time);
        var edge = Math.Clamp(hazard, SmallestHazard, LargestHazard);
        if (edge == hazard)
        {
            return Math.Log(hazard);
        }

        // The line passes through the points where H is at the edge, and e times that.
        var logTimeAtEdge = LogTimeAt(edge);
        var logTimePerUnit = LogTimeAt(edge * Math.E) - logTimeAtEdge;
        var extended = Math.Log(edge) + (Math.Log(time) - logTimeAtEdge) / logTimePerUnit;
        var isBeyondEdge = double.IsFinite(extended) && Math.Abs(extended) > LogLargestHazard;
        return isBeyondEdge ? extended : Math.Log(hazard);
    }

    /// <summary>Turns cumulative hazards into log times, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal virtual void ToLogTimes(Span<double> padded)
    {
        foreach (ref var vector in LaneMath.Vectors(padded))
        {
            vector = LogTimesAt(vector);
        }
    }

    /// <summary>
    /// The log time of the first failure in each of several groups, padded, with its cause where causes compete.
    /// </summary>
    internal virtual (double[] LogTimes, string?[]? Causes) Draw(int groups, int groupSize, SeededRandom random)
    {
        // The cumulative hazard at the first of k failures is a unit exponential over k.
        var values = new double[LaneMath.Padded(groups)];
        random.FillExponential(values, groups);
        foreach (ref var vector in LaneMath.Vectors(values))
        {
            vector /= groupSize;
        }

        ToLogTimes(values);
        return (values, null);
    }

    private (double LogHazard, double Cumulative) At(double time)
    {
        if (!(time >= 0))
        {
            throw new InvalidInputException(
                Invariant($"The time {time} is not 0 or more. Give the time since the start of use.")
            );
        }

        var logTime = Math.Log(Math.Max(time, JustAfterZero));
        var (logHazard, cumulative) = AtLogTimes(new Lanes(logTime));
        return (logHazard[0], cumulative[0]);
    }
}
