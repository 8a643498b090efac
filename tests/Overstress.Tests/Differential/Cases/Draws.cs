namespace Overstress.Tests.Differential;

/// <summary>The random choices that make a case.</summary>
internal static class Draws
{
    public static double Between(this Random random, double lower, double upper) =>
        lower + (upper - lower) * random.NextDouble();

    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    public static T OneOf<T>(this Random random, params IReadOnlyList<T> choices) =>
        choices[random.Next(choices.Count)];
}
