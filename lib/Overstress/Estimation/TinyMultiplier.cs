namespace Overstress;

/// <summary>
/// The Gompertz narrows only as the logarithm of its multiplier falls. Lives that agree to three digits have a true
/// maximum at a multiplier near exp(−4000), which a double holds only as its logarithm.
/// </summary>
internal static class TinyMultiplier
{
    /// <summary>Below this logarithm a double loses its digits, and soon is 0.</summary>
    private const double LeastLog = -708;

    private const string Remedy = "For lives so close together, the Weibull is nearly the same law: fit that instead.";

    /// <summary>
    /// The move in a coordinate that makes a real difference to the model. That is 1, except for the logarithm of such
    /// a multiplier, which must change in proportion to its size.
    /// </summary>
    public static double NotableMove(Likelihood likelihood, double[] point, int coordinate) =>
        coordinate == point.Length - 1 && LogAt(likelihood, point) is { } log ? -log : 1;

    /// <summary>A caveat for a maximum at such a multiplier; otherwise null.</summary>
    public static string? AtMaximum(CauseLikelihood likelihood, Ascent maximum)
    {
        if (LogAt(likelihood, maximum.Point) is not { } log)
        {
            return null;
        }

        return Invariant($"The multiplier is exp({log:F0}), too small for a double-precision number, so it and its ")
            + "standard error may show as 0. The estimates of lives and reliabilities use its logarithm, and are "
            + $"not affected. {Remedy}";
    }

    /// <summary>The fit to report for a search that gave out at such a multiplier; otherwise null.</summary>
    public static Fit? InsteadOfMaximum(CauseLikelihood likelihood, Ascent best)
    {
        if (best.Outcome == AscentOutcome.Converged || LogAt(likelihood, best.Point) is not { } log)
        {
            return null;
        }

        return new Fit(likelihood, FitStatus.NotConverged, double.NaN, [])
        {
            Reason =
                Invariant($"The search stopped at a multiplier of exp({log:F0}), too small for a double-precision ")
                + $"number, and could not settle on a maximum there. {Remedy}",
        };
    }

    /// <summary>The log multiplier, if it is that of a Gompertz and is out of range; otherwise null.</summary>
    private static double? LogAt(Likelihood likelihood, double[] point)
    {
        // Under steps or a hazard factor the multiplier can truly run off, with a factor making up for it.
        if (likelihood is not CauseLikelihood { StressOnlySetsScale: true, Model: var model })
        {
            return null;
        }

        var isFitted = model.Family == Family.Gompertz && model.Free.Contains(model.CoefficientCount);
        return isFitted && point[^1] < LeastLog ? point[^1] : null;
    }
}
