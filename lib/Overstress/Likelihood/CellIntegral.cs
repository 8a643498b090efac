namespace Overstress;

/// <summary>
/// The chance of failing of each cause within one interval, ∫ hⱼ(t) S(t) dt, by adaptive quadrature in log time. The
/// interval is cut where a hazard jumps, and the panel with the largest error is split until all are good. An interval
/// from 0 has no lower end in log time, so panels are added below it until nothing is left there. One object serves
/// one interval after another, and keeps its panels for the next.
/// </summary>
/// <param name="causes">How many there are.</param>
/// <param name="tolerance">The error allowed to a panel, as a share of the chance.</param>
internal sealed class CellIntegral(int causes, double tolerance) : IFailureSpread
{
    /// <summary>
    /// Only absurd parameters need more panels than this, and a rough value is enough to reject them.
    /// </summary>
    private const int MostPanels = 200;

    /// <summary>Where the log of a chance is below minus this, the error allowed grows in proportion.</summary>
    private const double FarTail = 100;

    /// <summary>The width in log time of the first panel of an interval from 0.</summary>
    private const double FirstWidth = 2;

    /// <summary>
    /// One panel follows an exponential to within e⁻ʳ of its integral while the exponent changes by this over r.
    /// </summary>
    private const double ReachOfPanel = 180;

    /// <summary>The log of the relative error, 1e-8, that may be left in a panel too narrow to split.</summary>
    private const double LogHarmlessError = -18.4;

    /// <summary>A node with less of the chance than this gets no weight.</summary>
    private const double NegligibleShare = 1e-18;

    private readonly double logTolerance = Math.Log(tolerance);
    private readonly double[] logChances = new double[causes];
    private readonly PanelList panels = new(causes, tolerance);
    private CauseHazard[] hazards = [];

    public double[] Failures { get; private set; } = [];

    public ReadOnlySpan<QuadraturePanel> Panels => panels.InUse;

