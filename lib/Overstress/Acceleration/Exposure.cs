using System.Numerics;

namespace Overstress;

/// <summary>
/// How much a unit has aged by a time, and how fast it is ageing then (cumulative exposure; Nelson 1980). A test passes
/// through stages, each at one stress and so at one rate of ageing, and the unit's age at time t is
/// <code>x(t) = Σ rate[stage] · (time spent in that stage by t).</code>
/// Constant stress is the case of one stage. The rates depend on the parameters, so each method takes them.
/// </summary>
internal sealed class Exposure
{
    /// <summary>When each stage begins; the first at 0.</summary>
    private readonly double[] starts;
    private readonly double[] logStarts;

    public Exposure(double[] changeTimes)
    {
        starts = [0, .. changeTimes];
        logStarts = Array.ConvertAll(starts, start => Math.Log(start));
    }

    public static Exposure Constant { get; } = new([]);

    public int Stages => starts.Length;

    public bool IsConstant => Stages == 1;

    /// <summary>The times at which the rate of ageing jumps.</summary>
    public IEnumerable<double> Jumps => starts.Skip(1);

    /// <summary>The stage in force at a time. A change time belongs to the stage that it ends.</summary>
    public int StageAt(double logTime)
    {
        // Compared in logs, as times are stored, so that a failure at a change time stays exactly on it.
        var stage = 0;
        while (stage + 1 < Stages && logTime > logStarts[stage + 1])
        {
            stage++;
        }

        return stage;
    }

    /// <summary>The time spent in each stage, by a time in the given one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteDurations(double logTime, int stage, Span<double> durations)
    {
        durations.Clear();
        for (var earlier = 0; earlier < stage; earlier++)
        {
            durations[earlier] = Duration(earlier);
        }

        // Exp does not undo Log exactly. Beside a much slower next stage, that error would pass for a long time.
        var isAtChange = stage + 1 < Stages && logTime == logStarts[stage + 1];
        var time = LaneMath.Exp(new Lanes(logTime))[0];
        durations[stage] = isAtChange ? Duration(stage) : Math.Max(time - starts[stage], 0);
    }

    /// <summary>The same at a vector of times, to the last digit, so that the two can be subtracted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteDurations(Lanes logTimes, Span<Lanes> durations)
    {
        var times = LaneMath.Exp(logTimes);
        for (var stage = 0; stage < durations.Length; stage++)
        {
            var sinceStart = times - new Lanes(starts[stage]);
            durations[stage] = sinceStart & LaneMath.Above(sinceStart, 0) & HasBegun(logTimes, stage);
            if (stage + 1 < Stages)
            {
                var isUnfinished = LaneMath.Below(logTimes, logStarts[stage + 1]);
                durations[stage] = Vector.ConditionalSelect(isUnfinished, durations[stage], new Lanes(Duration(stage)));
            }
        }
    }

    /// <summary>The mask of the times at which this stage is in force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes IsInStage(Lanes logTimes, int stage)
    {
        var hasEnded = stage + 1 < Stages ? HasBegun(logTimes, stage + 1) : Lanes.Zero;
        return HasBegun(logTimes, stage) & ~hasEnded;
    }

    /// <summary>x(t), for a time in the given stage.</summary>
    /// <param name="logTime">log t.</param>
    /// <param name="stage">The stage at that time.</param>
    /// <param name="rates">The rate of ageing in each stage.</param>
    /// <param name="shares">Receives the share of the age that each stage gave: ∂ log x / ∂ log rate.</param>
    public double Age(double logTime, int stage, ReadOnlySpan<double> rates, Span<double> shares)
    {
        var durations = shares;
        WriteDurations(logTime, stage, durations);
        var age = Vectors.Dot(durations, rates);
        for (var each = 0; each < shares.Length; each++)
        {
            shares[each] = durations[each] * (rates[each] / age);
        }

        return age;
    }

    /// <summary>log x(t) and log x′(t), at a vector of times.</summary>
    public (Lanes LogAge, Lanes LogRate) At(Lanes logTimes, ReadOnlySpan<double> logRates)
    {
        var times = LaneMath.Exp(logTimes);
        var age = times * Math.Exp(logRates[0]);
        var logRate = new Lanes(logRates[0]);
        var ageAtStart = 0.0;
        for (var stage = 1; stage < Stages; stage++)
        {
            ageAtStart += Duration(stage - 1) * Math.Exp(logRates[stage - 1]);
            var ageInStage = new Lanes(ageAtStart) + (times - new Lanes(starts[stage])) * Math.Exp(logRates[stage]);
            var hasBegun = LaneMath.Above(logTimes, logStarts[stage]);
            age = Vector.ConditionalSelect(hasBegun, ageInStage, age);
            logRate = Vector.ConditionalSelect(hasBegun, new Lanes(logRates[stage]), logRate);
        }

        return (LaneMath.Log(age), logRate);
    }

    /// <summary>The inverse of <see cref="At"/>: the log times at which a unit reaches these ages.</summary>
    public Lanes LogTimesAt(Lanes logAges, ReadOnlySpan<double> logRates)
    {
        var ages = LaneMath.Exp(logAges);
        var times = ages * Math.Exp(-logRates[0]);
        var ageAtStart = 0.0;
        for (var stage = 1; stage < Stages; stage++)
        {
            ageAtStart += Duration(stage - 1) * Math.Exp(logRates[stage - 1]);
            var timeInStage = new Lanes(starts[stage]) + (ages - new Lanes(ageAtStart)) * Math.Exp(-logRates[stage]);
            times = Vector.ConditionalSelect(LaneMath.Above(ages, ageAtStart), timeInStage, times);
        }

        return LaneMath.Log(times);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes HasBegun(Lanes logTimes, int stage) =>
        stage == 0 ? Lanes.AllBitsSet : LaneMath.Above(logTimes, logStarts[stage]);

    private double Duration(int stage) => starts[stage + 1] - starts[stage];
}
