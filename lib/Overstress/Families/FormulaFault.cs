namespace Overstress;

/// <summary>A place at which a reader's formula gives no number, or one that has lost its digits.</summary>
/// <param name="LogTime">log x.</param>
/// <param name="Shapes">The shapes.</param>
/// <param name="Symptom">What is wrong there, as a clause.</param>
internal sealed record FormulaFault(double LogTime, ShapeValues Shapes, string Symptom)
{
    /// <summary>
    /// Below this H, rounding of the size of a double's last digit is let pass. It is too small to move a fit.
    /// </summary>
    public const double LeastCumulativeHazard = 1e-9;

    public const string Remedy =
        "The usual cause is a chance near 1 that is subtracted from 1, or a series that is cut short. Stay in "
        + "logarithms, with Real.LogFailureProbability, OtherTail, Log1mExp, Expm1, Log1p, LogPhi or LogGammaQ.";

    /// <summary>H is compared with its neighbours over a step that changes it by about this share.</summary>
    private const double RelativeStep = 1e-3;

    /// <summary>A change that is out by this share shows an H that has no more than about five digits.</summary>
    private const double Tolerance = 1e-2;

    /// <summary>The fault at one place; null if the formula is sound there.</summary>
    public static FormulaFault? At(FamilyKernel kernel, double logTime, in ShapeValues shapes)
    {
        var (logHazard, cumulativeHazard) = Evaluate(kernel, logTime, shapes);
        if (!double.IsFinite(cumulativeHazard) || cumulativeHazard < -LeastCumulativeHazard)
        {
            return new FormulaFault(logTime, shapes, Invariant($"its cumulative hazard is {cumulativeHazard:G4}"));
        }

        if (!double.IsFinite(logHazard))
        {
            return new FormulaFault(logTime, shapes, Invariant($"its log hazard is {logHazard}"));
        }

        // Values are compared, since a jet's slope is exact even where the value beside it has been rounded away.
        var slope = Math.Exp(logHazard + logTime);
        if (Math.Max(slope, cumulativeHazard) < LeastCumulativeHazard)
        {
            return null;
        }

        var step = RelativeStep * Math.Min(1, Math.Max(cumulativeHazard, LeastCumulativeHazard) / slope);
        var above = Evaluate(kernel, logTime + step, shapes).CumulativeHazard;
        var below = Evaluate(kernel, logTime - step, shapes).CumulativeHazard;
        var error = Math.Abs((above - below) / (2 * step) - slope);

        // Where H has all but stopped rising, as when a share never fails, its own size sets what can be seen.
        var agrees = error <= Tolerance * Math.Max(slope, RelativeStep * cumulativeHazard);
        var symptom = Invariant($"its cumulative hazard, {cumulativeHazard:G4}, no longer rises as its hazard says");
        return agrees ? null : new FormulaFault(logTime, shapes, symptom);
    }

    /// <summary>log h and H at one place.</summary>
    public static (double LogHazard, double CumulativeHazard) Evaluate(
        FamilyKernel kernel,
        double logTime,
        in ShapeValues shapes
    )
    {
        var (logHazard, cumulativeHazard) = kernel.At(new Lanes(logTime), shapes);
        return (logHazard.Value[0], cumulativeHazard.Value[0]);
    }

    /// <summary>"at x = 6.2 (k = 1.3), its cumulative hazard is Infinity".</summary>
    public string Describe(IReadOnlyList<string> shapeNames)
    {
        double[] values = [Shapes.First, Shapes.Second];
        var named = string.Join(", ", shapeNames.Zip(values, (name, value) => Invariant($"{name} = {value:G3}")));
        var shapes = shapeNames.Count > 0 ? $" ({named})" : "";
        return Invariant($"at x = {Math.Exp(LogTime):G3}{shapes}, {Symptom}");
    }
}
