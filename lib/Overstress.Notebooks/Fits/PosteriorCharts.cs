using MathNet.Numerics.Statistics;

namespace Overstress.Notebooks;

/// <summary>
/// Charts of a posterior, with a panel for each quantity; with none named, for each of the prior's. Put a unit in a
/// quantity's name, as in <c>Named("B10 (h)")</c>. A positive quantity that spans more than a factor of 20 gets a log axis.
/// </summary>
public static class PosteriorCharts
{
    private const int TracePoints = 150,
        PairPoints = 300,
        RankBins = 20,
        DensityBins = 36;

    /// <summary>The path of each chain, thinned. Chains that have mixed look like one band of noise.</summary>
    public static IDisplay Trace(Posterior posterior, params Quantity[] quantities) =>
        Chart.Panels("Trace of each chain", posterior.Margins(quantities).Select(TraceOf));

    /// <summary>One panel of <see cref="Trace"/>, to set beside that of another posterior.</summary>
    public static Chart TraceOf(PosteriorMargin margin)
    {
        var chains = margin.Chains;
        var kept = Spaced(chains[0].Count, TracePoints);
        return Chart
            .Of(margin.Quantity.Name, "Draw", AxisOf(margin))
            .Each(chains.Index(), (chart, chain) =>
                chart.Line($"chain {chain.Index + 1}", kept.Select(i => i + 1.0), kept.Select(i => chain.Item[i]))
            );
    }

    /// <summary>How each chain's draws rank among all draws. Chains that have mixed are all flat, at 1.</summary>
    public static IDisplay Ranks(Posterior posterior, params Quantity[] quantities) =>
        Chart.Panels("Ranks within each chain", posterior.Margins(quantities).Select(RanksOf));

    /// <summary>One panel of <see cref="Ranks"/>, to set beside that of another posterior.</summary>
    public static Chart RanksOf(PosteriorMargin margin)
    {
        var ranks = margin
            .Draws.Ranks()
            .Chunk(margin.Chains[0].Count)
            .Select(chain => Shares(chain.Select(rank => (rank - 0.5) / margin.Draws.Count), RankBins))
            .ToArray();
        return Chart
            .Of(
                margin.Quantity.Name,
                "Rank among all draws (0 to 1)",
                Axis.Linear("Frequency (1 is even)")
                    .Between(0, Math.Max(2, 1.05 * RankBins * ranks.Max(chain => chain.Max())))
            )
            .Each(ranks.Index(), (chart, chain) =>
                chart.Steps(
                    $"chain {chain.Index + 1}",
                    Enumerable.Range(0, RankBins + 1).Select(bin => (double)bin / RankBins),
                    chain.Item.Append(chain.Item[^1]).Select(share => share * RankBins)
                )
            );
    }

    /// <summary>A thinned scatter of each pair of quantities, which shows the ridges.</summary>
    public static IDisplay Pairs(Posterior posterior, params Quantity[] quantities)
    {
        var margins = posterior.Margins(quantities);
        var kept = Spaced(margins[0].Draws.Count, PairPoints);
        return Chart.Panels(
            "Draws, two quantities at a time",
            margins.SelectMany(
                (x, first) =>
                    margins
                        .Skip(first + 1)
                        .Select(y =>
                            Chart
                                .Of($"{y.Quantity} against {x.Quantity}", AxisOf(x), AxisOf(y))
                                .Points("", kept.Select(i => x.Draws[i]), kept.Select(i => y.Draws[i]))
                        )
            )
        );
    }

    /// <summary>The prior beside the posterior. A quantity that the prior is not stated in gets the prior that the others imply.</summary>
    public static IDisplay PriorAgainstPosterior(Posterior posterior, params Quantity[] quantities)
    {
        var implied = new Lazy<IReadOnlyList<ModelPoint>>(() => posterior.Prior.Draw(posterior.Model, 4000, seed: 0));
        return Chart.Panels(
            "Prior and posterior",
            posterior
                .Margins(quantities)
                .Select(margin =>
                {
                    var isLog = IsWide(margin);
                    double Place(double value) => isLog ? Math.Log10(value) : value;
                    double Value(double place) => isLog ? Math.Pow(10, place) : place;
                    var (low, high) = (Place(margin.Draws.Quantile(0.002)), Place(margin.Draws.Quantile(0.998)));
                    var (from, to) = (
                        !isLog && margin.Quantity.Range != QuantityRange.Real
                            ? Math.Max(low - (high - low) / 3, 0)
                            : low - (high - low) / 3,
                        high + (high - low) / 3
                    );
                    var stated = posterior.Prior.Margins.FirstOrDefault(each =>
                        each.Quantity.Name == margin.Quantity.Name
                    );

                    // A bin across a prior's cut-off would draw density where there is none.
                    bool IsCutOff(double place) => place != 0 && stated?.Density(Value(place)) == 0;
                    (from, to) = (
                        IsCutOff(from) ? Place(margin.Draws.Min()) : from,
                        IsCutOff(to) ? Place(margin.Draws.Max()) : to
                    );
                    double[] middles =
                    [
                        .. Enumerable
                            .Range(0, DensityBins)
                            .Select(bin => Value(double.Lerp(from, to, (bin + 0.5) / DensityBins))),
                    ];
                    IEnumerable<double> Binned(IEnumerable<double> draws) =>
                        Shares(draws.Select(draw => (Place(draw) - from) / (to - from)), DensityBins)
                            .Select(share => share * DensityBins / (to - from));

                    var prior = stated is not null
                        ? middles.Select(value => stated.Density(value) * (isLog ? value * Math.Log(10) : 1))
                        : Binned(implied.Value.Select(point => point[margin.Quantity]));
                    return Chart
                        .Of(margin.Quantity.Name, AxisOf(margin), isLog ? "Density (per decade)" : "Density")
                        .Line("posterior", middles, Binned(margin.Draws))
                        .Line("prior", middles, prior, dashed: true);
                })
        );
    }

    private static bool IsWide(PosteriorMargin margin) =>
        margin.Quantity.Range == QuantityRange.Positive
        && margin.Draws.Quantile(0.995) > 20 * margin.Draws.Quantile(0.005);

    private static Axis AxisOf(PosteriorMargin margin) =>
        IsWide(margin) ? Axis.Log(margin.Quantity.Name) : margin.Quantity.Name;

    private static int[] Spaced(int count, int most) =>
        [.. Enumerable.Range(0, Math.Min(count, most)).Select(i => (int)((long)i * count / Math.Min(count, most)))];

    /// <summary>The share of all the values that falls in each of equal bins from 0 to 1.</summary>
    private static double[] Shares(IEnumerable<double> places, int bins)
    {
        var (all, shares) = (places.ToArray(), new double[bins]);
        foreach (var place in all.Where(place => place is >= 0 and < 1))
        {
            shares[(int)(place * bins)] += 1.0 / all.Length;
        }

        return shares;
    }
}
