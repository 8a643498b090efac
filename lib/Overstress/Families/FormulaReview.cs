namespace Overstress;

/// <summary>What is doubtful about a reader's formula, though no reason to refuse it.</summary>
internal sealed class FormulaReview
{
    public FormulaReview(string familyName, FamilyKernel kernel, string[] shapeNames)
    {
        List<string> warnings = [.. ShapeUse.Warnings(familyName, kernel, shapeNames)];
        if (RangeProbe.End(kernel, shapeNames.Length) is { } end)
        {
            MayBreakDown = true;
            HasEnd = true;
            warnings.Add($"The lives of '{familyName}' have an upper limit: {end.Describe(shapeNames)}. {Remedy}");
        }

        if (RangeProbe.Ceiling(kernel, shapeNames.Length) is { } ceiling)
        {
            HasBoundedHazard = true;
            warnings.Add(
                $"The cumulative hazard of '{familyName}' is bounded: {ceiling.Describe(shapeNames)}. So some units "
                    + "never fail, and late percentiles do not exist. If that is meant, simulate only tests that "
                    + "stop at a set time."
            );
        }

        if (TailProbe.Warning(familyName, kernel, shapeNames) is { } tail)
        {
            MayBreakDown = true;
            warnings.Add(tail);
        }

        Warning = warnings.Count == 0 ? null : string.Join(" ", warnings);
    }

    /// <summary>Every doubt, with its remedy; null if there is none.</summary>
    public string? Warning { get; }

    /// <summary>Whether, at ordinary shapes, there is an x at which it gives no number, or a wrong one.</summary>
    public bool MayBreakDown { get; }

    /// <summary>What to do about data that reach such an x.</summary>
    public string Remedy => HasEnd ? RangeProbe.RemedyForEnd : FormulaFault.Remedy;

    /// <summary>Whether lives have an upper limit.</summary>
    public bool HasEnd { get; }

    /// <summary>Whether some units never fail.</summary>
    public bool HasBoundedHazard { get; }
}
