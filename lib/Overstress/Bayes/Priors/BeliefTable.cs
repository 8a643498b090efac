namespace Overstress;

/// <summary>
/// The distribution function of a belief, tabulated in the unconstrained value s by the midpoint rule. One table serves
/// every kind of belief: for draws, for quantiles, and to see whether it is proper. The cells widen away from the mode,
/// so that a heavy tail is covered and one that never thins out shows in the last cell.
/// </summary>
internal sealed class BeliefTable
{
    private const int Cells = 3000;

    /// <summary>A normal log density falls by this much in one standard deviation.</summary>
    private const double DropInOneSd = 0.5;

    /// <summary>The table ends where the log density has fallen by this much.</summary>
    private const double NegligibleDrop = 100;

    /// <summary>A tail has thinned out if its last cell holds less probability than this.</summary>
    private const double NegligibleProbability = 1e-6;

    /// <summary>A side this much narrower than the other is a cliff, and says nothing of the peak's width.</summary>
    private const double CliffRatio = 1e-6;

    private readonly UnconstrainedBelief belief;
    private readonly double mode;
    private readonly double logPeak;
    private readonly double[] edges = new double[Cells + 1];

    /// <summary>The probability below each edge.</summary>
    private readonly double[] cumulative = new double[Cells + 1];

    public BeliefTable(UnconstrainedBelief belief, double mode)
    {
        this.belief = belief;
        this.mode = mode;
        logPeak = belief.LogDensity(mode);

        PlaceEdges();
        var mass = Integrate();
        IsProper = BothTailsEnd();
        LogIntegral = IsProper ? logPeak + Math.Log(mass) : 0;
    }

    private enum Side
    {
        Below = -1,
        Above = 1,
    }

    /// <summary>Whether the density has a finite integral.</summary>
    public bool IsProper { get; }

    /// <summary>The log of that integral; 0 for an improper belief.</summary>
    public double LogIntegral { get; }

    /// <summary>The s with this probability below it, interpolated within its cell.</summary>
    public double Quantile(double probability)
    {
        // Without an exact match, the search returns the complement of the index of the next edge up.
        var found = Array.BinarySearch(cumulative, probability);
        var edgeBelow = found >= 0 ? found : ~found - 1;
        var cell = Math.Clamp(edgeBelow, 0, Cells - 1);

        var cellProbability = Math.Max(cumulative[cell + 1] - cumulative[cell], double.Epsilon);
        var fraction = (probability - cumulative[cell]) / cellProbability;
        return double.Lerp(edges[cell], edges[cell + 1], fraction);
    }

    /// <summary>The probability below an s, interpolated within its cell.</summary>
    public double ProbabilityBelow(double s)
    {
        var found = Array.BinarySearch(edges, s);
        var cell = Math.Clamp(found >= 0 ? found : ~found - 1, 0, Cells - 1);
        var fraction = (s - edges[cell]) / Math.Max(edges[cell + 1] - edges[cell], double.Epsilon);
        return double.Lerp(cumulative[cell], cumulative[cell + 1], Math.Clamp(fraction, 0, 1));
    }

    // edge = mode + width · sinh(u), for evenly spaced u.
    private void PlaceEdges()
    {
        var width = PeakWidth() / 2;
        var first = -Math.Asinh(DistanceToDrop(Side.Below, NegligibleDrop) / width);
        var last = Math.Asinh(DistanceToDrop(Side.Above, NegligibleDrop) / width);
        for (var i = 0; i <= Cells; i++)
        {
            var u = double.Lerp(first, last, (double)i / Cells);
            edges[i] = mode + width * Math.Sinh(u);
        }
    }

    /// <summary>About one standard deviation, on the narrower side of the mode unless that is a cliff.</summary>
    private double PeakWidth()
    {
        var below = DistanceToDrop(Side.Below, DropInOneSd);
        var above = DistanceToDrop(Side.Above, DropInOneSd);
        var narrower = Math.Min(below, above);
        var wider = Math.Max(below, above);
        return narrower > CliffRatio * wider ? narrower : wider;
    }

    /// <summary>How far from the mode the log density has fallen by this much, to within a factor of 2.</summary>
    private double DistanceToDrop(Side side, double drop)
    {
        var support = belief.ComputableSupport;
        var room = side == Side.Above ? support.Upper - mode : mode - support.Lower;

        // Start just above the rounding error of the mode, and above 0 even if the mode is 0.
        var distance = 1e-14 * (1e-6 + Math.Abs(mode));
        while (distance < room && belief.LogDensity(mode + (int)side * distance) > logPeak - drop)
        {
            distance *= 2;
        }

        return Math.Min(distance, room);
    }

    /// <summary>Fills in the distribution function, and returns the integral of density / peak density.</summary>
    private double Integrate()
    {
        for (var i = 1; i <= Cells; i++)
        {
            var width = edges[i] - edges[i - 1];
            var midpoint = (edges[i] + edges[i - 1]) / 2;
            cumulative[i] = cumulative[i - 1] + width * Math.Exp(belief.LogDensity(midpoint) - logPeak);
        }

        var mass = cumulative[Cells];
        for (var i = 0; i <= Cells; i++)
        {
            cumulative[i] /= mass;
        }

        return mass;
    }

    /// <summary>Whether each tail is either cut off by the belief or thins out within the table.</summary>
    private bool BothTailsEnd()
    {
        var isCutBelow = belief.ComputableSupport.Lower == belief.Support.Lower;
        var isCutAbove = belief.ComputableSupport.Upper == belief.Support.Upper;
        var thinsOutBelow = cumulative[1] < NegligibleProbability;
        var thinsOutAbove = cumulative[Cells - 1] > 1 - NegligibleProbability;
        return (isCutBelow || thinsOutBelow) && (isCutAbove || thinsOutAbove);
    }
}
