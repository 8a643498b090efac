using System.Numerics;

namespace Overstress;

/// <summary>The power generalized Weibull, with the value of its likelihood worked out in passes.</summary>
internal sealed class PowerGeneralizedWeibullKernel()
    : InvertibleKernel<PowerGeneralizedWeibullFormula>(new PowerGeneralizedWeibullFormula(), shapeCount: 2)
{
    /// <summary>
    /// With u = ν·z and L = log(1 + eᵘ), a failure gives log ν + log γ + (u − L) + γL − log t, and H = exp(γL) − 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes LogLikelihoods(in RowLanes rows, Lanes location, in ShapeLanes shapes)
    {
        Span<Lanes> scratch = stackalloc Lanes[RowsInPass];
        var shape = shapes.First;
        var power = shapes.Second;
        var failures = Lanes.Zero;
        var sum = Lanes.Zero;
        for (var first = 0; first < rows.LogTimes.Length; first += RowsInPass)
        {
            var logTimes = rows.LogTimes[first..Math.Min(first + RowsInPass, rows.LogTimes.Length)];
            var failed = rows.Failed.Slice(first, logTimes.Length);
            var leaving = rows.Leaving.Slice(first, logTimes.Length);
            var excess = scratch[..logTimes.Length];
            WriteExcess(logTimes, location, shape, excess);

            // Each γL takes the place of its excess.
            var logRaised = excess;
            for (var i = 0; i < logTimes.Length; i++)
            {
                var u = shape * (logTimes[i] - location);
                var uLessL = Vector.MinNative(u, Lanes.Zero) - excess[i];
                logRaised[i] = power * (Vector.MaxNative(u, Lanes.Zero) + excess[i]);
                sum += failed[i] * (uLessL + logRaised[i] - logTimes[i]);
                failures += failed[i];
            }

            sum -= SumOfExpm1(logRaised, leaving);
        }

        return sum + failures * (shapes.LogFirst + shapes.LogSecond);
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

    /// <summary>Σ weight·(eˣ − 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes SumOfExpm1(ReadOnlySpan<Lanes> x, ReadOnlySpan<Lanes> weights)
    {
        var sum = Lanes.Zero;
        for (var i = 0; i < x.Length; i++)
        {
            LaneMath.Exp(x[i], out var lessOne);
            sum += weights[i] * lessOne;
        }

        return sum;
    }
}
