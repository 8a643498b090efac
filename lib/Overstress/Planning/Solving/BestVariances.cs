namespace Overstress;

/// <summary>
/// V*: the least variance that the problem's plans could have at given planning values, were those known and were
/// units fractional. Each takes a search, so they are remembered.
/// </summary>
internal sealed class BestVariances
{
    /// <summary>The effort of one search, and the most for those that are asked for together.</summary>
    private const double EffortOfEach = 4e8;
    private const double EffortOfAll = 1.2e10;

    private readonly PlanningProblem problem;
    private readonly Dictionary<ModelPoint, double> known = [];
    private readonly Dictionary<string, ModelPoint> pointsOfRanges = [];

    public BestVariances(PlanningProblem problem) =>
        this.problem = new PlanSpace(problem).IsOpen ? problem : Opened(problem);

    /// <summary>Whether every search so far has finished.</summary>
    public bool AreComplete { get; private set; } = true;

    public double this[ModelPoint values] => known[values];

    /// <summary>
    /// The values at a position in the problem's ranges: always the same object for the same position.
    /// </summary>
    public ModelPoint PointAt(double[] position)
    {
        var key = string.Join(" ", position.Select(share => Invariant($"{share:F9}")));
        return pointsOfRanges.TryGetValue(key, out var point)
            ? point
            : pointsOfRanges[key] = problem.Values.Ranges!.At(position);
    }

    /// <summary>Finds those that are not yet known, on all cores.</summary>
    public void Find(IEnumerable<ModelPoint> points)
    {
        var wanted = points.Distinct().Where(point => !known.ContainsKey(point)).ToArray();
        var variances = new double[wanted.Length];
        var limit = Math.Min(EffortOfEach, EffortOfAll / wanted.Length);
        Cores.For(wanted.Length, i => variances[i] = Search(wanted[i], new Effort(limit)));
        foreach (var (point, variance) in wanted.Zip(variances))
        {
            known[point] = double.IsFinite(variance) ? variance : throw Refusals.NothingToLearnAt(point);
        }
    }

    /// <summary>
    /// A given plan would be its own best. It is measured against those with the same units, shared anew, at any
    /// stresses from use to the furthest that it has.
    /// </summary>
    private static PlanningProblem Opened(PlanningProblem given)
    {
        var acceleration = given.Model.Acceleration;
        var hasStresses = acceleration.LinkCount > 0 && given.StepTimes is null;
        var canShare = given.Groups.All(group => group.IsProportional);
        var groups = given.Groups.Select(group =>
            group with
            {
                Stress = hasStresses ? RangeOf(0, acceleration.Use.First) : group.Stress,
                SecondStress =
                    hasStresses && acceleration.LinkCount == 2
                        ? RangeOf(1, acceleration.Use.Second)
                        : group.SecondStress,
                Units = canShare ? null : group.Units,
            }
        );
        return given with { Groups = [.. groups], Units = canShare ? (int)given.BaseUnits : given.Units };

        Choice RangeOf(int index, double use)
        {
            var stresses = given
                .Groups.Select(group => group.StressAt(index).From)
                .Where(double.IsFinite)
                .Append(use)
                .ToArray();
            return Choice.Between(stresses.Min(), stresses.Max());
        }
    }

    private double Search(ModelPoint values, Effort effort)
    {
        var space = new PlanSpace(problem, allowsFractions: true);
        var finder = new PlanFinder(
            new PlanJudge(space, Criterion.At(problem.Target, values), Limits.Of(problem), effort)
        );
        var best = space.Groups[0].Fineness > 1 ? finder.FindFractional() : finder.Find();
        if (effort.IsSpent)
        {
            AreComplete = false;
        }

        return best.Merit.Value;
    }
}
