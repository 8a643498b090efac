namespace Overstress;

/// <summary>
/// Walks out along both tails of a reader's formula, to find where it loses its digits. That is no reason to refuse it,
/// since it serves any data that stay short of there.
/// </summary>
internal static class TailProbe
{
    /// <summary>The step in log x, and how far a tail is followed if H hardly changes.</summary>
    private const double Step = 0.05;
    private const double Furthest = 25;

    /// <summary>Well past 37, where S is lost beside 1, and well short of 709, where it underflows.</summary>
    private const double LargestCumulativeHazard = 100;

    /// <summary>The warning for a family; null if both its tails are sound.</summary>
    public static string? Warning(string familyName, FamilyKernel kernel, string[] shapeNames)
    {
        List<string> faults = [];
        foreach (var direction in (ReadOnlySpan<int>)[1, -1])
        {
            var found = FormulaCheck.TrialShapes(shapeNames.Length).Select(shapes => Walk(kernel, shapes, direction));
            if (found.OfType<FormulaFault>().MinBy(fault => Math.Abs(fault.LogTime)) is { } nearest)
            {
                faults.Add(nearest.Describe(shapeNames));
            }
        }

        if (faults.Count == 0)
        {
            return null;
        }

        return $"The formula of '{familyName}' breaks down in a tail: {string.Join("; and ", faults.Distinct())}. "
            + $"A fit or a prediction that reaches so far will fail or be wrong. {FormulaFault.Remedy}";
    }

    /// <summary>The first fault on the way up (+1) or down (−1) from x = 1, or from below the end of lives.</summary>
    private static FormulaFault? Walk(FamilyKernel kernel, ShapeValues shapes, int direction)
    {
        // Where lives end, there is no upper tail to follow.
        var logEnd = RangeProbe.LogEnd(kernel, shapes);
        if (logEnd is not null && direction > 0)
        {
            return null;
        }

        var start = logEnd is null ? 0 : Math.Min(0, logEnd.Value - 1);
        for (var distance = 0.0; distance < Furthest; distance += Step)
        {
            var logTime = start + direction * distance;
            if (FormulaFault.At(kernel, logTime, shapes) is { } fault)
            {
                return fault;
            }

            var reached = FormulaFault.Evaluate(kernel, logTime, shapes).CumulativeHazard;
            if (direction > 0 ? reached > LargestCumulativeHazard : reached < FormulaFault.LeastCumulativeHazard)
            {
                break;
            }
        }

        return null;
    }
}
