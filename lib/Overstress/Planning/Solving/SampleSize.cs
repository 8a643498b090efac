namespace Overstress;

/// <summary>The least multiple of a problem's units with which its best plan reaches the wanted precision.</summary>
internal sealed class SampleSize
{
    /// <summary>
    /// If this many units cannot estimate the model, the fault is in the groups, and more will not help.
    /// </summary>
    private const int PlentyToEstimate = 100;

    /// <summary>Several sizes are searched, so each has less effort than a whole problem.</summary>
    private const double EffortOfEach = Solution.FullEffort / 4;

    /// <summary>If a group of this many cannot be stopped in time, more are not tried.</summary>
    private const int PlentyToShorten = 2000;

    /// <summary>Under a duration, the variance can fall faster than 1 / units, so sizes grow warily.</summary>
    private const double WaryGrowth = 4;

    private readonly List<Solution> tried = [];
    private readonly PlanningProblem problem;
    private readonly double wantedVariance;
    private readonly double baseUnits;

    private SampleSize(PlanningProblem problem)
    {
        this.problem = problem;
        wantedVariance = Math.Pow(Math.Log(problem.Precision!.Value) / Interval.CriticalValue(problem.Level), 2);
        baseUnits = Math.Max(problem.BaseUnits, 1);
    }

    /// <summary>Whether more units may help to keep the duration: the first failures of many come sooner.</summary>
    private bool UnitsSaveTime => problem.Duration is not null && problem.Groups.Any(group => group.CountsFailures);

    public static Solution Find(PlanningProblem problem)
    {
        // No size that is too small without the duration and the budget can do with them. So the least size is found
        // without those two, and then grows only while they allow it.
        var size = new SampleSize(problem);
        var unlimited = problem with { Duration = null, Budget = null };
        var (multiple, solution) = size.Least(unlimited, from: 1, size.Reaches);
        if (problem.Duration is null && problem.Budget is null)
        {
            return solution;
        }

        size.tried.Clear();
        var first = size.UnitsSaveTime ? size.LeastInTime(from: multiple) : multiple;
        var limited = size.Least(problem, first, each => size.Reaches(each) || IsPastLimits(each)).Solution;
        return size.Reaches(limited) ? limited : throw size.Clash(problem.Times(multiple), limited.Problem);
    }

    private static bool IsPastLimits(Solution solution)
    {
        var limits = Limits.Of(solution.Problem) with { LeastFailures = null };
        return !solution.IsUsable && !Solution.AtCentre(solution.Problem, limits, EffortOfEach).IsUsable;
    }

    private bool Reaches(Solution solution) => solution.IsUsable && solution.Variance <= wantedVariance;

    /// <summary>The variance falls about as 1 / units, so one size suggests the multiple that is needed.</summary>
    private double Suggested(int multiple, Solution solution) =>
        Math.Ceiling(multiple * solution.Variance / wantedVariance);

    /// <summary>The least multiple with a plan that keeps the duration; the first, if none is found.</summary>
    private int LeastInTime(int from)
    {
        var limits = Limits.None with { Duration = problem.Duration };
        bool IsInTime(int multiple) => Solution.AtCentre(problem.Times(multiple), limits, EffortOfEach / 8).IsUsable;

        var tooFew = from - 1;
        var enough = from;
        while (!IsInTime(enough))
        {
            tooFew = enough;
            enough *= 2;
            if (enough * baseUnits > PlentyToShorten)
            {
                return from;
            }
        }

        while (enough - tooFew > 1)
        {
            var middle = (tooFew + enough) / 2;
            (tooFew, enough) = IsInTime(middle) ? (tooFew, middle) : (middle, enough);
        }

        return enough;
    }

    private (int Multiple, Solution Solution) Least(PlanningProblem sized, int from, Func<Solution, bool> isEnough)
    {
        Solution At(int multiple)
        {
            tried.Add(Planner.Solve(sized.Times(multiple), EffortOfEach));
            return tried[^1];
        }

        var tooFew = from - 1;
        var enough = from;
        var solution = At(enough);
        while (!isEnough(solution))
        {
            tooFew = enough;
            enough = Larger(enough, solution);
            solution = At(enough);
        }

        // A suggestion is no guide where a limit decides the size, so every third trial halves the gap.
        for (var trials = 1; enough - tooFew > 1; trials++)
        {
            var isHalving = trials % 3 == 0 || !solution.IsUsable;
            var suggested = isHalving ? (tooFew + enough) / 2 : Suggested(enough, solution);
            var multiple = (int)Math.Clamp(suggested, tooFew + 1, enough - 1);
            var trial = At(multiple);
            if (isEnough(trial))
            {
                enough = multiple;
                solution = trial;
            }
            else
            {
                tooFew = multiple;
            }
        }

        return (enough, solution);
    }

    private int Larger(int multiple, Solution solution)
    {
        var most = (int)(PlanGroup.MostUnits / baseUnits);
        var cannotEstimate = double.IsInfinity(solution.Best.Merit.Value) && multiple * baseUnits >= PlentyToEstimate;
        if (cannotEstimate || (multiple >= most && !solution.IsUsable))
        {
            throw Refusals.Of(solution);
        }

        if (multiple >= most)
        {
            throw new InvalidInputException(
                Invariant($"The precision {problem.Precision} clashes with the limit of {PlanGroup.MostUnits} units. ")
                    + "Ask for less precision, or test harder or longer."
            );
        }

        var larger = solution.IsUsable ? Math.Max(Suggested(multiple, solution), multiple + 1) : 2.0 * multiple;
        var isWary = UnitsSaveTime && solution.Problem.Duration is not null;
        return (int)Math.Min(larger, isWary ? Math.Min(WaryGrowth * multiple, most) : most);
    }

    /// <param name="least">The problem at the least size that would do, but for the limits.</param>
    /// <param name="tooLarge">The problem at the size where the limits ended the search.</param>
    private InvalidInputException Clash(PlanningProblem least, PlanningProblem tooLarge)
    {
        // One limit may call for more units, and another forbid them.
        var calling = Refusals.Clashing(least, each =>
            each.IsUsable && Reaches(Planner.Solve(each.Problem, EffortOfEach))
        );
        var forbidding = Refusals.Clashing(tooLarge with { LeastFailures = null }, each => each.IsUsable);
        var limits = Refusals.Listed(
            calling with
            {
                Duration = calling.Duration ?? forbidding.Duration,
                Budget = calling.Budget ?? forbidding.Budget,
            }
        );
        var verdict = tried.TrueForAll(each => each.IsComplete)
            ? Invariant($"The precision {problem.Precision} clashes with {limits}: no test of any size meets them all.")
            : Invariant($"No plan was found with the precision {problem.Precision} that keeps {limits}. ")
                + "The search was too large to finish, so there may be one.";
        return new InvalidInputException($"{verdict}{Nearest()} Ask for less precision, or ease a limit.");
    }

    /// <summary>A sentence, after a space, on the most precise plan that was found within the limits.</summary>
    private string Nearest()
    {
        if (tried.Where(each => each.IsUsable).MinBy(each => each.Variance) is not { } nearest)
        {
            return "";
        }

        var units = PlannedGroup.AllOf(nearest).Sum(group => group.Units);
        var precision = Math.Exp(Interval.CriticalValue(problem.Level) * Math.Sqrt(nearest.Variance));
        return Invariant($" The nearest found has {units} units and a precision of {precision:G4}.");
    }
}
