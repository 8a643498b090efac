namespace Overstress.Benchmarks;

internal static class Transformers
{
    public static string File(string reading = "as-listed") =>
        Path.Combine(AppContext.BaseDirectory, "data", "power-generalized-weibull", $"transformers-{reading}.csv");

    public static LifeTest Read(string reading = "as-listed") => LifeTest.Read(File(reading));
}
