namespace Overstress;

/// <summary>Writes the value of a life or a reliability for a warning.</summary>
internal static class WarningNumbers
{
    /// <summary>A life has the unit of time, where that is known.</summary>
    public static string Of(Analysis analysis, Finding finding, double value)
    {
        var number = Invariant($"{value:G6}");
        return analysis.Lives.Contains(finding) ? analysis.Fit.Test.WithTimeUnit(number) : number;
    }
}
