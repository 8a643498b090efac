using System.Text.Json;

namespace Overstress.Notebooks;

/// <summary>The right answer to an exercise, and what the usual mistakes give.</summary>
internal sealed record AnswerKey(double Answer, double Tolerance, AnswerKey.Mistake[] Mistakes)
{
    /// <summary>The version of the file of keys.</summary>
    public const int Version = 1;

    public static AnswerKey Unseal(string text)
    {
        var json = Convert.FromBase64String(text);
        return JsonSerializer.Deserialize<AnswerKey>(json) ?? throw new FormatException("The key is empty.");
    }

    /// <summary>The key in a form that is not read by accident. It is no secret from anyone who tries.</summary>
    public string Seal() => Convert.ToBase64String(JsonSerializer.SerializeToUtf8Bytes(this));

    public bool IsRight(double given) => IsNear(given, Answer);

    /// <summary>The usual mistake that gives this value, if there is one.</summary>
    public Mistake? MistakeGiving(double given) => Array.Find(Mistakes, mistake => IsNear(given, mistake.Value));

    /// <summary>Whether no value is within the tolerance of both the mistake and the answer.</summary>
    public bool CanTellFromAnswer(Mistake mistake) =>
        Math.Abs(mistake.Value - Answer) > Tolerance * (Math.Abs(Answer) + Math.Abs(mistake.Value));

    private bool IsNear(double given, double target) => Math.Abs(given - target) <= Tolerance * Math.Abs(target);

    internal sealed record Mistake(double Value, string Hint);
}
