namespace Overstress;

/// <summary>The <see cref="InspectionCell"/>s of one stress level, and how they are best integrated.</summary>
/// <param name="causes">The stages of each cause at this level.</param>
/// <param name="cells">The cells.</param>
/// <param name="mesh">The panels that they share; null if each has its own.</param>
/// <param name="logChangeTimes">Where the stress changes, in rising order.</param>
internal sealed class LevelCells(
    CauseStages[] causes,
    InspectionCell[] cells,
    SharedMesh? mesh,
    double[] logChangeTimes
)
{
    /// <summary>
    /// An interval that ends this near to an edge, in log time, counts as crossing it. That is further than a
    /// difference moves the edge, and further than a panel's outer nodes lie from its ends.
    /// </summary>
    private const double BesideEdge = 0.005;

    public bool IsEmpty => cells.Length == 0;

    /// <summary>Σ failures · log chance.</summary>
    /// <param name="parameters">Those of all causes, unconstrained.</param>
    /// <param name="quadratures">Are overwritten.</param>
    /// <param name="louis">Is given each integral, if derivatives are wanted.</param>
    /// <param name="atEdges">If given, it gets the cells that cross an edge, and they are left out of the sum.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogLikelihood(
        ReadOnlySpan<double> parameters,
        Quadratures quadratures,
        LouisIdentity? louis,
        List<LevelCells>? atEdges
    )
    {
        var hazards = HazardsAt(parameters);
        var (logEdges, logBends) = EdgesAndBends(hazards);
        var logCuts = Merged(logChangeTimes, logBends);
        var shared = mesh is null ? null : quadratures.Shared;
        shared?.Begin(mesh!, hazards);
        louis?.BeginLevel(hazards);

        List<InspectionCell>? leftOut = null;
        var value = 0.0;
        for (var i = 0; i < cells.Length; i++)
        {
            if (atEdges is not null && Crosses(cells[i], logEdges))
            {
                leftOut ??= [];
                leftOut.Add(cells[i]);
                continue;
            }

            // A bend moves with the parameters, so no fixed mesh is cut there.
            if (shared is not null && !Crosses(cells[i], logBends) && shared.TryTake(mesh!.Covers[i], out var onMesh))
            {
                value += onMesh;
                continue;
            }

            value += quadratures.Own.Integrate(cells[i], hazards, logCuts);
            if (!double.IsFinite(value))
            {
                return value;
            }

            louis?.Add(quadratures.Own);
        }

        if (shared is not null)
        {
            louis?.Add(shared);
        }

        if (leftOut is not null)
        {
            atEdges!.Add(new LevelCells(causes, [.. leftOut], mesh: null, logChangeTimes));
        }

        return value;
    }

    /// <summary>The log times of the causes' edges, and of all their sharp bends, among which are the edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double[] Edges, double[] Bends) EdgesAndBends(CauseHazard[] hazards)
    {
        double[] edges = [];
        double[] bends = [];
        foreach (var hazard in hazards)
        {
            bends = Merged(bends, hazard.LogBend());
            if (hazard.LogEdge() is { } edge)
            {
                edges = [.. edges, edge];
            }
        }

        return (edges, Merged(bends, edges));
    }

    private static double[] Merged(double[] some, double[] others)
    {
        if (others.Length == 0)
        {
            return some;
        }

        double[] all = [.. some, .. others];
        Array.Sort(all);
        return all;
    }

    private static bool Crosses(InspectionCell cell, double[] logTimes)
    {
        foreach (var logTime in logTimes)
        {
            if (logTime > cell.LogLower - BesideEdge && logTime < cell.LogUpper + BesideEdge)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CauseHazard[] HazardsAt(ReadOnlySpan<double> parameters)
    {
        var hazards = new CauseHazard[causes.Length];
        var first = 0;
        for (var c = 0; c < hazards.Length; c++)
        {
            var count = causes[c].Model.ParameterCount;
            hazards[c] = new CauseHazard(causes[c], parameters.Slice(first, count));
            first += count;
        }

        return hazards;
    }
}
