using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>
/// The refits of a model to resampled tests, from which any quantity gets its bootstrap intervals. Resamples with no estimate
/// are counted in <see cref="Unusable"/> and treated as <see cref="Rule"/> says.
/// </summary>
public sealed class Bootstrap
{
    private const int Batch = 32;

    private readonly Fit fit;
    private readonly bool keepsLimits;

    /// <summary>The coordinates of each resample's estimate, then the Cholesky factor of its information.</summary>
    private readonly double[] estimates;

    /// <summary>For a resample with no estimate: why, and where its search ran off to if that is the supremum.</summary>
    private readonly Shortfall?[] shortfalls;

    private Bootstrap(Fit fit, double[] estimates, Shortfall?[] shortfalls, bool keepsLimits) =>
        (this.fit, this.estimates, this.shortfalls, this.keepsLimits) = (fit, estimates, shortfalls, keepsLimits);

    /// <summary>The number of resamples drawn.</summary>
    public int Resamples => shortfalls.Length;

    /// <summary>The resamples that have no estimate.</summary>
    public UnusableSamples Unusable =>
        UnusableSamples.Count([.. shortfalls.OfType<Shortfall>().Select(each => each.Status)]);

    /// <summary>What was done with the resamples that have no estimate, in a sentence.</summary>
    public string Rule =>
        Unusable.Total == 0
            ? $"All {Resamples} resamples have an estimate."
            : $"{Unusable.Total} of {Resamples} resamples have no estimate ({Unusable}). "
                + (
                    keepsLimits
                        ? $"The {shortfalls.Count(each => each?.End is not null)} that run off to a limit count at that limit, except in bootstrap-t intervals; any others are left out."
                        : "They are left out, so the results are conditional on an estimate existing."
                );

    private int Stride => fit.Model.Dimension * (fit.Model.Dimension + 1);

    /// <summary>
    /// The same resamples, where one with no maximum counts with the value that a quantity tends to as its likelihood rises.
    /// That may be 0 or infinite.
    /// </summary>
    public Bootstrap KeepingLimits() => new(fit, estimates, shortfalls, true);

    /// <summary>The quantity in each resample that counts, in the order drawn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Values(Quantity quantity)
    {
        var (function, likelihood, values) = (quantity.For(fit.Model), fit.Likelihood, new List<double>(Resamples));
        for (var b = 0; b < Resamples; b++)
        {
            if (shortfalls[b] is null)
            {
                values.Add(
                    quantity.Range.Constrain(likelihood.At(function, estimates.AsSpan(b * Stride, fit.Model.Dimension)))
                );
            }
            else if (keepsLimits && shortfalls[b]!.End is { } end)
            {
                var drift = likelihood.Drift(function, quantity.Range, end);
                values.Add(
                    quantity.Range.Constrain(
                        drift == 0 ? likelihood.At(function, end.Point) : drift * double.PositiveInfinity
                    )
                );
            }
        }

        return [.. values];
    }

    /// <summary>The mean of the resampled estimates.</summary>
    public Simulated Mean(Quantity quantity) => Simulated.MeanOf(Values(quantity));

    /// <summary>The median of the resampled estimates.</summary>
    public Simulated Median(Quantity quantity) => Simulated.QuantileOf(Sorting.Sorted(Values(quantity)), 0.5);

    /// <summary>The interval between two quantiles of the resampled estimates.</summary>
    public SimulatedInterval PercentileInterval(Quantity quantity, double level = 0.95) =>
        Tails(Values(quantity), level);

    /// <summary>The bootstrap-t interval: the estimate less its standard error times the quantiles of (θ* − θ̂) / se*.</summary>
    /// <param name="quantity">What is estimated.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="mirrored">Adds the quantiles instead, as some papers print it. That reflects the interval about the estimate.</param>
    public SimulatedInterval StudentizedInterval(Quantity quantity, double level = 0.95, bool mirrored = false)
    {
        var (estimate, (low, high)) = (fit[quantity], Tails(Pivots(quantity), level));
        Simulated Limit(Simulated pivot, int sign) =>
            new(estimate.Value + sign * estimate.StandardError * pivot.Value, estimate.StandardError * pivot.Error);
        return mirrored ? new(Limit(low, 1), Limit(high, 1)) : new(Limit(high, -1), Limit(low, -1));
    }

    /// <summary>The estimate ± z times the root mean square distance of the resampled estimates from it.</summary>
    /// <param name="quantity">What is estimated.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="aboutMean">Measures the distances from the resamples' own mean instead, which leaves their bias out.</param>
    public SimulatedInterval NormalInterval(Quantity quantity, double level = 0.95, bool aboutMean = false)
    {
        var (estimate, values) = (fit.Point[quantity], Values(quantity));
        var centre = aboutMean ? Simulated.MeanOf(values).Value : estimate;
        var square = Simulated.MeanOf(Array.ConvertAll(values, value => (value - centre) * (value - centre)));
        var half = Interval.NormalPoint(level) * Math.Sqrt(square.Value * values.Length / (values.Length - 1));
        var error = half * square.Error / (2 * square.Value);
        return new(new(estimate - half, error), new(estimate + half, error));
    }

