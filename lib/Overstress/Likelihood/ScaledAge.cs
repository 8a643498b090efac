namespace Overstress;

/// <summary>
/// The <see cref="Exposure"/> of a vector of rows as a function of the coefficients β. A stage has the log scale
/// μ = row · β, and ages a unit at the rate exp(−μ). The family is evaluated at the log of the age,
/// <code>z = log Σ duration · exp(−μ),</code>
/// which at constant stress is log t − μ. With w the share of the age that each stage gave, and r̄ = Σ w · row,
/// <code>∂z/∂β = −r̄,    ∂²z/∂β∂βᵀ = Σ w · row rowᵀ − r̄ r̄ᵀ.</code>
/// </summary>
internal readonly ref struct ScaledAge
{
    private readonly Exposure exposure;

    /// <summary>The design row of each stage, one after another.</summary>
    private readonly ReadOnlySpan<double> rows;
    private readonly ReadOnlySpan<double> logScales;

    /// <summary>Relative to the first stage, so that they stay within the range of doubles.</summary>
    private readonly Span<double> rates;

    /// <summary>For each lane, the share w of each stage.</summary>
    private readonly Span<double> shares;

    /// <summary>For each lane, the stage in force.</summary>
    private readonly Span<int> stages;
    private readonly Span<double> meanRow;

    public ScaledAge(
        Exposure exposure,
        ReadOnlySpan<double> rows,
        ReadOnlySpan<double> logScales,
        Span<double> scratch,
        Span<int> stages
    )
    {
        this.exposure = exposure;
        this.rows = rows;
        this.logScales = logScales;
        this.stages = stages;
        rates = scratch[..exposure.Stages];
        shares = scratch.Slice(exposure.Stages, Lanes.Count * exposure.Stages);
        meanRow = scratch.Slice(rates.Length + shares.Length, rows.Length / exposure.Stages);
        stages.Clear();
        for (var stage = 0; stage < exposure.Stages; stage++)
        {
            rates[stage] = Math.Exp(logScales[0] - logScales[stage]);
        }
    }

    public static int ScratchSize(int stages, int columns) => (1 + Lanes.Count) * stages + columns;

    /// <summary>z at these times, of which the other members then speak.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes MoveTo(ReadOnlySpan<double> logTimes)
    {
        if (exposure.IsConstant)
        {
            return new Lanes(logTimes) - new Lanes(logScales[0]);
        }

        Span<double> z = stackalloc double[Lanes.Count];
        for (var lane = 0; lane < z.Length; lane++)
        {
            stages[lane] = exposure.StageAt(logTimes[lane]);
            var age = exposure.Age(logTimes[lane], stages[lane], rates, Shares(lane));

            // In the first stage the age is the time, whose logarithm is known to more digits.
            var logAge = stages[lane] == 0 ? logTimes[lane] : Math.Log(age);
            z[lane] = logAge - logScales[0];
        }

        return new Lanes(z);
    }

    public int Stage(int lane) => stages[lane];

    /// <summary>μ of the stage in force: minus the log of the rate of ageing.</summary>
    public double CurrentLogScale(int lane) => logScales[stages[lane]];

    /// <summary>The gradient of <see cref="CurrentLogScale"/>.</summary>
    public ReadOnlySpan<double> CurrentRow(int lane) => Row(stages[lane]);

    /// <summary>r̄, which holds until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> MeanRow(int lane)
    {
        if (exposure.IsConstant)
        {
            return rows;
        }

        var laneShares = Shares(lane);
        meanRow.Clear();
        for (var stage = 0; stage < laneShares.Length; stage++)
        {
            Vectors.AddMultiple(meanRow, Row(stage), laneShares[stage], meanRow);
        }

        return meanRow;
    }

    /// <summary>Adds the derivatives of a function of one lane's z and the shapes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(in ChainRule chain, in Partials term, int lane)
    {
        var mean = MeanRow(lane);
        chain.Add(term, mean);

        // z has a curvature of its own once a second stage has added to the age.
        var laneShares = Shares(lane);
        if (!exposure.IsConstant && laneShares[1] > 0)
        {
            chain.AddProduct(-term.Z, mean, mean);
            for (var stage = 0; stage < laneShares.Length; stage++)
            {
                chain.AddProduct(term.Z * laneShares[stage], Row(stage), Row(stage));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> Row(int stage) => rows.Slice(stage * meanRow.Length, meanRow.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Shares(int lane) => shares.Slice(lane * rates.Length, rates.Length);
}
