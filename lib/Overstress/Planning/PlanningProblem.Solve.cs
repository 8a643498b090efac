namespace Overstress;

public sealed partial record PlanningProblem
{
    /// <summary>Searches whatever is open for the best plan; if nothing is, judges the plan as given.</summary>
    /// <exception cref="InvalidInputException">
    /// The problem makes no sense, or no plan keeps its limits. The message names those that clash.
    /// </exception>
    public ChosenPlan Solve()
    {
        var problem = WithStepsWritten();
        problem.Check();
        var solution = Precision is null ? Planner.Solve(problem) : SampleSize.Find(problem);
        return solution.IsUsable ? ChosenPlan.Of(this, solution) : throw Refusals.Of(solution);
    }
}
