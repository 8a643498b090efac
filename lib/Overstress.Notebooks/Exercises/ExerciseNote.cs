namespace Overstress.Notebooks;

/// <summary>What a solution or a check shows. Its attributes let the commands collect keys and grades.</summary>
internal sealed class ExerciseNote : IDisplay
{
    private readonly string style;
    private readonly string attributes;
    private readonly Sentence text;

    private ExerciseNote(string style, string kind, string exercise, string payload, Sentence text)
    {
        this.style = style;
        this.text = text;
        attributes = $"class=\"{kind}\" data-exercise=\"{Markup.Escape(exercise)}\" {payload}";
    }

    public static ExerciseNote Key(string exercise, AnswerKey key) =>
        new(
            style: "os-text",
            kind: "os-key",
            exercise,
            payload: $"data-key=\"{key.Seal()}\"",
            $"The answer to {exercise} is **{key.Answer}**. "
                + $"The check accepts anything within {100 * key.Tolerance}% of it."
        );

    public static ExerciseNote Unanswered(string exercise) =>
        Check(exercise, result: "unanswered", style: "os-not-judged", $"**Exercise {exercise}: not answered yet.**");

    public static ExerciseNote Right(string exercise, double given) =>
        Check(exercise, result: "right", style: "os-holds", $"**Exercise {exercise}: right.** {Received(given)}");

    public static ExerciseNote Wrong(string exercise, double given, string hint) =>
        Check(
            exercise,
            result: "wrong",
            style: "os-does-not-hold",
            $"**Exercise {exercise}: not right yet.** {Received(given)} {hint}"
        );

    public string ToHtml() =>
        $"<div class=\"{style} {Markup.NoMath}\"><span {attributes}>{text.InnerHtml}</span></div>";

    public override string ToString() => text.ToString();

    private static Sentence Received(double given)
    {
        if (double.IsNaN(given))
        {
            return $"Your answer is not a number (NaN), as from 0.0 / 0 or the logarithm of a negative number.";
        }

        // A whole number is shown as one, since that is the sign of a division that lost its remainder.
        var isWhole = double.IsInteger(given) && Math.Abs(given) < int.MaxValue;
        return isWhole ? (Sentence)$"Your answer is {(int)given}." : $"Your answer is {given:S5}.";
    }

    private static ExerciseNote Check(string exercise, string result, string style, Sentence text) =>
        new($"os-finding {style}", kind: "os-check", exercise, payload: $"data-result=\"{result}\"", text);
}
