namespace Overstress;

/// <summary>
/// The one censored likelihood: each failure adds its log hazard, each unit subtracts its cumulative hazard, and a failure
/// within an interval adds the log of its chance.
/// </summary>
internal sealed class CauseLikelihood(Design design, LifeTest test, FamilyKernel? kernel = null)
    : Likelihood(design.Model, test)
{
    private readonly FamilyKernel kernel = kernel ?? design.Model.Family.Kernel;

    public Design Design => design;

    public override Likelihood For(LifeTest other) => new CauseLikelihood(design, other);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Value(ReadOnlySpan<double> coordinates)
    {
        Span<double> all = stackalloc double[Model.Size];
        design.Expand(coordinates, all);
        var shapes = ShapeValues.FromLogs(all[design.Width..]);
        all[0] -= design.Shift(shapes);
        var value = Sum(all, shapes, default);
        return double.IsFinite(value) ? value : double.NegativeInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        var (n, free) = (Model.Size, Model.Free);
        Span<double> scratch = stackalloc double[n * (n + 2)];
        scratch.Clear();
        Span<double> all = scratch[..n],
            slopes = scratch.Slice(n, n),
            hessian = scratch[(2 * n)..];
        design.Expand(x, all);
        var shapes = ShapeValues.FromLogs(all[design.Width..]);
        var shift = design.Anchor is { } anchor ? kernel.LogTimePartials(anchor, shapes) : default;
        all[0] -= shift.Value;

        var chain = new ChainRule(slopes, hessian, design.Width);
        var value = Sum(all, shapes, chain);
        if (design.Anchor is not null && n > design.Width)
        {
            chain.Shift(shift);
        }

        for (var i = 0; i < free.Length; i++)
        {
            gradient[i] = slopes[free[i]];
            for (var j = 0; j <= i; j++)
            {
                information[i * free.Length + j] = information[j * free.Length + i] = -hessian[free[i] * n + free[j]];
            }
        }

        return value;
    }

    public override void WriteParameters(ReadOnlySpan<double> coordinates, Span<double> parameters) =>
        design.WriteParameters(coordinates, parameters);

    public override void PullBack(
        ReadOnlySpan<double> coordinates,
        ReadOnlySpan<double> parameterGradient,
        Span<double> gradient
    ) => design.PullBack(coordinates, parameterGradient, gradient);

    public override double[] CoordinatesOf(ReadOnlySpan<double> parameters) => design.CoordinatesOf(parameters);

    public override IEnumerable<double[]> Starts() =>
        StartingPoints.For(this).Select(start => StartingPoints.Feasible(this, start));

    public override Fit Maximise(double[]? parent) => MaximumSearch.Run(this, parent);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Sum(ReadOnlySpan<double> all, in ShapeValues shapes, ChainRule chain)
    {
        // So far out, log time less log scale has lost its digits, and rounding errors could pass for a maximum.
        if (!(Math.Abs(all[0]) < 1e6))
        {
            return double.NaN;
        }

        var (levels, acceleration, value) = (Test.Levels, Model.Acceleration, 0.0);
        var timeScaled = acceleration.Steps is null && !acceleration.ScalesHazard;
        for (var i = 0; i < levels.Length; i++)
        {
            if (timeScaled)
            {
                var row = design.Row(i);
                var location = design.Offsets[i] + Vectors.Dot(row, all);
                if (chain.IsWanted)
                {
                    var term = kernel.LogLikelihoodPartials(levels[i], location, shapes);
                    chain.Add(term, row);
                    value += term.Value;
                }
                else
                {
                    value += kernel.LogLikelihood(levels[i], location, shapes);
                }
            }

            if (!timeScaled || levels[i].Intervals.Length > 0)
            {
                value += RowByRow.Sum(design, i, levels[i], includeExact: !timeScaled, kernel, all, shapes, chain);
            }
        }

        return value;
    }
}
