namespace Overstress;

/// <summary>What all the simulated samples of one progressive scheme share: an entry for each failure.</summary>
internal sealed class ProgressiveRows
{
    public ProgressiveRows(int units, int[] removals, int groupSize)
    {
        var failures = removals.Length;
        Failed = new double[LaneMath.Padded(failures)];
        Leaving = new double[LaneMath.Padded(failures)];
        MeanSpacings = new double[failures];
        double atRisk = units;
        for (var i = 0; i < failures; i++)
        {
            Failed[i] = 1;
            Leaving[i] = groupSize * (removals[i] + 1);
            MeanSpacings[i] = 1 / atRisk;
            atRisk -= Leaving[i];
        }
    }

    /// <summary>The units that fail, padded to whole vectors.</summary>
    public double[] Failed { get; }

    /// <summary>The units that leave, failed or not, padded likewise.</summary>
    public double[] Leaving { get; }

    /// <summary>The mean gap in cumulative hazard before each failure: 1 / the units at risk.</summary>
    public double[] MeanSpacings { get; }
}
