namespace Overstress;

/// <summary>
/// The plan whose least efficiency is greatest. Only a few planning values decide it, so the search goes in rounds: the
/// best plan for those met so far, then the values at which that plan does worst, which join them.
/// </summary>
internal sealed class WorstCase(PlanningProblem problem, BestVariances benchmarks)
{
    private const int MostRounds = 12;

    /// <summary>A search that is too large takes all its effort each time, so it is not repeated for long.</summary>
    private const int MostUnfinishedRounds = 2;

    /// <summary>The rounds end when no values are worse than those met by more than this share.</summary>
    private const double Tolerance = 1e-4;

    /// <summary>The worst points of the grid are each refined, in steps that halve this often.</summary>
    private const int PointsRefined = 3;
    private const int Halvings = 3;

    private readonly ValueRanges? ranges = problem.Values.Ranges;

    /// <summary>The points along each range of the grid that is checked: 25 to 243 in all.</summary>
    private int GridPoints =>
        ranges!.Dimension switch
        {
            1 => 9,
            2 => 5,
            _ => 3,
        };

    /// <param name="start">The best plan at the central values.</param>
    /// <param name="effort">The effort of each round.</param>
    public Solution Find(Solution start, double effort)
    {
        var unfinishedRounds = 0;
        var met = new List<ModelPoint>();
        var solution = start;
        for (var round = 0; ; round++)
        {
            var efficiencies = Efficiencies(solution);
            var (least, worstValues) = efficiencies[0];
            var leastMet = round == 0 ? double.PositiveInfinity : 1 / solution.Best.Merit.Value;
            var isSettled = !solution.Space.IsOpen || least >= leastMet * (1 - Tolerance);
            unfinishedRounds += solution.IsComplete ? 0 : 1;
            if (isSettled || round == MostRounds || unfinishedRounds > MostUnfinishedRounds)
            {
                return Finished(solution, efficiencies, isSettled);
            }

            // The corners of a small box nearly always matter, so starting with them saves rounds.
            var corners = round == 0 && ranges?.Dimension <= 2 ? ranges.Grid(2).Select(benchmarks.PointAt) : [];
            met = [.. met.Union(corners).Union([worstValues])];
            var criterion = new Criterion(
                problem.Target,
                [.. met.Select(each => (each, 1 / benchmarks[each]))],
                takesGreatest: true
            );
            solution = Solution.Find(problem, criterion, Limits.Of(problem), effort, hint: solution.Best);
        }
    }

    private Solution Finished(
        Solution solution,
        List<(double Efficiency, ModelPoint Values)> efficiencies,
        bool isSettled
    )
    {
        var (least, worstValues) = efficiencies[0];
        if (least == 0)
        {
            throw Refusals.NothingToLearnAt(worstValues);
        }

        // A benchmark is itself the end of a search, so a plan may pass it by a hair.
        return solution with
        {
            IsComplete = solution.IsComplete && isSettled && benchmarks.AreComplete,
            Variance = efficiencies.Max(each => benchmarks[each.Values] / each.Efficiency),
            Worst = (Math.Min(least, 1), worstValues),
            Benchmarks = benchmarks,
        };
    }

    /// <summary>The plan's efficiency at each set of values that is checked, the least first.</summary>
    private List<(double Efficiency, ModelPoint Values)> Efficiencies(Solution solution)
    {
        var points = ranges is null
            ? problem.Values.Draws ?? [problem.Values.Centre]
            : [.. WorstPositions(solution).Select(benchmarks.PointAt)];
        benchmarks.Find(points);
        return [.. points.Select(values => (Efficiency(solution, values), values)).OrderBy(each => each.Item1)];
    }

    private double Efficiency(Solution solution, ModelPoint values) => benchmarks[values] / solution.VarianceAt(values);

    /// <summary>The grid, and the worst positions near its worst points.</summary>
    private List<double[]> WorstPositions(Solution solution)
    {
        var grid = ranges!.Grid(GridPoints);
        var worst = InOrder(grid).Take(PointsRefined).ToList();
        var step = 1.0 / (GridPoints - 1);
        for (var halving = 0; halving < Halvings; halving++)
        {
            step /= 2;
            worst = worst.ConvertAll(position => InOrder([position, .. Around(position, step)]).First());
        }

        return [.. grid, .. worst];

        IEnumerable<double[]> InOrder(List<double[]> positions)
        {
            benchmarks.Find(positions.Select(benchmarks.PointAt));
            return positions.OrderBy(position => Efficiency(solution, benchmarks.PointAt(position)));
        }
    }

    private static IEnumerable<double[]> Around(double[] position, double step) =>
        from coordinate in Enumerable.Range(0, position.Length)
        from change in new[] { step, -step }
        select Positions.With(position, coordinate, position[coordinate] + change);
}
