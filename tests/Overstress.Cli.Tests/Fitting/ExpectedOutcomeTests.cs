using System.Text.Json.Nodes;
using static System.FormattableString;

namespace Overstress.Cli.Tests.Fitting;

/// <summary>Inputs that break fitters, and published data sets, against an independent computation.</summary>
public class ExpectedOutcomeTests
{
    private static readonly string HardCases = Checkout.File("tests", "reference", "hard-cases");

    public static TheoryData<string> Names => [.. Cases(HardCases).Select(each => each.Key)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_hard_case_gives_its_outcome(string name) => Check(HardCases, name, Cases(HardCases)[name]!);

    [Fact]
    public void Published_data_give_their_values()
    {
        var folder = Checkout.Shared("public-data");
        Assert.All(Cases(folder), each => Check(folder, each.Key, each.Value!));
    }

    private static JsonObject Cases(string folder) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "expected.json")))!["cases"]!.AsObject();

    private static void Check(string folder, string name, JsonNode expected)
    {
        var links = string.Join(',', expected["links"]!.AsArray().Select(link => (string)link!));
        var linksAndUnit = links.Replace("_kelvin", " --kelvin", StringComparison.Ordinal);
        var options =
            (links is "" ? "" : $"--link {linksAndUnit} --use {List(expected["use_stress"])}")
            + (
                expected["step"] is { } step
                    ? Invariant($" --step {step["change_time"].Number()}:{List(step["stresses"])}")
                    : ""
            )
            + (expected["cause"] is { } cause ? $" --cause {cause}" : "")
            + (expected["by_cause"] is null ? "" : " --by-cause");
        foreach (var family in new[] { "weibull", "lognormal" })
        {
            var (run, outcome) = (
                FitRun.Of(
                    Path.Combine(folder, name + ".csv"),
                    $"--dist {family} {options} --intervals wald,profile --json"
                ),
                (string)expected["outcome"]!
            );
            if (
                run.Expect(
                    outcome switch
                    {
                        "estimate" => 0,
                        "invalid_input" => 2,
                        _ => 3,
                    }
                ).ExitCode == 2
            )
            {
                continue;
            }

            Assert.Equal(
                outcome switch
                {
                    "estimate" => "estimated",
                    "no_mle" => "no-maximum",
                    _ => "not-identifiable",
                },
                (string?)run.Json["status"]
            );
            Assert.DoesNotContain("could not be found", run.Error);
            Compare(expected["fits"]?[family], run.Json);
            foreach (var (mode, fits) in expected["by_cause"]?.AsObject() ?? [])
            {
                Compare(fits![family], run.Json["causes"]!.AsArray().Single(each => (string?)each!["cause"] == mode)!);
            }
        }

        static string List(JsonNode? numbers) =>
            string.Join(',', numbers.Numbers().Select(number => Invariant($"{number}")));
    }

    private static void Compare(JsonNode? expected, JsonNode found)
    {
        var parameters = found["parameters"]!.AsArray().ToDictionary(each => (string)each!["name"]!);
        if (expected is null)
        {
            Assert.Empty(parameters);
            Assert.Empty(found["lives"]!.AsArray());
            Assert.NotNull(found["reason"]);
            return;
        }

        Near.Absolute(expected["loglik"].Number(), found["logLikelihood"].Number(), 1e-7);
        var shape = parameters.ContainsKey("shape") ? "shape" : "sigma";
        JsonNode?[] ours =
        [
            parameters[shape],
            found["intercept"],
            parameters.GetValueOrDefault("slope"),
            parameters.GetValueOrDefault("slope2"),
        ];
        double[] estimates = [expected[shape].Number(), .. expected["coefficients"].Numbers()],
            errors = [expected[$"se_{shape}"].Number(), .. expected["se"].Numbers()];
        for (var i = 0; i < estimates.Length; i++)
        {
            Near.Relative(estimates[i], ours[i]!["estimate"].Number(), 1e-6);
            Near.Relative(errors[i], ours[i]!["standardError"].Number(), 1e-5);
        }

        foreach (var life in found["lives"]!.AsArray())
        {
            var reference = expected[$"B{life!["percent"]}"]!;
            Near.Relative(reference["estimate"].Number(), life["estimate"].Number(), 1e-6);
            Near.Relative(reference["lower"].Number(), life["intervals"]!["wald"]![0].Number(), 1e-5);
            Near.Relative(reference["upper"].Number(), life["intervals"]!["wald"]![1].Number(), 1e-5);
        }
    }
}
