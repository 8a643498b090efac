namespace Overstress;

/// <summary>How a shape makes lives steep, that is, narrow in log time, as it runs off to 0 or to ∞.</summary>
internal enum Steepening
{
    /// <summary>It does not.</summary>
    None,

    /// <summary>
    /// In proportion to the shape or its reciprocal, as the Weibull's shape and the lognormal's sigma do.
    /// </summary>
    Proportional,

    /// <summary>As its square root, as the gamma's shape does.</summary>
    SquareRoot,

    /// <summary>Only as its logarithm, as the generalized exponential's power does.</summary>
    Logarithmic,
}
