namespace Overstress;

/// <summary>
/// Fixed panels that serve all the intervals of a level, where units have inspection times of their own. An interval
/// that ends within a panel takes its part of the polynomial through that panel's nodes. So the hazards are evaluated
/// once for a panel, and not once for each interval that overlaps it.
/// </summary>
internal sealed class SharedMesh
{
    /// <summary>
    /// A step up in stress speeds all that follows, and most at first. So the first panel after it, and the later
    /// ones, are this many times narrower.
    /// </summary>
    private const double NarrowingAtStep = 8;
    private const double NarrowingAfterStep = 3;

    /// <summary>Below the earliest time, and just after a step, each panel is this much wider than the last.</summary>
    private const double Growth = 1.6;
    private const int MostTailPanels = 14;

    /// <summary>A mesh pays only if the intervals outnumber its panels by this, not counting its tail.</summary>
    private const int LeastSaving = 4;

    /// <summary>The log times between the panels, in rising order.</summary>
    private readonly double[] bounds;

    private SharedMesh(InspectionCell[] cells, double[] bounds, int tailPanels)
    {
        this.bounds = bounds;
        TailPanels = tailPanels;
        Covers = Array.ConvertAll(cells, CoverOf);
        Failures = new double[cells[0].Failures.Length];
        foreach (var cell in cells)
        {
            Vectors.AddMultiple(Failures, cell.Failures, 1, Failures);
        }
    }

    public int Count => bounds.Length - 1;

    /// <summary>How many of the first panels lie below the earliest time, for the intervals from 0.</summary>
    public int TailPanels { get; }

    /// <summary>For each cell.</summary>
    public Cover[] Covers { get; }

    /// <summary>How many failed of each cause, in all cells.</summary>
    public double[] Failures { get; }

    /// <summary>The mesh for these cells; null if they are too few to gain by one.</summary>
    /// <param name="cells">Those of one level.</param>
    /// <param name="logChangeTimes">Where the stress changes, in rising order.</param>
    /// <param name="widest">The width of a panel in log time.</param>
    public static SharedMesh? For(InspectionCell[] cells, double[] logChangeTimes, double widest)
    {
        if (cells.Length <= LeastSaving)
        {
            return null;
        }

        var earliest = cells.Min(cell => cell.StartsAtZero ? cell.LogUpper : cell.LogLower);
        var latest = cells.Max(cell => cell.LogUpper);
        var bounds = Bounds(logChangeTimes.Append(earliest).Min(), latest, logChangeTimes, widest);
        if (bounds.Count < 2 || bounds.Count + LeastSaving > cells.Length)
        {
            return null;
        }

        var tailPanels = Array.Exists(cells, cell => cell.StartsAtZero) ? MostTailPanels : 0;
        var width = widest;
        for (var i = 0; i < tailPanels; i++)
        {
            width *= Growth;
            bounds.Insert(0, bounds[0] - width);
        }

        return new SharedMesh(cells, [.. bounds], tailPanels);
    }

    public double Start(int panel) => bounds[panel];

    public double Width(int panel) => bounds[panel + 1] - bounds[panel];

    private static List<double> Bounds(double earliest, double latest, double[] logChangeTimes, double widest)
    {
        List<double> bounds = [earliest];
        var width = widest;
        var widestAfterStep = widest / NarrowingAfterStep;
        var stageEnds = logChangeTimes.Where(time => time < latest).Append(latest);
        foreach (var end in stageEnds)
        {
            while (bounds[^1] < end)
            {
                bounds.Add(Math.Min(bounds[^1] + width, end));
                if (width < widestAfterStep)
                {
                    width = Math.Min(Growth * width, widestAfterStep);
                }
            }

            width = widest / NarrowingAtStep;
        }

        return bounds;
    }

    private Cover CoverOf(InspectionCell cell)
    {
        var first = cell.StartsAtZero ? 0 : Array.FindLastIndex(bounds, Count - 1, bound => bound <= cell.LogLower);
        var last = Math.Max(first, Array.FindLastIndex(bounds, bound => bound < cell.LogUpper));
        var factors = new double[(last - first + 1) * KronrodRule.Slots];
        var parts = new double[last - first + 1];
        for (var panel = first; panel <= last; panel++)
        {
            var start = Math.Max(cell.LogLower, bounds[panel]);
            var end = Math.Min(cell.LogUpper, bounds[panel + 1]);
            var ownFactors = factors.AsSpan((panel - first) * KronrodRule.Slots, KronrodRule.Slots);
            if (start == bounds[panel] && end == bounds[panel + 1])
            {
                ownFactors.Fill(1);
                continue;
            }

            var part = (first == last && !cell.StartsAtZero ? cell.WidthInLogTime : end - start) / Width(panel);
            KronrodRule.WriteFactorsOfPart((start - bounds[panel]) / Width(panel), part, ownFactors);
            parts[panel - first] = part;
        }

        return new Cover(cell, first, factors, parts);
    }

    /// <summary>The panels that an interval overlaps.</summary>
    /// <param name="Cell">The interval.</param>
    /// <param name="First">The position of the first panel.</param>
    /// <param name="Factors">What each of their slots counts for: 1 in a panel that lies wholly within.</param>
    /// <param name="Parts">The share of each panel that is taken by interpolation: 0 for a whole one.</param>
    public sealed record Cover(InspectionCell Cell, int First, double[] Factors, double[] Parts);
}