    /// <summary>Σ failures · log chance, or NaN. The other members then speak of this interval.</summary>
    /// <param name="cell">The interval.</param>
    /// <param name="hazardsAtStress">Every cause, at the cell's stress.</param>
    /// <param name="logCuts">The log times at which a hazard jumps or bends sharply, in rising order.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Integrate(InspectionCell cell, CauseHazard[] hazardsAtStress, double[] logCuts)
    {
        hazards = hazardsAtStress;
        Failures = cell.Failures;
        panels.Clear();
        CutAt(cell, logCuts);
        return Refine(cell.StartsAtZero) ? Vectors.Dot(Failures, logChances) : double.NaN;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteWeights(int cause, Span<Lanes> weights)
    {
        if (Failures[cause] == 0)
        {
            weights.Clear();
            return;
        }

        for (var p = 0; p < panels.Count; p++)
        {
            var shareOfPanel = Math.Exp(panels[p][cause].LogChance - logChances[cause]);
            for (var v = 0; v < KronrodRule.VectorsPerPanel; v++)
            {
                var shares = new Lanes(panels[p].Shares(cause)[(v * Lanes.Count)..]) * shareOfPanel;
                var counts = LaneMath.Above(shares, NegligibleShare);
                weights[p * KronrodRule.VectorsPerPanel + v] = (shares * Failures[cause]) & counts;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private QuadraturePanel Insert(int index, Clock clock, double start, double width)
    {
        var panel = panels.Insert(index);
        panel.Integrate(hazards, Failures, clock, start, width);
        return panel;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CutAt(InspectionCell cell, double[] logCuts)
    {
        var start = cell.LogLower;
        foreach (var cut in logCuts)
        {
            if (cut > start && cut < cell.LogUpper)
            {
                AddPiece(start, cut, cut - start);
                start = cut;
            }
        }

        var isUncut = panels.Count == 0 && double.IsFinite(start);
        AddPiece(start, cell.LogUpper, isUncut ? cell.WidthInLogTime : cell.LogUpper - start);
    }

    /// <summary>
    /// Adds panels between two log times. The width is given too, since a narrow one has more digits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPiece(double start, double end, double width)
    {
        if (!double.IsFinite(start))
        {
            Insert(panels.Count, Clock.OfTest, end - FirstWidth, FirstWidth);
            return;
        }

        var fromStart = new Clock(start);
        if (!CrowdedStart.IsAt(fromStart, hazards))
        {
            Insert(panels.Count, Clock.OfTest, start, width);
            return;
        }

        var bounds = CrowdedStart.Bounds(fromStart, end, hazards);
        for (var i = 1; i < bounds.Count; i++)
        {
            Insert(panels.Count, fromStart, bounds[i - 1], bounds[i] - bounds[i - 1]);
        }
    }

    /// <summary>False if the chances cannot be found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Refine(bool startsAtZero)
    {
        // Whatever the slopes say, the panels added below grow ever wider, so that no tail can outlast them.
        var leastWidth = FirstWidth;
        AddUpChances();
        while (panels.Count < MostPanels)
        {
            if (startsAtZero && WidthForEarlyFailures() is { } wanted)
            {
                var width = double.IsFinite(wanted) ? Math.Max(wanted, leastWidth) : leastWidth;
                Insert(0, Clock.OfTest, panels[0].Start - width, width);
                leastWidth *= 2;
            }
            else if (WorstPanel() is var (index, cause))
            {
                if (!PanelSplit.IsPossible(panels[index]))
                {
                    // The failures crowd closer than doubles can tell times apart, and the nodes could give anything.
                    return panels[index][cause].LogError - logChances[cause] < LogHarmlessError;
                }

                Split(index, PanelSplit.FirstWidth(panels[index], cause, hazards, tolerance));
            }
            else
            {
                break;
            }

            AddUpChances();
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split(int index, double firstWidth)
    {
        var parent = panels[index];
        Insert(index + 1, parent.Clock, parent.Start, firstWidth).AcceptRounding(parent);
        Insert(index + 2, parent.Clock, parent.Start + firstWidth, parent.Width - firstWidth).AcceptRounding(parent);
        panels.RemoveAt(index);
    }

    /// <summary>
    /// The width of a panel to add before the first; null if nothing is left there. What is left of a cause's chance is
    /// at most its H, which is taken to fall as a power of time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double? WidthForEarlyFailures()
    {
        double? narrowest = null;
        for (var c = 0; c < causes; c++)
        {
            if (Failures[c] == 0)
            {
                continue;
            }

            var logCumulative = panels[0].LogCumulativeAtStart(c);
            var excess = Math.Min(logCumulative - logChances[c], 0) - logTolerance;
            if (excess > 0)
            {
                var slope = Math.Exp(panels[0].LogRateAtStart(c) - logCumulative);
                var width = Math.Min(excess + 1, ReachOfPanel / excess) / slope;
                narrowest = Math.Min(width, narrowest ?? width);
            }
        }

        return narrowest;
    }

    /// <summary>The position of the panel with the largest error, and its cause; null if all are good enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Index, int Cause)? WorstPanel()
    {
        (int, int)? worst = null;
        var largest = logTolerance;
        for (var c = 0; c < causes; c++)
        {
            if (Failures[c] == 0)
            {
                continue;
            }

            // Far in a tail, the log of the chance is itself known only to so many digits.
            var logUnit = logChances[c];
            if (logUnit < -FarTail && double.IsFinite(logUnit))
            {
                logUnit += Math.Log(-logUnit / FarTail);
            }

            for (var i = 0; i < panels.Count; i++)
            {
                if (panels[i][c].LogError - logUnit > largest)
                {
                    largest = panels[i][c].LogError - logUnit;
                    worst = (i, c);
                }
            }
        }

        return worst;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddUpChances()
    {
        for (var c = 0; c < causes; c++)
        {
            logChances[c] = Failures[c] > 0 ? panels.LogOfTotalChance(c) : 0;
        }
    }
}
