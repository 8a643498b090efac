using System.Text.Json;

namespace Overstress.Notebooks;

/// <summary>The right answer to an exercise, and what the usual mistakes give.</summary>
internal sealed record AnswerKey(double Answer, double Tolerance, AnswerKey.Mistake[] Mistakes)
{
    public const int Version = 1;

    public static AnswerKey Unseal(string text) =>
        JsonSerializer.Deserialize<AnswerKey>(Convert.FromBase64String(text))
        ?? throw new FormatException("The key is empty.");

    /// <summary>The key in a form that is not read by accident. It is no secret from anyone who tries.</summary>
    public string Seal() => Convert.ToBase64String(JsonSerializer.SerializeToUtf8Bytes(this));

    public bool Accepts(double given, double value) => Math.Abs(given - value) <= Tolerance * Math.Abs(value);

    internal sealed record Mistake(double Value, string Hint);
}
