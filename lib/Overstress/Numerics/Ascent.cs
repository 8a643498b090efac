namespace Overstress;

/// <summary>How a search for a maximum ended, from best to worst.</summary>
internal enum AscentOutcome
{
    Converged,

    /// <summary>The function goes on rising, ever more slowly or without bound, as the point moves off.</summary>
    RunsOff,
    Failed,
}

/// <summary>The result of one search for a maximum.</summary>
/// <param name="Outcome">How it ended.</param>
/// <param name="Value">The function at the end.</param>
/// <param name="Point">Where it ended.</param>
/// <param name="Factor">The Cholesky factor of the information there.</param>
/// <param name="LastStep">The way it was heading.</param>
internal sealed record Ascent(AscentOutcome Outcome, double Value, double[] Point, double[] Factor, double[] LastStep)
{
    /// <summary>Whether the maximum lies on the edge of the function's domain, where it has no information.</summary>
    public bool IsOnEdge { get; init; }
}
