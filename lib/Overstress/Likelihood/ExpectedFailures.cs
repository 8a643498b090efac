namespace Overstress;

/// <summary>
/// The failures within a level's intervals, spread over the nodes of their quadrature as the model expects them: the
/// test with known times that the E-step of the EM algorithm would make.
/// </summary>
/// <param name="stress">That of the level.</param>
/// <param name="causes">How many there are.</param>
/// <param name="sign">+1 to keep the positive weights, or −1 to keep the sizes of the negative ones.</param>
internal sealed class ExpectedFailures(Stress stress, int causes, int sign)
{
    private readonly double[][] failedByCause = new double[causes][];
    private double[] logTimes = [];
    private double[] leaving = [];
    private int count;

    public int Sign => sign;

    public bool IsEmpty => count == 0;

    /// <summary>The level as one cause sees it.</summary>
    public StressLevel ForCause(int cause)
    {
        Resize(LaneMath.Padded(count));
        return new StressLevel(stress, count, logTimes, failedByCause[cause], leaving, intervals: []);
    }

    /// <summary>Adds some nodes. Those with no weight are left out: their hazards may be infinite.</summary>
    /// <param name="panels">Their panels.</param>
    /// <param name="weights">For each cause in turn, the failures expected at each of their slots.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<QuadraturePanel> panels, ReadOnlySpan<double> weights)
    {
        var slots = panels.Length * KronrodRule.Slots;
        if (count + slots > logTimes.Length)
        {
            Resize(2 * (count + slots));
        }

        for (var slot = 0; slot < slots; slot++)
        {
            var total = 0.0;
            for (var c = 0; c < causes; c++)
            {
                var signed = sign * weights[c * slots + slot];
                var weight = signed > 0 ? signed : 0;
                failedByCause[c][count] = weight;
                total += weight;
            }

            if (total > 0)
            {
                leaving[count] = total;
                logTimes[count] = panels[slot / KronrodRule.Slots].LogTimes[slot % KronrodRule.Slots];
                count++;
            }
        }
    }

    private void Resize(int length)
    {
        Array.Resize(ref logTimes, length);
        Array.Resize(ref leaving, length);
        for (var c = 0; c < causes; c++)
        {
            Array.Resize(ref failedByCause[c], length);
        }
    }
}
