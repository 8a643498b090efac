using System.Collections.Concurrent;
using System.Text.Json;

namespace Overstress.Notebooks;

/// <summary>
/// Checks the answer to a computational exercise. The solution cell computes the key, so no answer is written down anywhere. A
/// student's copy has no solution cells, and finds the keys in <c>exercise-keys.json</c>, which <c>overstress new</c> writes.
/// </summary>
public static class Exercise
{
    /// <summary>The file of keys, at the root of a workspace.</summary>
    internal const string KeyFile = "exercise-keys.json";

    private static readonly ConcurrentDictionary<string, AnswerKey> Computed = new();

    /// <summary>States the right answer, in a solution cell.</summary>
    /// <param name="exercise">Its number, the notebook's first: "1.2", or "1.2a" for a part.</param>
    /// <param name="answer">The answer, which must be the same under both profiles.</param>
    /// <param name="tolerance">The relative error that still counts as right.</param>
    /// <param name="mistakes">What the usual mistakes give, each with a hint that does not give the answer away.</param>
    public static IDisplay Key(
        string exercise,
        double answer,
        double tolerance,
        params (double Value, string Hint)[] mistakes
    )
    {
        if (!double.IsFinite(answer) || tolerance is not (> 0 and < 1))
        {
            throw new ArgumentException($"Exercise {exercise} needs a finite answer, and a tolerance between 0 and 1.");
        }

        if (
            mistakes
                .Where(mistake =>
                    !(Math.Abs(mistake.Value - answer) > tolerance * (Math.Abs(answer) + Math.Abs(mistake.Value)))
                )
                .ToArray()
            is [var alike, ..]
        )
        {
            throw new ArgumentException(
                $"In exercise {exercise}, the mistake \"{alike.Hint}\" cannot be told from the answer. Narrow the tolerance, or leave it out."
            );
        }

        var key = Computed[exercise] = new(
            answer,
            tolerance,
            [.. mistakes.Select(mistake => new AnswerKey.Mistake(mistake.Value, mistake.Hint))]
        );
        return new Note(
            "os-key",
            exercise,
            $"data-key=\"{key.Seal()}\"",
            "",
            $"The answer to {exercise} is **{answer}**. The check accepts anything within {100 * tolerance}% of it."
        );
    }

    /// <summary>Says whether an answer is right and, for a usual mistake, why not. Null is no answer yet.</summary>
    public static IDisplay Check(string exercise, double? answer)
    {
        if (answer is not { } given)
        {
            return Result(exercise, "unanswered", "os-not-judged", $"**Exercise {exercise}: not answered yet.**");
        }

        var key = Computed.GetValueOrDefault(exercise) ?? Stored(exercise);
        return key.Accepts(given, key.Answer)
            ? Result(exercise, "right", "os-holds", $"**Exercise {exercise}: right.**")
            : Result(
                exercise,
                "wrong",
                "os-does-not-hold",
                $"**Exercise {exercise}: not right yet.** {Array.Find(key.Mistakes, mistake => key.Accepts(given, mistake.Value))?.Hint ?? "That is not one of the usual mistakes. Try the hints, and check each step."}"
            );
    }

    /// <summary>Forgets the computed keys, so that one notebook cannot check against another's.</summary>
    internal static void Reset() => Computed.Clear();

    private static Note Result(string exercise, string result, string style, Sentence text) =>
        new("os-check", exercise, $"data-result=\"{result}\"", $"os-finding {style}", text);

    private static AnswerKey Stored(string exercise)
    {
        var path = Profile.Find(Environment.CurrentDirectory) is { } settings
            ? Path.Combine(Path.GetDirectoryName(settings)!, KeyFile)
            : KeyFile;
        try
        {
            using var keys = JsonDocument.Parse(File.ReadAllText(path));
            return keys.RootElement.GetProperty("version").GetInt32() == AnswerKey.Version
                ? AnswerKey.Unseal(keys.RootElement.GetProperty("keys").GetProperty(exercise).GetString()!)
                : throw new FormatException("It is of a later version.");
        }
        catch (Exception error)
            when (error
                    is IOException
                        or JsonException
                        or KeyNotFoundException
                        or FormatException
                        or InvalidOperationException
            )
        {
            throw new InvalidInputException(
                $"There is no key to exercise {exercise} in {path}. Run its solution cell first, or work in a folder made by `overstress new`.",
                error
            );
        }
    }

    private sealed class Note(string kind, string exercise, string attribute, string style, Sentence text) : IDisplay
    {
        public string ToHtml() =>
            $"<div class=\"{(style is "" ? "os-text" : style)} {Markup.NoMath}\"><span class=\"{kind}\" data-exercise=\"{Markup.Escape(exercise)}\" {attribute}>{text.InnerHtml}</span></div>";

        public override string ToString() => text.ToString();
    }
}
