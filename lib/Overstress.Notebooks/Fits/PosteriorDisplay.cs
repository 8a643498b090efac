namespace Overstress.Notebooks;

/// <summary>How priors and posteriors are shown. A posterior never appears without its diagnostics.</summary>
public static class PosteriorDisplay
{
    /// <summary>A warning if the diagnostics are bad, then the median, interval and diagnostics of each quantity.</summary>
    /// <param name="posterior">The posterior.</param>
    /// <param name="quantities">What to show. With none, the quantities of the prior.</param>
    public static IDisplay Show(this Posterior posterior, params Quantity[] quantities)
    {
        var margins = posterior.Margins(quantities);
        var table = Show($"Posterior: {posterior.Model}", margins)
            .Note(
                $"Prior “{posterior.Prior.Name}”. {posterior.Sampler.Chains} chains of {posterior.Sampler.Draws} draws, "
                    + $"{(posterior.Sampler.IsOneAtATime ? "one quantity at a time" : "joint proposals")}. ± is the Monte Carlo standard error; ESS is the effective sample size."
            );
        return Display.All(
            Alarm([.. posterior.Warnings.Union(margins.Select(margin => margin.Warning).OfType<string>())]),
            table
        );
    }

    /// <summary>One warning for a posterior whose diagnostics are bad; null if they are good. Put it beside any table of your own.</summary>
    public static Warning? Alarm(this Posterior posterior) => Alarm(posterior.Warnings);

    internal static IReadOnlyList<PosteriorMargin> Margins(this Posterior posterior, Quantity[] quantities) =>
        quantities is [] ? posterior.Parameters : Array.ConvertAll(quantities, quantity => posterior[quantity]);

    internal static IDisplay Show(PosteriorMargin margin) =>
        Display.All(Alarm(margin.Warning is null ? [] : [margin.Warning]), Show("", [margin]));

    internal static IDisplay Show(Prior prior) =>
        Table
            .Of(
                $"Prior “{prior.Name}”",
                ["Quantity", "Belief", "Median", "95% interval"],
                prior.Margins.Select(margin =>
                    margin.IsProper
                        ? (object?[])
                            [
                                margin.Quantity.Name,
                                $"{margin.Belief}",
                                Median(margin),
                                new Interval(margin.Quantile(0.025), margin.Quantile(0.975)),
                            ]
                        : [margin.Quantity.Name, $"{margin.Belief} (improper)", null, null]
                )
            )
            .Format("S3");

    // Quantiles come from a table, which puts a median of 0 just beside it.
    private static double Median(PriorMargin margin) =>
        margin.Quantile(0.499999) < 0 && margin.Quantile(0.500001) > 0 ? 0 : margin.Quantile(0.5);

    private static Warning? Alarm(IReadOnlyList<string> warnings) =>
        warnings.Count == 0 ? null : Warning.Of($"**Do not trust these draws.** {WithAdviceOnce(warnings)}");

    // Each quantity's warning ends with the same advice, so a repeated sentence keeps only its last place.
    private static string WithAdviceOnce(IEnumerable<string> warnings) =>
        string.Join(
            ". ",
            warnings.SelectMany(warning => warning.TrimEnd('.').Split(". ")).Reverse().Distinct().Reverse()
        ) + ".";

    private static Table Show(string caption, IEnumerable<PosteriorMargin> margins) =>
        Table
            .Of(
                caption,
                ["Quantity", "Median", "95% credible interval", "R-hat", "ESS|bulk", "ESS|tail"],
                margins.Select(margin =>
                    (object[])
                        [
                            margin.Quantity.Name,
                            margin.Median,
                            margin.EqualTailedInterval(),
                            margin.Diagnostics.RHat,
                            margin.Diagnostics.BulkEss,
                            margin.Diagnostics.TailEss,
                        ]
                )
            )
            .Format("F3", "R-hat")
            .Format("F0", "ESS");
}
