using System.Text.Json.Nodes;

namespace Overstress.Cli.Tests.Fitting;

/// <summary>One run of <c>fit</c>, in this process.</summary>
internal sealed record FitRun(int ExitCode, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public static string Hard(string name) => Checkout.File("tests", "reference", "hard-cases", name + ".csv");

    public static string AnswerCase(string name) => Checkout.File("tests", "reference", "answers", name + ".csv");

    public static FitRun Of(string file, string options, params string[] more) =>
        OfCommand(["fit", file, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more]);

    /// <summary>A run of any command.</summary>
    public static FitRun OfCommand(params string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        return new(CommandLine.Run(arguments, output, error), output.ToString(), error.ToString());
    }

    public FitRun Expect(int exitCode)
    {
        Assert.True(exitCode == ExitCode, $"Exit code {ExitCode}: {Error}{Output}");
        return this;
    }
}
