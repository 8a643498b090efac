using static Overstress.KronrodRule;

namespace Overstress;

/// <summary>
/// Where to split a <see cref="QuadraturePanel"/>. A steep cause can put all its failures within a millionth of the
/// panel, which halving would take twenty rounds to find.
/// </summary>
internal static class PanelSplit
{
    /// <summary>Log times closer than this share of their size differ in only their last five digits.</summary>
    private const double Resolution = 1e-11;

    /// <summary>A cliff begins where H is this share of the tolerance, and ends where the survival is.</summary>
    private const double ShareOfTolerance = 1e-3;

    /// <summary>A node with less of the chance than this lies outside the peak.</summary>
    private const double OutsidePeak = 1e-16;

    public static bool IsPossible(QuadraturePanel panel) => panel.Width > LeastWidth(panel);

    /// <summary>The width of the first part.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="cause">The cause whose chance is not yet good enough.</param>
    /// <param name="hazards">Every cause.</param>
    /// <param name="tolerance">The error allowed, as a share of the chance.</param>
    public static double FirstWidth(QuadraturePanel panel, int cause, CauseHazard[] hazards, double tolerance) =>
        ToEndOfCliff(panel, hazards, ShareOfTolerance * tolerance) ?? panel.Width * BesidePeak(panel.Shares(cause));

    private static double LeastWidth(QuadraturePanel panel) => Resolution * (1 + Math.Abs(panel.Start));

    /// <summary>The way to the end or the beginning of a steep cause's cliff; null if neither is within.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double? ToEndOfCliff(QuadraturePanel panel, CauseHazard[] hazards, double negligible)
    {
        for (var c = 0; c < hazards.Length; c++)
        {
            if (!panel.HasCliff(c))
            {
                continue;
            }

            foreach (var cumulative in (ReadOnlySpan<double>)[-Math.Log(negligible), negligible])
            {
                var way = hazards[c].ReadingAt(cumulative, panel.Stage(c), panel.Clock) - panel.Start;
                if (Math.Min(way, panel.Width - way) > LeastWidth(panel))
                {
                    return way;
                }
            }
        }

        return null;
    }

    /// <summary>A half, unless the whole peak lies to one side of the middle: then the node next to the peak.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double BesidePeak(ReadOnlySpan<double> shares)
    {
        var first = FirstNode;
        while (first <= LastNode && !(shares[first] > OutsidePeak))
        {
            first++;
        }

        if (first > LastNode)
        {
            return 0.5;
        }

        var last = LastNode;
        while (!(shares[last] > OutsidePeak))
        {
            last--;
        }

        var before = first == FirstNode ? 0 : Nodes[first - 1];
        var after = last == LastNode ? 1 : Nodes[last + 1];
        return Math.Clamp(0.5, before, after);
    }
}
