using System.Collections.Concurrent;

namespace Overstress;

/// <summary>
/// The refits of a model to resampled tests, from which any quantity gets its bootstrap intervals. Resamples with no
/// estimate are counted in <see cref="Unusable"/> and treated as <see cref="Rule"/> says. With competing causes, a resample
/// has no estimate if any one cause has none, so that every quantity rests on the same resamples.
/// </summary>
public sealed class Bootstrap
{
    private readonly Fit fit;
    private readonly Refits refits;
    private readonly bool keepsLimits;

    /// <summary>Each quantity's pivots in rising order, which its intervals at every level share.</summary>
    private readonly ConcurrentDictionary<Quantity, double[]> sortedPivots = new();

    internal Bootstrap(Fit fit, Refits refits, bool keepsLimits = false)
    {
        this.fit = fit;
        this.refits = refits;
        this.keepsLimits = keepsLimits;
    }

    /// <summary>The number of resamples drawn.</summary>
    public int Resamples => refits.Count;

    /// <summary>The resamples that have no estimate.</summary>
    public UnusableSamples Unusable => UnusableSamples.Count([.. refits.Failures.Select(failure => failure.Status)]);

    /// <summary>Those of the <see cref="Unusable"/> resamples in which the test ended before any unit failed.</summary>
    public int WithoutFailures => refits.Failures.Count(failure => failure.HasNoFailures);

    /// <summary>What was done with the resamples that have no estimate, in a sentence.</summary>
    public string Rule
    {
        get
        {
            var unusable = Unusable;
            if (unusable.Total == 0)
            {
                return $"All {Resamples} resamples have an estimate.";
            }

            var reasons = WithoutFailures == 0 ? $"{unusable}" : $"{unusable}; {WithoutFailures} had no failures";
            var count = $"{unusable.Total} of {Resamples} resamples have no estimate ({reasons}).";
            if (!keepsLimits)
            {
                return $"{count} They are left out, so the results are conditional on an estimate existing.";
            }

            var atLimit = refits.Failures.Count(failure => failure.RunOff is not null);
            return $"{count} The {atLimit} that run off to a limit count at that limit, "
                + "except in bootstrap-t intervals; any others are left out.";
        }
    }

    /// <summary>
    /// The same resamples, where one with no maximum counts with the value that a quantity tends to as its likelihood
    /// rises. That may be 0 or infinite.
    /// </summary>
    public Bootstrap KeepingLimits() => new(fit, refits, keepsLimits: true);

    /// <summary>The quantity in each resample that counts, in the order drawn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Values(Quantity quantity)
    {
        var function = quantity.For(fit.Model);
        var values = new List<double>(Resamples);
        foreach (var block in refits.Blocks)
        {
            for (var b = 0; b < block.Failures.Length; b++)
            {
                var failure = block.Failures[b];
                if (failure is null)
                {
                    values.Add(function.At(block.Parameters(b)));
                }
                else if (keepsLimits && failure.RunOff is not null)
                {
                    values.Add(LimitOf(function, quantity.Range, failure.RunOff));
                }
            }
        }

        return quantity.Range.Constrain([.. values]);
    }

    /// <summary>The mean of the resampled estimates.</summary>
    public Simulated Mean(Quantity quantity) => Simulated.MeanOf(Values(quantity));

    /// <summary>The median of the resampled estimates.</summary>
    public Simulated Median(Quantity quantity) => Simulated.QuantileOf(Sorting.Sorted(Values(quantity)), 0.5);

    /// <summary>The interval between two quantiles of the resampled estimates.</summary>
    public SimulatedInterval PercentileInterval(Quantity quantity, double level = 0.95) =>
        CentralInterval(Sorting.Sorted(Values(quantity)), level);

    /// <summary>
    /// The bootstrap-t interval: the estimate less its standard error times the quantiles of (θ* − θ̂) / se*.
    /// </summary>
    /// <param name="quantity">What is estimated.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="mirrored">
    /// Adds the quantiles instead, as some papers print it. That reflects the interval about the estimate.
    /// </param>
    public SimulatedInterval StudentizedInterval(Quantity quantity, double level = 0.95, bool mirrored = false)
    {
        var estimate = fit[quantity];
        var sorted = sortedPivots.GetOrAdd(quantity, _ => Sorting.Sorted(Pivots(quantity)));
        var pivots = CentralInterval(sorted, level);
        if (mirrored)
        {
            return new SimulatedInterval(Limit(pivots.Lower, sign: 1), Limit(pivots.Upper, sign: 1));
        }

        return new SimulatedInterval(Limit(pivots.Upper, sign: -1), Limit(pivots.Lower, sign: -1));

        Simulated Limit(Simulated pivot, int sign) =>
            new(estimate.Value + sign * estimate.StandardError * pivot.Value, estimate.StandardError * pivot.Error);
    }

    /// <summary>The estimate ± z times the root mean square distance of the resampled estimates from it.</summary>
    /// <param name="quantity">What is estimated.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="aboutMean">
    /// Measures the distances from the resamples' own mean instead, which leaves their bias out.
    /// </param>
    public SimulatedInterval NormalInterval(Quantity quantity, double level = 0.95, bool aboutMean = false)
    {
        var estimate = fit.Point[quantity];
        var values = Values(quantity);
        var centre = aboutMean ? Simulated.MeanOf(values).Value : estimate;
        var meanSquare = Simulated.MeanOf(Array.ConvertAll(values, value => (value - centre) * (value - centre)));
        var variance = meanSquare.Value * values.Length / (values.Length - 1);
        var halfWidth = Interval.CriticalValue(level) * Math.Sqrt(variance);

        // A square root has half the relative error of its argument.
        var error = halfWidth * meanSquare.Error / (2 * meanSquare.Value);
        var lower = new Simulated(estimate - halfWidth, error);
        var upper = new Simulated(estimate + halfWidth, error);
        return new SimulatedInterval(lower, upper);
    }

    /// <summary>(θ* − θ̂) / se* in each resample that has a standard error, in the order drawn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Pivots(Quantity quantity)
    {
        var function = quantity.For(fit.Model);
        var estimate = fit.Point[quantity];
        var pivots = new List<double>(Resamples);
        foreach (var block in refits.Blocks)
        {
            for (var b = 0; b < block.Failures.Length; b++)
            {
                if (block.Failures[b] is not null)
                {
                    continue;
                }

                var unconstrained = function.At(block.Parameters(b));
                var value = quantity.Range.Constrain(unconstrained);
                var slope =
                    quantity.Range == QuantityRange.Positive ? value : Math.Exp(quantity.Range.LogSlope(unconstrained));
                var standardError = slope * fit.Likelihood.StandardError(function, block.Point(b), block.Factor(b));
                var pivot = (value - estimate) / standardError;
                if (!double.IsNaN(pivot))
                {
                    pivots.Add(pivot);
                }
            }
        }

        return [.. pivots];
    }

    /// <inheritdoc/>
    public override string ToString() => $"Bootstrap of {fit.Model}. {Rule}";

    private static SimulatedInterval CentralInterval(double[] sorted, double level)
    {
        var tail = Interval.TailProbability(level);
        return new SimulatedInterval(Simulated.QuantileOf(sorted, tail), Simulated.QuantileOf(sorted, 1 - tail));
    }

    /// <summary>The unconstrained value that a quantity tends to as a search runs off.</summary>
    private double LimitOf(ParameterFunction function, QuantityRange range, Ascent runOff)
    {
        var drift = fit.Likelihood.Drift(function, range, runOff);
        return drift == 0 ? fit.Likelihood.At(function, runOff.Point) : drift * double.PositiveInfinity;
    }
}
