namespace Overstress;

public sealed partial class Fit
{
    /// <summary>Tests the fit, or its limiting model, at each stress of a progressively censored test.</summary>
    /// <param name="resamples">How many simulated tests the p-values rest on.</param>
    /// <param name="seed">The same seed gives the same p-values, on any number of cores.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="NoEstimateException">There is neither a maximum nor a limiting model.</exception>
    public KolmogorovSmirnov KolmogorovSmirnov(int resamples, long seed, CancellationToken cancellation = default) =>
        Overstress.KolmogorovSmirnov.Of(this, resamples, seed, cancellation);
}
