using System.Numerics;

namespace Overstress;

/// <summary>In each lane, whichever tail of a law could be worked out with all its digits. The other follows.</summary>
/// <param name="IsUpper">The mask of the lanes that hold the upper tail.</param>
/// <param name="Log">The log of the tail's probability.</param>
/// <param name="LogHazard">The log of the density over that probability.</param>
internal readonly record struct Tail<T>(Lanes IsUpper, T Log, T LogHazard)
    where T : struct, IReal<T>
{
    /// <summary>The exponential of this is 0 in a double.</summary>
    private const double LogOfUnderflow = -746;

    /// <summary>Chooses lane by lane.</summary>
    public static Tail<T> Select(Lanes mask, in Tail<T> whereSet, in Tail<T> elsewhere) =>
        new(
            Vector.ConditionalSelect(mask, whereSet.IsUpper, elsewhere.IsUpper),
            T.Select(mask, whereSet.Log, elsewhere.Log),
            T.Select(mask, whereSet.LogHazard, elsewhere.LogHazard)
        );

    /// <summary>The upper tail in the lanes of the mask, and the lower one in the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Tail<T> OnSide(Lanes wantsUpper)
    {
        var isOther = IsUpper ^ wantsUpper;
        if (Vector.NoneWhereAllBitsSet(isOther))
        {
            return this;
        }

        // The derivatives of a vanishing tail may have overflowed, and must not spoil those of the other.
        var logOther = T.Select(LaneMath.Below(Log.Value, LogOfUnderflow), default, Real.Log1mExp(Log));
        var logDensity = LogHazard + Log;
        return Select(isOther, new Tail<T>(wantsUpper, logOther, logDensity - logOther), elsewhere: this);
    }
}
