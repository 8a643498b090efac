namespace Overstress;

/// <summary>The plan that a search ended on, which may break the limits if none keeps them.</summary>
/// <param name="Problem">The problem as searched, with any multiple of its units applied.</param>
/// <param name="Space">Its plans.</param>
/// <param name="Best">The one chosen.</param>
/// <param name="IsComplete">Whether the search finished.</param>
internal sealed record Solution(PlanningProblem Problem, PlanSpace Space, Candidate Best, bool IsComplete)
{
    /// <summary>Enough for some seconds of work.</summary>
    public const double FullEffort = 6e9;

    /// <summary>
    /// The variance that a precision is judged by: at the planning values, or their mean or greatest.
    /// </summary>
    public double Variance { get; init; } = Best.Merit.Value;

    /// <summary>The least efficiency, and where it is met; null unless the plan is judged at its worst.</summary>
    public (double Efficiency, ModelPoint Values)? Worst { get; init; }

    /// <summary>What efficiencies were measured against.</summary>
    public BestVariances? Benchmarks { get; init; }

    public bool IsUsable => Best.Merit.IsUsable;

    /// <summary>Searches a problem by one criterion.</summary>
    public static Solution Find(
        PlanningProblem problem,
        Criterion criterion,
        Limits limits,
        double effort,
        Candidate? hint = null
    )
    {
        var space = new PlanSpace(problem);
        var finder = new PlanFinder(new PlanJudge(space, criterion, limits, new Effort(effort)));
        var floor = TypeIIStart.Find(problem, space, criterion, limits, effort);
        var best = finder.Find(hint, floor);
        return new Solution(problem, space, best, finder.IsComplete);
    }

    /// <summary>Searches a problem at its central planning values.</summary>
    public static Solution AtCentre(PlanningProblem problem, Limits limits, double effort = FullEffort) =>
        Find(problem, Criterion.At(problem.Target, problem.Values.Centre), limits, effort);

    /// <summary>
    /// The chosen plan's groups, to be judged by another criterion; null if its step times do not rise.
    /// </summary>
    public PlanLayout? LayoutFor(Criterion criterion) =>
        new PlanJudge(Space, criterion, Limits.None, new Effort(double.PositiveInfinity)).At(Best.Position);

    /// <summary>The chosen plan's variance at other planning values.</summary>
    public double VarianceAt(ModelPoint values) =>
        LayoutFor(Criterion.At(Problem.Target, values))!.With(Best.Allotments).Merit.Value;
}
