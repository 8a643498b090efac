using System.Collections.Concurrent;
using System.Text.Json;

namespace Overstress.Notebooks;

/// <summary>
/// Checks the answer to a computational exercise. The solution cell computes the key, so no answer is written down
/// anywhere. A student's copy has no solution cells, and finds the keys in <c>exercise-keys.json</c>, which
/// <c>overstress new</c> writes.
/// </summary>
public static class Exercise
{
    /// <summary>The file of keys, at the root of a workspace.</summary>
    internal const string KeyFile = "exercise-keys.json";

    private const string GeneralHint = "That is not one of the usual mistakes. Try the hints, and check each step.";

    private const string DivisionHint =
        "Did you divide two whole numbers? C# then drops the remainder: 7 / 2 is 3, and 7.0 / 2 is 3.5.";

    private static readonly ConcurrentDictionary<string, AnswerKey> ComputedKeys = new();

    /// <summary>States the right answer, in a solution cell.</summary>
    /// <param name="exercise">Its number, the notebook's first: "1.2", or "1.2a" for a part.</param>
    /// <param name="answer">The answer, which must be the same under both profiles.</param>
    /// <param name="tolerance">The relative error that still counts as right.</param>
    /// <param name="mistakes">
    /// What the usual mistakes give, each with a hint that does not give the answer away.
    /// </param>
    public static IDisplay Key(
        string exercise,
        double answer,
        double tolerance,
        params (double Value, string Hint)[] mistakes
    )
    {
        var isToleranceValid = tolerance > 0 && tolerance < 1;
        if (!double.IsFinite(answer) || !isToleranceValid)
        {
            throw new ArgumentException($"Exercise {exercise} needs a finite answer, and a tolerance between 0 and 1.");
        }

        var usualMistakes = Array.ConvertAll(mistakes, mistake => new AnswerKey.Mistake(mistake.Value, mistake.Hint));
        var key = new AnswerKey(answer, tolerance, usualMistakes);
        foreach (var mistake in usualMistakes)
        {
            if (!key.CanTellFromAnswer(mistake))
            {
                throw new ArgumentException(
                    $"In exercise {exercise}, the mistake \"{mistake.Hint}\" cannot be told from the answer. "
                        + "Narrow the tolerance, or leave it out."
                );
            }
        }

        ComputedKeys[exercise] = key;
        return ExerciseNote.Key(exercise, key);
    }

    /// <summary>
    /// Shows the answer that it got, and says whether it is right and, for a usual mistake, why not.
    /// Null is no answer yet.
    /// </summary>
    public static IDisplay Check(string exercise, double? answer)
    {
        if (answer is null)
        {
            return ExerciseNote.Unanswered(exercise);
        }

        var key = ComputedKeys.GetValueOrDefault(exercise) ?? StoredKey(exercise);
        var given = answer.Value;
        return key.IsRight(given)
            ? ExerciseNote.Right(exercise, given)
            : ExerciseNote.Wrong(exercise, given, HintFor(given, key));
    }

    /// <summary>Forgets the computed keys, so that one notebook cannot check against another's.</summary>
    internal static void Reset() => ComputedKeys.Clear();

    private static string HintFor(double given, AnswerKey key)
    {
        var mistake = key.MistakeGiving(given);
        if (mistake is not null)
        {
            return mistake.Hint;
        }

        var hasLostRemainder = given == 0 || given == Math.Truncate(key.Answer);
        return hasLostRemainder ? DivisionHint : GeneralHint;
    }

    private static AnswerKey StoredKey(string exercise)
    {
        var path = KeyFilePath();
        try
        {
            return ReadKey(path, exercise);
        }
        catch (Exception error) when (MeansNoKey(error))
        {
            throw new InvalidInputException(
                $"There is no key to exercise {exercise} in {path}. "
                    + "In a student's copy, restore that file from the handout. Otherwise run the solution first.",
                error
            );
        }
    }

    /// <summary>The root of a workspace is the folder of its <c>environment.json</c>.</summary>
    private static string KeyFilePath()
    {
        var settings = Profile.Find(Environment.CurrentDirectory);
        return settings is null ? KeyFile : Path.Combine(Path.GetDirectoryName(settings)!, KeyFile);
    }

    private static AnswerKey ReadKey(string path, string exercise)
    {
        using var document = JsonDocument.Parse(File.ReadAllText(path));
        var root = document.RootElement;
        if (root.GetProperty("version").GetInt32() != AnswerKey.Version)
        {
            throw new FormatException("It is of a later version.");
        }

        var sealedKey = root.GetProperty("keys").GetProperty(exercise).GetString()!;
        return AnswerKey.Unseal(sealedKey);
    }

    private static bool MeansNoKey(Exception error) =>
        error is IOException or JsonException or KeyNotFoundException or FormatException or InvalidOperationException;
}
