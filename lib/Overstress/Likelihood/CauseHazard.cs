using System.Numerics;

namespace Overstress;

/// <summary>
/// One cause's hazards for the units at one stress level:
/// <code>H = c · H₀(z),    log h = log c + log h₀(z) − μ,    z = log(head start + t − start) − μ.</code>
/// H₀ and h₀ are the family's, and c is the hazard factor. The stage in force has the log scale μ and began at "start".
/// Its head start is the time that it would have needed to age a unit as the earlier stages did. That is kept as a
/// logarithm: under a very small shape, stages may differ in speed by more than a double can hold.
/// </summary>
internal sealed class CauseHazard
{
    /// <summary>Below this first shape, a family that tends to an edge bends over several nodes of a panel.</summary>
    public const double LeastSharpShape = 50;

    /// <summary>Where |shape · z| exceeds this, such a family is its limit to the last digits.</summary>
    private const double ReachOfBend = 30;

    private readonly FamilyKernel kernel;
    private readonly ShapeValues shapes;
    private readonly Stage[] stages;
    private readonly double logFactor;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CauseHazard(CauseStages design, ReadOnlySpan<double> parameters)
    {
        Design = design;
        kernel = design.Model.Family.Kernel;
        shapes = ShapeValues.FromLogs(parameters[design.Model.CoefficientCount..]);
        logFactor = Vectors.Dot(design.FactorRow, parameters);
        Factor = logFactor == 0 ? 1 : Math.Exp(logFactor);
        stages = new Stage[design.Starts.Length];
        for (var s = 0; s < stages.Length; s++)
        {
            var logScale = design.Offsets[s] + Vectors.Dot(design.Rows[s], parameters);
            var scaledLogAge = s == 0 ? double.NegativeInfinity : stages[s - 1].ScaledLogAgeAt(design.Starts[s]);
            stages[s] = new Stage(logScale, design.Starts[s], design.LogStarts[s], scaledLogAge);
        }
    }

    public CauseStages Design { get; }

    /// <summary>c.</summary>
    public double Factor { get; }

    /// <summary>The log of the head start of a stage that begins with this clock; null if none does.</summary>
    public double? LogHeadStart(Clock clock)
    {
        var stage = stages.Length == 1 ? 0 : Array.IndexOf(Design.LogStarts, clock.LogOrigin);
        return stage > 0 ? stages[stage].LogHeadStart : null;
    }

    /// <summary>The share of the age at the end of a stage that the stages before it gave.</summary>
    public double EarlierShareAtEnd(int stage) =>
        Math.Exp(stages[stage].FirstScaledLogAge - stages[stage + 1].FirstScaledLogAge);

    /// <summary>The log time at which lives begin or end; null if the family has no edge.</summary>
    public double? LogEdge() => Design.HasEdge ? LogTimeAt(scaledLogAge: 0) : null;

    /// <summary>
    /// The log times of the start, middle and end of a bend that is nearly an edge; empty if there is none. Between a
    /// panel's last node and its end, such a bend would go unseen.
    /// </summary>
    public double[] LogBend()
    {
        var bend = Design.TendsToEdge ? Design.Model.Family.BendAt(shapes) : default;
        if (!(bend.Sharpness > LeastSharpShape))
        {
            return [];
        }

        var reach = ReachOfBend / bend.Sharpness;
        return [LogTimeAt(bend.LogTime - reach), LogTimeAt(bend.LogTime), LogTimeAt(bend.LogTime + reach)];
    }

    /// <summary>The reading at which H would reach a value under one stage; NaN if it never was so low.</summary>
    public double ReadingAt(double cumulative, int stage, Clock clock) =>
        stages[stage].ReadingAt(kernel.LogTimeAt(new Lanes(cumulative / Factor), shapes)[0], clock);

    /// <summary>log h and H, at readings within one stage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Lanes LogHazard, Lanes Cumulative) At(Lanes readings, int stage, Clock clock)
    {
        ref readonly var current = ref stages[stage];
        var (logHazard, cumulative) = kernel.At(current.ScaledLogAge(readings, clock), shapes);
        return (logHazard.Value + new Lanes(logFactor - current.LogScale), cumulative.Value * Factor);
    }

    /// <summary>log h₀ and H₀ with their derivatives, and the share of the age that the earlier stages gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Jet3 LogHazard, Jet3 Cumulative) PartialsAt(Lanes readings, int stage, Clock clock, out Lanes earlierShare)
    {
        ref readonly var current = ref stages[stage];
        var z = current.ScaledLogAge(readings, clock);
        earlierShare = stage == 0 ? Lanes.Zero : LaneMath.Exp(new Lanes(current.FirstScaledLogAge) - z);
        return kernel.PartialsAt(z, shapes);
    }

    private double LogTimeAt(double scaledLogAge)
    {
        var stage = stages.Length - 1;
        while (stage > 0 && !(stages[stage].FirstScaledLogAge < scaledLogAge))
        {
            stage--;
        }

        return stages[stage].ReadingAt(scaledLogAge, Clock.OfTest);
    }

    /// <param name="LogScale">μ.</param>
    /// <param name="Start">When the stage begins.</param>
    /// <param name="LogStart">Its logarithm.</param>
    /// <param name="FirstScaledLogAge">z at that time.</param>
    private readonly record struct Stage(double LogScale, double Start, double LogStart, double FirstScaledLogAge)
    {
        /// <summary>It may have overflowed or underflowed.</summary>
        private readonly double headStart = Start == 0 ? 0 : Math.Exp(FirstScaledLogAge + LogScale);

        public double LogHeadStart => FirstScaledLogAge + LogScale;

        public double ScaledLogAgeAt(double time) => LogSum.Of(FirstScaledLogAge, Math.Log(time - Start) - LogScale);

        public double ReadingAt(double scaledLogAge, Clock clock)
        {
            if (Start == 0)
            {
                return clock.ReadingAt(scaledLogAge + LogScale);
            }

            var logTimeInStage = LogSum.Difference(scaledLogAge, FirstScaledLogAge) + LogScale;
            return clock.LogOrigin == LogStart ? logTimeInStage : clock.ReadingAt(LogSum.Of(LogStart, logTimeInStage));
        }

        /// <summary>z.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes ScaledLogAge(Lanes readings, Clock clock) =>
            Start == 0 && clock.IsOfTest ? readings - new Lanes(LogScale) : ScaledLogAgeInSteps(readings, clock);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private Lanes ScaledLogAgeInSteps(Lanes readings, Clock clock)
        {
            var first = new Lanes(FirstScaledLogAge);
            if (clock.LogOrigin == LogStart)
            {
                return LogSum.Of(first, readings - new Lanes(LogScale));
            }

            var logTimes = clock.LogTimes(readings);
            if (Start == 0)
            {
                return logTimes - new Lanes(LogScale);
            }

            LaneMath.Exp(logTimes - new Lanes(LogStart), out var growth);
            var timeInStage = Vector.Max(Start * growth, Lanes.Zero);

            // Added to a long head start, the time would lose its digits, and a steep shape would magnify that noise.
            return headStart > Start
                ? first + LaneMath.Log1p(timeInStage / headStart)
                : Vector.Max(first, LaneMath.Log(new Lanes(headStart) + timeInStage) - new Lanes(LogScale));
        }
    }
}
