using System.Numerics;

namespace Overstress;

/// <summary>
/// One cause's hazards for the units at one stress level, with their gradients in its unconstrained parameters:
/// <code>H = c · H₀(z),    log h = log c + log h₀(z) − μ,    z = log(head start + t − start) − μ.</code>
/// H₀ and h₀ are the family's, and c is the hazard factor. The stage in force has the log scale μ = row · β and began
/// at "start". Its head start is the time that it would have needed to age a unit as the earlier stages did.
/// </summary>
internal sealed class CauseHazard
{
    private readonly FamilyKernel kernel;
    private readonly ShapeValues shapes;
    private readonly Exposure exposure;
    private readonly Stage[] stages;
    private readonly double logFactor;
    private readonly double factor = 1;

    /// <summary>The gradient of log c.</summary>
    private readonly double[] factorRow;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CauseHazard(LifeModel model, Stress stress, ReadOnlySpan<double> parameters)
    {
        var acceleration = model.Acceleration;
        kernel = model.Family.Kernel;
        shapes = ShapeValues.FromLogs(parameters[model.CoefficientCount..]);
        exposure = acceleration.Exposure;
        ParameterCount = model.ParameterCount;
        factorRow = new double[model.CoefficientCount];
        stages = new Stage[exposure.Stages];
        for (var s = 0; s < stages.Length; s++)
        {
            var row = new double[model.CoefficientCount];
            var offset = acceleration.Row(acceleration.Steps?.Stresses[s] ?? stress, row.AsSpan(1));
            var effect = offset + Vectors.Dot(row, parameters);
            if (acceleration.ScalesHazard)
            {
                // The intercept alone sets the scale, and the rest of the row is −log c.
                logFactor = -effect;
                factor = Math.Exp(logFactor);
                Vectors.AddMultiple(factorRow, row, -1, factorRow);
                Array.Clear(row);
                effect = 0;
            }

            row[0] = 1;
            var logScale = parameters[0] + effect;
            stages[s] =
                s == 0
                    ? new Stage(row, logScale, Start: 0, HeadStart: 0, HeadStartRow: row)
                    : stages[s - 1].FollowedBy(row, logScale, acceleration.Steps!.ChangeTimes[s - 1]);
        }
    }

    public int ParameterCount { get; }

    public int StageAt(double logTime) => exposure.StageAt(logTime);

    /// <summary>The log time at which a unit's age equals the scale. A family with an edge has it there.</summary>
    public double LogTimeAtScale()
    {
        var stage = Array.FindLast(stages, each => each.HeadStart < Math.Exp(each.LogScale)) ?? stages[0];
        return stage.LogTimeAt(scaledLogAge: 0);
    }

    /// <summary>The log time at which H would reach a value under one stage; NaN if it never was so low.</summary>
    public double LogTimeAt(double cumulative, int stage) =>
        stages[stage].LogTimeAt(kernel.LogTimeAt(new Lanes(cumulative / factor), shapes)[0]);

    /// <summary>log h and H, at times within one stage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Lanes LogHazard, Lanes Cumulative) At(Lanes logTimes, int stage)
    {
        var current = stages[stage];
        var (logHazard, cumulative) = kernel.At(current.ScaledLogAge(logTimes, out _), shapes);
        return (logHazard.Value + new Lanes(logFactor - current.LogScale), cumulative.Value * factor);
    }

    /// <summary>Writes ∇log h and ∇H at times within one stage: a vector for each parameter, a stride apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gradients(Lanes logTimes, int stage, Span<Lanes> ofLogHazard, Span<Lanes> ofCumulative, int stride)
    {
        var current = stages[stage];
        var (logHazard, cumulative) = kernel.PartialsAt(current.ScaledLogAge(logTimes, out var earlierShare), shapes);
        var row = current.Row;
        for (var j = 0; j < row.Length; j++)
        {
            // −∂z/∂β is the mean of the stages' rows, each weighted by its share of the age.
            var meanRow = new Lanes(row[j]) + earlierShare * (current.HeadStartRow[j] - row[j]);
            ofLogHazard[j * stride] = new Lanes(factorRow[j] - row[j]) - logHazard.Z * meanRow;
            ofCumulative[j * stride] = (cumulative.Value * factorRow[j] - cumulative.Z * meanRow) * factor;
        }

        for (var j = row.Length; j < ParameterCount; j++)
        {
            var isFirstShape = j == row.Length;
            ofLogHazard[j * stride] = isFirstShape ? logHazard.A : logHazard.B;
            ofCumulative[j * stride] = (isFirstShape ? cumulative.A : cumulative.B) * factor;
        }
    }

    /// <param name="Row">The gradient of the log scale.</param>
    /// <param name="LogScale">μ.</param>
    /// <param name="Start">When the stage begins.</param>
    /// <param name="HeadStart">The age at that time, in this stage's own time.</param>
    /// <param name="HeadStartRow">The mean of the earlier rows, each weighted by its share of that age.</param>
    private sealed record Stage(double[] Row, double LogScale, double Start, double HeadStart, double[] HeadStartRow)
    {
        private readonly double scaledLogHeadStart = Start == 0 ? 0 : Math.Log(HeadStart) - LogScale;
        private readonly double logStart = Start == 0 ? double.NegativeInfinity : Math.Log(Start);

        public double LogTimeAt(double scaledLogAge) =>
            Start == 0 ? scaledLogAge + LogScale : Math.Log(Start + (Math.Exp(scaledLogAge + LogScale) - HeadStart));

        public Stage FollowedBy(double[] nextRow, double nextLogScale, double changeTime)
        {
            var age = HeadStart + (changeTime - Start);
            var meanRow = new double[Row.Length];
            for (var j = 0; j < meanRow.Length; j++)
            {
                meanRow[j] = Row[j] + HeadStart / age * (HeadStartRow[j] - Row[j]);
            }

            return new Stage(nextRow, nextLogScale, changeTime, age * Math.Exp(nextLogScale - LogScale), meanRow);
        }

        /// <summary>z, and the share of the age that the earlier stages gave.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes ScaledLogAge(Lanes logTimes, out Lanes earlierShare)
        {
            if (Start == 0)
            {
                earlierShare = Lanes.Zero;
                return logTimes - new Lanes(LogScale);
            }

            LaneMath.Exp(logTimes - new Lanes(logStart), out var growth);
            var timeInStage = Vector.Max(Start * growth, Lanes.Zero);
            var age = new Lanes(HeadStart) + timeInStage;
            earlierShare = new Lanes(HeadStart) / age;

            // Added to a long head start, the time would lose its digits, and a steep shape would magnify that noise.
            return HeadStart > Start
                ? new Lanes(scaledLogHeadStart) + LaneMath.Log1p(timeInStage / HeadStart)
                : LaneMath.Log(age) - new Lanes(LogScale);
        }
    }
}
