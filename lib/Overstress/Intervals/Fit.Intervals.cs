using Microsoft.Data.Analysis;

namespace Overstress;

public sealed partial class Fit
{
    /// <summary>
    /// The values of a quantity that a likelihood-ratio test would not reject. It needs only a finite supremum, so it
    /// also serves where there is no maximum: a limit is then often infinite, and the level is only nominal.
    /// A fit by spacings applies the same cut-off to their product.
    /// </summary>
    /// <exception cref="NoEstimateException">The likelihood has no finite supremum.</exception>
    public Interval ProfileInterval(Quantity quantity, double level = 0.95) =>
        Joint?.Fit.ProfileInterval(quantity.OfCause(Joint.Cause), level) ?? RegionAt(level).IntervalOf(quantity);

    /// <summary>
    /// The highest log-likelihood with the quantity held at each of these values, in the columns <c>value</c> and
    /// <c>logLikelihood</c>. The latter is NaN where the search failed. A fit by spacings has the highest log product
    /// of spacings instead, in the column <c>logSpacings</c>.
    /// </summary>
    public DataFrame Profile(Quantity quantity, IEnumerable<double> values)
    {
        if (Joint is not null)
        {
            return Joint.Fit.Profile(quantity.OfCause(Joint.Cause), values);
        }

        double[] held = [.. values];
        var profile = new ProfileLikelihood(AsSearched, quantity).Curve(held);
        return new DataFrame(
            new DoubleDataFrameColumn("value", held),
            new DoubleDataFrameColumn(Estimator == Estimator.Spacings ? "logSpacings" : "logLikelihood", profile)
        );
    }

    /// <summary>
    /// The parametric bootstrap: runs the test again and again on the fitted model, by the same rule, and refits.
    /// </summary>
    /// <param name="resamples">How many times.</param>
    /// <param name="seed">The same seed gives the same resamples, on any number of cores.</param>
    /// <param name="plan">How the test was run; by default <see cref="LifeTest.Plan"/>.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Bootstrap Bootstrap(
        int resamples,
        long seed,
        TestPlan? plan = null,
        CancellationToken cancellation = default
    ) => new(this, Refits.Run(this, resamples, seed, Resampling.Replay(this, plan), cancellation));

    /// <summary>
    /// The fractional-random-weight bootstrap (Xu and others 2020), which needs no plan. Every unit stays in every
    /// resample, so a test with few failures never loses them. In a fit by spacings, each spacing gets a weight.
    /// </summary>
    public Bootstrap WeightedBootstrap(int resamples, long seed, CancellationToken cancellation = default) =>
        new(
            this,
            Refits.Run(this, resamples, seed, Resampling.Reweight((Joint?.Fit ?? this).Likelihood.Test), cancellation)
        );
}
