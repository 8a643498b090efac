using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>The fixed parts of the C# that repeats a setting. The script writes the prior, <c>movedPrior</c>.</summary>
/// <param name="Introduction">What the code is, and what it takes for granted.</param>
/// <param name="OriginalPrior">An expression for the original prior, with a belief for every parameter.</param>
/// <param name="Sampling">The statements that follow the prior.</param>
internal sealed partial record RepeatingCode(string Introduction, string OriginalPrior, string Sampling)
{
    private const string Opening = "To repeat this setting with the sampler, in C#";

    /// <summary>For a cell, which can use the variable that holds the posterior.</summary>
    public static RepeatingCode InNotebook(string? posterior, Quantity answer, string? answerExpression, long seed)
    {
        var isVariable = posterior is not null && Variable().IsMatch(posterior);
        var name = isVariable ? posterior : "posterior";
        var introduction = isVariable ? $"{Opening}:" : $"{Opening}, if posterior holds the original:";
        var sampling = Sampled($"{name}.Model", $"{name}.Test", answerExpression ?? answer.Spelling?.Code, seed);
        return new RepeatingCode(introduction, $"{name}.Prior", sampling);
    }

    /// <summary>For a report, whose reader has no variables yet.</summary>
    public static RepeatingCode InReport(Prior prior, Quantity answer, long seed)
    {
        var text = string.Join(',', prior.Stated.Select(belief => belief.Text));
        var quoted = System.Text.Json.JsonSerializer.Serialize(text, DragJson.Options);
        var original =
            text.Length == 0
                ? "Prior.Weak(model, test)"
                : $"Prior.Parse({quoted}, model, test).CompletedFor(model, test)";
        var introduction = $"{Opening} (model and test are those of this report):";
        return new RepeatingCode(introduction, original, Sampled("model", "test", answer.Spelling?.Code, seed));
    }

    private static string Sampled(string model, string test, string? answer, long seed) =>
        Invariant($"var movedPosterior = {model}.Posterior({test}, movedPrior, seed: {seed});\n")
        + (answer is null ? "movedPosterior" : $"movedPosterior[{answer}]");

    [GeneratedRegex(@"^[\w.\[\]]+$")]
    private static partial Regex Variable();
}
