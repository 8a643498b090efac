using System.Text.Json.Nodes;
using Overstress.Cli.Tests.Fitting;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Plans;

public sealed class PlanCaseTests
{
    private static readonly string Folder = Checkout.File("tests", "reference", "plans");

    public static TheoryData<string> Names => [.. ReferenceCase.In(Folder).Select(each => each.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_case_gives_its_answers(string name) => ReferenceCase.Named(name, Folder).Verify();

    [Theory]
    [InlineData("budget")]
    [InlineData("capacitors")]
    [InlineData("inspections")]
    [InlineData("step-exponential")]
    public void The_answer_is_ready_for_a_study(string name)
    {
        using var box = new Sandbox();
        var problem = Problem(name);
        var answer = Run(box, problem).Expect(0).Json;
        var study = JsonNode.Parse(
            """{"version": 1, "seed": 1, "replications": 1, "methods": [{"method": "log-wald"}]}"""
        )!;
        problem["model"]!["steps"] = answer["steps"]?.DeepClone();
        foreach (var field in new[] { "model", "quantities", "truth" })
        {
            study[field] = problem[field]!.DeepClone();
        }

        study["cells"] = new JsonArray(new JsonObject { ["plan"] = answer["plan"]!.DeepClone() });
        box.Write("study.json", study.ToJsonString());

        var read = StudyFile.Read(box.PathOf("study.json")).Study.Cells[0];
        var target = PlanFile.Read(box.PathOf("problem.json")).Problem.Target;
        var variance = read.Truth.ExpectedInformation(read.Plan).VarianceOfLog(target);
        Near.Relative(answer["standardErrorOfLog"].Number(), Math.Sqrt(variance), 1e-9);
    }

    [Fact]
    public void An_impossible_problem_has_exit_code_2_and_names_its_limits()
    {
        using var box = new Sandbox();
        var problem = Problem("budget");
        problem["budget"]!["total"] = 1000;

        var run = Run(box, problem).Expect(2);
        Assert.Contains(
            "problem.json: No plan keeps leastFailures 3 and budget 1000",
            run.Error,
            StringComparison.Ordinal
        );
        Assert.Empty(run.Output);
    }

    [Fact]
    public void The_manual_shows_the_sample_file() =>
        Assert.Contains(
            File.ReadAllText(Checkout.File("data", "plans", "adhesive.json")),
            File.ReadAllText(Checkout.File("docs", "planning.md")),
            StringComparison.Ordinal
        );

    private static JsonNode Problem(string name) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, name + ".json")))!;

    private static FitRun Run(Sandbox box, JsonNode problem)
    {
        problem["replications"] = 0;
        box.Write("problem.json", problem.ToJsonString());
        return FitRun.OfCommand("plan", box.PathOf("problem.json"), "--json");
    }
}
