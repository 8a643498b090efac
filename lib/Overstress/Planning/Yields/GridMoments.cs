namespace Overstress;

/// <summary>
/// What one unit at risk contributes at each node of a grid. Multiplied by the units that a scheme is expected to have
/// on test there, and summed, it gives the scheme's information.
/// </summary>
internal static class GridMoments
{
    /// <summary>For each entry of the packed information, a row over the nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[][] Of(ModelPoint truth, Stress stress, HazardGrid grid)
    {
        var rows = HazardScores.Products(truth, stress, grid.LogTimes(truth.OnTest(stress)));
        foreach (var row in rows)
        {
            for (var node = 0; node < row.Length; node++)
            {
                // A score overflows only at times beyond the range of doubles, which no test reaches.
                row[node] = double.IsFinite(row[node]) ? row[node] * grid.Weights[node] : 0;
            }
        }

        return rows;
    }

    /// <summary>The packed information of one unit that is watched until a time, which may be infinite.</summary>
    public static double[] OfOneUnit(ModelPoint truth, Stress stress, double stopTime)
    {
        const double PanelWidth = 1;
        var life = truth.OnTest(stress);
        var lastHazard = double.IsFinite(stopTime) ? life.CumulativeHazard(stopTime) : HazardGrid.LastHazard;
        var grid = new HazardGrid(units: 1, PanelWidth, lastHazard, life);
        var surviving = grid.Tabulate(hazard => Math.Exp(-hazard));
        return Array.ConvertAll(Of(truth, stress, grid), row => HazardGrid.Dot(surviving, row));
    }
}
