namespace Overstress;

/// <summary>
/// The values a quantity can take. It sets the scale on which intervals are searched for and log-Wald limits formed.
/// </summary>
public enum QuantityRange
{
    /// <summary>Any number.</summary>
    Real,

    /// <summary>Above 0; handled as its logarithm.</summary>
    Positive,

    /// <summary>Between 0 and 1; handled as −log(−log p).</summary>
    Probability,
}
