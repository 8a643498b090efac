namespace Overstress.Tests.Differential;

/// <summary>The life under one cause at known parameters. Age is the x of docs/models.md.</summary>
internal sealed class CauseLife
{
    private readonly ReferenceFamily family;
    private readonly Design design;
    private readonly double logScale;
    private readonly double firstShape;
    private readonly double secondShape;
    private readonly double[] effects;

    /// <summary>The log of the time at use stress that equals all the steps before each.</summary>
    private readonly double[] logExposureBefore;

    /// <summary>The parameters are the log scale, the coefficients, and the logs of the shapes.</summary>
    public CauseLife(ReferenceFamily family, Design design, ReadOnlySpan<double> parameters)
    {
        this.family = family;
        this.design = design;
        logScale = parameters[0];
        var shapes = parameters[(1 + design.Coefficients.Length)..];
        firstShape = shapes.Length > 0 ? shapes[0] : 0;
        secondShape = shapes.Length > 1 ? shapes[1] : 0;

        effects = new double[design.Levels.Length];
        for (var level = 0; level < effects.Length; level++)
        {
            effects[level] = design.Levels[level].Effect(parameters[1..]);
        }

        logExposureBefore = new double[design.StepStarts.Length];
        Array.Fill(logExposureBefore, double.NegativeInfinity);
        for (var step = 1; step < logExposureBefore.Length; step++)
        {
            logExposureBefore[step] = LogExposure(design.StepStarts[step], step - 1);
        }
    }

    /// <summary>log H at a time, and log(h / H).</summary>
    public Curve CumulativeHazard(double time, int level)
    {
        if (time == 0)
        {
            return new Curve(double.NegativeInfinity);
        }

        var hazard = family.CumulativeHazard(Age(time, level), firstShape, secondShape);
        return hazard.Times(LogHazardFactor(level));
    }

    /// <summary>The time at which log H reaches a value.</summary>
    public double TimeAt(double logHazard, int level)
    {
        var (step, logElapsed) = MomentAt(logHazard, level);
        var start = IsInSteps(level) ? design.StepStarts[step] : 0;
        return start + Math.Exp(logElapsed);
    }

    /// <summary>log H at a moment.</summary>
    public double LogCumulativeHazard(Moment moment, int level)
    {
        var (step, logElapsed) = moment;
        var logExposure = IsInSteps(level)
            ? Logs.Sum(logExposureBefore[step], logElapsed - effects[step])
            : logElapsed - LogTimeFactor(level);
        if (double.IsNegativeInfinity(logExposure))
        {
            return double.NegativeInfinity;
        }

        var hazard = family.CumulativeHazard(new Curve(logExposure - logScale), firstShape, secondShape);
        return hazard.Log + LogHazardFactor(level);
    }

    /// <summary>The moment at which log H reaches a value.</summary>
    public Moment MomentAt(double logHazard, int level)
    {
        var logExposure = LogAgeAt(logHazard, level) + logScale;
        if (!IsInSteps(level))
        {
            return new Moment(Step: 0, logExposure + LogTimeFactor(level));
        }

        var step = logExposureBefore.Length - 1;
        while (step > 0 && logExposureBefore[step] >= logExposure)
        {
            step--;
        }

        var logRemainder = Logs.Difference(logExposure, logExposureBefore[step]);
        return new Moment(step, logRemainder + effects[step]);
    }

    /// <summary>The log scale that would give this log H at this time.</summary>
    public double LogScaleFor(double logHazard, double time, int level) =>
        logScale + Age(time, level).Log - LogAgeAt(logHazard, level);

    private double LogAgeAt(double logHazard, int level) =>
        family.Age(new Curve(logHazard - LogHazardFactor(level)), firstShape, secondShape).Log;

    /// <summary>log x, with its slope in plain time, so that the chain rule ends at the hazard.</summary>
    private Curve Age(double time, int level)
    {
        if (!IsInSteps(level))
        {
            var logTime = Math.Log(time);
            return new Curve(logTime - LogTimeFactor(level) - logScale, -logTime);
        }

        // A time exactly at a change belongs to the step that ends there.
        var step = design.StepStarts.Length - 1;
        while (step > 0 && design.StepStarts[step] >= time)
        {
            step--;
        }

        var logExposure = LogExposure(time, step);
        return new Curve(logExposure - logScale, -effects[step] - logExposure);
    }

    private double LogExposure(double time, int step) =>
        Logs.Sum(logExposureBefore[step], Math.Log(time - design.StepStarts[step]) - effects[step]);

    private bool IsInSteps(int level) => level != Design.Use && design.HasSteps;

    private double LogTimeFactor(int level) => level == Design.Use || design.ScalesHazard ? 0 : effects[level];

    private double LogHazardFactor(int level) => level != Design.Use && design.ScalesHazard ? -effects[level] : 0;
}
