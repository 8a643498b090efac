using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Fitting;

/// <summary>With <c>--plan</c>, the rows are checked against the plan and the bootstrap replays it.</summary>
public sealed class PlanOptionTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void The_bootstrap_of_a_hybrid_test_replays_its_rule()
    {
        var run = Fit("""{ "plan": [{ "units": 6, "failures": 2, "stopAtEarlier": 30 }] }""").Expect(0);
        Assert.Contains("replaying the plan", run.Output);
        Assert.Contains("had no failures", run.Output);
    }

    [Theory]
    [InlineData("""{ "plan": [{ "units": 6, "failures": 2, "stopAtLater": 30 }] }""", "--plan: The rows do not follow")]
    [InlineData("""{ "units": 6 }""", "field 'plan': it is missing")]
    [InlineData("""{ "plan": """, "is not valid JSON")]
    public void A_plan_that_is_wrong_is_refused(string plan, string words) =>
        Assert.Contains(words, Fit(plan).Expect(2).Error);

    private FitRun Fit(string plan)
    {
        box.Write("test.csv", "time,status,count\n12,failed,1\n30,censored,5\n");
        box.Write("plan.json", plan);
        var options = "--dist exponential --intervals bootstrap --resamples 100";
        return FitRun.Of(box.PathOf("test.csv"), options, "--plan", box.PathOf("plan.json"));
    }
}
