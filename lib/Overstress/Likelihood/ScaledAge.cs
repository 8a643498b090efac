namespace Overstress;

/// <summary>
/// The <see cref="Exposure"/> of a vector of rows as a function of the coefficients β. A stage has the log scale
/// μ = row · β, and ages a unit at the rate exp(−μ). The family is evaluated at the log of the age,
/// <code>z = log Σ duration · exp(−μ),</code>
/// which at constant stress is log t − μ. With w the share of the age that each stage gave, and r̄ = Σ w · row,
/// <code>∂z/∂β = −r̄,    ∂²z/∂β∂βᵀ = Σ w · row rowᵀ − r̄ r̄ᵀ.</code>
/// </summary>
/// <remarks>
/// With a <see cref="ReferenceTime"/>, z = log(x(t) / x(t*)) − β₀ instead. The same formulas then hold with w − w* for
/// the shares, and with the rows measured from r̄*.
/// </remarks>
internal readonly ref partial struct ScaledAge
{
    /// <summary>A faster stage is capped at this, so that it cannot spoil the rows that never reach it.</summary>
    private const double LargestLogRate = 600;

    /// <summary>An age above this, or below its reciprocal, may rest on a rate that was capped or underflowed.</summary>
    private const double LargestPlainAge = 1e200;

    /// <summary>An age within this of x(t*) is measured from there, to keep the digits of the difference.</summary>
    private const double NearExcess = 0.5;

    private readonly Exposure exposure;
    private readonly int columns;

    /// <summary>The design row of each stage, one after another.</summary>
    private readonly ReadOnlySpan<double> rows;
    private readonly Span<double> logScales;

    /// <summary>Relative to the first stage, or to x(t*), so that they stay within the range of doubles.</summary>
    private readonly Span<double> rates;

    /// <summary>What to subtract from the log of an age at these rates, to get z.</summary>
    private readonly double origin;

    /// <summary>The time spent in each stage by t*; empty without a reference time.</summary>
    private readonly ReadOnlySpan<double> referenceDurations;

    /// <summary>For each lane, the share w of each stage.</summary>
    private readonly Span<double> shares;

    /// <summary>For each lane, the stage in force.</summary>
    private readonly Span<int> stages;
    private readonly Span<double> meanRow;

    public ScaledAge(
        CoordinateMap map,
        ReadOnlySpan<double> rows,
        Span<double> logScales,
        double intercept,
        Span<double> scratch,
        Span<int> stages
    )
    {
        exposure = map.Model.Acceleration.Exposure;
        columns = map.Design.Columns;
        this.rows = rows;
        this.logScales = logScales;
        this.stages = stages;
        rates = Scratch.Take(ref scratch, exposure.Stages);
        shares = Scratch.Take(ref scratch, Lanes.Count * exposure.Stages);
        meanRow = Scratch.Take(ref scratch, columns);
        stages.Clear();
        origin = logScales[0];
        for (var stage = 0; stage < exposure.Stages; stage++)
        {
            rates[stage] = Math.Exp(logScales[0] - logScales[stage]);
        }

        if (map.Reference is not null)
        {
            referenceDurations = map.Reference.Durations;
            origin = intercept;
            ScaleToReference();
            var centredRows = Scratch.Take(ref scratch, rows.Length);
            CentreOnReference(centredRows);
            this.rows = centredRows;
        }
    }

    public int Stages => exposure.Stages;

    private bool HasReference => !referenceDurations.IsEmpty;

    public static int ScratchSize(int stages, int columns) => (1 + Lanes.Count + columns) * stages + columns;

    /// <summary>z at these times, of which the other members then speak.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes MoveTo(ReadOnlySpan<double> logTimes)
    {
        if (exposure.IsConstant)
        {
            return new Lanes(logTimes) - new Lanes(origin);
        }

        Span<double> logAges = stackalloc double[Lanes.Count];
        for (var lane = 0; lane < logAges.Length; lane++)
        {
            stages[lane] = exposure.StageAt(logTimes[lane]);
            logAges[lane] = HasReference ? LogAgeRatio(logTimes[lane], lane) : LogAge(logTimes[lane], lane);
        }

        return new Lanes(logAges) - new Lanes(origin);
    }

    public int Stage(int lane) => stages[lane];

    /// <summary>μ of the stage in force: minus the log of the rate of ageing.</summary>
    public double CurrentLogScale(int lane) => logScales[stages[lane]];

    /// <summary>r̄, which holds until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> MeanRow(int lane)
    {
        if (exposure.IsConstant)
        {
            return rows;
        }

        var laneShares = Shares(lane);
        meanRow[0] = 1;
        for (var j = 1; j < columns; j++)
        {
            var mean = 0.0;
            for (var stage = 0; stage < laneShares.Length; stage++)
            {
                mean += laneShares[stage] * rows[stage * columns + j];
            }

            meanRow[j] = mean;
        }

        return meanRow;
    }

    /// <summary>Adds the derivatives of term(z, shapes) − failed · μ, for one lane and its current μ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(in ChainRule chain, in Partials term, double failed, int lane)
    {
        var mean = MeanRow(lane);
        chain.Add(term, mean);
        chain.AddGradient(-failed, Row(stages[lane]));
        if (exposure.IsConstant)
        {
            return;
        }

        // z is curved in the slopes. With a reference time so is μ, which then contains log x(t*).
        var laneShares = Shares(lane);
        chain.AddSquareOfSlopes(-term.Z, mean);
        for (var stage = 0; stage < laneShares.Length; stage++)
        {
            var weight = term.Z * laneShares[stage] - failed * ReferenceShare(stage);
            chain.AddSquareOfSlopes(weight, Row(stage));
        }
    }

    /// <summary>w*; 0 without a reference time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ReferenceShare(int stage) => HasReference ? referenceDurations[stage] * rates[stage] : 0;

    private double LogAge(double logTime, int lane)
    {
        var laneShares = Shares(lane);
        if (stages[lane] > 0)
        {
            return Math.Log(exposure.Age(logTime, stages[lane], rates, laneShares));
        }

        // In the first stage the age is the time, whose logarithm has more digits and cannot underflow.
        laneShares.Clear();
        laneShares[0] = 1;
        return logTime;
    }

    /// <summary>log(x(t) / x(t*)), where x(t*) is 1. It leaves w − w* in the lane's shares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogAgeRatio(double logTime, int lane)
    {
        var laneShares = Shares(lane);
        var durations = laneShares;
        exposure.WriteDurations(logTime, stages[lane], durations);
        var age = Vectors.Dot(durations, rates);
        if (age is > LargestPlainAge or < 1 / LargestPlainAge)
        {
            return RemoteLogAgeRatio(logTime, lane);
        }

        // The stages that both times have passed cancel exactly, however much of the age they gave.
        var excess = 0.0;
        for (var stage = 0; stage < durations.Length; stage++)
        {
            excess += (durations[stage] - referenceDurations[stage]) * rates[stage];
        }

        var isNear = Math.Abs(excess) < NearExcess;
        for (var stage = 0; stage < durations.Length; stage++)
        {
            var reference = referenceDurations[stage];
            var gap = isNear ? durations[stage] - reference - reference * excess : durations[stage] - reference * age;
            laneShares[stage] = gap * rates[stage] / age;
        }

        return isNear ? LaneMath.Log1p(excess) : Math.Log(age);
    }

    /// <summary>The same in logarithms. Under a very small shape, such an age is still amid the lives.</summary>
    private double RemoteLogAgeRatio(double logTime, int lane)
    {
        var laneShares = Shares(lane);
        for (var stage = 0; stage < laneShares.Length; stage++)
        {
            // The shares still hold the durations. A time in the first stage may itself have underflowed.
            var logDuration = stage == 0 && stages[lane] == 0 ? logTime : Math.Log(laneShares[stage]);
            laneShares[stage] = logDuration + origin - logScales[stage];
        }

        var logAge = Vectors.ToShares(laneShares);
        for (var stage = 0; stage < laneShares.Length; stage++)
        {
            laneShares[stage] -= ReferenceShare(stage);
        }

        return logAge;
    }

    /// <summary>Changes the rates and log scales so that x(t*) is 1 and z(t*) is −β₀.</summary>
    private void ScaleToReference()
    {
        var shortest = double.PositiveInfinity;
        for (var stage = 0; stage < rates.Length && referenceDurations[stage] > 0; stage++)
        {
            shortest = Math.Min(shortest, logScales[stage]);
        }

        var age = 0.0;
        for (var stage = 0; stage < rates.Length && referenceDurations[stage] > 0; stage++)
        {
            age += referenceDurations[stage] * Math.Exp(shortest - logScales[stage]);
        }

        for (var stage = 0; stage < rates.Length; stage++)
        {
            var logRate = shortest - logScales[stage] - Math.Log(age);
            rates[stage] = Math.Exp(Math.Min(logRate, LargestLogRate));
            logScales[stage] = origin - logRate;
        }
    }

    /// <summary>Writes row − r̄* for each stage, but keeps the intercept's 1.</summary>
    private void CentreOnReference(Span<double> centred)
    {
        rows.CopyTo(centred);
        for (var j = 1; j < columns; j++)
        {
            var mean = 0.0;
            for (var stage = 0; stage < rates.Length; stage++)
            {
                mean += ReferenceShare(stage) * rows[stage * columns + j];
            }

            for (var stage = 0; stage < rates.Length; stage++)
            {
                centred[stage * columns + j] -= mean;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> Row(int stage) => rows.Slice(stage * columns, columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Shares(int lane) => shares.Slice(lane * rates.Length, rates.Length);
}
