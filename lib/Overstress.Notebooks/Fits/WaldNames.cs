namespace Overstress.Notebooks;

/// <summary>What to call <see cref="Estimate.RangeWaldInterval"/>, by the scale that it is formed on.</summary>
internal static class WaldNames
{
    /// <summary>On the quantity's own scale, on that of its logarithm, or on that of log(−log p).</summary>
    public static string Of(Quantity quantity) =>
        quantity.Range switch
        {
            QuantityRange.Real => "Wald",
            QuantityRange.Positive => "log-Wald",
            _ => "log-log-Wald",
        };

    /// <summary>The commonest kind and then the exceptions, as in "log-Wald (Wald for slope)".</summary>
    public static string Of(IEnumerable<Quantity> quantities)
    {
        var kinds = quantities.GroupBy(Of).OrderByDescending(kind => kind.Count()).ToArray();
        if (kinds.Length <= 1)
        {
            return kinds.FirstOrDefault()?.Key ?? "Wald";
        }

        var exceptions = kinds.Skip(1).Select(kind => $"{kind.Key} for {string.Join(", ", kind)}");
        return $"{kinds[0].Key} ({string.Join("; ", exceptions)})";
    }
}
