namespace Overstress;

/// <summary>A prior whose posterior the stored draws are made to cover, so that they serve those near it too.</summary>
/// <param name="Prior">The prior.</param>
/// <param name="Share">How much it matters. The shares of all priors sum to about 1.</param>
/// <param name="IsMain">Whether it is worth a long warm-up.</param>
internal sealed record CoveredPrior(Prior Prior, double Share, bool IsMain)
{
    private const double OriginalShare = 0.15;
    private const double WidenedShare = 0.1;
    private const double ShareOfAllMoves = 0.65;

    /// <summary>
    /// A belief as narrow as the posterior, and this many of its ranges away, pulls the posterior half as far.
    /// </summary>
    private static readonly double[] Pulls = [-2.5, -1.25, 1.25, 2.5];

    /// <summary>The original; all its beliefs widened; and each belief moved by itself, in either direction.</summary>
    public static List<CoveredPrior> Around(Prior original, IReadOnlyList<MovableBelief> beliefs)
    {
        List<CoveredPrior> priors =
        [
            new(original, OriginalShare, IsMain: true),
            new(Widened(beliefs, factor: 1.75), WidenedShare, IsMain: true),
            new(Widened(beliefs, factor: 3.5), WidenedShare, IsMain: true),
        ];

        var moved = beliefs.SelectMany(belief => Moved(original, belief)).ToList();
        priors.AddRange(moved.Select(prior => new CoveredPrior(prior, ShareOfAllMoves / moved.Count, IsMain: false)));
        return priors;
    }

    /// <summary>Normal beliefs, which rule nothing out, each this many times as wide as the original.</summary>
    public static Prior Widened(IReadOnlyList<MovableBelief> beliefs, double factor) =>
        new(beliefs.Select(belief => (belief.Quantity, belief.Between(Widened(belief.Range, factor)))));

    /// <summary>The log prior density at the unconstrained values of its quantities, up to a constant.</summary>
    public double LogDensity(double[] values)
    {
        var margins = Prior.Margins;
        var sum = 0.0;
        for (var j = 0; j < values.Length; j++)
        {
            sum += margins[j].Unconstrained.LogDensity(values[j]);
        }

        return sum;
    }

    private static IEnumerable<Prior> Moved(Prior original, MovableBelief belief)
    {
        Interval[] ranges =
        [
            Shifted(belief.Range, belief.Track.Lower - belief.Range.Lower),
            Shifted(belief.Range, belief.Track.Upper - belief.Range.Upper),
            .. Pulls.Select(pull => Shifted(belief.PosteriorRange, pull * belief.PosteriorRange.Length)),
        ];

        // A range that lies wholly beyond what can be computed has no belief.
        var possible = ranges.Select(belief.Between).Where(moved => moved.Objection is null);
        return possible.Select(moved => original.With(belief.Quantity, moved));
    }

    private static Interval Shifted(Interval range, double by) => new(range.Lower + by, range.Upper + by);

    private static Interval Widened(Interval range, double factor)
    {
        var extra = (factor - 1) * range.Length / 2;
        return new Interval(range.Lower - extra, range.Upper + extra);
    }
}
