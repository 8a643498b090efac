using MathNet.Numerics.Integration;

namespace Overstress;

/// <summary>
/// Nodes and weights for an integral over the failures that one group is expected to give. The variable is u = log H,
/// the log of the cumulative hazard. With N(H) units expected on test, N(H) · H · du of them fail in du.
/// </summary>
internal sealed class FailureQuadrature
{
    /// <summary>
    /// Among n units the first failure comes near u = −log n. Until this far before it, hardly a unit has left the
    /// test, so the integrand is smooth and wide panels will do.
    /// </summary>
    private const double LeadBeforeFirstFailure = 2;

    /// <summary>The length in u of that quiet stretch. Before it, under e⁻³⁶ failures are expected: 2e-16.</summary>
    private const double QuietLength = 34;

    private const double QuietPanelWidth = 1;

    private static readonly GaussLegendreRule UnitPanel = new(intervalBegin: 0, intervalEnd: 1, order: 12);

    private FailureQuadrature(double[] logTimes, double[] failures)
    {
        LogTimes = logTimes;
        Failures = failures;
    }

    /// <summary>The log time of each node, padded to a whole number of vectors.</summary>
    public double[] LogTimes { get; }

    /// <summary>The weight of each node: the expected failures that it stands for.</summary>
    public double[] Failures { get; }

    public static FailureQuadrature Of(Scheme scheme, LifeDistribution life)
    {
        var riskSet = scheme.RiskSet(life);
        var end = Math.Log(riskSet.End);
        var quietEnd = Math.Min(end, -Math.Log(scheme.Units)) - LeadBeforeFirstFailure;
        var start = quietEnd - QuietLength;

        // A panel ends wherever the hazard jumps.
        var jumps = life
            .Jumps.Select(time => Math.Log(life.CumulativeHazard(time)))
            .Where(jump => jump > start && jump < end);
        var breaks = jumps.Concat([start, quietEnd, end]).Order().ToArray();

        List<Node> nodes = [];
        foreach (var (from, to) in breaks.Zip(breaks.Skip(1)))
        {
            var widestPanel = to <= quietEnd ? QuietPanelWidth : riskSet.LogHazardStep;
            AddPanels(nodes, riskSet, from, to, widestPanel);
        }

        var failures = nodes.Select(node => node.Failures).ToArray();
        return new FailureQuadrature(LogTimesOf(nodes, life), failures);
    }

    /// <summary>Divides a stretch of u into equal panels, and adds the Gauss-Legendre nodes of each.</summary>
    private static void AddPanels(List<Node> nodes, RiskSet riskSet, double from, double to, double widestPanel)
    {
        var length = to - from;
        var panels = (int)Math.Ceiling(length / widestPanel);
        for (var panel = 0; panel < panels; panel++)
        {
            for (var i = 0; i < UnitPanel.Order; i++)
            {
                var u = from + length * (panel + UnitPanel.GetAbscissa(i)) / panels;
                var du = length / panels * UnitPanel.GetWeight(i);
                var cumulativeHazard = Math.Exp(u);
                var failures = du * cumulativeHazard * riskSet.ExpectedUnits(cumulativeHazard);
                nodes.Add(new Node(cumulativeHazard, failures));
            }
        }
    }

    private static double[] LogTimesOf(List<Node> nodes, LifeDistribution life)
    {
        // The padding holds a cumulative hazard of 1, only so that it has a time.
        var values = new double[LaneMath.Padded(nodes.Count)];
        Array.Fill(values, 1);
        for (var i = 0; i < nodes.Count; i++)
        {
            values[i] = nodes[i].CumulativeHazard;
        }

        life.ToLogTimes(values);
        return values;
    }

    private readonly record struct Node(double CumulativeHazard, double Failures);
}
