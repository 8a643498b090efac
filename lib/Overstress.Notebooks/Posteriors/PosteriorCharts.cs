using MathNet.Numerics.Statistics;

namespace Overstress.Notebooks;

/// <summary>
/// Charts of a posterior, with a panel for each quantity; with none named, for each of the prior's. Put a unit in a
/// quantity's name, as in <c>Named("B10 (h)")</c>. A positive quantity that spans more than a factor of 20 gets a log
/// axis.
/// </summary>
public static class PosteriorCharts
{
    private const int TracePoints = 150;
    private const int PairPoints = 300;
    private const int RankBins = 20;
    private const int PriorDraws = 4000;

    /// <summary>The frequency axis reaches at least this, so that chains which have mixed look flat.</summary>
    private const double LeastTopFrequency = 2;

    /// <summary>The frequency axis reaches this multiple of the highest step.</summary>
    private const double Headroom = 1.05;

    /// <summary>The path of each chain, thinned. Chains that have mixed look like one band of noise.</summary>
    public static IDisplay Trace(Posterior posterior, params Quantity[] quantities) =>
        Chart.Panels("Trace of each chain", posterior.Margins(quantities).Select(TraceOf));

    /// <summary>One panel of <see cref="Trace"/>, to set beside that of another posterior.</summary>
    public static Chart TraceOf(PosteriorMargin margin)
    {
        var chains = margin.Chains;
        var kept = SpacedIndices(chains[0].Count, TracePoints);
        var drawNumbers = Array.ConvertAll(kept, i => i + 1.0);
        var chart = Chart.Of(margin.Quantity.Name, "Draw", AxisOf(margin));
        foreach (var (index, chain) in chains.Index())
        {
            chart = chart.Line(ChainName(index), drawNumbers, kept.Select(i => chain[i]));
        }

        return chart;
    }

    /// <summary>How each chain's draws rank among all draws. Chains that have mixed are all flat, at 1.</summary>
    public static IDisplay Ranks(Posterior posterior, params Quantity[] quantities) =>
        Chart.Panels("Ranks within each chain", posterior.Margins(quantities).Select(RanksOf));

    /// <summary>One panel of <see cref="Ranks"/>, to set beside that of another posterior.</summary>
    public static Chart RanksOf(PosteriorMargin margin)
    {
        var drawCount = margin.Draws.Count;
        var scaledRanks = margin.Draws.Ranks().Select(rank => (rank - 0.5) / drawCount);
        var ranksByChain = scaledRanks.Chunk(margin.Chains[0].Count);
        var sharesByChain = ranksByChain.Select(ranks => Bins.Shares(ranks, RankBins)).ToArray();

        var largestShare = sharesByChain.Max(shares => shares.Max());
        var top = Math.Max(LeastTopFrequency, Headroom * RankBins * largestShare);
        var frequencyAxis = Axis.Linear("Frequency (1 is even)").Between(0, top);
        var chart = Chart.Of(margin.Quantity.Name, "Rank among all draws (0 to 1)", frequencyAxis);

        var binEdges = Enumerable.Range(0, RankBins + 1).Select(edge => (double)edge / RankBins).ToArray();
        foreach (var (index, shares) in sharesByChain.Index())
        {
            // The last share comes twice, so that its step reaches the last edge.
            var frequencies = shares.Append(shares[^1]).Select(share => share * RankBins);
            chart = chart.Steps(ChainName(index), binEdges, frequencies);
        }

        return chart;
    }

    /// <summary>A thinned scatter of each pair of quantities, which shows the ridges.</summary>
    public static IDisplay Pairs(Posterior posterior, params Quantity[] quantities)
    {
        var margins = posterior.Margins(quantities);
        var kept = SpacedIndices(margins[0].Draws.Count, PairPoints);
        var panels = new List<Chart>();
        for (var first = 0; first < margins.Count; first++)
        {
            for (var second = first + 1; second < margins.Count; second++)
            {
                panels.Add(Scatter(margins[first], margins[second], kept));
            }
        }

        return Chart.Panels("Draws, two quantities at a time", panels);
    }

    /// <summary>
    /// The prior beside the posterior. A quantity that the prior is not stated in gets the prior that the others imply.
    /// </summary>
    public static IDisplay PriorAgainstPosterior(Posterior posterior, params Quantity[] quantities)
    {
        var prior = posterior.Prior;
        var priorDraws = new Lazy<IReadOnlyList<ModelPoint>>(() => prior.Draw(posterior.Model, PriorDraws, seed: 0));
        var panels = new List<Chart>();
        foreach (var margin in posterior.Margins(quantities))
        {
            var statedPrior = prior.Margins.FirstOrDefault(stated => stated.Quantity.Name == margin.Quantity.Name);
            panels.Add(new PriorPosteriorPlot(margin, statedPrior).Draw(priorDraws));
        }

        return Chart.Panels("Prior and posterior", panels);
    }

    private static Chart Scatter(PosteriorMargin x, PosteriorMargin y, int[] kept) =>
        Chart
            .Of($"{y.Quantity} against {x.Quantity}", AxisOf(x), AxisOf(y))
            .Points(name: "", kept.Select(i => x.Draws[i]), kept.Select(i => y.Draws[i]));

    private static string ChainName(int index) => $"chain {index + 1}";

    private static Axis AxisOf(PosteriorMargin margin) => MarginScale.Of(margin).ToAxis();

    /// <summary>At most <paramref name="most"/> evenly spaced indices below <paramref name="count"/>.</summary>
    private static int[] SpacedIndices(int count, int most)
    {
        var kept = Math.Min(count, most);
        return [.. Enumerable.Range(0, kept).Select(i => (int)((long)i * count / kept))];
    }
}
