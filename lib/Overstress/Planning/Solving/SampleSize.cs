using MathNet.Numerics.Distributions;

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

    private readonly PlanningProblem problem;
    private readonly double wantedVariance;
    private readonly double baseUnits;

    private SampleSize(PlanningProblem problem)
    {
        this.problem = problem;
        wantedVariance = Math.Pow(Math.Log(problem.Precision!.Value) / NormalQuantile(problem.Level), 2);
        baseUnits = Math.Max(problem.BaseUnits, 1);
    }

    /// <summary>z: a normal variable lies within ±z with this chance.</summary>
    public static double NormalQuantile(double level) => Normal.InvCDF(0, 1, (1 + level) / 2);

    public static Solution Find(PlanningProblem problem)
    {
        // More units help the precision and the failures, and can only strain the duration and the budget. So the
        // least size is found without those two, and then grows only while they allow it.
        var size = new SampleSize(problem);
        var unlimited = problem with { Duration = null, Budget = null };
        var (multiple, solution) = size.Least(unlimited, from: 1, size.Reaches);
        if (problem.Duration is null && problem.Budget is null)
        {
            return solution;
        }

        var limited = size.Least(problem, from: multiple, each => size.Reaches(each) || IsPastLimits(each)).Solution;
        return size.Reaches(limited) ? limited : throw size.Clash(multiple, solution);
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

    private (int Multiple, Solution Solution) Least(PlanningProblem sized, int from, Func<Solution, bool> isEnough)
    {
        Solution At(int multiple) => Planner.Solve(sized.Times(multiple), EffortOfEach);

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
        return (int)Math.Min(larger, most);
    }

    private InvalidInputException Clash(int multiple, Solution unlimited)
    {
        var sized = problem.Times(multiple);
        var limits = Refusals.Clashing(sized, each =>
            each.IsUsable && Reaches(Planner.Solve(each.Problem, EffortOfEach))
        );
        var units = unlimited.Best.Allotments.Sum(allotment => allotment.Units);
        return new InvalidInputException(
            Invariant($"The precision {problem.Precision} clashes with {Refusals.Listed(limits)}: ")
                + $"it needs at least {units} units, and no plan of that size or more keeps within them. "
                + "Ask for less precision, or ease a limit."
        );
    }
}
