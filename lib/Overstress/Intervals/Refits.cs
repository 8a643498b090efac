namespace Overstress;

/// <summary>A resample with no estimate.</summary>
/// <param name="Status">Why it has none.</param>
/// <param name="RunOff">Where its search ran off to, if that is the supremum.</param>
internal sealed record FailedRefit(FitStatus Status, Ascent? RunOff);

/// <summary>The fits of a model to many resampled tests, packed in one array since there may be millions.</summary>
internal sealed class Refits
{
    /// <summary>
    /// The resamples that share one random stream. The same seed must give the same resamples, so it is fixed.
    /// </summary>
    private const int Batch = 32;
    private const int MostResamples = 10_000_000;

    /// <summary>A search that ends this near the supremum shows what a quantity tends to there.</summary>
    private const double NearSupremum = 1e-3;

    private readonly int dimension;

    /// <summary>
    /// For each resample, the coordinates of its estimate, then the Cholesky factor of its information.
    /// </summary>
    private readonly double[] estimates;
    private readonly FailedRefit?[] failures;

    private Refits(int dimension, int count)
    {
        this.dimension = dimension;
        estimates = new double[count * Stride];
        failures = new FailedRefit?[count];
    }

    public int Count => failures.Length;

    public IEnumerable<FailedRefit> Failures => failures.OfType<FailedRefit>();

    private int Stride => dimension * (dimension + 1);

    public static Refits Run(
        Fit fit,
        int resamples,
        long seed,
        Func<SeededRandom, LifeTest> resample,
        CancellationToken cancellation
    )
    {
        if (resamples is < 2 or > MostResamples)
        {
            throw new InvalidInputException(
                $"A bootstrap cannot use {resamples} resamples. Give from 2 to 10 million; 1000 is usual."
            );
        }

        var refits = new Refits(fit.Maximum.Point.Length, resamples);
        Cores.For((resamples + Batch - 1) / Batch, RunBatch, cancellation);
        return refits;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void RunBatch(int batch)
        {
            var random = new SeededRandom(seed, RandomStreams.Bootstrap, batch);
            var end = Math.Min((batch + 1) * Batch, resamples);
            for (var index = batch * Batch; index < end; index++)
            {
                refits.Store(index, fit.Refit(resample(random)));
            }
        }
    }

    /// <summary>Null if the resample has an estimate.</summary>
    public FailedRefit? Failure(int index) => failures[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Point(int index) => estimates.AsSpan(index * Stride, dimension);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Factor(int index) => estimates.AsSpan(index * Stride + dimension, dimension * dimension);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Store(int index, Fit refit)
    {
        if (refit.Status == FitStatus.Estimated)
        {
            refit.Maximum.Point.CopyTo(Point(index));
            refit.Maximum.Factor.CopyTo(Factor(index));
            return;
        }

        var best = refit.Searches.FirstOrDefault();
        var reachedSupremum = refit.Status == FitStatus.NoMaximum && best?.Value > refit.LogLikelihood - NearSupremum;
        failures[index] = new FailedRefit(refit.Status, reachedSupremum ? best : null);
    }
}
