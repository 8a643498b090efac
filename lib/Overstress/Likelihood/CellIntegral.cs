namespace Overstress;

/// <summary>
/// The chance of failing of each cause within one interval, ∫ hⱼ(t) S(t) dt, by adaptive quadrature in log time. The
/// interval is cut where a hazard jumps, and the panel with the largest error is halved until all are good. An
/// interval from 0 has no lower end in log time, so ever wider panels are added below it until nothing is left there.
/// </summary>
internal sealed class CellIntegral
{
    /// <summary>The log of the error allowed to a panel, as a share of the chance: 1e-12.</summary>
    private const double LogTolerance = -27.6;

    /// <summary>
    /// Only absurd parameters need more panels than this, and a rough value is enough to reject them.
    /// </summary>
    private const int MostPanels = 200;

    /// <summary>Where the log of a chance is below minus this, the error allowed grows in proportion.</summary>
    private const double FarTail = 100;

    /// <summary>The width in log time of the first panel of an interval from 0.</summary>
    private const double FirstWidth = 2;

    /// <summary>A node with less of the chance than this gets no weight.</summary>
    private const double NegligibleShare = 1e-18;

    private readonly CauseHazard[] hazards;
    private readonly InspectionCell cell;
    private readonly List<QuadraturePanel> panels = [];
    private readonly double[] logChances;

    private CellIntegral(CauseHazard[] hazards, InspectionCell cell)
    {
        this.hazards = hazards;
        this.cell = cell;
        logChances = new double[hazards.Length];
    }

    public InspectionCell Cell => cell;

    /// <summary>In order of time.</summary>
    public IReadOnlyList<QuadraturePanel> Panels => panels;

    /// <summary>Σ failures · log chance.</summary>
    public double LogLikelihood => Vectors.Dot(cell.Failures, logChances);

    /// <param name="cell">The interval.</param>
    /// <param name="hazards">Every cause, at the cell's stress.</param>
    /// <param name="logCuts">The log times at which a hazard jumps, in rising order.</param>
    public static CellIntegral Of(InspectionCell cell, CauseHazard[] hazards, double[] logCuts)
    {
        var integral = new CellIntegral(hazards, cell);
        integral.CutAt(logCuts);
        integral.Refine();
        return integral;
    }

    /// <summary>Writes how many of a cause's failures are expected at each slot of a panel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteWeights(QuadraturePanel panel, int cause, Span<Lanes> weights)
    {
        if (cell.Failures[cause] == 0)
        {
            weights.Clear();
            return;
        }

        var shareOfPanel = Math.Exp(panel[cause].LogChance - logChances[cause]);
        for (var v = 0; v < weights.Length; v++)
        {
            var shares = new Lanes(panel.Shares(cause)[(v * Lanes.Count)..]) * shareOfPanel;
            weights[v] = (shares * cell.Failures[cause]) & LaneMath.Above(shares, NegligibleShare);
        }
    }

    private QuadraturePanel NewPanel(double start, double width) => new(hazards, cell.Failures, start, width);

    private void CutAt(double[] logCuts)
    {
        var start = cell.LogLower;
        foreach (var cut in logCuts)
        {
            if (cut > start && cut < cell.LogUpper)
            {
                AddPiece(start, cut);
                start = cut;
            }
        }

        if (panels.Count == 0 && double.IsFinite(start))
        {
            panels.Add(NewPanel(start, cell.WidthInLogTime));
            return;
        }

        AddPiece(start, cell.LogUpper);
    }

    private void AddPiece(double start, double end) =>
        panels.Add(double.IsFinite(start) ? NewPanel(start, end - start) : NewPanel(end - FirstWidth, FirstWidth));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refine()
    {
        var nextWidth = 2 * FirstWidth;
        AddUpChances();
        while (panels.Count < MostPanels)
        {
            if (MissesEarlyFailures())
            {
                panels.Insert(0, NewPanel(panels[0].Start - nextWidth, nextWidth));
                nextWidth *= 2;
            }
            else if (WorstPanel() is { } worst)
            {
                Halve(worst);
            }
            else
            {
                return;
            }

            AddUpChances();
        }
    }

    private void Halve(int index)
    {
        var panel = panels[index];
        panels[index] = NewPanel(panel.Start, panel.Width / 2);
        panels.Insert(index + 1, NewPanel(panel.Middle, panel.Width / 2));
        panels[index].AcceptRounding(panel);
        panels[index + 1].AcceptRounding(panel);
    }

    /// <summary>The chance of failing of a cause before the first panel is at most its H there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MissesEarlyFailures()
    {
        if (double.IsFinite(cell.LogLower))
        {
            return false;
        }

        for (var c = 0; c < hazards.Length; c++)
        {
            if (cell.Failures[c] > 0 && panels[0][c].LogCumulativeAtStart > logChances[c] + LogTolerance)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The position of the panel with the largest error for any cause; null if all are good enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? WorstPanel()
    {
        int? worst = null;
        var largest = LogTolerance;
        for (var c = 0; c < hazards.Length; c++)
        {
            if (cell.Failures[c] == 0)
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
                    worst = i;
                }
            }
        }

        return worst;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddUpChances()
    {
        for (var c = 0; c < hazards.Length; c++)
        {
            if (cell.Failures[c] > 0)
            {
                logChances[c] = LogOfTotalChance(c);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogOfTotalChance(int cause)
    {
        var largest = double.NegativeInfinity;
        foreach (var panel in panels)
        {
            largest = Math.Max(largest, panel[cause].LogChance);
        }

        if (panels.Count == 1 || !double.IsFinite(largest))
        {
            return largest;
        }

        var sum = 0.0;
        foreach (var panel in panels)
        {
            sum += Math.Exp(panel[cause].LogChance - largest);
        }

        return largest + Math.Log(sum);
    }
}
