namespace Overstress;

/// <summary>The kinds of interval that an <see cref="Analysis"/> sets side by side.</summary>
public enum IntervalMethod
{
    /// <summary>
    /// From the observed information: on the log scale for a positive quantity, and in log(−log p) for a probability.
    /// </summary>
    Wald,

    /// <summary>From the profile likelihood.</summary>
    Profile,

    /// <summary>
    /// Percentiles of a bootstrap that replays the plan where it is known, and otherwise uses fractional random
    /// weights.
    /// </summary>
    Bootstrap,

    /// <summary>The equal-tailed credible interval.</summary>
    Bayes,

    /// <summary>
    /// The exact lower limit of a test with no failures, where only the scale is unknown. See
    /// <see cref="Fit.ExactInterval"/>.
    /// </summary>
    Exact,
}
