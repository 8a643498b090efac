using static Overstress.Real;

namespace Overstress;

/// <summary>
/// The inverse Weibull, with its derivatives and quantiles worked out in passes. The mirror image of its law is the
/// Weibull's, so its S is a Weibull's chance of failure at the cumulative hazard e⁻ᵘ.
/// </summary>
internal sealed class InverseWeibullKernel : LocationScaleKernel<InverseWeibullLaw>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Jet3 LogLikelihoodJets(in RowLanes rows, Lanes location, in ShapeLanes shapes)
    {
        Span<Chances> scratch = stackalloc Chances[RowsInPass];
        var k = shapes.First;
        var sums = default(LocationScaleSums);
        for (var first = 0; first < rows.LogTimes.Length; first += RowsInPass)
        {
            var logTimes = rows.LogTimes[first..Math.Min(first + RowsInPass, rows.LogTimes.Length)];
            var mirrored = scratch[..logTimes.Length];
            for (var i = 0; i < logTimes.Length; i++)
            {
                mirrored[i].CumulativeHazard = LaneMath.Exp((location - logTimes[i]) * k);
            }

            WriteChances(mirrored);
            var failed = rows.Failed.Slice(first, logTimes.Length);
            var leaving = rows.Leaving.Slice(first, logTimes.Length);
            for (var i = 0; i < logTimes.Length; i++)
            {
                var u = Jet1.Variable((logTimes[i] - location) * k, JetVariable.Z);
                ref readonly var row = ref mirrored[i];
                var (logHazard, cumulativeHazard) = InverseWeibullLaw.At(
                    u,
                    row.CumulativeHazard,
                    row.Survival,
                    row.Failure
                );
                sums.Add(logTimes[i], failed[i], leaving[i], u.Value, logHazard, cumulativeHazard);
            }
        }

        return sums.LogLikelihood(k, InverseWeibullLaw.ShapePower, shapes.LogFirst);
    }

    /// <summary>z = −log(−log F) / k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ToLogTimes(Span<Lanes> values, in ShapeLanes shapes)
    {
        Span<Chances> scratch = stackalloc Chances[RowsInPass];
        for (var first = 0; first < values.Length; first += RowsInPass)
        {
            var part = values[first..Math.Min(first + RowsInPass, values.Length)];
            var chances = scratch[..part.Length];
            for (var i = 0; i < part.Length; i++)
            {
                chances[i].CumulativeHazard = part[i];
            }

            WriteChances(chances);
            for (var i = 0; i < part.Length; i++)
            {
                var logOfHazard = new Plain(LaneMath.Log(part[i]));
                part[i] = LogFailureProbability(logOfHazard, part[i], chances[i].Survival, chances[i].Failure).Value;
            }

            for (var i = 0; i < part.Length; i++)
            {
                part[i] = -OtherTail(new Plain(chances[i].CumulativeHazard), new Plain(part[i])).Value / shapes.First;
            }
        }
    }

    /// <summary>Fills in the chances that go with each cumulative hazard.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteChances(Span<Chances> rows)
    {
        foreach (ref var row in rows)
        {
            row.Survival = LaneMath.Exp(-BoundedCumulativeHazard(row.CumulativeHazard), out var survivalLessOne);
            row.Failure = -survivalLessOne;
        }
    }

    private struct Chances
    {
        public Lanes CumulativeHazard;
        public Lanes Survival;
        public Lanes Failure;
    }
}
