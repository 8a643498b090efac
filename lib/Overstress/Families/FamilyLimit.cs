namespace Overstress;

/// <summary>
/// A model that a family tends to as its shapes run off, where its likelihood may have its supremum.
/// </summary>
/// <param name="Direction">How the shapes run, such as "power → ∞".</param>
/// <param name="Family">The limiting family.</param>
/// <param name="Approach">
/// The parent's log shapes near the limit, from the limit's own log shapes and how far out, in log shape, to go.
/// </param>
internal sealed record FamilyLimit(string Direction, Family Family, Func<double[], double, double[]> Approach);
