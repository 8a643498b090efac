namespace Overstress.Notebooks;

internal static class Bins
{
    /// <summary>The share of all the values that falls in each of equal bins from 0 to 1.</summary>
    public static double[] Shares(IEnumerable<double> values, int bins)
    {
        var all = values.ToArray();
        var shares = new double[bins];
        foreach (var value in all.Where(value => value >= 0 && value < 1))
        {
            var bin = (int)(value * bins);
            shares[bin] += 1.0 / all.Length;
        }

        return shares;
    }
}
