namespace Overstress;

/// <summary>
/// Checks that a user's formula agrees with itself: H is positive and rising, and the hazard is its slope. A slip in a
/// formula would otherwise give a plausible wrong fit.
/// </summary>
internal static class FormulaCheck
{
    /// <summary>The derivative is exact, so the two may differ by rounding alone, which is far below this.</summary>
    private const double RelativeTolerance = 1e-7;

    // Neither x nor a shape is 1 at these points, since that would hide a missing factor or power.
    private static readonly double[] TrialLogTimes = [-1.0, -0.3, 0.4];
    private static readonly double[][] TrialLogShapes =
    [
        [0.3, -0.2],
        [-0.4, 0.5],
        [0.2, 0.6],
    ];

    /// <summary>The shapes at which a formula is tried.</summary>
    public static IEnumerable<ShapeValues> TrialShapes(int shapeCount) =>
        TrialLogShapes.Select(logs => ShapeValues.FromLogs(logs.AsSpan(0, shapeCount)));

    /// <exception cref="InvalidInputException">The formula contradicts itself.</exception>
    public static void Run(string familyName, FamilyKernel kernel, int shapeCount)
    {
        foreach (var (logTime, shapes) in TrialLogTimes.Zip(TrialShapes(shapeCount)))
        {
            var jets = kernel.PartialsAt(new Lanes(logTime), shapes);
            var hazard = Math.Exp(jets.LogHazard.Value[0]);
            var cumulativeHazard = jets.CumulativeHazard.Value[0];

            // The jet's derivative is in z = log x, and dH/dx = (dH/dz) / x.
            var slope = jets.CumulativeHazard.Z[0] * Math.Exp(-logTime);
            if (cumulativeHazard < 0 || slope < 0 || Math.Abs(hazard - slope) > RelativeTolerance * hazard)
            {
                throw new InvalidInputException(
                    Invariant($"The formula of '{familyName}' contradicts itself at x = {Math.Exp(logTime):G3}: ")
                        + Invariant($"the hazard is {hazard:G6}, ")
                        + Invariant($"but the cumulative hazard is {cumulativeHazard:G6} with slope {slope:G6}. ")
                        + "Return the log of dH/dx, then H, which must be positive and rising."
                );
            }
        }
    }
}
