using System.Numerics;

namespace Overstress;

/// <summary>The power generalized Weibull, with the value of its likelihood worked out in passes.</summary>
internal sealed class PowerGeneralizedWeibullKernel()
    : InvertibleKernel<PowerGeneralizedWeibullFormula>(new PowerGeneralizedWeibullFormula(), shapeCount: 2)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes LogLikelihoods(in RowLanes rows, Lanes location, in ShapeLanes shapes)
    {
        Span<Lanes> scratch = stackalloc Lanes[RowsInPass];
        var sum = Lanes.Zero;
        for (var first = 0; first < rows.LogTimes.Length; first += RowsInPass)
        {
            var logTimes = rows.LogTimes[first..Math.Min(first + RowsInPass, rows.LogTimes.Length)];
            var excess = scratch[..logTimes.Length];
            WriteExcess(logTimes, location, shapes.First, excess);
            sum += SumRows(rows, first, excess, location, shapes);
        }

        return sum;
    }

    /// <summary>Writes log(1 + e^−|u|), by which log(1 + eᵘ) exceeds max(u, 0).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteExcess(ReadOnlySpan<Lanes> logTimes, Lanes location, Lanes shape, Span<Lanes> excess)
    {
        for (var i = 0; i < excess.Length; i++)
        {
            excess[i] = LaneMath.Exp(-Vector.Abs(shape * (logTimes[i] - location)));
        }

        foreach (ref var value in excess)
        {
            value = LaneMath.Log1pNearZero(value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Lanes SumRows(
        in RowLanes rows,
        int first,
        ReadOnlySpan<Lanes> excess,
        Lanes location,
        in ShapeLanes shapeLanes
    )
    {
        var logTimes = rows.LogTimes.Slice(first, excess.Length);
        var failed = rows.Failed.Slice(first, excess.Length);
        var leaving = rows.Leaving.Slice(first, excess.Length);
        var shapes = new Shapes<Plain>(shapeLanes);
        var sum = Lanes.Zero;
        for (var i = 0; i < excess.Length; i++)
        {
            var z = new Plain(logTimes[i] - location);
            var u = shapes.First * z;
            var logBase = new Plain((u.Value & LaneMath.Above(u.Value, 0)) + excess[i]);
            var (logHazard, cumulativeHazard) = PowerGeneralizedWeibullFormula.From(z, u, logBase, shapes);

            // A row with no failure takes 0 for its first term, even where log h is infinite.
            var ofFailures = ((logHazard.Value - location) * failed[i]) & LaneMath.Above(failed[i], 0);
            sum += ofFailures - cumulativeHazard.Value * leaving[i];
        }

        return sum;
    }
}
