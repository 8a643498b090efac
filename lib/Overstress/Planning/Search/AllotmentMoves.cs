using MathNet.Numerics;

namespace Overstress;

/// <summary>
/// The allotments of a whole plan that lie near given ones. None leads further from the total of units.
/// </summary>
internal sealed class AllotmentMoves(PlanSpace space)
{
    private readonly GroupOptions[] groups = space.Groups;

    /// <summary>One group changes, or hands units to another.</summary>
    public List<Allotment[]> Simple(Allotment[] from, int stride)
    {
        var moves = new List<Allotment[]>();
        var missing = Missing(from);
        for (var giver = 0; giver < groups.Length; giver++)
        {
            if (space.Total is null || missing != 0 || groups[giver].HasOpenShape)
            {
                foreach (var changed in Changes(from, giver, stride))
                {
                    AddIfNoFurther(moves, With(from, giver, changed), missing);
                }
            }

            for (var taker = 0; taker < groups.Length; taker++)
            {
                if (taker != giver)
                {
                    AddTransfers(moves, from, giver, taker, stride);
                }
            }
        }

        return moves;
    }

    /// <summary>
    /// Two groups each make their smallest changes, where at least one has open failures or removals.
    /// </summary>
    public List<Allotment[]> InPairs(Allotment[] from)
    {
        var moves = new List<Allotment[]>();
        if (!groups.Any(group => group.HasOpenShape))
        {
            return moves;
        }

        var missing = Missing(from);
        var changes = groups.Select((_, group) => Changes(from, group, stride: 1)).ToArray();
        foreach (var (first, second) in Pairs().Where(pair => pair.First < pair.Second))
        {
            foreach (var one in changes[first])
            {
                foreach (var other in changes[second])
                {
                    AddIfNoFurther(moves, With(With(from, first, one), second, other), missing);
                }
            }
        }

        return moves;
    }

    /// <summary>One group changes, and another takes as many units as the budget then allows.</summary>
    public IEnumerable<Allotment[]> WithinBudget(Allotment[] from, int stride, PlanLayout layout)
    {
        var budget = layout.Judge.Limits.Budget!;
        double Cost(int group, Allotment allotment) => layout.Groups[group].Of(allotment).Cost;

        var spare = budget.Total - from.Select((allotment, group) => Cost(group, allotment)).Sum();
        foreach (var (changer, taker) in Pairs())
        {
            var options = groups[taker];
            var step =
                from[taker].Units + options.Units.Step <= options.Units.Most ? options.Units.Step : -options.Units.Step;
            if (options.Resized(from[taker], from[taker].Units + step) is not { } next)
            {
                continue;
            }

            var costOfUnit = (Cost(taker, next) - Cost(taker, from[taker])) / step;
            foreach (var changed in Changes(from, changer, stride))
            {
                var affordable = (spare + Cost(changer, from[changer]) - Cost(changer, changed)) / costOfUnit;
                if (
                    double.IsFinite(affordable)
                    && options.Resized(from[taker], options.Units.Floor(from[taker].Units + affordable)) is { } taking
                )
                {
                    yield return With(With(from, changer, changed), taker, taking);
                }
            }
        }
    }

    /// <summary>
    /// One group trades with two others at once. Where two scenarios are equally bad, every trade between two groups
    /// may worsen one of them.
    /// </summary>
    public IEnumerable<Allotment[]> AmongThree(Allotment[] from, int stride)
    {
        foreach (var (first, second) in Pairs().Where(pair => pair.First < pair.Second))
        {
            foreach (var third in Enumerable.Range(0, groups.Length).Where(group => group != first && group != second))
            {
                foreach (var change in new[] { stride, -stride })
                {
                    var moved = Shifted(Shifted(Shifted(from, first, change), second, change), third, -2 * change);
                    if (moved is not null)
                    {
                        yield return moved;
                    }
                }
            }
        }
    }

    /// <summary>All the units of one group go to another.</summary>
    public IEnumerable<Allotment[]> Mergers(Allotment[] from) =>
        Pairs()
            .Where(pair => from[pair.First].Units > 0 && from[pair.Second].Units > 0)
            .Select(pair => Transferred(from, pair.First, pair.Second, from[pair.First].Units))
            .OfType<Allotment[]>();

    private static Allotment[] With(Allotment[] from, int group, Allotment changed)
    {
        var allotments = (Allotment[])from.Clone();
        allotments[group] = changed;
        return allotments;
    }

    private IEnumerable<(int First, int Second)> Pairs() =>
        from first in Enumerable.Range(0, groups.Length)
        from second in Enumerable.Range(0, groups.Length)
        where first != second
        select (first, second);

    /// <summary>The units still to be placed; negative if there are too many.</summary>
    private long Missing(Allotment[] allotments)
    {
        long missing = space.Total ?? 0;
        for (var i = 0; i < allotments.Length && space.Total is not null; i++)
        {
            missing -= allotments[i].Units;
        }

        return missing;
    }

    private void AddIfNoFurther(List<Allotment[]> moves, Allotment[] move, long missingBefore)
    {
        if (Math.Abs(Missing(move)) <= Math.Abs(missingBefore))
        {
            moves.Add(move);
        }
    }

    /// <summary>
    /// The allotments of one group that lie a stride from its own. It may also start or stop running.
    /// </summary>
    private List<Allotment> Changes(Allotment[] from, int group, int stride)
    {
        var options = groups[group];
        var own = from[group];
        var change = (double)stride * options.Units.Step;
        var more = Math.Max(options.Units.Floor(own.Units + change), options.FewestToRun());
        var fewer = options.Units.Floor(own.Units - change);
        var changes = options.Reshaped(own, stride).ToList();
        foreach (var units in new[] { more, fewer, 0 }.Distinct())
        {
            if (units != own.Units && options.Resized(own, units) is { } resized)
            {
                changes.Add(resized);
            }
        }

        return changes;
    }

    private void AddTransfers(List<Allotment[]> moves, Allotment[] from, int giver, int taker, int stride)
    {
        var step = Euclid.LeastCommonMultiple(groups[giver].Units.Step, groups[taker].Units.Step);
        var spare = from[giver].Units - groups[giver].Units.Least;
        var toStart = from[taker].Units == 0 ? groups[taker].FewestToRun() : 0;
        var units = (int)Math.Min(Math.Max(stride * step, toStart), spare);

        // A group that cannot run with fewer units can still give up all of them.
        var move = Transferred(from, giver, taker, units) ?? Transferred(from, giver, taker, spare);
        if (units > 0 && move is not null)
        {
            moves.Add(move);
        }
    }

    private Allotment[]? Transferred(Allotment[] from, int giver, int taker, int units) =>
        Shifted(Shifted(from, giver, -units), taker, units);

    /// <summary>The allotments with one group's units changed; null if that is not allowed.</summary>
    private Allotment[]? Shifted(Allotment[]? from, int group, int change) =>
        from is not null && groups[group].Resized(from[group], from[group].Units + change) is { } resized
            ? With(from, group, resized)
            : null;
}
