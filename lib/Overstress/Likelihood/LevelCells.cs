namespace Overstress;

/// <summary>The <see cref="InspectionCell"/>s of one stress level, and how they are best integrated.</summary>
/// <param name="level">The position of the level.</param>
/// <param name="cells">The cells.</param>
/// <param name="mesh">The panels that they share; null if each has its own.</param>
internal sealed class LevelCells(int level, InspectionCell[] cells, SharedMesh? mesh)
{
    public bool IsEmpty => cells.Length == 0;

    /// <summary>Σ failures · log chance.</summary>
    /// <param name="hazards">Every cause, at this stress.</param>
    /// <param name="logCuts">The log times at which a hazard jumps, in rising order.</param>
    /// <param name="integral">Serves each cell that needs panels of its own.</param>
    /// <param name="louis">Is given each integral, if derivatives are wanted.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogLikelihood(CauseHazard[] hazards, double[] logCuts, CellIntegral integral, LouisIdentity? louis)
    {
        var shared = mesh is null ? null : new SharedIntegral(mesh, hazards, integral.Tolerance);
        var value = 0.0;
        for (var i = 0; i < cells.Length; i++)
        {
            if (shared is not null && shared.TryTake(mesh!.Covers[i], out var onMesh))
            {
                value += onMesh;
                continue;
            }

            value += integral.Integrate(cells[i], hazards, logCuts);
            if (!double.IsFinite(value))
            {
                return value;
            }

            louis?.Add(integral, level, hazards);
        }

        if (shared is not null)
        {
            louis?.Add(shared, level, hazards);
        }

        return value;
    }
}
