using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>
/// Every progressive scheme of a group, with its information and duration. Both are sums over the stages between
/// failures, and a stage depends only on the removals before it. So schemes that start alike share their work, and each
/// costs one stage.
/// </summary>
/// <remarks>
/// As in <see cref="StagedRiskSet"/>, the test is watched at the ticks of a Poisson clock, where no term cancels. With
/// r at risk and at most n, a tick is a failure with chance r / n.
/// </remarks>
internal sealed class RemovalTree(GroupOptions options, Effort effort)
{
    /// <summary>A stage is followed until its chance falls below this.</summary>
    private const double NegligibleChance = 1e-19;

    /// <summary>A Poisson count lies this many standard deviations out with a negligible chance.</summary>
    private const double PoissonDeviations = 9;

    /// <summary>Ticks added to that range, since a Poisson count with a small mean has a longer tail.</summary>
    private const int SpareTicks = 20;

    private readonly int mostUnits = Math.Max(options.Units.Most, 1);
    private readonly int ticks = LaneMath.Padded(
        (int)(Math.Max(options.Units.Most, 1) * HazardGrid.LastHazard) + SpareTicks
    );

    /// <summary>For each stage so far, the chance of being in it after each tick.</summary>
    private readonly List<double[]> chances = [];

    /// <summary>For each stage so far, the units at risk. First-failure sets count as one.</summary>
    private readonly List<int> atRisk = [];

    /// <summary>The work of all but the walk, for each row.</summary>
    public static double WorkOfRow(GroupOptions options) => 20_000 * Math.Sqrt(options.Units.Most);

    /// <summary>
    /// Turns rows over the nodes of a grid into rows over the ticks: Σ Poisson(tick; λH) × the row at H.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[][] OverTicks(HazardGrid grid, double[][] rows)
    {
        effort.Spend(rows.Length * WorkOfRow(options));
        var overTicks = Array.ConvertAll(rows, _ => new double[ticks]);
        for (var node = 0; node < grid.Count; node++)
        {
            var mean = (double)mostUnits * options.Group.GroupSize * grid.Hazards[node];
            var halfRange = PoissonDeviations * Math.Sqrt(mean) + SpareTicks;
            var first = (int)Math.Clamp(mean - halfRange, 0, ticks);
            var chance = Poisson.PMF(mean, first);
            for (var tick = first; tick < Math.Min(mean + halfRange, ticks); tick++)
            {
                for (var row = 0; row < rows.Length; row++)
                {
                    overTicks[row][tick] += chance * rows[row][node];
                }

                chance *= mean / (tick + 1);
            }
        }

        return overTicks;
    }

    /// <summary>
    /// Reports each scheme with its information and duration, but for those that run over the longest time.
    /// </summary>
    public void Walk(double[][] rows, double[] time, double longest, Action<Allotment, double[], double> report)
    {
        WholeRange failures = default;
        foreach (var units in options.Units.All.Where(units => units > 0))
        {
            failures = options.FailuresAmong(units);
            Visit(units, new double[rows.Length], duration: 0, lengthBefore: 0);
        }

        void Visit(int units, double[] before, double duration, int lengthBefore)
        {
            var length = Enter(units, lengthBefore);
            var inStage = chances[atRisk.Count - 1].AsSpan(0, length);
            effort.Spend(length * (3 + rows.Length / 2.0));
            duration += HazardGrid.Dot(inStage, time);
            var information = new double[rows.Length];
            for (var row = 0; row < rows.Length; row++)
            {
                information[row] = before[row] + units * options.Group.GroupSize * HazardGrid.Dot(inStage, rows[row]);
            }

            var stage = atRisk.Count;
            if (failures.Contains(stage))
            {
                report(StoppedNow(), information, duration);
            }

            var canGoOn = stage < failures.Most && duration <= longest && !effort.IsSpent;
            var fewestNext = Math.Max(failures.Least - stage, 1);
            for (var next = units - 1; canGoOn && next >= fewestNext; next--)
            {
                Visit(next, information, duration, length);
            }

            atRisk.RemoveAt(stage - 1);
        }
    }

    /// <summary>
    /// Adds a stage with this many at risk, and returns the padded number of ticks at which it has a chance.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Enter(int units, int lengthBefore)
    {
        var stage = atRisk.Count;
        if (chances.Count == stage)
        {
            chances.Add(new double[ticks]);
        }

        var own = chances[stage];
        var before = stage == 0 ? [] : chances[stage - 1];
        var entering = stage == 0 ? 0 : (double)atRisk[^1] / mostUnits;
        var staying = 1 - (double)units / mostUnits;
        atRisk.Add(units);

        var chance = stage == 0 ? 1.0 : 0.0;
        var tick = 0;
        while (tick < ticks && (tick <= lengthBefore || chance > NegligibleChance))
        {
            own[tick] = chance;
            chance = chance * staying + (tick < lengthBefore ? entering * before[tick] : 0);
            tick++;
        }

        var length = LaneMath.Padded(tick);
        Array.Clear(own, tick, length - tick);
        return length;
    }

    /// <summary>The scheme that removes every unit left at the next failure.</summary>
    private Allotment StoppedNow()
    {
        var removals = new int[atRisk.Count];
        for (var stage = 0; stage < removals.Length; stage++)
        {
            var next = stage + 1 < atRisk.Count ? atRisk[stage + 1] : 0;
            removals[stage] = atRisk[stage] - 1 - next;
        }

        return new Allotment(atRisk[0], removals.Length, removals);
    }
}
