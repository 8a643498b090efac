namespace Overstress;

/// <summary>Compares the shapes that a reader's formula reads with those that were named for it.</summary>
internal static class ShapeUse
{
    private static readonly string[] Members = ["shapes.First", "shapes.Second"];
    private static readonly double[] TrialLogTimes = [-3, -1, -0.3, 0.4, 2];

    /// <summary>A warning for each shape that is read but not named, or named but not read.</summary>
    public static IEnumerable<string> Warnings(string familyName, FamilyKernel kernel, string[] shapeNames)
    {
        foreach (var (shape, member) in Members.Index())
        {
            var isNamed = shape < shapeNames.Length;
            var isRead = DependsOn(kernel, shape);
            if (isRead && !isNamed)
            {
                yield return $"The formula of '{familyName}' reads {member}, which has no name, so it is held at 1 "
                    + "and never fitted. Give Family.Define a name for each shape.";
            }
            else if (isNamed && !isRead)
            {
                yield return $"The formula of '{familyName}' does not depend on {member}, so no data can estimate "
                    + $"'{shapeNames[shape]}'. Use it in the formula, or leave its name out of Family.Define.";
            }
        }
    }

    private static bool DependsOn(FamilyKernel kernel, int shape)
    {
        double[] logShapes = [0.3, -0.2];
        var before = ShapeValues.FromLogs(logShapes);
        logShapes[shape] += 0.4;
        var after = ShapeValues.FromLogs(logShapes);

        // Equals, unlike ==, takes NaN to be the same as NaN.
        return TrialLogTimes.Any(logTime =>
            !FormulaFault.Evaluate(kernel, logTime, before).Equals(FormulaFault.Evaluate(kernel, logTime, after))
        );
    }
}
