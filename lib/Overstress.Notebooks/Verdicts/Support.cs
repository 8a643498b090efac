namespace Overstress.Notebooks;

/// <summary>What one case says of a claim. <see cref="Claim"/> works it out.</summary>
public enum Support
{
    /// <summary>The case is within Monte Carlo error of either answer, or has no value.</summary>
    Undecided,

    /// <summary>The case bears the claim out.</summary>
    For,

    /// <summary>The case contradicts it.</summary>
    Against,
}
