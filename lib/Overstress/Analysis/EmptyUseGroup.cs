namespace Overstress;

/// <summary>A group tested at the use stress, with a factor for each other group, in which no unit failed.</summary>
internal static class EmptyUseGroup
{
    /// <summary>With a hazard ratio there may still be a maximum, on an almost flat ridge.</summary>
    public static IEnumerable<string> Warnings(Fit fit)
    {
        if (fit.Model.Acceleration.ScalesHazard && fit.HasEstimateOrLimit && StandsAlone(fit))
        {
            yield return "No unit failed in the use group, so the hazard ratio and the life in use lean on the family. "
                + "Go by the lower limit.";
        }
    }

    /// <summary>Whether the use group has no failure, and no law carries the other groups' lives to it.</summary>
    public static bool StandsAlone(Fit fit)
    {
        var acceleration = fit.Model.Acceleration;
        if (acceleration.Links.Count > 0 || acceleration.Steps is not null || !fit.Model.EstimatesAcceleration)
        {
            return false;
        }

        var failures = fit.Test.Observations.Where(row => row.IsFailure && row.Count > 0);
        return !failures.Any(row => row.Stress == acceleration.Use);
    }
}
