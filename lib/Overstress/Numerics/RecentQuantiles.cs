using System.Numerics;

namespace Overstress;

/// <summary>
/// Remembers each thread's latest values of <see cref="StandardLogGamma.Inverse"/>. A life is differentiated
/// numerically, and most of the points that this takes move only the scale, a slope or sigma, so they ask for the same
/// quantile again. No result depends on what is remembered.
/// </summary>
internal static class RecentQuantiles
{
    private const int Slots = 64;

    [ThreadStatic]
    private static Entry[]? entries;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Lanes Inverse(Lanes q, Lanes cumulativeHazard)
    {
        entries ??= new Entry[Slots];
        ref var entry = ref entries[(uint)HashCode.Combine(q[0], cumulativeHazard[0]) % Slots];
        var isKnown = entry.IsSet && Vector.EqualsAll(entry.Q, q) && Vector.EqualsAll(entry.Hazard, cumulativeHazard);
        if (!isKnown)
        {
            entry = new Entry(IsSet: true, q, cumulativeHazard, W: StandardLogGamma.Inverse(q, cumulativeHazard));
        }

        return entry.W;
    }

    private readonly record struct Entry(bool IsSet, Lanes Q, Lanes Hazard, Lanes W);
}
