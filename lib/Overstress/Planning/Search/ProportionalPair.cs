namespace Overstress;

/// <summary>
/// Two proportional groups that share some units. The criterion is convex in the information, and so in the split,
/// whose best is therefore found by bisection.
/// </summary>
internal sealed class ProportionalPair
{
    private readonly PlanJudge judge;
    private readonly Member first;
    private readonly Member second;

    private ProportionalPair(PlanJudge judge, Member first, Member second)
    {
        this.judge = judge;
        this.first = first;
        this.second = second;
    }

    /// <summary>
    /// Null unless every split within the two groups' own limits is a plan that keeps all the others.
    /// </summary>
    public static ProportionalPair? Of(PlanLayout layout, int first, int second)
    {
        var judge = layout.Judge;
        var areApart = layout.Groups.DistinctBy(group => group.Stress).Count() == layout.Groups.Length;
        if (judge.Space.Total is null || judge.Limits.Budget is not null || !areApart)
        {
            return null;
        }

        var one = Member.Of(layout.Groups[first]);
        var other = Member.Of(layout.Groups[second]);
        return one is null || other is null ? null : new ProportionalPair(judge, one, other);
    }

    /// <summary>The best units for the first group; null if the two cannot take this many.</summary>
    /// <param name="others">The information of all other groups.</param>
    /// <param name="units">The units to share.</param>
    /// <param name="sum">Receives the information of the whole plan.</param>
    public int? BestSplit(double[] others, int units, double[] sum)
    {
        var low = Math.Max(first.Least, units - second.Most);
        var high = Math.Min(first.Most, units - second.Least);
        if (low > high)
        {
            return null;
        }

        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = ValueAt(middle + 1) < ValueAt(middle) ? (middle + 1, high) : (low, middle);
        }

        ValueAt(low);
        return low;

        double ValueAt(int split)
        {
            judge.Effort.Spend(judge.Criterion.Work);
            others.AsSpan().CopyTo(sum);
            first.YieldOf(split).AddTo(sum);
            second.YieldOf(units - split).AddTo(sum);
            return judge.Criterion.Value(sum);
        }
    }

    /// <summary>A group that may have any number of units from the least to the most.</summary>
    private sealed record Member(List<(Allotment Allotment, Yield Yield)> Allowed, int Least, int Most)
    {
        public static Member? Of(GroupYields group)
        {
            var allowed = group.WithinLimits;
            var least = allowed[0].Allotment.Units;
            var most = allowed[^1].Allotment.Units;
            var hasNoGaps = most - least + 1 == allowed.Count;
            return group.Options.Group.IsProportional && hasNoGaps ? new Member(allowed, least, most) : null;
        }

        public Yield YieldOf(int units) => Allowed[units - Least].Yield;
    }
}
