namespace Overstress;

/// <summary>
/// Finds the best whole numbers at one position, by trying all that a bound cannot rule out.
/// </summary>
/// <remarks>
/// The tangent at a good plan of value F gives each allotment a score, and no plan's value is below F² / (the sum of
/// its scores). <see cref="ShadowPrices"/> turn that sum into a ceiling less one loss for each group. A plan can beat
/// the best so far only if its losses are small, so each group's allotments are tried in order of loss.
/// </remarks>
internal sealed class AllotmentProof
{
    /// <summary>The bound is eased by this share, for the rounding in its terms.</summary>
    private const double Rounding = 1e-9;

    private readonly PlanLayout layout;
    private readonly PlanJudge judge;

    /// <summary>The groups in the order that they are settled: the one with most allotments last.</summary>
    private readonly int[] order;
    private readonly ScoredAllotment[][] lists;
    private readonly ILookup<int, ScoredAllotment> lastByUnits;

    /// <summary>The last two groups, if the units left can be split between them by bisection.</summary>
    private readonly ProportionalPair? lastPair;

    /// <summary>For each depth, the least and most units and the least cost of the groups after it.</summary>
    private readonly (long FewestUnits, long MostUnits, double Cost)[] later;
    private readonly double[][] sums;
    private readonly Allotment[] chosen;
    private readonly double tangentValue;
    private readonly double ceiling;
    private Candidate best;

    private AllotmentProof(PlanLayout layout, Candidate good, Candidate best)
    {
        this.layout = layout;
        this.best = best;
        judge = layout.Judge;
        order =
        [
            .. Enumerable.Range(0, layout.Groups.Length).OrderBy(group => layout.Groups[group].WithinLimits.Count),
        ];
        chosen = new Allotment[order.Length];
        sums = [.. Enumerable.Range(0, order.Length + 1).Select(_ => new double[judge.Criterion.Length])];

        // With no plan that estimates the model there is no tangent, and nothing is ruled out.
        var hasTangent = double.IsFinite(good.Merit.Value);
        tangentValue = hasTangent ? good.Merit.Value : 0;
        var tangent = hasTangent ? judge.Criterion.Tangent(layout.Information(good.Allotments)) : sums[0];
        lists = Array.ConvertAll(order, group => ScoredAllotment.List(layout.Groups[group], tangent));
        ceiling = ShadowPrices.SetLosses(lists, judge);
        lastByUnits = lists[^1].ToLookup(each => judge.Space.Total is null ? 0 : each.Allotment.Units);
        lastPair = order.Length < 2 ? null : ProportionalPair.Of(layout, order[^2], order[^1]);

        later = new (long, long, double)[order.Length];
        for (var depth = order.Length - 2; depth >= 0; depth--)
        {
            var next = lists[depth + 1];
            later[depth] = (
                later[depth + 1].FewestUnits + next.Min(each => each.Allotment.Units),
                later[depth + 1].MostUnits + next.Max(each => each.Allotment.Units),
                later[depth + 1].Cost + next.Min(each => each.Yield.Cost)
            );
        }
    }

    /// <summary>The most that the losses of a plan may add up to, if it is to beat the best so far.</summary>
    private double LargestLoss
    {
        get
        {
            var neededScore =
                best.Merit.IsUsable && tangentValue > 0 ? tangentValue * tangentValue / best.Merit.Value : 0;
            return ceiling + Rounding * Math.Abs(ceiling) - neededScore;
        }
    }

    /// <summary>
    /// The better of the best so far and the best at this layout. That is proved unless the effort is spent.
    /// </summary>
    /// <param name="layout">The position.</param>
    /// <param name="good">A good plan there, whose tangent gives the bound.</param>
    /// <param name="best">The best plan so far, at any position.</param>
    public static Candidate Improve(PlanLayout layout, Candidate good, Candidate best)
    {
        best = best.OrBetter(good);
        if (layout.Groups.Any(group => group.WithinLimits.Count == 0))
        {
            return best;
        }

        var proof = new AllotmentProof(layout, good, best);
        proof.Settle(depth: 0, loss: 0, units: 0, cost: 0);
        return proof.best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Settle(int depth, double loss, long units, double cost)
    {
        const double WorkOfTrial = 20;
        var total = judge.Space.Total;
        var isLast = depth == order.Length - 1;
        if (depth == order.Length - 2 && lastPair is not null && HasManyToTry(depth, loss))
        {
            SettleLastPair(depth, (int)(total!.Value - units));
            return;
        }

        // The last group must take the units that are left. With no total, its allotments are all filed under 0.
        var unitsLeft = total is null ? 0 : (int)(total.Value - units);
        foreach (var each in isLast ? lastByUnits[unitsLeft] : lists[depth])
        {
            judge.Effort.Spend(WorkOfTrial);
            if (loss + each.Loss > LargestLoss || judge.Effort.IsSpent)
            {
                return;
            }

            var unitsNow = units + each.Allotment.Units;
            var missesTotal = unitsNow + later[depth].FewestUnits > total || unitsNow + later[depth].MostUnits < total;
            if (missesTotal || judge.Limits.ExcessOfCost(cost + each.Yield.Cost + later[depth].Cost) > 0)
            {
                continue;
            }

            chosen[order[depth]] = each.Allotment;
            sums[depth].AsSpan().CopyTo(sums[depth + 1]);
            each.Yield.AddTo(sums[depth + 1]);
            if (isLast)
            {
                TryChosen();
            }
            else
            {
                Settle(depth + 1, loss + each.Loss, unitsNow, cost + each.Yield.Cost);
            }
        }
    }

    /// <summary>Whether the bound leaves more allotments of a group than a bisection would try.</summary>
    private bool HasManyToTry(int depth, double loss)
    {
        const int Many = 24;
        return lists[depth].Length > Many && loss + lists[depth][Many].Loss <= LargestLoss;
    }

    private void SettleLastPair(int depth, int units)
    {
        if (lastPair!.BestSplit(sums[depth], units, sums[^1]) is { } first)
        {
            chosen[order[^2]] = new Allotment(first);
            chosen[order[^1]] = new Allotment(units - first);
            TryChosen();
        }
    }

    private void TryChosen()
    {
        judge.Effort.Spend(judge.Criterion.Work);
        if (new Merit(Excess: 0, judge.Criterion.Value(sums[^1])).Beats(best.Merit))
        {
            best = best.OrBetter(layout.With([.. chosen]));
        }
    }
}
