namespace Overstress;

/// <summary>
/// The hazards of a vector of one level's rows, a row to a lane, and their derivatives:
/// <code>H = c · H₀(z),    log h = log c + log h₀(z) − μ.</code>
/// H₀ and h₀ are the family's. <see cref="ScaledAge"/> gives z and the current log scale μ, and c is the hazard factor,
/// which is 1 unless stress scales the hazard.
/// </summary>
internal ref partial struct RowHazards
{
    /// <summary>A larger factor would magnify an H₀ that has underflowed, so the likelihood is undefined there.</summary>
    private const double LargestLogFactor = 650;

    private readonly FamilyKernel kernel;
    private readonly ShapeValues shapes;
    private readonly ChainRule chain;
    private readonly ScaledAge age;
    private readonly bool hasFactor;
    private readonly double logFactor;

    /// <summary>The gradient of log c.</summary>
    private readonly Span<double> factorRow;
    private readonly Span<double> workGradient;
    private Jet3 familyLogHazards;
    private Jet3 familyCumulatives;

    public RowHazards(
        CoordinateMap map,
        int level,
        ReadOnlySpan<double> coefficients,
        FamilyKernel kernel,
        in ShapeValues shapes,
        ChainRule chain,
        Span<double> scratch,
        Span<int> stages
    )
    {
        this.kernel = kernel;
        this.shapes = shapes;
        this.chain = chain;

        var design = map.Design;
        var exposure = map.Model.Acceleration.Exposure;
        scratch.Clear();
        factorRow = Scratch.Take(ref scratch, map.Model.ParameterCount);
        workGradient = Scratch.Take(ref scratch, map.Model.ParameterCount);
        var logScales = Scratch.Take(ref scratch, exposure.Stages);
        var interceptRow = Scratch.Take(ref scratch, design.Columns);

        // At constant stress the level has one row of the design. Under steps every level passes through them all.
        var firstRow = exposure.IsConstant ? level : 0;
        var rows = design.RowsFrom(firstRow, exposure.Stages);
        for (var stage = 0; stage < exposure.Stages; stage++)
        {
            logScales[stage] = design.LogScale(firstRow + stage, coefficients);
        }

        hasFactor = map.Model.Acceleration.ScalesHazard;
        if (hasFactor)
        {
            // The intercept alone sets the scale, and the rest of the row is −log c.
            logFactor = coefficients[0] - logScales[0];
            for (var j = 1; j < design.Columns; j++)
            {
                factorRow[j] = -rows[j];
            }

            logScales[0] = coefficients[0];
            interceptRow[0] = 1;
            rows = interceptRow;
        }

        Factor = logFactor < LargestLogFactor ? Math.Exp(logFactor) : double.NaN;
        age = new ScaledAge(map, rows, logScales, coefficients[0], scratch, stages);
    }

    /// <summary>c.</summary>
    public double Factor { get; }

    public readonly ChainRule Chain => chain;

    public readonly int Stages => age.Stages;

    /// <summary>The length of a gradient.</summary>
    public readonly int Size => factorRow.Length;

    public static int ScratchSize(LifeModel model)
    {
        var stages = model.Acceleration.Exposure.Stages;
        return 2 * model.ParameterCount
            + stages
            + model.CoefficientCount
            + ScaledAge.ScratchSize(stages, model.CoefficientCount);
    }

    /// <summary>Evaluates the family at a vector of times, of which the other members then speak.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveTo(scoped ReadOnlySpan<double> logTimes) => EvaluateFamily(age.MoveTo(logTimes));

    public readonly bool AreInOneStage(int lane, int otherLane) => age.Stage(lane) == age.Stage(otherLane);

    /// <summary>H₀(z), with its derivatives if they are wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Partials FamilyCumulative(int lane) => Partials.Lane(familyCumulatives, lane);

    /// <summary>Returns failed · log h − leaving · H, and adds its derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double AddKnownTime(int lane, double failed, double leaving)
    {
        if (chain.IsWanted)
        {
            AddCumulative(FamilyCumulative(lane), -leaving, lane);
            if (failed > 0)
            {
                age.AddTo(chain, Partials.Lane(familyLogHazards, lane).Times(failed), failed, lane);
                chain.AddGradient(failed, factorRow);
            }
        }

        // The log hazard may be −∞ where nothing failed, and must not turn the sum into NaN.
        var logHazard = familyLogHazards.Value[lane] + logFactor - age.CurrentLogScale(lane);
        var failureTerm = failed > 0 ? failed * logHazard : 0;
        return failureTerm - leaving * Factor * familyCumulatives.Value[lane];
    }

    /// <summary>Adds the derivatives of weight · H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void AddCumulative(in Partials familyCumulative, double weight, int lane)
    {
        age.AddTo(chain, familyCumulative.Times(weight * Factor), failed: 0, lane);
        if (hasFactor)
        {
            AddFactorTerms(familyCumulative, weight, lane);
        }
    }

    /// <summary>Adds the part of the derivatives of weight · H that comes from the hazard factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void AddFactorTerms(in Partials familyCumulative, double weight, int lane)
    {
        // With r = ∇log c, the product rule adds H r to the gradient, and r ∇Hᵀ + ∇H rᵀ − H r rᵀ to the Hessian.
        var weighted = weight * Factor * familyCumulative.Value;
        workGradient.Clear();
        AddCumulativeGradient(familyCumulative, weight, lane, workGradient);
        chain.AddGradient(weighted, factorRow);
        chain.AddProduct(2, factorRow, workGradient);
        chain.AddProduct(-weighted, factorRow, factorRow);
    }

    /// <summary>Adds weight · ∇H to a gradient of the caller's.</summary>
    public readonly void AddCumulativeGradient(
        in Partials familyCumulative,
        double weight,
        int lane,
        scoped Span<double> gradient
    )
    {
        var meanRow = age.MeanRow(lane);
        var multiple = weight * Factor;
        for (var j = 0; j < meanRow.Length; j++)
        {
            gradient[j] += multiple * (familyCumulative.Value * factorRow[j] - familyCumulative.Z * meanRow[j]);
        }

        for (var j = meanRow.Length; j < gradient.Length; j++)
        {
            var inShape = j == meanRow.Length ? familyCumulative.A : familyCumulative.B;
            gradient[j] += multiple * inShape;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateFamily(Lanes z)
    {
        if (chain.IsWanted)
        {
            (familyLogHazards, familyCumulatives) = kernel.PartialsAt(z, shapes);
            return;
        }

        var (logHazards, cumulatives) = kernel.At(z, shapes);
        familyLogHazards = Jet3.Variable(logHazards.Value, JetVariable.None);
        familyCumulatives = Jet3.Variable(cumulatives.Value, JetVariable.None);
    }
}
