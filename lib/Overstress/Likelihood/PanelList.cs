using System.Numerics;

namespace Overstress;

/// <summary>The panels of one interval, in order of time. A panel that is removed is kept, to be used again.</summary>
/// <param name="causes">How many there are.</param>
/// <param name="tolerance">A relative error below this counts as none.</param>
internal sealed class PanelList(int causes, double tolerance)
{
    /// <summary>Those in use come first.</summary>
    private QuadraturePanel[] panels = new QuadraturePanel[8];

    public int Count { get; private set; }

    public ReadOnlySpan<QuadraturePanel> InUse => panels.AsSpan(0, Count);

    public QuadraturePanel this[int index] => panels[index];

    public void Clear() => Count = 0;

    /// <summary>Makes room for a panel, and returns it for the caller to integrate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public QuadraturePanel Insert(int index)
    {
        if (Count == panels.Length)
        {
            Array.Resize(ref panels, 2 * Count);
        }

        var panel = panels[Count] ?? new QuadraturePanel(causes, tolerance);
        panels.AsSpan(index..Count).CopyTo(panels.AsSpan(index + 1));
        panels[index] = panel;
        Count++;
        return panel;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RemoveAt(int index)
    {
        var panel = panels[index];
        panels.AsSpan((index + 1)..Count).CopyTo(panels.AsSpan(index));
        Count--;
        panels[Count] = panel;
    }

    /// <summary>The log of a cause's chance over all the panels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogOfTotalChance(int cause)
    {
        if (Count == 1)
        {
            return panels[0][cause].LogChance;
        }

        Span<double> terms = stackalloc double[LaneMath.Padded(Count)];
        LaneMath.Vectors(terms)[^1] = new Lanes(double.NegativeInfinity);
        var largest = double.NegativeInfinity;
        for (var p = 0; p < Count; p++)
        {
            terms[p] = panels[p][cause].LogChance;
            largest = Math.Max(largest, terms[p]);
        }

        if (!double.IsFinite(largest))
        {
            return largest;
        }

        var sums = Lanes.Zero;
        foreach (var vector in LaneMath.Vectors(terms))
        {
            sums += LaneMath.Exp(vector - new Lanes(largest));
        }

        return largest + Math.Log(Vector.Sum(sums));
    }
}
