namespace Overstress.Notebooks;

/// <summary>Weighted draws as the script reads them, with a column in each list for each belief.</summary>
/// <param name="Answers">Of the quantity that is followed.</param>
/// <param name="LogWeights">Before the prior's density is added.</param>
/// <param name="Values">Of each belief's quantity; null where the answer does not depend on it.</param>
/// <param name="Unmoved">What the script cannot work out for a belief that is no range; otherwise null.</param>
internal sealed record StoredDraws(
    PackedColumn Answers,
    PackedColumn LogWeights,
    PackedColumn?[] Values,
    PackedColumn?[] Unmoved
)
{
    /// <summary>Here <see cref="Unmoved"/> holds the belief's log density.</summary>
    public static StoredDraws AfterData(WeightedDraw[] draws, IReadOnlyList<MovableBelief> beliefs)
    {
        var stored = WithRoomFor(draws, beliefs.Count);
        foreach (var (index, belief) in beliefs.Index())
        {
            var values = Array.ConvertAll(draws, draw => draw.Values[index]);
            stored.Values[index] = PackedColumn.Of(values);
            if (belief.Margin.Range95 is null)
            {
                stored.Unmoved[index] = PackedColumn.Of(belief.CentredLogDensities(values));
            }
        }

        return stored;
    }

    /// <summary>Where the values are normal scores, <see cref="Unmoved"/> holds the belief's value at each.</summary>
    public static StoredDraws BeforeData(AnswerBeforeData prior, IReadOnlyList<MovableBelief> beliefs)
    {
        var stored = WithRoomFor(prior.Draws, beliefs.Count);
        foreach (var (index, belief) in beliefs.Index())
        {
            var slope = prior.Slopes[index];
            if (slope == 0)
            {
                continue;
            }

            var values = Array.ConvertAll(prior.Draws, draw => draw.Values[index]);
            stored.Values[index] = PackedColumn.Of(values);
            if (belief.Margin.Range95 is null)
            {
                var unmoved = slope is null
                    ? belief.CentredLogDensities(values)
                    : values.Select(score => prior.ValueAtScore(index, score));
                stored.Unmoved[index] = PackedColumn.Of(unmoved);
            }
        }

        return stored;
    }

    /// <summary>The characters that the columns take in a page.</summary>
    public int Characters() =>
        Values.Concat(Unmoved).Append(Answers).Append(LogWeights).Sum(column => column?.Steps.Length ?? 0);

    private static StoredDraws WithRoomFor(WeightedDraw[] draws, int beliefs) =>
        new(
            PackedColumn.Of(draws.Select(draw => draw.Answer)),
            PackedColumn.Of(draws.Select(draw => draw.LogWeight)),
            Values: new PackedColumn?[beliefs],
            Unmoved: new PackedColumn?[beliefs]
        );
}
