namespace Overstress;

/// <summary>
/// Prices, in score, on a unit and on money: Lagrange multipliers for the total and the budget. At any prices, the
/// scores of a plan that keeps both add up to at most a ceiling less its groups' losses. Bisection finds prices at
/// which that ceiling is low.
/// </summary>
internal readonly record struct ShadowPrices(double OfUnit, double OfMoney)
{
    private const int Halvings = 24;

    /// <summary>Sets each allotment's loss, sorts each list by it, and returns the ceiling.</summary>
    public static double SetLosses(ScoredAllotment[][] lists, PlanJudge judge)
    {
        var total = judge.Space.Total;
        var budget = judge.Limits.Budget?.Total;
        var highestScore = lists.Sum(list => list.Max(each => each.Score));
        var highestRate = lists.Max(list => list.Max(each => each.Score / Math.Max(each.Allotment.Units, 1)));
        var count = lists.Sum(list => list.Length);

        // Beyond these prices the ceiling is higher than it is at none, or nearly so.
        var ofMoney = budget is { } money
            ? Bisect(0, 4 * highestScore / money, price => Demand(WithUnitPrice(price)).Cost > money)
            : 0;
        var prices = WithUnitPrice(ofMoney);

        var ceiling = prices.OfUnit * (total ?? 0) + prices.OfMoney * (budget ?? 0);
        foreach (var list in lists)
        {
            var highest = prices.NetScore(prices.BestOf(list));
            ceiling += highest;
            foreach (var each in list)
            {
                each.Loss = highest - prices.NetScore(each);
            }

            Array.Sort(Array.ConvertAll(list, each => each.Loss), list);
        }

        judge.Effort.Spend(300.0 * count);
        return ceiling;

        ShadowPrices WithUnitPrice(double priceOfMoney)
        {
            var lowest = -priceOfMoney * (budget ?? 0) / Math.Max(total ?? 1, 1);
            var ofUnit = total is null
                ? 0
                : Bisect(lowest, 2 * highestRate, price => Demand(new(price, priceOfMoney)).Units > total);
            return new ShadowPrices(ofUnit, priceOfMoney);
        }

        (double Units, double Cost) Demand(ShadowPrices at)
        {
            judge.Effort.Spend(3.0 * count);
            var bests = Array.ConvertAll(lists, at.BestOf);
            return (bests.Sum(each => (double)each.Allotment.Units), bests.Sum(each => each.Yield.Cost));
        }
    }

    private static double Bisect(double low, double high, Func<double, bool> isTooLow)
    {
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = isTooLow(middle) ? (middle, high) : (low, middle);
        }

        return low;
    }

    private double NetScore(ScoredAllotment each) =>
        each.Score - OfUnit * each.Allotment.Units - OfMoney * each.Yield.Cost;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ScoredAllotment BestOf(ScoredAllotment[] list)
    {
        var best = list[0];
        var highest = NetScore(best);
        foreach (var each in list)
        {
            var score = NetScore(each);
            if (score > highest)
            {
                best = each;
                highest = score;
            }
        }

        return best;
    }
}
