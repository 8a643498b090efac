using System.Text.Json.Nodes;

namespace Overstress.Testing;

/// <summary>Comparisons of numbers, and the reference values to compare with.</summary>
internal static class Near
{
    public static void Relative(double expected, double actual, double tolerance, string what = "") =>
        Absolute(expected, actual, tolerance * Math.Abs(expected), what);

    public static void Absolute(double expected, double actual, double tolerance, string what = "") =>
        Assert.True(
            expected == actual || Math.Abs(expected - actual) <= tolerance,
            $"{what} expected {expected:R} ± {tolerance:G3}, got {actual:R}"
        );

    public static JsonNode Reference(string paper, string file = "reference.json") =>
        JsonNode.Parse(File.ReadAllText(Checkout.File("tests", "reference", paper, file)))!;

    public static double Number(this JsonNode? node) => node!.GetValue<double>();

    public static double[] Numbers(this JsonNode? node) => [.. node!.AsArray().Select(Number)];
}
