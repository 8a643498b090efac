namespace Overstress;

/// <summary>
/// The terms of the likelihood whose chain rule differs from row to row, so that a level cannot be summed first: failures
/// within intervals, rows under steps of stress, and rows whose hazard is scaled. The family still sees whole vectors.
/// </summary>
internal readonly ref struct RowByRow
{
    /// <summary>The relative width at which the two ways to find an interval's chance both keep about 9 digits.</summary>
    private const double Narrow = 1e-4;

    private readonly Design design;
    private readonly StressSteps? steps;
    private readonly ChainRule chain;

    /// <summary>The log scale at each step, or at this level alone.</summary>
    private readonly Span<double> locations;
    private readonly Span<double> rates;

    /// <summary>For each lane, the share of its exposure that each step gave.</summary>
    private readonly Span<double> shares;

    /// <summary>The gradients of the log scale and of the log hazard factor, and room for one more.</summary>
    private readonly Span<double> scaleRow,
        hazardRow,
        work;
    private readonly double logFactor,
        factor;

    private RowByRow(Design design, int level, ReadOnlySpan<double> all, ChainRule chain, Span<double> scratch)
    {
        var (n, count) = (all.Length, design.Model.Acceleration.Steps?.Stresses.Count ?? 1);
        (this.design, steps) = (design, design.Model.Acceleration.Steps);
        this.chain = chain;
        scratch.Clear();
        scaleRow = scratch[..n];
        hazardRow = scratch.Slice(n, n);
        work = scratch.Slice(2 * n, n);
        locations = scratch.Slice(3 * n, count);
        rates = scratch.Slice(3 * n + count, count);
        shares = scratch[(3 * n + 2 * count)..];
        for (var step = 0; step < count; step++)
        {
            var row = steps is null ? level : step;
            locations[step] = design.Offsets[row] + Vectors.Dot(design.Row(row), all);
            rates[step] = Math.Exp(locations[0] - locations[step]);
        }

        design.Row(steps is null ? level : 0).CopyTo(scaleRow);
        if (design.Model.Acceleration.ScalesHazard)
        {
            for (var j = 1; j < design.Width; j++)
            {
                (hazardRow[j], scaleRow[j]) = (-scaleRow[j], 0);
            }

            (logFactor, locations[0]) = (all[0] - locations[0], all[0]);
        }

        factor = Math.Exp(logFactor);
    }

    public static double Sum(
        Design design,
        int index,
        StressLevel level,
        bool includeExact,
        FamilyKernel kernel,
        ReadOnlySpan<double> all,
        in ShapeValues shapes,
        ChainRule chain
    )
    {
        var count = design.Model.Acceleration.Steps?.Stresses.Count ?? 1;
        var rows = new RowByRow(
            design,
            index,
            all,
            chain,
            stackalloc double[3 * all.Length + (2 + Lanes.Count) * count]
        );
        return (includeExact ? rows.Exact(level, kernel, shapes) : 0) + rows.Intervals(level.Intervals, kernel, shapes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Exact(StressLevel rows, FamilyKernel kernel, in ShapeValues shapes)
    {
        Span<int> current = stackalloc int[Lanes.Count];
        var value = 0.0;
        for (var first = 0; first < rows.Count; first += Lanes.Count)
        {
            var (logHazards, cumulatives) = Evaluate(rows.LogTimes.AsSpan(first, Lanes.Count), current, kernel, shapes);
            for (var lane = 0; lane < Lanes.Count && first + lane < rows.Count; lane++)
            {
                value += AtOneTime(
                    logHazards,
                    cumulatives,
                    lane,
                    current[lane],
                    rows.Failed[first + lane],
                    rows.Leaving[first + lane]
                );
            }
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AtOneTime(in Jet3 logHazards, in Jet3 cumulatives, int lane, int step, double failed, double leaving)
    {
        if (chain.IsWanted)
        {
            AddCumulative(Partials.Lane(cumulatives, lane), -leaving, lane);
            if (failed > 0)
            {
                Add(Partials.Lane(logHazards, lane).Times(failed), lane);
                chain.AddGradient(failed, hazardRow);
                chain.AddGradient(-failed, steps is null ? scaleRow : design.Row(step));
            }
        }

        return (failed > 0 ? failed * (logHazards.Value[lane] + logFactor - locations[step]) : 0)
            - leaving * factor * cumulatives.Value[lane];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Intervals(ReadOnlySpan<IntervalRow> rows, FamilyKernel kernel, in ShapeValues shapes)
    {
        Span<int> current = stackalloc int[Lanes.Count];
        Span<double> ends = stackalloc double[Lanes.Count],
            rise = stackalloc double[work.Length];
        var value = 0.0;
        for (var first = 0; first < rows.Length; first += Lanes.Count / 2)
        {
            for (var lane = 0; lane < Lanes.Count; lane++)
            {
                var row = rows[Math.Min(first + lane / 2, rows.Length - 1)];
                ends[lane] = lane % 2 == 0 && double.IsFinite(row.LogLower) ? row.LogLower : row.LogUpper;
            }

            var (logHazards, cumulatives) = Evaluate(ends, current, kernel, shapes);
            for (var lane = 0; lane < Lanes.Count && first + lane / 2 < rows.Length; lane += 2)
            {
                var row = rows[first + lane / 2];
                Partials lower = double.IsFinite(row.LogLower) ? Partials.Lane(cumulatives, lane) : default,
                    upper = Partials.Lane(cumulatives, lane + 1);
                var gap = factor * (upper.Value - lower.Value);
                if (
                    row.LogUpper - row.LogLower < Narrow
                    && gap < Narrow * Math.Min(1, factor * upper.Value)
                    && (current[lane] == current[lane + 1] || gap <= 0)
                )
                {
                    // The gap has lost its digits, but the density hardly changes: take the width times its geometric mean at the ends.
                    var half = row.Count / 2;
                    value +=
                        row.Count * row.LogWidth
                        + AtOneTime(logHazards, cumulatives, lane, current[lane], half, half)
                        + AtOneTime(logHazards, cumulatives, lane + 1, current[lane + 1], half, half);
                    continue;
                }

                var chance = -LaneMath.Expm1(-gap);
                value += row.Count * (Math.Log(chance) - factor * lower.Value);
                if (!chain.IsWanted)
                {
                    continue;
                }

                var slope = Math.Exp(-gap) / chance;
                AddCumulative(lower, -row.Count * (1 + slope), lane);

                // Below this the upper end adds nothing, and the reciprocal of the slope could overflow.
                if (slope > 1e-200)
                {
                    AddCumulative(upper, row.Count * slope, lane + 1);
                    rise.Clear();
                    AddCumulativeGradient(upper, slope, lane + 1, rise);
                    AddCumulativeGradient(lower, -slope, lane, rise);
                    chain.AddProduct(-row.Count * (1 + 1 / slope), rise, rise);
                }
            }
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Jet3 LogHazard, Jet3 Cumulative) Evaluate(
        ReadOnlySpan<double> logTimes,
        Span<int> current,
        FamilyKernel kernel,
        in ShapeValues shapes
    )
    {
        Span<double> z = stackalloc double[Lanes.Count];
        for (var lane = 0; lane < z.Length; lane++)
        {
            var share = shares.Slice(lane * rates.Length, rates.Length);
            current[lane] = steps?.Durations(logTimes[lane], share) ?? 0;
            var exposure = Vectors.Dot(share, rates);
            for (var step = 0; steps is not null && step < share.Length; step++)
            {
                share[step] *= rates[step] / exposure;
            }

            z[lane] = (current[lane] == 0 ? logTimes[lane] : Math.Log(exposure)) - locations[0];
        }

        if (chain.IsWanted)
        {
            return kernel.PartialsAt(new Lanes(z), shapes);
        }

        var (logHazard, cumulative) = kernel.At(new Lanes(z), shapes);
        return (Jet3.Variable(logHazard.Value, -1), Jet3.Variable(cumulative.Value, -1));
    }

    /// <summary>Adds a function of one lane's z. Under steps z is the log of a sum, which has a curvature of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(in Partials term, int lane)
    {
        var row = MeanRow(lane);
        chain.Add(term, row);
        if (steps is not null && shares[lane * rates.Length + 1] > 0)
        {
            chain.AddProduct(-term.Z, row, row);
            for (var step = 0; step < rates.Length; step++)
            {
                chain.AddProduct(term.Z * shares[lane * rates.Length + step], design.Row(step), design.Row(step));
            }
        }
    }

    /// <summary>Adds a multiple of one lane's cumulative hazard, hazard factor included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCumulative(in Partials cumulative, double weight, int lane)
    {
        Add(cumulative.Times(weight * factor), lane);
        if (design.Model.Acceleration.ScalesHazard)
        {
            var term = weight * factor * cumulative.Value;
            work.Clear();
            AddCumulativeGradient(cumulative, weight, lane, work);
            chain.AddGradient(term, hazardRow);
            chain.AddProduct(2, hazardRow, work);
            chain.AddProduct(-term, hazardRow, hazardRow);
        }
    }

    private void AddCumulativeGradient(in Partials cumulative, double weight, int lane, Span<double> gradient)
    {
        var row = MeanRow(lane);
        for (var j = 0; j < gradient.Length; j++)
        {
            gradient[j] +=
                weight
                * factor
                * (
                    j < row.Length ? cumulative.Value * hazardRow[j] - cumulative.Z * row[j]
                    : j == row.Length ? cumulative.A
                    : cumulative.B
                );
        }
    }

    /// <summary>Minus the gradient of a lane's z: under steps, their rows weighted by the exposure that each gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<double> MeanRow(int lane)
    {
        var row = scaleRow[..design.Width];
        if (steps is not null)
        {
            row.Clear();
            for (var step = 0; step < rates.Length; step++)
            {
                Vectors.AddMultiple(row, design.Row(step), shares[lane * rates.Length + step], row);
            }
        }

        return row;
    }
}
