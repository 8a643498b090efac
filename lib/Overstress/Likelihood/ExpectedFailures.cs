namespace Overstress;

/// <summary>
/// The failures within a level's intervals, spread over the nodes of their quadrature as the model expects them: the
/// test with known times that the E-step of the EM algorithm would make.
/// </summary>
internal sealed class ExpectedFailures
{
    private readonly Stress stress;
    private readonly double[] logTimes;
    private readonly double[] leaving;
    private readonly double[][] failedByCause;
    private int count;

    public ExpectedFailures(Stress stress, CellIntegral[] integrals, int causes)
    {
        var slots = QuadraturePanel.Slots * integrals.Sum(integral => integral.Panels.Count);
        this.stress = stress;
        logTimes = new double[slots];
        leaving = new double[slots];
        failedByCause = new double[causes][];
        for (var c = 0; c < causes; c++)
        {
            failedByCause[c] = new double[slots];
        }

        foreach (var integral in integrals)
        {
            for (var p = 0; p < integral.Panels.Count; p++)
            {
                Add(integral, integral.Panels[p]);
            }
        }
    }

    /// <summary>The level as one cause sees it.</summary>
    public StressLevel ForCause(int cause) =>
        new(stress, count, logTimes, failedByCause[cause], leaving, intervals: []);

    /// <summary>Nodes with no weight are left out, since their hazards may be infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(CellIntegral integral, QuadraturePanel panel)
    {
        const int Slots = QuadraturePanel.Slots;
        Span<double> weights = stackalloc double[failedByCause.Length * Slots];
        for (var c = 0; c < failedByCause.Length; c++)
        {
            integral.WriteWeights(panel, c, LaneMath.Vectors(weights.Slice(c * Slots, Slots)));
        }

        for (var slot = 0; slot < Slots; slot++)
        {
            for (var c = 0; c < failedByCause.Length; c++)
            {
                failedByCause[c][count] = weights[c * Slots + slot];
                leaving[count] += weights[c * Slots + slot];
            }

            if (leaving[count] > 0)
            {
                logTimes[count] = panel.LogTimes[slot];
                count++;
            }
        }
    }
}
