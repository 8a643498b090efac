namespace Overstress.Notebooks;

/// <summary>How a prior is shown: each belief, with its median and middle 95%.</summary>
internal static class PriorDisplay
{
    private const double JustBelowHalf = 0.499999;
    private const double JustAboveHalf = 0.500001;

    public static Table Show(Prior prior)
    {
        string[] headers = ["Quantity", "Belief", "Median", "95% interval"];
        return Table.Of($"Prior “{prior.Name}”", headers, prior.Margins.Select(Row)).Format("S3");
    }

    private static object?[] Row(PriorMargin margin)
    {
        if (!margin.IsProper)
        {
            return [margin.Quantity.Name, $"{margin.Belief} (improper)", null, null];
        }

        var middle = new Interval(margin.Quantile(0.025), margin.Quantile(0.975));
        return [margin.Quantity.Name, $"{margin.Belief}", Median(margin), middle];
    }

    // Quantiles come from a table, which puts a median of 0 just beside it.
    private static double Median(PriorMargin margin)
    {
        var isZero = margin.Quantile(JustBelowHalf) < 0 && margin.Quantile(JustAboveHalf) > 0;
        return isZero ? 0 : margin.Quantile(0.5);
    }
}
