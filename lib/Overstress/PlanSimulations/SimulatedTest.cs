namespace Overstress;

/// <summary>What is kept of one simulated test of a plan.</summary>
/// <param name="Status">How its fit ended.</param>
/// <param name="LogError">The log of the estimate over the truth; NaN if there is none.</param>
/// <param name="Covers">Whether the log-Wald interval holds the truth.</param>
/// <param name="HasLimit">Whether, with no estimate, a limit of the family was fitted in its place.</param>
internal readonly record struct SimulatedTest(FitStatus Status, double LogError, bool Covers, bool HasLimit)
{
    public bool IsUsable => double.IsFinite(LogError);

    public static SimulatedTest Of(Fit fit, ModelPoint truth, Quantity target, double level)
    {
        if (fit.Status != FitStatus.Estimated)
        {
            var hasLimit = fit.Limit?.Status == FitStatus.Estimated;
            return new SimulatedTest(fit.Status, LogError: double.NaN, Covers: false, hasLimit);
        }

        // On the unconstrained scale, an estimate too large or too small for a double still has its digits.
        var function = target.For(truth.Model);
        var estimate = function.At(fit.Point.Unconstrained);
        var trueValue = function.At(truth.Unconstrained);
        var interval = Interval.Around(estimate, fit.StandardError(function), level);
        var logError = LogRatio(target.Range, estimate, trueValue);
        return new SimulatedTest(fit.Status, logError, interval.Contains(trueValue), HasLimit: false);
    }

    /// <summary>The log of the ratio of two unconstrained values. It is NaN if the values differ in sign.</summary>
    private static double LogRatio(QuantityRange range, double estimate, double truth) =>
        range switch
        {
            QuantityRange.Positive => estimate - truth,
            QuantityRange.Probability => Math.Exp(-truth) - Math.Exp(-estimate),
            _ => Math.Log(estimate / truth),
        };
}
