namespace Overstress.Notebooks;

/// <summary>How fits, estimates and tests are shown.</summary>
public static class FitDisplay
{
    /// <summary>
    /// The estimates with their standard errors and intervals. Where there is no maximum: a warning, then the limiting
    /// model under its own name.
    /// </summary>
    /// <param name="fit">The fit.</param>
    /// <param name="quantities">What to show, such as a paper's own parameters. With none, and for a limit, the model's.</param>
    public static IDisplay Show(this Fit fit, params Quantity[] quantities)
    {
        if (fit.Status != FitStatus.Estimated)
        {
            return Display.All(Warning.Of($"**{StatusOf(fit)}** ({fit.Model}). {fit.Reason}"), fit.Limit?.Show());
        }

        var estimates = quantities is [] ? fit.Parameters : Array.ConvertAll(quantities, quantity => fit[quantity]);
        var table = Show(
                fit.LimitOf is null ? $"Maximum likelihood: {fit.Model}" : $"Limiting model: {fit.Model}",
                estimates
            )
            .Note(
                $"{fit.Test}. Log-likelihood {fit.LogLikelihood:F3}"
                    + $"{(fit.LimitOf is { } parent ? Sentence.Of($", the supremum for the {parent}") : Sentence.Of($", AIC {fit.Aic:F2}"))}. "
                    + $"Intervals are Wald's, on the log scale for positive quantities."
            );
        return Display.All(fit.Reason is null ? null : Warning.Of($"{fit.Reason}"), table);
    }

    internal static Table Show(string caption, IEnumerable<Estimate> estimates) =>
        Table
            .Of(
                caption,
                ["Quantity", "Estimate", "Standard error", "95% interval"],
                estimates.Select(estimate =>
                    (object[])
                        [estimate.Quantity.Name, estimate.Value, estimate.StandardError, estimate.RangeWaldInterval()]
                )
            )
            .Format("S3", "Standard error", "95% interval");

    internal static Table Show(LifeTest test) =>
        Table
            .Of(
                test.ToString(),
                ["Stress", "Units", "Failed", "Still working", "First failure", "Last record"],
                from stress in test.Stresses
                let level = test.At(stress)
                let first = level.Observations.Where(row => row.IsFailure).Min(row => (double?)row.Time)
                select (object?[])
                    [
                        stress.ToString(),
                        level.Units,
                        level.Failures,
                        level.Units - level.Failures,
                        first,
                        level.Observations.Max(row => row.Time),
                    ]
            )
            .Format("0.##", "Units", "Failed", "Still working");

    private static string StatusOf(Fit fit) =>
        fit.Status switch
        {
            FitStatus.NoMaximum => "No maximum",
            FitStatus.NotIdentifiable => "Not identifiable",
            _ => "Not converged",
        };
}
