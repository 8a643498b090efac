namespace Overstress;

/// <summary>A parameter of a model.</summary>
/// <param name="Name">What <see cref="LifeModel.Fix"/>, fits and priors call it.</param>
/// <param name="IsPositive">Whether it must be above 0. The library then works with its logarithm.</param>
/// <param name="FixedAt">The value it is held at; null if it is estimated.</param>
public sealed record Parameter(string Name, bool IsPositive, double? FixedAt = null)
{
    /// <summary>
    /// Whether it is a shape of either sign. The library then works with its <see cref="SignedLog"/>.
    /// </summary>
    internal bool IsSignedShape { get; init; }

    /// <summary>The value on the scale that a search moves on, which is the whole real line.</summary>
    internal double Unconstrain(double value)
    {
        if (IsSignedShape)
        {
            return SignedLog.Of(value);
        }

        return IsPositive ? Math.Log(value) : value;
    }

    /// <summary>The inverse of <see cref="Unconstrain"/>.</summary>
    internal double Constrain(double value)
    {
        if (IsSignedShape)
        {
            return SignedLog.Inverse(value);
        }

        return IsPositive ? Math.Exp(value) : value;
    }
}
