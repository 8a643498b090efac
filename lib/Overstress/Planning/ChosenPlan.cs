namespace Overstress;

/// <summary>
/// The answer to a <see cref="PlanningProblem"/>: a plan, and what large-sample theory expects of it. Unless a member
/// says otherwise, that is at the central planning values.
/// </summary>
public sealed partial class ChosenPlan
{
    /// <summary>Stresses that differ by less than this share of the span of a plan's are one level.</summary>
    private const double SameLevelShare = 0.02;

    private readonly Lazy<ChosenPlan?> compromise;

    private ChosenPlan(PlanningProblem problem, ModelPoint truth, PlannedGroup[] groups, Solution? solution)
    {
        Problem = problem;
        Truth = truth;
        Groups = groups.AsReadOnly();
        Plan = new TestPlan(groups.Where(group => group.Units > 0).Select(group => (group.Stress, group.Scheme!)));
        Information = truth.ExpectedInformation(Plan);
        VarianceOfLog = Information.VarianceOfLog(Target);
        if (!double.IsFinite(VarianceOfLog))
        {
            throw new InvalidInputException(
                "The plan cannot estimate every parameter: its information is singular. "
                    + "Give it more stress levels, inspections, units or time, or fix a parameter."
            );
        }

        compromise = new Lazy<ChosenPlan?>(() =>
            solution is null || !HasOnlyTwoLevels ? null : FindCompromise(solution)
        );
    }

    /// <summary>The problem that it answers.</summary>
    public PlanningProblem Problem { get; }

    /// <summary>The central planning values, in a model with the chosen steps.</summary>
    public ModelPoint Truth { get; }

    /// <summary>The quantity to be estimated.</summary>
    public Quantity Target => Problem.Target;

    /// <summary>The groups, in the problem's order. Some may have no units.</summary>
    public IReadOnlyList<PlannedGroup> Groups { get; }

    /// <summary>The groups that have units, ready to be simulated.</summary>
    public TestPlan Plan { get; }

    /// <summary>The chosen steps of stress; null if there are none.</summary>
    public StressSteps? Steps => Truth.Model.Acceleration.Steps;

    /// <summary>The units put on test.</summary>
    public int Units => Plan.Units;

    /// <summary>The plan's expected information, for the precision of any other quantity.</summary>
    public ExpectedInformation Information { get; }

    /// <summary>The value of the target.</summary>
    public double Value => Truth[Target];

    /// <summary>V: the large-sample variance of the logarithm of the target's estimate.</summary>
    public double VarianceOfLog { get; }

    /// <summary>√V.</summary>
    public double StandardErrorOfLog => Math.Sqrt(VarianceOfLog);

    /// <summary>
    /// exp(z√V): the interval, at the problem's level, runs from the estimate over this to the estimate times it.
    /// </summary>
    public double Precision => Math.Exp(Interval.CriticalValue(Problem.Level) * StandardErrorOfLog);

    /// <summary>The expected cost; null if the problem has no budget.</summary>
    public double? ExpectedCost => Problem.Budget is { } budget ? Groups.Sum(group => group.CostUnder(budget)) : null;

    /// <summary>The least efficiency V* / V over the planning values; null unless it is judged at its worst.</summary>
    public double? WorstEfficiency { get; private init; }

    /// <summary>The planning values at which the efficiency is least; null unless it is judged at its worst.</summary>
    public ModelPoint? WorstValues { get; private init; }

    /// <summary>The mean of V over the planning values; null unless it is judged on average.</summary>
    public double? MeanVarianceOfLog { get; private init; }

    /// <summary>How it was found, and so whether it is proved best.</summary>
    public PlanSearch Search { get; private init; }

    /// <summary>
    /// Whether it tests one constant stress at just two levels, which cannot show that the link is wrong.
    /// </summary>
    public bool HasOnlyTwoLevels
    {
        get
        {
            var stresses = Plan.Groups.Select(group => group.Stress.First).ToArray();
            var (low, high) = (stresses[0], stresses[^1]);
            var hasMiddle = stresses.Any(stress =>
                Math.Min(stress - low, high - stress) > SameLevelShare * (high - low)
            );
            return Truth.Model.Acceleration.LinkCount == 1 && Steps is null && low < high && !hasMiddle;
        }
    }

    /// <summary>
    /// For a plan with only two levels, the best with a fifth of its units at a third, in the middle. Null for any
    /// other plan, or if the limits allow no such one. It is searched for when first asked.
    /// </summary>
    public ChosenPlan? Compromise => compromise.Value;

    /// <summary>
    /// Any other plan, judged at the same central values and target, whether or not it keeps the limits.
    /// </summary>
    /// <exception cref="InvalidInputException">It cannot estimate the model.</exception>
    public ChosenPlan Judge(TestPlan other)
    {
        var groups = other.Groups.Select(group =>
            PlannedGroup.Of(group.Stress, group.Scheme, Truth.OnTest(group.Stress))
        );
        return new ChosenPlan(Problem, Truth, [.. groups], solution: null);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"{Plan}. {Target} = {Value:G4}, within a factor of {Precision:G3}.");

    internal static ChosenPlan Of(PlanningProblem problem, Solution solution)
    {
        var truth = solution.Space.At(solution.Best.Position)!.Apply(problem.Values.Centre);
        return new ChosenPlan(problem, truth, InRisingOrder(problem.Groups, PlannedGroup.AllOf(solution)), solution)
        {
            WorstEfficiency = solution.Worst?.Efficiency,
            WorstValues = solution.Worst?.Values,
            MeanVarianceOfLog = problem.Judging == Robustness.Average ? solution.Variance : null,
            Search = SearchOf(solution),
        };
    }

    /// <summary>
    /// Groups that were posed alike could come out in any order, so they are put in order of stress, the empty ones
    /// last.
    /// </summary>
    private static PlannedGroup[] InRisingOrder(IReadOnlyList<PlanGroup> posed, PlannedGroup[] chosen)
    {
        if (posed.Any(group => group.StressAt(0).IsMidway || group.StressAt(1).IsMidway))
        {
            return chosen;
        }

        var alike = posed.Zip(chosen).GroupBy(group => group.First, group => group.Second);
        var rising = alike.ToDictionary(
            set => set.Key,
            set => new Queue<PlannedGroup>(set.OrderBy(group => (group.Units == 0, group.Stress)))
        );
        return [.. posed.Select(group => rising[group].Dequeue())];
    }

    private static PlanSearch SearchOf(Solution solution)
    {
        if (!solution.Space.IsOpen && solution.Problem.Precision is null)
        {
            return PlanSearch.None;
        }

        if (!solution.IsComplete)
        {
            return PlanSearch.Partial;
        }

        var isContinuous = solution.Space.HasContinuousSettings || solution.Problem.Values.Ranges is not null;
        return isContinuous || solution.Worst is not null ? PlanSearch.Numerical : PlanSearch.Exhaustive;
    }

    private ChosenPlan? FindCompromise(Solution solution)
    {
        const double Effort = Solution.FullEffort / 4;
        if (CompromiseProblem.For(solution.Problem, Groups) is not { } problem)
        {
            return null;
        }

        var found = Planner.Solve(problem, Effort, solution.Benchmarks);
        return found.IsUsable ? Of(problem, found) : null;
    }
}