    /// <summary>(θ* − θ̂) / se* in each resample that has a standard error, in the order drawn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Pivots(Quantity quantity)
    {
        var (function, n, estimate, pivots) = (
            quantity.For(fit.Model),
            fit.Model.Dimension,
            fit.Point[quantity],
            new List<double>(Resamples)
        );
        for (var b = 0; b < Resamples; b++)
        {
            if (shortfalls[b] is null)
            {
                var point = estimates.AsSpan(b * Stride, n);
                var value = fit.Likelihood.At(function, point);
                var error =
                    fit.Likelihood.StandardError(function, point, estimates.AsSpan(b * Stride + n, n * n))
                    * Math.Exp(quantity.Range.LogSlope(value));
                if ((quantity.Range.Constrain(value) - estimate) / error is var pivot && !double.IsNaN(pivot))
                {
                    pivots.Add(pivot);
                }
            }
        }

        return [.. pivots];
    }

    /// <inheritdoc/>
    public override string ToString() => $"Bootstrap of {fit.Model}. {Rule}";

    internal static Bootstrap Parametric(
        Fit fit,
        int resamples,
        long seed,
        TestPlan? plan,
        CancellationToken cancellation
    )
    {
        plan ??= fit.Test.Plan
            ?? throw new InvalidInputException(
                "The parametric bootstrap replays the test, but its plan is not known. Pass the plan, give the data a 'removed' column, or use the weighted bootstrap."
            );
        if (!plan.Groups.Select(group => group.Stress).SequenceEqual(fit.Test.Stresses))
        {
            throw new InvalidInputException(
                $"The plan has the stresses {string.Join(", ", plan.Groups.Select(group => group.Stress))}, but the test has {string.Join(", ", fit.Test.Stresses)}. Give a scheme for each stress tested."
            );
        }

        var lives = plan.Lives(fit.Point);
        return Run(fit, resamples, seed, random => plan.Simulate(lives, random), cancellation);
    }

    internal static Bootstrap Weighted(Fit fit, int resamples, long seed, CancellationToken cancellation) =>
        Run(
            fit,
            resamples,
            seed,
            random => new(Array.ConvertAll(fit.Test.Levels, level => Reweighted(level, random)), null),
            cancellation
        );

    // Each unit gets a unit exponential weight, so a row of several gets a gamma one.
    private static StressLevel Reweighted(StressLevel level, SeededRandom random)
    {
        var (failed, leaving) = (new double[level.Failed.Length], new double[level.Failed.Length]);
        for (var i = 0; i < level.Count; i++)
        {
            failed[i] = Weight(level.Failed[i]);
            leaving[i] = failed[i] + Weight(level.Leaving[i] - level.Failed[i]);
        }

        return new(
            level.Stress,
            level.Count,
            level.LogTimes,
            failed,
            leaving,
            Array.ConvertAll(level.Intervals, row => row with { Count = Weight(row.Count) }),
            level.Causes
        );

        double Weight(double units) =>
            units <= 0 ? 0
            : units == 1 ? -Math.Log(random.NextDouble())
            : Gamma.Sample(random, units, 1);
    }

    private static Bootstrap Run(
        Fit fit,
        int resamples,
        long seed,
        Func<SeededRandom, LifeTest> resample,
        CancellationToken cancellation
    )
    {
        if (resamples is < 2 or > 10_000_000)
        {
            throw new InvalidInputException(
                $"A bootstrap cannot use {resamples} resamples. Give from 2 to 10 million; 1000 is usual."
            );
        }

        var n = fit.Maximum.Point.Length;
        var (estimates, shortfalls) = (new double[resamples * n * (n + 1)], new Shortfall?[resamples]);
        Cores.For((resamples + Batch - 1) / Batch, RunBatch, cancellation);
        return new(fit, estimates, shortfalls, false);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void RunBatch(int batch)
        {
            var random = new SeededRandom(seed, -1, batch);
            for (var b = batch * Batch; b < Math.Min((batch + 1) * Batch, resamples); b++)
            {
                var refit = fit.Refit(resample(random));
                if (refit.Status == FitStatus.Estimated)
                {
                    refit.Maximum.Point.CopyTo(estimates, b * n * (n + 1));
                    refit.Maximum.Factor.CopyTo(estimates, b * n * (n + 1) + n);
                }
                else
                {
                    shortfalls[b] = new(
                        refit.Status,
                        refit is { Status: FitStatus.NoMaximum, Ends: [var end, ..] }
                        && end.Value > refit.LogLikelihood - 1e-3
                            ? end
                            : null
                    );
                }
            }
        }
    }

    private static SimulatedInterval Tails(double[] values, double level)
    {
        var sorted = Sorting.Sorted(values);
        return new(
            Simulated.QuantileOf(sorted, Interval.Tail(level)),
            Simulated.QuantileOf(sorted, 1 - Interval.Tail(level))
        );
    }

    private sealed record Shortfall(FitStatus Status, Ascent? End);
}
