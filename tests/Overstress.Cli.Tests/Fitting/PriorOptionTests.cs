using System.Text.Json.Nodes;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Fitting;

public class PriorOptionTests
{
    private const string Power = "--dist weibull --link power --use 14.4 --life 10";
    private const string Thermal = "--dist weibull --link arrhenius --use 55 --life 10 --intervals wald";

    private static readonly string Folder = Checkout.File("tests", "reference", "priors");
    private static readonly string Transformers = Path.Combine(Folder, "transformers-as-listed.csv");
    private static readonly string Motors = Checkout.File("data", "competing-risks", "motors.csv");

    public static TheoryData<string> Names => [.. ReferenceCase.In(Folder).Select(each => each.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_case_gives_its_answers(string name) => ReferenceCase.Named(name, Folder).Verify();

    [Fact]
    public void The_summary_and_the_report_show_the_conflict_the_weak_beliefs_and_the_data_alone()
    {
        using var sandbox = new Sandbox();
        var report = sandbox.PathOf("report.html");
        var run = FitRun.Of(Transformers, $"{Power} --prior B10=1..2", "--report", report).Expect(0);
        var page = File.ReadAllText(report);

        Assert.Contains("the data conflict with your belief about B10", run.Output);
        Assert.Contains("left unsaid, so weak", run.Output);
        Assert.Contains("data alone (profile)", run.Output);
        Assert.Contains(
            "conflict",
            page[
                page.IndexOf("<h2>Answer", StringComparison.Ordinal)..page.IndexOf(
                    "With your prior",
                    StringComparison.Ordinal
                )
            ]
        );
        Assert.Contains("Answers from the data alone", page);
    }

    [Fact]
    public void The_data_alone_are_as_without_the_option()
    {
        var without = FitRun.Of(Transformers, $"{Power} --json").Json;
        var with = FitRun.Of(Transformers, $"{Power} --json --prior slope=-14..-10").Json;

        Assert.True(JsonNode.DeepEquals(without["lives"], with["dataAlone"]!["lives"]));
        Assert.Equal([true, false, false], with["bayes"]!["beliefs"]!.AsArray().Select(each => (bool)each!["stated"]!));
    }

    [Fact]
    public void Each_cause_takes_its_own_belief_or_else_the_common_one()
    {
        var json = FitRun.Of(Motors, $"{Thermal} --json --by-cause --prior eV=0.599..0.601,eV[2]=0.799..0.801").Json;

        Near.Absolute(0.6, json["causes"]![0]!["activationEnergy"]!["posteriorMedian"].Number(), 0.002);
        Near.Absolute(0.8, json["causes"]![1]!["activationEnergy"]!["posteriorMedian"].Number(), 0.002);
        Assert.Equal(["eV[1]", "eV[2]"], StatedNames(json["system"]!));
    }

    [Fact]
    public void With_no_failures_a_belief_gives_a_Bayes_limit_beside_the_exact_one()
    {
        const string Options = "--dist weibull --link arrhenius --use 55 --life 10 --fix shape=2,eV=0.7 --one-sided";
        var json = FitRun
            .Of(FitRun.AnswerCase("no_failures_a"), $"{Options} --json --prior B10=1e7..1e8")
            .Expect(3)
            .Json;
        var intervals = json["bounds"]!["lives"]![0]!["intervals"]!;

        // So long a life makes the data certain, and the limit is the prior's own: 1.645 of its 1.96 half-widths down.
        Near.Relative(Math.Pow(10, 7.5 - 0.5 * 1.645 / 1.96), intervals["bayes"]![0].Number(), 0.05);
        Assert.NotNull(intervals["exact"]);
    }

    [Theory]
    [InlineData("--prior B10=1e4..1e6 --by-cause", "Write it as B10[1]")]
    [InlineData("--prior eV[1]=0.5..1", "needs --by-cause or --cause 1")]
    [InlineData("--prior eV[1]=0.5..1 --cause 2", "needs --by-cause or --cause 1")]
    [InlineData("--prior eV[3]=0.5..1 --by-cause", "names no cause. Choose one of: 1, 2")]
    [InlineData("--prior eV=0.5..1 --fix eV=0.7", "Leave out either the belief or the value")]
    public void A_belief_that_cannot_apply_is_refused(string options, string remedy)
    {
        var error = FitRun.Of(Motors, $"{Thermal} {options}").Expect(2).Error;

        Assert.Contains("--prior: ", error);
        Assert.Contains(remedy, error);
    }

    private static IEnumerable<string?> StatedNames(JsonNode analysis) =>
        analysis["bayes"]!["beliefs"]!
            .AsArray()
            .Where(each => (bool)each!["stated"]!)
            .Select(each => (string?)each!["name"]);
}
