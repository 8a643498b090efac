namespace Overstress;

/// <summary>Why the data alone rule out a maximum.</summary>
/// <param name="Status">What the fit will report.</param>
/// <param name="RisesAs">The direction in which the likelihood keeps rising.</param>
/// <param name="Reason">The cause and the remedy, in the user's terms.</param>
/// <param name="Supremum">The least upper bound of the log-likelihood; null if a search can find it.</param>
internal sealed record Obstacle(FitStatus Status, string? RisesAs, string Reason, double? Supremum)
{
    /// <summary>
    /// False where the argument holds only for some families, so that a search may still find a maximum.
    /// </summary>
    public bool IsCertain { get; init; } = true;

    /// <summary>A family that this one tends to along the direction, too slowly for a search to follow.</summary>
    public Family? TendsTo { get; init; }

    public static Obstacle NotIdentifiable(string reason) =>
        new(FitStatus.NotIdentifiable, RisesAs: null, reason, Supremum: double.NaN);

    /// <summary>A parameter running off, in words such as "shape → ∞".</summary>
    public static string Direction(Parameter parameter, bool upwards)
    {
        var lowest = parameter.IsPositive ? "0" : "−∞";
        return $"{parameter.Name} → {(upwards ? "∞" : lowest)}";
    }
}
