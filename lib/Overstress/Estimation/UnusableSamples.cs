namespace Overstress;

/// <summary>How many simulated samples gave no answer, by cause.</summary>
/// <param name="NoMaximum">Their likelihood had no maximum.</param>
/// <param name="NotIdentifiable">They said nothing of some parameter.</param>
/// <param name="NotConverged">The search failed.</param>
/// <param name="Undefined">There was a fit, but the method's answer was not a number.</param>
public readonly record struct UnusableSamples(int NoMaximum, int NotIdentifiable, int NotConverged, int Undefined)
{
    /// <summary>All of them.</summary>
    public int Total => NoMaximum + NotIdentifiable + NotConverged + Undefined;

    /// <inheritdoc/>
    public override string ToString()
    {
        if (Total == 0)
        {
            return "none";
        }

        (int Count, string Words)[] causes =
        [
            (NoMaximum, "with no maximum"),
            (NotIdentifiable, "not identifiable"),
            (NotConverged, "not converged"),
            (Undefined, "with no answer"),
        ];
        return string.Join(
            ", ",
            causes.Where(cause => cause.Count > 0).Select(cause => $"{cause.Count} {cause.Words}")
        );
    }

    /// <summary>
    /// Counts the statuses of unusable samples, among which a fit that was estimated stands for an undefined answer.
    /// </summary>
    internal static UnusableSamples Count(ReadOnlySpan<FitStatus> statuses) =>
        new(
            Of(statuses, FitStatus.NoMaximum),
            Of(statuses, FitStatus.NotIdentifiable),
            Of(statuses, FitStatus.NotConverged),
            Undefined: Of(statuses, FitStatus.Estimated)
        );

    private static int Of(ReadOnlySpan<FitStatus> statuses, FitStatus status) => statuses.Count(status, comparer: null);
}
