namespace Overstress;

/// <summary>The yields of a group that stops at a number of failures. They are exact for its number of units.</summary>
internal sealed class CountedYields(PlanJudge judge, int index, Settings settings) : GroupYields(judge, index, settings)
{
    /// <summary>The work of one entry of an information matrix at one node.</summary>
    private const double WorkOfMoment = 20;

    private readonly Dictionary<Allotment, Yield> known = [];
    private Moments[]? ofScenarios;
    private Moments? ofTime;

    /// <summary>For each scenario, what a unit at risk adds to each entry of the information.</summary>
    private Moments[] OfScenarios => ofScenarios ??= [.. Scenarios.Select(InformationMoments)];

    /// <summary>What a running test adds to its duration.</summary>
    private Moments OfTime => ofTime ??= TimeMoments();

    public override double Duration(Allotment allotment)
    {
        if (!SchemeCourse.HasFiniteMean(Options.SchemeOf(allotment, StopTime), Life))
        {
            return double.PositiveInfinity;
        }

        return HazardGrid.Dot(OfTime.Grid.Of(allotment, Life, Judge.Effort).Running, OfTime.Rows[0]);
    }

    protected override Yield OfRunning(Allotment allotment)
    {
        if (!known.TryGetValue(allotment, out var yield))
        {
            known[allotment] = yield = YieldOf(allotment, Information(allotment), DurationIfNeeded(allotment));
        }

        return yield;
    }

    protected override IEnumerable<(Allotment Allotment, Yield Yield)> All()
    {
        if (!Options.Group.AnyRemovals)
        {
            return base.All();
        }

        var tree = new RemovalTree(Options, Judge.Effort);
        var rows = OfScenarios.SelectMany(moments => tree.OverTicks(moments.Grid.Nodes, moments.Rows)).ToArray();
        var time = tree.OverTicks(OfTime.Grid.Nodes, OfTime.Rows)[0];
        var all = new List<(Allotment, Yield)>();
        if (Options.Units.Contains(0))
        {
            all.Add((default, Yield.Nothing));
        }

        var hasMeanWithOneLeft = SchemeCourse.HasFiniteMean(lastAtRisk: 1, Life);
        tree.Walk(rows, time, Judge.Limits.Duration ?? double.PositiveInfinity, Add);
        return all;

        void Add(Allotment allotment, double[] information, double duration)
        {
            var lastAtRisk = (allotment.Removals![^1] + 1) * Options.Group.GroupSize;
            var hasMean = hasMeanWithOneLeft || SchemeCourse.HasFiniteMean(lastAtRisk, Life);
            all.Add((allotment, YieldOf(allotment, information, hasMean ? duration : double.PositiveInfinity)));
        }
    }

    private Yield YieldOf(Allotment allotment, double[] information, double duration) =>
        new(information, Multiple: 1, allotment.Failures, duration, Cost(allotment, allotment.Failures, duration));

    private double[] Information(Allotment allotment)
    {
        var information = new double[Judge.Criterion.Length];
        var entry = 0;
        foreach (var (grid, rows) in OfScenarios)
        {
            var units = grid.Of(allotment, Life, Judge.Effort).Units;
            Judge.Effort.Spend(rows.Length * units.Length);
            foreach (var row in rows)
            {
                information[entry++] = HazardGrid.Dot(units, row);
            }
        }

        return information;
    }

    private Moments InformationMoments(ModelPoint values)
    {
        var grid = Options.GridFor(values.OnTest(Stress));
        var rows = GridMoments.Of(values, Stress, grid.Nodes);
        Judge.Effort.Spend(WorkOfMoment * rows.Length * grid.Nodes.Count);
        return new Moments(grid, rows);
    }

    private Moments TimeMoments()
    {
        var grid = Options.GridFor(Life);
        return new Moments(grid, [grid.Nodes.TimeWeights(Life)]);
    }

    /// <summary>Rows of numbers over the nodes of a grid.</summary>
    private sealed record Moments(CourseGrid Grid, double[][] Rows);
}
