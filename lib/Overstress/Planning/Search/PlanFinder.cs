namespace Overstress;

/// <summary>
/// The search of a whole space. It scans the positions, refines the most promising, and then tries every plan that a
/// bound cannot rule out: at all positions if they can be counted, and otherwise at the best.
/// </summary>
internal sealed class PlanFinder
{
    /// <summary>This many positions are all tried at once, with no scan before.</summary>
    private const int FewPositions = 64;
    private const double MostPositions = 1e6;

    /// <summary>The share of the effort that the scan may take, so that some is left to refine what it finds.</summary>
    private const double ShareOfScan = 0.4;

    /// <summary>How many of the scanned positions are refined, with whole units and with fractional ones.</summary>
    private const int Starts = 4;
    private const int FractionalStarts = 2;

    /// <summary>The scan tries this many positions for each start, times the square of the open settings.</summary>
    private const int ScannedPerStart = 8;
    private const int MostScanned = 600;

    /// <summary>Two starts are in different valleys only if they are this far apart.</summary>
    private const double LeastDistanceOfStarts = 0.15;
    private const double FirstSimplexSize = 0.08;
    private const double RoughTolerance = 5e-4;

    private readonly PlanJudge judge;
    private readonly PlanSpace space;
    private readonly Simplex overPositions;
    private readonly Allotment[] evenStart;

    public PlanFinder(PlanJudge judge)
    {
        this.judge = judge;
        space = judge.Space;
        evenStart = AllotmentClimb.Start(space);
        overPositions = new Simplex(
            [.. Enumerable.Range(0, space.Open.Count)],
            (position, best) => ClimbAt(position, best.Allotments),
            judge.Effort
        );
    }

    /// <summary>Whether the last search tried, or ruled out, all the whole numbers that it set out to.</summary>
    public bool IsComplete { get; private set; }

    private bool CanList => double.IsFinite(judge.Allotments);

    /// <summary>The best plan found.</summary>
    /// <param name="hint">A plan of this space that may be good, to be refined beside those of the scan.</param>
    /// <param name="floor">A plan of this space, with its merit, that the answer must match or beat.</param>
    public Candidate Find(Candidate? hint = null, Candidate? floor = null)
    {
        // The floor is refined first, while there is effort left.
        floor = floor?.OrBetter(ClimbAt(floor.Position, floor.Allotments));

        var positions = Positions.Count(space);
        var isFew = positions <= FewPositions;
        var scanned = isFew ? BestOf(Positions.All(space)) : Explore(Starts, hint, provesEach: true);
        var best = scanned.OrBetter(floor ?? scanned);
        if (!isFew)
        {
            best = new PlanPolish(judge).Improve(best);
        }

        if (positions <= MostPositions)
        {
            best = ProveAll(best);
        }
        else if (CanList)
        {
            best = ProveAtBest(best);
        }

        var isCountable = positions <= MostPositions || space.HasContinuousSettings;
        IsComplete = !space.IsOpen || (CanList && isCountable && !judge.Effort.IsSpent);
        return space.HasContinuousSettings ? new PlanPolish(judge).Tidy(best) : best;
    }

    /// <summary>The best plan with fractional units, where there is nothing to polish or to prove.</summary>
    public Candidate FindFractional() =>
        Positions.Count(space) <= FewPositions
            ? BestOf(Positions.All(space))
            : Explore(FractionalStarts, hint: null, provesEach: false);

    private Candidate BestOf(IEnumerable<double[]> positions) => Scan(positions).MinBy(each => each.Merit)!;

    private Candidate Explore(int starts, Candidate? hint, bool provesEach)
    {
        var dimension = space.Open.Count;
        var count = Math.Min(ScannedPerStart * starts * dimension * dimension, MostScanned);
        var scanned = Scan(Positions.Scattered(dimension, count), provesEach);
        if (hint is not null)
        {
            scanned.Add(ClimbAt(hint.Position, hint.Allotments));
        }

        List<Candidate> apart = [];
        foreach (var each in scanned.OrderBy(each => each.Merit))
        {
            if (apart.TrueForAll(other => Positions.Distance(each.Position, other.Position) > LeastDistanceOfStarts))
            {
                apart.Add(each);
            }
        }

        return apart
            .Take(Math.Min(starts, dimension + 1))
            .Select(start => overPositions.Descend(start, FirstSimplexSize, RoughTolerance))
            .MinBy(each => each.Merit)!;
    }

    /// <summary>A good plan at each position, each climbed from the best before it.</summary>
    private List<Candidate> Scan(IEnumerable<double[]> positions, bool provesEach = false)
    {
        // Under a budget a climb can stop short of the best, which would hide a good position.
        const double FewAllotments = 10_000;
        provesEach &= judge.Limits.Budget is not null && judge.Allotments <= FewAllotments;

        var reserve = (1 - ShareOfScan) * judge.Effort.Left;
        var scanned = new List<Candidate>();
        Candidate? best = null;
        foreach (var position in positions.TakeWhile(_ => best is null || judge.Effort.Left > reserve))
        {
            var found = ClimbAt(position, best?.Allotments ?? evenStart);
            if (provesEach && judge.At(position) is { } layout)
            {
                found = AllotmentProof.Improve(layout, good: found, best: found);
            }

            scanned.Add(found);
            best = best?.OrBetter(found) ?? found;
        }

        return scanned;
    }

    private Candidate ClimbAt(double[] position, Allotment[] start)
    {
        if (judge.At(position) is not { } layout)
        {
            return new Candidate(position, start, Merit.Worst);
        }

        // Allotments that suit another position may leave this one with too few groups to climb from.
        var climbed = AllotmentClimb.At(layout, start);
        var isStranded = double.IsInfinity(climbed.Merit.Value) && start != evenStart;
        return isStranded ? climbed.OrBetter(AllotmentClimb.At(layout, evenStart)) : climbed;
    }

    private Candidate ProveAll(Candidate best)
    {
        foreach (var position in Positions.All(space).TakeWhile(_ => CanList && space.IsOpen && !judge.Effort.IsSpent))
        {
            if (judge.At(position) is { } layout)
            {
                best = AllotmentProof.Improve(layout, ClimbAt(position, best.Allotments), best);
            }
        }

        return best;
    }

    /// <summary>Settles the whole numbers at the best position. If they change, so may the position.</summary>
    private Candidate ProveAtBest(Candidate best)
    {
        while (judge.At(best.Position) is { } layout)
        {
            var proved = AllotmentProof.Improve(layout, best, best);
            if (proved == best)
            {
                break;
            }

            best = new PlanPolish(judge).Improve(proved);
        }

        return best;
    }
}
