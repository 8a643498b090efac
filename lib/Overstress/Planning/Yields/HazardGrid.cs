using MathNet.Numerics.Integration;

namespace Overstress;

/// <summary>
/// Gauss-Legendre nodes in u = log H, the log of the cumulative hazard, for integrals over the course of a test. A
/// search needs thousands of those, so the panels are as wide as eight digits allow. Unless the hazard jumps, one grid
/// serves every life, and so every stress.
/// </summary>
internal sealed class HazardGrid
{
    /// <summary>A unit outlives this cumulative hazard with chance 3e-20.</summary>
    public const double LastHazard = 45;

    /// <summary>Below this, nothing fails to double precision.</summary>
    private const double FirstHazard = 1e-250;

    /// <summary>Until this far in u before the first failure is due, hardly a unit has left the test.</summary>
    private const double LeadBeforeFirstFailure = 1;

    /// <summary>Going back from there, the integrand fades like eᵘ, so the panels can double.</summary>
    private static readonly double[] QuietBreaks = [0, 2, 6, 14, 28];

    private static readonly GaussLegendreRule UnitPanel = new(intervalBegin: 0, intervalEnd: 1, order: 12);
    private static readonly double[] UnitNodes = UnitPanel.Abscissas;
    private static readonly double[] UnitWeights = UnitPanel.Weights;

    /// <param name="units">The most units on test, which decides how early the first failure comes.</param>
    /// <param name="panelWidth">The widest panel once units are failing.</param>
    /// <param name="lastHazard">Where the integral ends.</param>
    /// <param name="life">A life whose jumps are to end panels.</param>
    /// <param name="times">Further times at which panels are to end.</param>
    public HazardGrid(
        double units,
        double panelWidth,
        double lastHazard,
        LifeDistribution life,
        params IEnumerable<double> times
    )
    {
        var cuts = life.Jumps.Concat(times).Select(life.CumulativeHazard);
        var breaks = Breaks(units, panelWidth, Math.Clamp(lastHazard, FirstHazard, LastHazard), cuts);
        FirstBreak = Math.Exp(breaks[0]);
        Count = (breaks.Count - 1) * UnitNodes.Length;

        // The padding holds a cumulative hazard of 1, only so that it has a time, and no weight.
        Hazards = new double[LaneMath.Padded(Count)];
        Weights = new double[Hazards.Length];
        Array.Fill(Hazards, 1);
        for (var node = 0; node < Count; node++)
        {
            var (panel, i) = Math.DivRem(node, UnitNodes.Length);
            var width = breaks[panel + 1] - breaks[panel];
            Hazards[node] = Math.Exp(breaks[panel] + width * UnitNodes[i]);
            Weights[node] = width * UnitWeights[i] * Hazards[node];
        }
    }

    /// <summary>The number of nodes, without the padding.</summary>
    public int Count { get; }

    /// <summary>The cumulative hazard at each node, padded to whole vectors.</summary>
    public double[] Hazards { get; }

    /// <summary>The stretch dH that each node stands for.</summary>
    public double[] Weights { get; }

    /// <summary>The cumulative hazard at which the grid starts.</summary>
    private double FirstBreak { get; }

    /// <summary>A grid fine enough to follow this scheme, up to a cumulative hazard or the scheme's end.</summary>
    public static HazardGrid For(Scheme scheme, LifeDistribution life, double lastHazard = LastHazard)
    {
        var riskSet = scheme.RiskSet(life);
        return new HazardGrid(scheme.Units, riskSet.LogHazardStep, Math.Min(lastHazard, riskSet.End), life);
    }

    public double[] LogTimes(LifeDistribution life)
    {
        double[] logTimes = [.. Hazards];
        life.ToLogTimes(logTimes);
        return logTimes;
    }

    /// <summary>
    /// The stretch of time dt = dH / h that each node stands for. The first also takes all before it.
    /// </summary>
    public double[] TimeWeights(LifeDistribution life)
    {
        var weights = HazardScores.LogHazards(life, LogTimes(life));
        for (var node = 0; node < weights.Length; node++)
        {
            // The cap keeps an astronomic time from making NaN where the test is certainly over.
            weights[node] = node < Count ? Math.Min(Weights[node] * Math.Exp(-weights[node]), 1e300) : 0;
        }

        weights[0] += life.TimeAtCumulativeHazard(FirstBreak);
        return weights;
    }

    /// <summary>A function of the cumulative hazard at each node, and 0 in the padding.</summary>
    public double[] Tabulate(Func<double, double> function)
    {
        var values = new double[Hazards.Length];
        for (var node = 0; node < Count; node++)
        {
            values[node] = function(Hazards[node]);
        }

        return values;
    }

    /// <summary>The sum of products of two rows that are padded to whole vectors, as far as the first goes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var sum = Lanes.Zero;
        for (var i = 0; i < first.Length; i += Lanes.Count)
        {
            sum += new Lanes(first[i..]) * new Lanes(second[i..]);
        }

        return System.Numerics.Vector.Sum(sum);
    }

    private static List<double> Breaks(double units, double panelWidth, double lastHazard, IEnumerable<double> cuts)
    {
        var end = Math.Log(lastHazard);
        var quietEnd = Math.Min(end, -Math.Log(units)) - LeadBeforeFirstFailure;
        var breaks = new List<double>();
        foreach (var lead in QuietBreaks)
        {
            breaks.Add(quietEnd - lead);
        }

        var panels = (int)Math.Ceiling((end - quietEnd) / panelWidth);
        for (var panel = 1; panel <= panels; panel++)
        {
            breaks.Add(double.Lerp(quietEnd, end, (double)panel / panels));
        }

        foreach (var hazard in cuts)
        {
            var cut = Math.Log(hazard);
            if (cut > quietEnd - QuietBreaks[^1] && cut < end)
            {
                breaks.Add(cut);
            }
        }

        breaks.Sort();
        return breaks;
    }
}
