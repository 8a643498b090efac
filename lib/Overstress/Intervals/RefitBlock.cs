namespace Overstress;

/// <summary>A resample with no estimate.</summary>
/// <param name="Status">Why it has none.</param>
/// <param name="RunOff">Where its search ran off to, if that is the supremum.</param>
/// <param name="HasNoFailures">Whether every unit outlasted the test.</param>
internal sealed record FailedRefit(FitStatus Status, Ascent? RunOff, bool HasNoFailures);

/// <summary>The fits of a model to a run of resamples, packed in one array since there may be millions.</summary>
internal sealed class RefitBlock
{
    /// <summary>A search that ends this near the supremum shows what a quantity tends to there.</summary>
    private const double NearSupremum = 1e-3;

    private readonly int dimension;
    private readonly int parameterCount;
    private readonly int stride;

    /// <summary>
    /// For each resample: the coordinates of its estimate, the Cholesky factor of its information, and its parameters.
    /// </summary>
    private readonly double[] estimates;

    private RefitBlock(Fit fit, int count)
    {
        dimension = fit.Maximum.Point.Length;
        parameterCount = fit.Model.ParameterCount;
        stride = dimension * (dimension + 1) + parameterCount;
        estimates = new double[count * stride];
        Failures = new FailedRefit?[count];
    }

    /// <summary>Null for each resample that has an estimate.</summary>
    public FailedRefit?[] Failures { get; }

    /// <summary>Makes and fits each resample in turn, starting from the fit to the original test.</summary>
    public static RefitBlock OneByOne(Fit fit, int count, Func<int, LifeTest> resample)
    {
        var block = new RefitBlock(fit, count);
        for (var index = 0; index < count; index++)
        {
            block.Store(index, fit, fit.Refit(resample(index)));
        }

        block.WriteParameters(fit);
        return block;
    }

    /// <summary>The same fits, where <see cref="CauseRefits.Suit"/> allows the lanes.</summary>
    public static RefitBlock Together(Fit fit, IResamples resamples)
    {
        var block = new RefitBlock(fit, resamples.Count);
        var isDone = CauseRefits.Run(fit, resamples, block);
        for (var index = 0; index < resamples.Count; index++)
        {
            if (!isDone[index])
            {
                block.Store(index, fit, fit.Refit(resamples.Test(index)));
            }
        }

        block.WriteParameters(fit);
        return block;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Point(int index) => estimates.AsSpan(index * stride, dimension);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Factor(int index) => estimates.AsSpan(index * stride + dimension, dimension * dimension);

    /// <summary>The unconstrained parameters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Parameters(int index) =>
        estimates.AsSpan((index + 1) * stride - parameterCount, parameterCount);

    /// <summary>Stores the coordinates from the first given, and their block on the factor's diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Store(int index, int first, ReadOnlySpan<double> point, ReadOnlySpan<double> factor)
    {
        var wholePoint = Point(index);
        var wholeFactor = Factor(index);
        for (var i = 0; i < point.Length; i++)
        {
            wholePoint[first + i] = point[i];
            for (var j = 0; j <= i; j++)
            {
                wholeFactor[(first + i) * dimension + first + j] = factor[i * point.Length + j];
            }
        }
    }

    private void WriteParameters(Fit fit)
    {
        for (var index = 0; index < Failures.Length; index++)
        {
            if (Failures[index] is null)
            {
                fit.Likelihood.WriteParameters(Point(index), Parameters(index));
            }
        }
    }

    private void Store(int index, Fit parent, Fit refit)
    {
        if (refit.Status == FitStatus.Estimated)
        {
            Store(index, first: 0, refit.Maximum.Point, refit.Maximum.Factor);
            return;
        }

        var best = refit.Searches.FirstOrDefault();
        var reachedSupremum = refit.Status == FitStatus.NoMaximum && best?.Value > refit.LogLikelihood - NearSupremum;
        var runOff = reachedSupremum ? HeadingAway(best!, parent) : null;
        Failures[index] = new FailedRefit(refit.Status, runOff, HasNoFailures: refit.WholeTest.Failures == 0);
    }

    /// <summary>Far along a ridge the last step is rounding error. It lies along the ridge, but may point back.</summary>
    private static Ascent HeadingAway(Ascent search, Fit parent)
    {
        var way = new double[search.Point.Length];
        Vectors.AddMultiple(search.Point, parent.Maximum.Point, -1, way);
        var pointsBack = Vectors.Dot(way, search.LastStep) < 0;
        return pointsBack ? search with { LastStep = Array.ConvertAll(search.LastStep, move => -move) } : search;
    }
}
