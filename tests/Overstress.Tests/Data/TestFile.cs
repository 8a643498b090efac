using System.Text;

namespace Overstress.Tests;

/// <summary>Reads text or bytes as if they were a file.</summary>
internal static class TestFile
{
    public const string Name = "test.csv";

    public static readonly ReadOptions Thermal = new() { Acceleration = Acceleration.Arrhenius(50) };

    /// <summary>One small test, which the tests of reading write down in many ways.</summary>
    public static readonly Observation[] CleanRows =
    [
        Observation.Failed(910.5, stress: 80),
        Observation.Survived(2000, stress: 80, count: 3),
        Observation.Failed(1480, stress: 120, count: 2),
    ];

    public static LifeFile Read(string text, ReadOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), options);

    public static LifeFile Read(byte[] bytes, ReadOptions? options = null) =>
        LifeFile.Read(new MemoryStream(bytes), Name, options ?? new ReadOptions());

    /// <summary>Asserts that the file is refused, and returns the message.</summary>
    public static string Refusal(string text, ReadOptions? options = null) =>
        Refusal(Encoding.UTF8.GetBytes(text), options);

    /// <inheritdoc cref="Refusal(string, ReadOptions)"/>
    public static string Refusal(byte[] bytes, ReadOptions? options = null) =>
        Assert.Throws<InvalidInputException>(() => Read(bytes, options)).Message;
}
