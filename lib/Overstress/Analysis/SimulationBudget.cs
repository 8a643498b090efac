namespace Overstress;

/// <summary>
/// How many tests a model check may simulate. It is reckoned from the family and the size of the data, and not from a
/// clock, so that a seed gives the same p-value on every machine. A unit of work takes about a microsecond.
/// </summary>
internal static class SimulationBudget
{
    /// <summary>With a multiple of this many tests, p falls below 0.05 about one time in twenty.</summary>
    public const int Step = 20;

    private const int MostSimulations = 1000;
    private const double WorkAllowed = 300_000;

    // The work of simulating and comparing one Weibull test.
    private const double WorkPerLevel = 8;
    private const double WorkPerPairOfLevels = 0.3;
    private const double WorkPerRowOrFailure = 0.1;
    private const double WorkPerIntervalAndLevel = 1.5;

    // Each fit of a family with limits fits those too, and a limit with an edge needs a series of searches.
    private const double FactorWithLimits = 10;
    private const double FactorWithLimitsAndTwoShapes = 40;
    private const double FactorWithEdge = 150;

    /// <summary>With an edge, more intervals times levels than this make the fits of the checks take seconds.</summary>
    private const int MostIntervalsTimesLevelsWithEdge = 600;

    /// <summary>The most tests to simulate from this fit; 0 if even the fewest would take too long.</summary>
    public static int For(Fit nullFit)
    {
        // Along an edge, a search on intervals can take a hundred times as long as one on exact times.
        var family = nullFit.Model.Family;
        var levels = nullFit.Test.Levels;
        if (HasLimitWithEdge(family) && IntervalsTimesLevels(levels) > 0)
        {
            return 0;
        }

        // Where a family has limits, their fits outweigh the cost of its own formula.
        var work = Math.Max(FactorOf(family), family.FormulaCost) * WorkOfOneTest(levels);
        var affordable = (int)Math.Min(WorkAllowed / work, MostSimulations);
        return affordable - affordable % Step;
    }

    /// <summary>Whether even the comparison on the data themselves would take too long.</summary>
    public static bool IsTooSlowToCheck(Fit fit) =>
        HasLimitWithEdge(fit.Model.Family) && IntervalsTimesLevels(fit.Test.Levels) > MostIntervalsTimesLevelsWithEdge;

    private static bool HasLimitWithEdge(Family family) =>
        family.Limits.Any(limit => limit.Family.KernelWithBarrier is not null);

    private static int IntervalsTimesLevels(StressLevel[] levels) =>
        levels.Sum(level => level.Intervals.Length) * levels.Length;

    private static double WorkOfOneTest(StressLevel[] levels)
    {
        var rowsAndFailures = levels.Sum(level => level.Count + level.AllFailures);
        return WorkPerLevel * levels.Length
            + WorkPerPairOfLevels * levels.Length * levels.Length
            + WorkPerRowOrFailure * rowsAndFailures
            + WorkPerIntervalAndLevel * IntervalsTimesLevels(levels);
    }

    /// <summary>How many times the work of a Weibull fit a fit of this family takes.</summary>
    public static double FactorOf(Family family)
    {
        if (HasLimitWithEdge(family))
        {
            return FactorWithEdge;
        }

        if (family.Limits.Count == 0)
        {
            return 1;
        }

        return family.ShapeNames.Count > 1 ? FactorWithLimitsAndTwoShapes : FactorWithLimits;
    }
}
