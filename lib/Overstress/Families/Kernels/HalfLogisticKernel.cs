using MathNet.Numerics;
using static Overstress.Real;

namespace Overstress;

/// <summary>
/// The generalized half-logistic, with its derivatives and quantiles worked out in passes. Its shape β only multiplies
/// the hazard, so the rows need jets in z alone, and β is applied to their sums.
/// </summary>
internal sealed class HalfLogisticKernel()
    : InvertibleKernel<GeneralizedHalfLogisticFormula>(new GeneralizedHalfLogisticFormula(), shapeCount: 1)
{
    /// <summary>With m = (1 + e⁻ˣ) / 2: log h = log β − log 2 − log m, and H = β(x + log m).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Jet3 LogLikelihoodJets(in RowLanes rows, Lanes location, in ShapeLanes shapeLanes)
    {
        var (failures, ofFailed, ofLeaving) = SumRows(rows, location);
        var shapes = new Shapes<Jet2>(shapeLanes);
        var z = Jet2.Variable(-location, JetVariable.Z);
        var sum =
            (shapes.LogFirst + z + -Constants.Ln2).Times(failures)
            - z.Apply(ofFailed.Value, ofFailed.Z, ofFailed.Zz)
            - shapes.First * z.Apply(ofLeaving.Value, ofLeaving.Z, ofLeaving.Zz);
        return sum.ToJet3();
    }

    /// <summary>With c = H / β: x = c + log(1 + (1 − e⁻ᶜ)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ToLogTimes(Span<Lanes> values, in ShapeLanes shapes)
    {
        Span<Lanes> lessOne = stackalloc Lanes[RowsInPass];
        var inverseShape = Lanes.One / shapes.First;
        for (var first = 0; first < values.Length; first += RowsInPass)
        {
            var part = values[first..Math.Min(first + RowsInPass, values.Length)];
            for (var i = 0; i < part.Length; i++)
            {
                part[i] *= inverseShape;
                LaneMath.Exp(-part[i], out lessOne[i]);
            }

            for (var i = 0; i < part.Length; i++)
            {
                part[i] += LaneMath.Log1pNearZero(-lessOne[i]);
            }

            foreach (ref var time in part)
            {
                time = LaneMath.Log(time);
            }
        }
    }

    /// <summary>Σ failed, Σ failed·log m and Σ leaving·(x + log m).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Lanes Failures, Jet1 OfFailed, Jet1 OfLeaving) SumRows(in RowLanes rows, Lanes location)
    {
        Span<Lanes> times = stackalloc Lanes[RowsInPass];
        Span<Jet1> meansLessOne = stackalloc Jet1[RowsInPass];
        var failures = Lanes.Zero;
        var ofFailed = default(Jet1);
        var ofLeaving = default(Jet1);
        for (var first = 0; first < rows.LogTimes.Length; first += RowsInPass)
        {
            var count = Math.Min(RowsInPass, rows.LogTimes.Length - first);
            WriteFirstPasses(rows.LogTimes.Slice(first, count), location, times, meansLessOne);
            var failed = rows.Failed.Slice(first, count);
            var leaving = rows.Leaving.Slice(first, count);
            for (var i = 0; i < failed.Length; i++)
            {
                var logMean = Log1pNearZero(meansLessOne[i]);
                failures += failed[i];
                ofFailed += logMean.Times(failed[i]);
                ofLeaving += (TimeAsJet(times[i]) + logMean).Times(leaving[i]);
            }
        }

        return (failures, ofFailed, ofLeaving);
    }

    /// <summary>Writes x, and m − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteFirstPasses(
        ReadOnlySpan<Lanes> logTimes,
        Lanes location,
        Span<Lanes> times,
        Span<Jet1> meansLessOne
    )
    {
        for (var i = 0; i < logTimes.Length; i++)
        {
            times[i] = LaneMath.Exp(logTimes[i] - location);
        }

        for (var i = 0; i < logTimes.Length; i++)
        {
            meansLessOne[i] = Expm1(TimeAsJet(-times[i])).Times(new Lanes(0.5));
        }
    }

    /// <summary>A multiple of x = eᶻ is its own slope and curvature.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Jet1 TimeAsJet(Lanes time) => new(time, z: time, zz: time);
}
