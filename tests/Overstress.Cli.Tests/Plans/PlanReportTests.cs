using System.Text.Json.Nodes;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Plans;

public sealed class PlanReportTests : IDisposable
{
    private const string SmallPlan = """
        {
          "version": 1, "title": "Twenty <b>units</b>", "replications": 400, "target": "B10",
          "timeUnit": "<i>days</i>",
          "model": {"family": "weibull", "link": "arrhenius", "use": 50},
          "quantities": {"B10": {"life": 10}, "R50": {"reliability": 183}, "R120": {"reliability": 183, "stress": 120}},
          "truth": {"shape": 1.6666666667, "R50": 0.999, "R120": 0.1},
          "plan": [
            {"stress": 78, "units": 10, "stopTime": 183},
            {"stress": 98, "units": 4, "stopTime": 183},
            {"stress": 120, "units": 6, "stopTime": 183}
          ]
        }
        """;

    private readonly Sandbox sandbox = new();

    public PlanReportTests() => sandbox.Write("small.json", SmallPlan);

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public async Task The_summary_and_the_report_give_the_plan_its_warnings_and_its_charts()
    {
        var run = (await Plan("--report", "plan.html")).Expect(0);

        Assert.Matches(@"78 °C +10 +Stop at time 183 +0\.3 ", run.Output);
        Assert.Contains("warning: This plan gives no estimate in 24% of tests", run.Error);
        Assert.Contains("Twenty &lt;b&gt;units", sandbox.Read("plan.html"));
        Assert.Contains("<i>days</i>.", run.Output);
        Assert.Contains("Times and lives are in &lt;i&gt;days", sandbox.Read("plan.html"));
        Assert.DoesNotContain("<i>days", sandbox.Read("plan.html"));
        var (charts, _, faults) = await Browser.Inspect(sandbox.PathOf("plan.html"));
        Assert.Empty(faults);
        Assert.Equal(5, charts);
    }

    [Fact]
    public async Task The_JSON_gives_the_exact_chance_beside_the_simulated_one()
    {
        var json = JsonNode.Parse((await Plan("--json")).Expect(0).Output)!;

        var simulated = json["simulation"]!["shareWithNoEstimate"]!;
        Assert.Equal(400, (int)json["simulation"]!["replications"]!);
        Assert.Equal(0, (double)json["chanceOfNoEstimateError"]!);
        Assert.Equal((double)json["chanceOfNoEstimate"]!, (double)simulated["value"]!, 4 * (double)simulated["error"]!);
        Assert.Collection(
            json["warnings"]!.AsArray().Select(warning => (string?)warning),
            warning => Assert.Contains("gives no estimate", warning),
            warning => Assert.Contains("simulation disagrees", warning),
            warning => Assert.Contains("intervals hold the truth in only", warning)
        );
    }

    [Fact]
    public async Task A_report_does_not_replace_another_page()
    {
        sandbox.Write("mine.html", "<p>Mine</p>");

        (await Plan("--report", "mine.html")).Expect(2);

        Assert.Equal("<p>Mine</p>", sandbox.Read("mine.html"));
    }

    private Task<Finished> Plan(params string[] options) =>
        Finished.Overstress(sandbox.Root, ["plan", "small.json", .. options]);
}
