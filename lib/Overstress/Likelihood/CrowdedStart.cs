namespace Overstress;

/// <summary>
/// The first panels after a steep step up in stress. A cause's hazard then changes within about its head start, which
/// may be far too short for log time to resolve. So these panels run on a <see cref="Clock"/> that starts at the step.
/// </summary>
internal static class CrowdedStart
{
    /// <summary>
    /// The log of a head start, as a share of the time of the step, that log time still resolves well.
    /// </summary>
    private const double LogLeastHeadStart = -7;

    /// <summary>
    /// This far in log time below the shortest head start, no failures are left, however steep the cause.
    /// </summary>
    private const double Depth = 70;

    /// <summary>
    /// The integrand bends near each head start and near the end, and a very wide panel would not see that. So panels
    /// end this far from each.
    /// </summary>
    private static readonly double[] AroundBend = [-32, -12, -3, 3, 12, 32];

    /// <summary>Whether some cause has a stage that begins with the clock, and with a very short head start.</summary>
    public static bool IsAt(Clock clock, CauseHazard[] hazards)
    {
        foreach (var hazard in hazards)
        {
            if (hazard.LogHeadStart(clock) < clock.LogOrigin + LogLeastHeadStart)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The readings between the panels from the step to a log time, in rising order.</summary>
    public static List<double> Bounds(Clock clock, double logEnd, CauseHazard[] hazards)
    {
        var end = clock.ReadingAt(logEnd);
        List<double> bends = [end];
        foreach (var hazard in hazards)
        {
            if (hazard.LogHeadStart(clock) is { } logHeadStart && logHeadStart < end)
            {
                bends.Add(logHeadStart);
            }
        }

        var cuts = bends.SelectMany(bend => AroundBend.Select(distance => bend + distance));
        List<double> bounds = [bends.Min() - Depth];
        foreach (var cut in cuts.Order())
        {
            // Where the cuts of two bends nearly meet, one is enough.
            if (cut > bounds[^1] + 1 && cut < end - 1)
            {
                bounds.Add(cut);
            }
        }

        bounds.Add(end);
        return bounds;
    }
}
