namespace Overstress;

/// <summary>A hazard ratio estimated with no failure in use: any maximum then lies on an almost flat ridge.</summary>
internal static class EmptyUseGroup
{
    public static IEnumerable<string> Warnings(Fit fit)
    {
        if (Applies(fit))
        {
            yield return "No unit failed in the use group, so the hazard ratio and the life in use lean on the family. "
                + "Go by the lower limit.";
        }
    }

    private static bool Applies(Fit fit)
    {
        var model = fit.Model;
        var acceleration = model.Acceleration;
        if (!acceleration.ScalesHazard || acceleration.Steps is not null || !fit.HasEstimateOrLimit)
        {
            return false;
        }

        var estimatesRatio = model.Free.Any(index => index > 0 && index < model.CoefficientCount);
        var failures = fit.Test.Observations.Where(row => row.IsFailure && row.Count > 0);
        return estimatesRatio && !failures.Any(row => row.Stress == acceleration.Use);
    }
}
