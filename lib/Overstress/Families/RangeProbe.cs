namespace Overstress;

/// <summary>
/// Recognises a reader's formula that is sound, but whose lives do not range from 0 to ∞: they end at some x, or some
/// never end.
/// </summary>
internal static class RangeProbe
{
    public const string RemedyForEnd =
        "The search and the intervals assume that lives have no upper limit, and may fail or mislead if it is "
        + "estimated. Hold the limit at a known value, as with model.Fix(\"scale\", ...), or choose another family.";

    /// <summary>The range of log x that is looked at, and the step.</summary>
    private const double Lowest = -5;
    private const double Highest = 25;
    private const double Step = 0.05;

    private const int Bisections = 40;

    /// <summary>
    /// Towards a true end the hazard grows at least as 1 / distance, so a thousandfold between these two distances.
    /// Towards an overflow or a rounding error it hardly changes.
    /// </summary>
    private const double Near = 1e-4;
    private const double Nearer = 1e-7;
    private const double LeastGrowth = 100;

    /// <summary>H has levelled off if it gains less than this share over the last five units of log x.</summary>
    private const double LevelShare = 1e-3;
    private const double LastStretch = 5;

    /// <summary>The log x by which every unit has failed; null if there is none.</summary>
    public static double? LogEnd(FamilyKernel kernel, ShapeValues shapes)
    {
        var beyond = Lowest;
        while (beyond < Highest && IsFinite(beyond))
        {
            beyond += Step;
        }

        if (IsFinite(beyond))
        {
            return null;
        }

        var within = beyond - Step;
        for (var round = 0; round < Bisections; round++)
        {
            var middle = (within + beyond) / 2;
            (within, beyond) = IsFinite(middle) ? (middle, beyond) : (within, middle);
        }

        var logGrowth = LogHazard(within - Nearer) - LogHazard(within - Near);
        return double.IsFinite(logGrowth) && logGrowth > Math.Log(LeastGrowth) ? within : null;

        bool IsFinite(double logTime) =>
            double.IsFinite(FormulaFault.Evaluate(kernel, logTime, shapes).CumulativeHazard);

        double LogHazard(double logTime) => FormulaFault.Evaluate(kernel, logTime, shapes).LogHazard;
    }

    /// <summary>Where lives end, at the first trial shapes that have an end; otherwise null.</summary>
    public static FormulaFault? End(FamilyKernel kernel, int shapeCount)
    {
        foreach (var shapes in FormulaCheck.TrialShapes(shapeCount))
        {
            if (LogEnd(kernel, shapes) is { } logEnd)
            {
                return new FormulaFault(logEnd, shapes, "every unit has failed");
            }
        }

        return null;
    }

    /// <summary>Where H has stopped rising, at the first trial shapes at which it does; otherwise null.</summary>
    public static FormulaFault? Ceiling(FamilyKernel kernel, int shapeCount)
    {
        foreach (var shapes in FormulaCheck.TrialShapes(shapeCount))
        {
            var last = FormulaFault.Evaluate(kernel, Highest, shapes).CumulativeHazard;
            var earlier = FormulaFault.Evaluate(kernel, Highest - LastStretch, shapes).CumulativeHazard;

            // An H that has stopped only because its digits ran out is at fault there.
            if (Math.Abs(last - earlier) < LevelShare * last && FormulaFault.At(kernel, Highest, shapes) is null)
            {
                return new FormulaFault(Highest, shapes, Invariant($"it has levelled off at {last:G4}"));
            }
        }

        return null;
    }
}
