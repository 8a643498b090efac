using System.Numerics;
using MathNet.Numerics;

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
        Span<Row> scratch = stackalloc Row[RowsInPass];
        var failures = Lanes.Zero;
        var ofFailed = default(Jet1);
        var ofLeaving = default(Jet1);
        for (var first = 0; first < rows.LogTimes.Length; first += RowsInPass)
        {
            var part = scratch[..Math.Min(RowsInPass, rows.LogTimes.Length - first)];
            WriteRows(rows.LogTimes.Slice(first, part.Length), location, part);
            var failed = rows.Failed.Slice(first, part.Length);
            var leaving = rows.Leaving.Slice(first, part.Length);
            for (var i = 0; i < part.Length; i++)
            {
                // With p = 1 / (1 + e⁻ˣ), the slope of log m in z is x(p − 1), and that of p is xp(1 − p).
                var x = part[i].Time;
                var xp = x / (new Lanes(2) + part[i].DecayLessOne);
                var slope = xp - x;
                var logMean = new Jet1(part[i].LogMean, slope, zz: slope - slope * xp);
                failures += failed[i];
                ofFailed = PlusMultiple(ofFailed, failed[i], logMean);
                ofLeaving = PlusMultiple(ofLeaving, leaving[i], new Jet1(x, z: x, zz: x) + logMean);
            }
        }

        return (failures, ofFailed, ofLeaving);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteRows(ReadOnlySpan<Lanes> logTimes, Lanes location, Span<Row> rows)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            rows[i].Time = LaneMath.Exp(logTimes[i] - location);
        }

        foreach (ref var row in rows)
        {
            LaneMath.Exp(-row.Time, out row.DecayLessOne);
        }

        foreach (ref var row in rows)
        {
            row.LogMean = LaneMath.Log1pNearZero(0.5 * row.DecayLessOne);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Jet1 PlusMultiple(Jet1 sum, Lanes weight, Jet1 term) =>
        new(
            Vector.MultiplyAddEstimate(weight, term.Value, sum.Value),
            Vector.MultiplyAddEstimate(weight, term.Z, sum.Z),
            Vector.MultiplyAddEstimate(weight, term.Zz, sum.Zz)
        );

    private struct Row
    {
        public Lanes Time; // x
        public Lanes DecayLessOne; // e⁻ˣ − 1
        public Lanes LogMean; // log m
    }
}
