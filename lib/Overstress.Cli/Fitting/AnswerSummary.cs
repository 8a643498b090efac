using static System.FormattableString;

namespace Overstress.Cli.Fitting;

/// <summary>The findings of an analysis as a table of plain text, under a heading.</summary>
/// <param name="analysis">The analysis.</param>
/// <param name="isBesideBeliefs">Whether it is that of the data alone, and one with a prior follows.</param>
internal sealed class AnswerSummary(Analysis analysis, bool isBesideBeliefs = false)
{
    /// <summary>A longer unit stands once, beside the name of its row, and not in every cell.</summary>
    private const int LongestUnitInACell = 6;

    private readonly LifeTest test = analysis.Fit.Test;
    private readonly bool hasEstimate = analysis.Fit.OrLimit.Status == FitStatus.Estimated;
    private readonly IntervalMethod[] methods =
    [
        .. analysis.Methods.Where(method => analysis.Findings.Any(finding => finding.Intervals.ContainsKey(method))),
    ];

    private bool HasLongUnit => test.TimeUnit?.Length > LongestUnitInACell;

    public List<string> Lines()
    {
        if (hasEstimate || analysis.Findings.Any(finding => finding.HasLimit))
        {
            return ["", Heading(), .. PlainText.Table([Header(), .. analysis.Findings.Select(Row)])];
        }

        var noLimit = analysis.Questions.OneSided
            ? "The data set no lower limit on any of the answers."
            : "The data set no limit on any of the answers, above or below.";
        return methods.Length == 0 ? [] : ["", noLimit];
    }

    public static string MethodName(IntervalMethod method) =>
        method switch
        {
            IntervalMethod.Wald => "log-Wald",
            IntervalMethod.Bayes => "Bayes",
            _ => method.ToString().ToLowerInvariant(),
        };

    private string Heading()
    {
        var answers = isBesideBeliefs ? "Answers from the data alone" : "Answers";
        var subject = hasEstimate ? answers : "What the data still bound";
        var acceleration = analysis.Fit.Model.Acceleration;
        if (acceleration != Acceleration.None)
        {
            subject += $" at use stress {analysis.Fit.Describe(acceleration.Use)}";
        }

        if (test.TimeUnit is null)
        {
            subject += ", in the file's unit of time";
        }

        var percent = 100 * analysis.Questions.Level;
        var limits = analysis.Questions.OneSided ? "one-sided lower limits" : "intervals";
        return Invariant($"{subject}, with {percent:0.##}% {limits}:");
    }

    private string[] Header()
    {
        List<string> cells = ["", "estimate"];
        foreach (var method in methods)
        {
            var isMarked = methods.Length > 1 && method == analysis.Recommended;
            cells.Add(isMarked ? $"{MethodName(method)} (recommended)" : MethodName(method));
        }

        return [.. cells];
    }

    private string[] Row(Finding finding)
    {
        var name = Name(finding);
        if (finding.HeldValue is { } held)
        {
            return [name, $"{Written(finding, held)} (held)", .. methods.Select(_ => "")];
        }

        var estimate = finding.Estimate is null ? "none" : Written(finding, finding.Estimate.Value);
        return [name, estimate, .. methods.Select(method => IntervalCell(finding, method))];
    }

    public string Name(Finding finding) =>
        IsLife(finding) && HasLongUnit ? $"{finding.Quantity} ({test.TimeUnit})" : finding.Quantity.Name;

    public string IntervalCell(Finding finding, IntervalMethod method)
    {
        if (!finding.Intervals.TryGetValue(method, out var interval))
        {
            return "";
        }

        var isOneSided = analysis.Questions.OneSided && (IsLife(finding) || analysis.Reliabilities.Contains(finding));
        if (isOneSided)
        {
            return $"at least {Written(finding, interval.Lower)}";
        }

        // The unit is said once, after the last limit that is a number.
        if (double.IsFinite(interval.Upper))
        {
            return $"{Rounding.Answer(interval.Lower, finding.Quantity)} to {Written(finding, interval.Upper)}";
        }

        return $"{Written(finding, interval.Lower)} to {Rounding.Answer(interval.Upper, finding.Quantity)}";
    }

    public string Written(Finding finding, double value)
    {
        var number = Rounding.Answer(value, finding.Quantity);
        return IsLife(finding) && !HasLongUnit ? test.WithTimeUnit(number) : number;
    }

    private bool IsLife(Finding finding) => analysis.Lives.Contains(finding);
}
