namespace Overstress;

/// <summary>
/// Improves a plan's whole numbers by trying those nearby. The stride doubles while it gains and halves when it does
/// not, so a million units take little longer than a hundred. It ends where no neighbour is better.
/// </summary>
internal static class AllotmentClimb
{
    /// <summary>Units shared about evenly, and half of them failing where that is open.</summary>
    public static Allotment[] Start(PlanSpace space)
    {
        var groups = space.Groups;
        var least = groups.Sum(group => (double)group.Units.Least);
        var room = groups.Sum(group => (double)group.Units.Most - group.Units.Least);
        var share = space.Total is { } total && room > 0 ? (total - least) / room : 0.5;
        return Array.ConvertAll(groups, group =>
        {
            var even = group.Units.Floor(double.Lerp(group.Units.Least, group.Units.Most, share));
            var units = Math.Max(even, group.FewestToRun());
            return group.Allot(units, failures: (units + 1) / 2) ?? default;
        });
    }

    /// <summary>Climbs with the stresses and times held.</summary>
    public static Candidate At(PlanLayout layout, Allotment[] start)
    {
        var judge = layout.Judge;
        var moves = new AllotmentMoves(judge.Space);
        var best = layout.With(start);
        while (true)
        {
            best = Climb(
                best,
                (from, stride) => Nearby(from.Allotments, stride),
                (_, next) => layout.With(next),
                judge.Effort
            );

            // Where groups compete for a limit, one may gain only if another gives way at the same time.
            var compete = judge.Limits.Budget is not null || judge.Space.Total is not null;
            var traded = compete
                ? BestOf(best, moves.InPairs(best.Allotments), (_, next) => layout.With(next), judge.Effort)
                : best;
            if (traded == best)
            {
                return best;
            }

            best = traded;
        }

        List<Allotment[]> Nearby(Allotment[] from, int stride)
        {
            var nearby = moves.Simple(from, stride);
            if (judge.Limits.Budget is not null && judge.Space.Total is null)
            {
                nearby.AddRange(moves.WithinBudget(from, stride, layout));
            }

            if (judge.Limits.Duration is not null)
            {
                nearby.AddRange(DurationMoves.From(from, stride, judge.Space));
            }

            if (judge.Criterion.TakesGreatest && judge.Criterion.Scenarios.Length > 1)
            {
                nearby.AddRange(moves.AmongThree(from, stride));
            }

            return nearby;
        }
    }

    /// <param name="start">The plan to improve.</param>
    /// <param name="nearby">The allotments that lie a stride from a plan's.</param>
    /// <param name="judge">The plan that follows from one, given other allotments.</param>
    /// <param name="effort">When it is spent, the best so far is returned.</param>
    public static Candidate Climb(
        Candidate start,
        Func<Candidate, int, List<Allotment[]>> nearby,
        Func<Candidate, Allotment[], Candidate> judge,
        Effort effort
    )
    {
        var best = start;
        var stride = 1;
        var hasOvershot = false;
        while (stride > 0)
        {
            var next = BestOf(best, nearby(best, stride), judge, effort);
            var hasGained = next != best;
            best = next;

            // Just after a stride has proved too long, there is no point in trying it again.
            if (hasGained && !hasOvershot)
            {
                stride = Math.Min(2 * stride, PlanGroup.MostUnits);
            }
            else if (!hasGained)
            {
                stride /= 2;
            }

            hasOvershot = !hasGained;
        }

        return best;
    }

    private static Candidate BestOf(
        Candidate from,
        List<Allotment[]> nearby,
        Func<Candidate, Allotment[], Candidate> judge,
        Effort effort
    )
    {
        var best = from;
        for (var i = 0; i < nearby.Count && !effort.IsSpent; i++)
        {
            best = best.OrBetter(judge(from, nearby[i]));
        }

        return best;
    }
}
