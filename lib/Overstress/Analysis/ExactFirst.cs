namespace Overstress;

/// <summary>
/// Puts the exact limit, where there is one, ahead of the approximate intervals among which
/// <see cref="IntervalChoice"/> chooses. It needs no measured coverage: it has at least its level by construction.
/// </summary>
internal static class ExactFirst
{
    /// <summary>The methods to compute. The default ones include the exact limit where it applies.</summary>
    public static IReadOnlyList<IntervalMethod> Methods(Fit fit, Questions questions)
    {
        var methods = IntervalChoice.Methods(fit, questions);
        if (questions.Intervals is null && fit.HasExactInterval)
        {
            return [.. methods, IntervalMethod.Exact];
        }

        return methods;
    }

    /// <summary>The method to quote, of those that gave any of these findings an interval.</summary>
    public static IntervalMethod? BestFound(Fit fit, IReadOnlyList<Finding> findings, bool hasOpenProfile)
    {
        IntervalMethod[] found = [.. findings.SelectMany(finding => finding.Intervals.Keys)];
        var hasExact = found.Contains(IntervalMethod.Exact);
        return hasExact ? IntervalMethod.Exact : IntervalChoice.BestOf(fit, found, hasOpenProfile);
    }
}
