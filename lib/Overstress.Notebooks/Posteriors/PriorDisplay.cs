namespace Overstress.Notebooks;

/// <summary>How a prior is shown: each belief, with its median and middle 95%.</summary>
internal static class PriorDisplay
{
    private const double JustBelowHalf = 0.499999;
    private const double JustAboveHalf = 0.500001;

    public static Table Show(Prior prior)
    {
        string[] headers = ["Quantity", "Belief", "Median", "95% interval"];
        var rows = prior.Margins.Select(margin => Row(margin, prior));
        var table = Table.Of($"Prior “{prior.Name}”", headers, rows).Format("S3");
        var hasMiddleScale = prior.Margins.Any(margin =>
            margin.Quantity.Name.Contains("amid", StringComparison.Ordinal)
        );
        return hasMiddleScale
            ? table.Note($"The scale amid the tested stresses is that halfway between the lowest and the highest.")
            : table;
    }

    /// <summary>A clause on the quantities that took the weak prior; empty if none or all did.</summary>
    public static string WhatIsUnsaid(Prior prior)
    {
        var unsaid = string.Join(", ", prior.Margins.Except(prior.Stated).Select(margin => margin.Quantity));
        return unsaid.Length == 0 || prior.Stated.Count == 0 ? "" : $", and the weak prior for {unsaid}";
    }

    private static object?[] Row(PriorMargin margin, Prior prior)
    {
        if (!margin.IsProper)
        {
            return [margin.Quantity.Name, $"{margin.Belief} (improper)", null, null];
        }

        var middle = new Interval(margin.Quantile(0.025), margin.Quantile(0.975));
        var isUnsaid = !margin.IsStated && prior.Stated.Count > 0;
        var words = BeliefWords.Of(margin.Belief);
        var belief = isUnsaid ? $"left unsaid, so weak: {words}" : words;
        return [margin.Quantity.Name, belief, Median(margin), middle];
    }

    // Quantiles come from a table, which puts a median of 0 just beside it.
    private static double Median(PriorMargin margin)
    {
        var isZero = margin.Quantile(JustBelowHalf) < 0 && margin.Quantile(JustAboveHalf) > 0;
        return isZero ? 0 : margin.Quantile(0.5);
    }
}
