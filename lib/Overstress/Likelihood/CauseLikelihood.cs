namespace Overstress;

/// <summary>
/// The one censored likelihood:
/// <code>ℓ = Σ failed · log h(t) − Σ leaving · H(t) + Σ count · log(S(lower) − S(upper)).</code>
/// Each failure at a known time adds its log hazard, each unit that leaves at a known time, failed or not, subtracts
/// its cumulative hazard, and a failure within an interval adds the log of its chance.
/// </summary>
/// <param name="map">The model, and its coordinates.</param>
/// <param name="test">The data.</param>
/// <param name="kernel">Stands in for the family's own, as one with a barrier does.</param>
internal sealed partial class CauseLikelihood(CoordinateMap map, LifeTest test, FamilyKernel? kernel = null)
    : Likelihood(map.Model, test)
{
    /// <summary>Beyond this, log time − log scale has lost its digits, and rounding could pass for a maximum.</summary>
    public const double LargestLogScale = 1e6;

    private readonly FamilyKernel kernel = kernel ?? map.Model.Family.Kernel;

    public CoordinateMap Map => map;

    public DesignMatrix Design => map.Design;

    /// <summary>If so, all rows of a level share one chain rule, and can be summed first.</summary>
    public bool StressOnlySetsScale => Model.Acceleration.Steps is null && !Model.Acceleration.ScalesHazard;

    public static CauseLikelihood Create(LifeModel model, LifeTest test, bool forSearch = false)
    {
        var map = forSearch ? CoordinateMap.ForSearch(model, test) : CoordinateMap.For(model, test);
        return new CauseLikelihood(map, test);
    }

    public override Likelihood For(LifeTest other) => new CauseLikelihood(map, other);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Value(ReadOnlySpan<double> coordinates)
    {
        Span<double> expanded = stackalloc double[Model.ParameterCount];
        map.Expand(coordinates, expanded);
        var shapes = map.ShapesOf(expanded);
        map.ToCoefficients(expanded, shapes);

        var value = SumOverLevels(expanded, shapes, ChainRule.ValueOnly);
        return double.IsFinite(value) ? value : double.NegativeInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        var size = Model.ParameterCount;
        Span<double> expanded = stackalloc double[size];
        Span<double> fullGradient = stackalloc double[size];
        Span<double> fullHessian = stackalloc double[size * size];
        fullGradient.Clear();
        fullHessian.Clear();

        map.Expand(x, expanded);
        var shapes = map.ShapesOf(expanded);
        var shift = map.ToCoefficientsWithPartials(expanded, shapes);

        var chain = new ChainRule(fullGradient, fullHessian, Design.Columns);
        var value = SumOverLevels(expanded, shapes, chain);
        map.ToCoordinates(chain, shift);

        KeepFree(fullGradient, fullHessian, gradient, information);
        return value;
    }

    public override void WriteParameters(ReadOnlySpan<double> coordinates, Span<double> parameters) =>
        map.WriteParameters(coordinates, parameters);

    public override void PullBack(
        ReadOnlySpan<double> coordinates,
        ReadOnlySpan<double> parameterGradient,
        Span<double> gradient
    ) => map.PullBack(coordinates, parameterGradient, gradient);

    public override double[] CoordinatesOf(ReadOnlySpan<double> parameters) => map.CoordinatesOf(parameters);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SumOverLevels(ReadOnlySpan<double> coefficients, in ShapeValues shapes, ChainRule chain)
    {
        if (!(Math.Abs(coefficients[0]) < LargestLogScale) || map.HasLostDigits(shapes))
        {
            return double.NaN;
        }

        var stressOnlySetsScale = StressOnlySetsScale;
        var levels = Test.Levels;
        var value = 0.0;
        for (var i = 0; i < levels.Length; i++)
        {
            if (!stressOnlySetsScale)
            {
                value += SumRowByRow(i, includeKnownTimes: true, coefficients, shapes, chain);
                continue;
            }

            value += SumWholeLevel(levels[i], i, coefficients, shapes, chain);
            if (levels[i].Intervals.Length > 0)
            {
                value += SumRowByRow(i, includeKnownTimes: false, coefficients, shapes, chain);
            }
        }

        return value;
    }

    /// <summary>The terms of a level's rows at known times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SumWholeLevel(
        StressLevel level,
        int index,
        ReadOnlySpan<double> coefficients,
        in ShapeValues shapes,
        ChainRule chain
    )
    {
        var logScale = Design.LogScale(index, coefficients);
        if (!chain.IsWanted)
        {
            return kernel.LogLikelihood(level, logScale, shapes);
        }

        var term = kernel.LogLikelihoodPartials(level, logScale, shapes);
        chain.Add(term, Design.Row(index));
        return term.Value;
    }

    private double SumRowByRow(
        int index,
        bool includeKnownTimes,
        ReadOnlySpan<double> coefficients,
        in ShapeValues shapes,
        ChainRule chain
    )
    {
        var level = Test.Levels[index];
        Span<double> scratch = stackalloc double[RowHazards.ScratchSize(Model)];
        Span<int> stages = stackalloc int[Lanes.Count];
        var hazards = new RowHazards(map, index, coefficients, kernel, shapes, chain, scratch, stages);
        var atKnownTimes = includeKnownTimes ? RowByRow.AtKnownTimes(level, ref hazards) : 0;
        return atKnownTimes + RowByRow.InIntervals(level.Intervals, ref hazards);
    }

    /// <summary>Drops the fixed parameters, and turns the Hessian's lower triangle into the information.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void KeepFree(
        ReadOnlySpan<double> fullGradient,
        ReadOnlySpan<double> fullHessian,
        Span<double> gradient,
        Span<double> information
    )
    {
        var free = Model.Free;
        for (var i = 0; i < free.Length; i++)
        {
            gradient[i] = fullGradient[free[i]];
            for (var j = 0; j <= i; j++)
            {
                var entry = -fullHessian[free[i] * fullGradient.Length + free[j]];
                information[i * free.Length + j] = entry;
                information[j * free.Length + i] = entry;
            }
        }
    }
}
