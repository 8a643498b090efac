namespace Overstress.Notebooks;

/// <summary>How priors and posteriors are shown. A posterior never appears without its diagnostics.</summary>
public static class PosteriorDisplay
{
    /// <summary>
    /// A warning if the diagnostics are bad or the prior conflicts with the data, then the median, interval and
    /// diagnostics of each quantity.
    /// </summary>
    /// <param name="posterior">The posterior.</param>
    /// <param name="quantities">What to show. With none, the quantities of the prior.</param>
    public static IDisplay Show(this Posterior posterior, params Quantity[] quantities)
    {
        var margins = posterior.Margins(quantities);
        var table = MarginTable($"Posterior: {posterior.Model}", margins).Note(SmallPrint(posterior));
        var marginWarnings = margins.Select(margin => margin.Warning).OfType<string>();
        var warnings = posterior.Warnings.Union(marginWarnings).ToArray();
        return Stacked.Of(Alarm(warnings), ConflictAlarm(posterior.Conflict?.Warning), table);
    }

    /// <summary>
    /// One warning for a posterior whose diagnostics are bad, or whose prior conflicts with the data; otherwise null.
    /// Put it beside any table of your own.
    /// </summary>
    public static Warning? Alarm(this Posterior posterior)
    {
        if (posterior.Warnings.Count == 0 || posterior.Conflict is null)
        {
            return Alarm(posterior.Warnings) ?? ConflictAlarm(posterior.Conflict?.Warning);
        }

        return Alarm([.. posterior.Warnings, posterior.Conflict.Warning]);
    }

    /// <summary>The warning of a conflict, with its first sentence in bold; null if there is none.</summary>
    internal static Warning? ConflictAlarm(string? warning)
    {
        if (warning is null)
        {
            return null;
        }

        var sentences = warning.Split(". ", count: 2);
        return Warning.Of($"**{sentences[0]}.** {sentences[1]}");
    }

    /// <summary>The margins of these quantities or, with none, of the prior's.</summary>
    internal static IReadOnlyList<PosteriorMargin> Margins(this Posterior posterior, Quantity[] quantities) =>
        quantities.Length == 0 ? posterior.Parameters : Array.ConvertAll(quantities, quantity => posterior[quantity]);

    internal static IDisplay Show(PosteriorMargin margin)
    {
        var alarm = margin.Warning is null ? null : Alarm([margin.Warning]);
        return Stacked.Of(alarm, ConflictAlarm(margin.ConflictWarning), MarginTable(caption: "", [margin]));
    }

    private static Sentence SmallPrint(Posterior posterior)
    {
        var sampler = posterior.Sampler;
        var proposals = sampler.IsOneAtATime ? "one quantity at a time" : "joint proposals";
        return Sentence.Of(
            $"Prior “{posterior.Prior.Name}”{PriorDisplay.WhatIsUnsaid(posterior.Prior)}. "
                + $"{sampler.Chains} chains of {sampler.Draws} draws, {proposals}. "
                + $"ESS is the effective sample size."
        );
    }

    private static Warning? Alarm(IReadOnlyList<string> warnings) =>
        warnings.Count == 0 ? null : Warning.Of($"**Do not trust these draws.** {WithAdviceOnce(warnings)}");

    // Each quantity's warning ends with the same advice, so a repeated sentence keeps only its last place.
    private static string WithAdviceOnce(IEnumerable<string> warnings)
    {
        var sentences = warnings.SelectMany(warning => warning.TrimEnd('.').Split(". "));
        var lastOfEach = sentences.Reverse().Distinct().Reverse();
        return string.Join(". ", lastOfEach) + ".";
    }

    private static Table MarginTable(string caption, IEnumerable<PosteriorMargin> margins)
    {
        string[] headers = ["Quantity", "Median", "95% credible interval", "R-hat", "ESS|bulk", "ESS|tail"];
        return Table.Of(caption, headers, margins.Select(MarginRow)).Format("F3", "R-hat").Format("F0", "ESS");
    }

    private static object?[] MarginRow(PosteriorMargin margin) =>
        [
            margin.Quantity.Name,
            margin.Median,
            margin.EqualTailedInterval(),
            margin.Diagnostics.RHat,
            margin.Diagnostics.BulkEss,
            margin.Diagnostics.TailEss,
        ];
}
