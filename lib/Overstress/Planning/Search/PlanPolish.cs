namespace Overstress;

/// <summary>
/// The last refinement of a plan. Whole units make the criterion a row of shallow dips along a stress, one for each
/// allotment, so nearby allotments are compared with each at the bottom of its own.
/// </summary>
internal sealed class PlanPolish
{
    private const double SimplexSize = 0.01;
    private const double Tolerance = 1e-5;
    private const double FinalTolerance = 1e-8;

    /// <summary>A simpler plan is preferred if it loses no more than this share.</summary>
    private const double NegligibleLoss = 1e-6;

    private readonly PlanJudge judge;
    private readonly AllotmentMoves moves;

    /// <summary>Moves the continuous settings, with the allotments held.</summary>
    private readonly Simplex simplex;

    public PlanPolish(PlanJudge judge)
    {
        this.judge = judge;
        moves = new AllotmentMoves(judge.Space);
        var open = judge.Space.Open;
        int[] continuous = [.. Enumerable.Range(0, open.Count).Where(coordinate => open[coordinate].IsContinuous)];
        simplex = new Simplex(continuous, (position, best) => At(position, best.Allotments), judge.Effort);
    }

    public Candidate Improve(Candidate start)
    {
        var best = Settled(start.Position, start.Allotments);
        while (true)
        {
            var before = best;
            best = AllotmentClimb.Climb(
                best,
                (from, stride) => moves.Simple(from.Allotments, stride),
                (from, next) => Settled(from.Position, next),
                judge.Effort
            );
            var stepped = NextOnGrids(best).Aggregate(best, (first, second) => first.OrBetter(second));
            if (stepped == best || judge.Effort.IsSpent)
            {
                return simplex.Descend(before.OrBetter(stepped), size: 10 * Tolerance, FinalTolerance);
            }

            best = stepped;
        }
    }

    /// <summary>
    /// Joins groups that have ended up alike, and puts a setting that is all but at an end of its range on it.
    /// </summary>
    public Candidate Tidy(Candidate best)
    {
        const double NearEnd = 1e-3;
        var tidy = best;
        while (FirstGoodMerger(tidy) is { } joined)
        {
            tidy = joined;
        }

        for (var coordinate = 0; coordinate < tidy.Position.Length; coordinate++)
        {
            var end = Math.Round(tidy.Position[coordinate]);
            var atEnd = At(Positions.With(tidy.Position, coordinate, end), tidy.Allotments);
            if (Math.Abs(tidy.Position[coordinate] - end) < NearEnd && IsAsGood(atEnd))
            {
                tidy = atEnd;
            }
        }

        return tidy;

        Candidate? FirstGoodMerger(Candidate from)
        {
            var mergers = moves.Mergers(from.Allotments).Select(merged => Settled(from.Position, merged));
            return mergers.FirstOrDefault(IsAsGood);
        }

        bool IsAsGood(Candidate other) => other.Merit.IsWithin(NegligibleLoss, best.Merit);
    }

    private Candidate At(double[] position, Allotment[] allotments) =>
        judge.At(position)?.With(allotments) ?? new Candidate(position, allotments, Merit.Worst);

    private Candidate Settled(double[] position, Allotment[] allotments) =>
        simplex.Descend(At(position, allotments), SimplexSize, Tolerance);

    /// <summary>The plans in which one setting that has a step is moved by one.</summary>
    private IEnumerable<Candidate> NextOnGrids(Candidate from)
    {
        var open = judge.Space.Open;
        foreach (var coordinate in Enumerable.Range(0, open.Count).Where(each => !open[each].IsContinuous))
        {
            foreach (var change in new[] { open[coordinate].Spacing, -open[coordinate].Spacing })
            {
                var position = Positions.With(from.Position, coordinate, from.Position[coordinate] + change);
                if (judge.At(position) is { } layout)
                {
                    yield return Settled(position, AllotmentClimb.At(layout, from.Allotments).Allotments);
                }
            }
        }
    }
}
