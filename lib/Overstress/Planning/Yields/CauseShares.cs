namespace Overstress;

/// <summary>
/// How the failures between inspections divide among competing causes. Its nodes are set once, from the true life, so
/// that the shares change smoothly with the parameters.
/// </summary>
internal sealed class CauseShares
{
    private const double PanelWidth = 0.5;

    private readonly int intervals;
    private readonly double[] logTimes;
    private readonly double[] timeWeights;
    private readonly int[] intervalOfNode;

    public CauseShares(LifeDistribution life, IReadOnlyList<double> inspections)
    {
        var ends = inspections.Select(life.CumulativeHazard).ToArray();
        var grid = new HazardGrid(units: 1, PanelWidth, ends[^1], life, inspections);
        intervals = ends.Length;
        logTimes = grid.LogTimes(life);
        timeWeights = grid.TimeWeights(life);
        intervalOfNode = Array.ConvertAll(grid.Hazards[..grid.Count], hazard => ends[..^1].Count(end => end < hazard));
    }

    /// <summary>
    /// For each interval, each cause's share of its failures: ∫ h_cause · S dt, over the sum of those.
    /// </summary>
    public double[][] At(ModelPoint point, Stress stress)
    {
        var life = point.OnTest(stress);
        var logHazards = point
            .Model.Causes.Select(cause => HazardScores.LogHazards(point.Cause(cause).OnTest(stress), logTimes))
            .ToArray();
        var incidences = Enumerable.Range(0, intervals).Select(_ => new double[logHazards.Length]).ToArray();
        for (var node = 0; node < intervalOfNode.Length; node++)
        {
            var cumulative = life.AtLogTimes(new Lanes(logTimes[node])).Cumulative[0];
            for (var cause = 0; cause < logHazards.Length; cause++)
            {
                incidences[intervalOfNode[node]][cause] +=
                    timeWeights[node] * Math.Exp(logHazards[cause][node] - cumulative);
            }
        }

        return Array.ConvertAll(incidences, each => Array.ConvertAll(each, incidence => incidence / each.Sum()));
    }
}
