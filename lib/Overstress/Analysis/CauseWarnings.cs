namespace Overstress;

/// <summary>The reasons to doubt an analysis of a system of competing causes.</summary>
internal static class CauseWarnings
{
    /// <summary>A record such as "a+b" is a failure of both causes, so a system counts that unit twice.</summary>
    public static IEnumerable<string> FailuresOfSeveralCauses(Fit fit)
    {
        if (!fit.Model.HasCompetingCauses)
        {
            yield break;
        }

        var shared = fit.Test.Observations.Where(HasSeveralCauses).Sum(row => row.Count);
        if (shared > 0)
        {
            yield return Invariant($"More than one cause is recorded for {shared:0.##} of the failures. ")
                + "Each of those causes counts the failure, and they are taken to act independently, so the life of "
                + "the system may be too short. If they act together, record the pair as a cause of its own.";
        }
    }

    private static bool HasSeveralCauses(Observation row) =>
        row.IsFailure && row.Cause is not null && Observation.Split(row.Cause).Length > 1;
}
