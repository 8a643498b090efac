using System.Numerics;

namespace Overstress;

// The same formulas on a whole vector of rows, for the usual case of a search under steps: there is a reference time,
// and no age is remote. The shares w − w* then have a vector for each stage.
internal readonly ref partial struct ScaledAge
{
    /// <summary>Gives z and writes the shares, unless these times must be taken one by one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryTogether(Lanes logTimes, scoped Span<Lanes> stageShares, out Lanes z)
    {
        z = default;
        if (!HasReference)
        {
            return false;
        }

        var durations = stageShares;
        exposure.WriteDurations(logTimes, durations);
        var age = LaneVectors.Dot(rates, durations);
        var isPlain = LaneMath.Below(age, LargestPlainAge) & LaneMath.Above(age, 1 / LargestPlainAge);
        if (!Vector.AllWhereAllBitsSet(isPlain))
        {
            return false;
        }

        var excess = Lanes.Zero;
        for (var stage = 0; stage < durations.Length; stage++)
        {
            excess += (durations[stage] - new Lanes(referenceDurations[stage])) * rates[stage];
        }

        var isNear = LaneMath.Below(Vector.Abs(excess), NearExcess);
        for (var stage = 0; stage < durations.Length; stage++)
        {
            var reference = new Lanes(referenceDurations[stage]);
            var nearGap = durations[stage] - reference - reference * excess;
            var gap = Vector.ConditionalSelect(isNear, nearGap, durations[stage] - reference * age);
            stageShares[stage] = gap * rates[stage] / age;
        }

        z = Vector.ConditionalSelect(isNear, LaneMath.Log1pNearZero(excess), LaneMath.Log(age)) - new Lanes(origin);
        return true;
    }

    /// <summary>Σ failed · μ over the lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SumOfLogScales(Lanes logTimes, Lanes failed)
    {
        var sum = Lanes.Zero;
        for (var stage = 0; stage < Stages; stage++)
        {
            sum += (failed * logScales[stage]) & exposure.IsInStage(logTimes, stage);
        }

        return Vector.Sum(sum);
    }

    /// <summary>Adds the derivatives of Σ term(z, shapes) − failed · μ over the lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTogether(
        in ChainRule chain,
        in Jet3 terms,
        Lanes logTimes,
        Lanes failed,
        scoped ReadOnlySpan<Lanes> stageShares
    )
    {
        Span<Lanes> meanRows = stackalloc Lanes[columns];
        meanRows[0] = Lanes.One;
        for (var j = 1; j < columns; j++)
        {
            meanRows[j] = Lanes.Zero;
            for (var stage = 0; stage < Stages; stage++)
            {
                meanRows[j] += stageShares[stage] * rows[stage * columns + j];
            }
        }

        chain.Add(terms, meanRows);
        chain.AddSquareOfSlopes(-terms.Z, meanRows);
        for (var stage = 0; stage < Stages; stage++)
        {
            chain.AddGradient(-Vector.Sum(failed & exposure.IsInStage(logTimes, stage)), Row(stage));
            var weights = terms.Z * stageShares[stage] - failed * ReferenceShare(stage);
            chain.AddSquareOfSlopes(Vector.Sum(weights), Row(stage));
        }
    }
}
