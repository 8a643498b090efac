using System.Text.Json.Nodes;
using Overstress.Cli.Documents;
using Overstress.Cli.Fitting;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Fitting;

/// <summary>What the summary, the report and the JSON lead with, and what they call it.</summary>
public sealed class AnswerTests : IDisposable
{
    private const string Thermal = "--dist weibull --link arrhenius --use 55 --life 10";

    private static readonly string TwoCauses = FitRun.AnswerCase("system_life_a");
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void The_system_leads_and_the_pooled_fit_comes_last()
    {
        var (summary, answer, _) = Read(TwoCauses, Thermal + " --by-cause --intervals wald", exitCode: 0);

        var lives = summary.Split('\n').Where(line => line.StartsWith("  B10 ", StringComparison.Ordinal));
        var estimates = lives.Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[1]);
        Assert.Equal(["9620", "9630", "139000", "74300"], estimates);
        Assert.Matches("life of the system.*\\s*.*fail by (a time of )?9,?620", answer);
    }

    [Theory]
    [InlineData("system_life_a")]
    [InlineData("cause_intervals_a")]
    public void The_system_has_every_interval_and_the_product_of_its_causes_reliabilities(string name)
    {
        const string Options =
            " --by-cause --reliability 9000 --intervals wald,profile,bootstrap,bayes --resamples 100";
        var json = FitRun.Of(FitRun.AnswerCase(name), Thermal + Options + " --json").Expect(0).Json;

        static double Reliability(JsonNode? analysis) => analysis!["reliabilities"]![0]!["estimate"].Number();
        var system = json["system"]!;
        Near.Relative(Reliability(json["causes"]![0]) * Reliability(json["causes"]![1]), Reliability(system), 1e-9);
        Assert.Equal(4, system["lives"]![0]!["intervals"]!.AsObject().Count);

        var onlyAtTheTop = json.AsObject()
            .Select(field => field.Key)
            .Except(system.AsObject().Select(field => field.Key));
        Assert.Equal(["version", "data", "system", "causes"], onlyAtTheTop);
    }

    [Fact]
    public void One_cause_asked_for_is_its_part_of_the_joint_fit()
    {
        var run = FitRun.Of(FitRun.AnswerCase("cause_intervals_a"), Thermal + " --cause a --intervals wald --json");
        Near.Relative(10639.39, run.Expect(0).Json["lives"]![0]!["estimate"].Number(), 1e-3);
        Assert.Equal(32, run.Json["data"]!["failures"].Number());

        // Its rows alone have another likelihood, so a test against them would reject any link.
        Assert.DoesNotContain("fits badly", run.Error);
    }

    [Fact]
    public void The_pooled_life_is_warned_of_without_the_option_too() =>
        Assert.Contains(
            "cause A alone gives 9626",
            FitRun.Of(TwoCauses, Thermal + " --intervals wald").Expect(0).Error
        );

    [Fact]
    public void The_family_of_the_system_is_chosen_by_the_joint_fit()
    {
        const string Options = "--dist lognormal,exponential,weibull --link arrhenius --use 55 --intervals wald";
        var json = FitRun.Of(TwoCauses, Options + " --fix eV=0.7 --by-cause --json").Expect(0).Json;

        var best = json["system"]!["ranking"]!.AsArray().MinBy(each => each!["aic"].Number())!;
        var causes = json["causes"]!.AsArray();
        Assert.All(causes, cause => Assert.Equal((string?)best["family"], (string?)cause!["family"]));
        Near.Relative(best["aic"].Number(), causes.Sum(cause => cause!["aic"].Number()), 1e-9);
        Assert.All(causes, cause => Near.Relative(0.7, cause!["activationEnergy"]!["estimate"].Number(), 1e-12));
    }

    [Fact]
    public void A_cause_with_no_maximum_leaves_the_system_its_bounds()
    {
        var json = FitRun.Of(FitRun.Hard("cause_at_top_level_only"), Thermal + " --by-cause --json").Expect(0).Json;
        Assert.Equal("no-maximum", (string?)json["system"]!["status"]);

        // At no cost in likelihood the other cause can vanish in use, so the upper limit is that of the first.
        var bounds = json["system"]!["bounds"]!["lives"]![0]!["intervals"]!["profile"].Numbers();
        Near.Relative(json["causes"]![0]!["lives"]![0]!["intervals"]!["profile"]![1].Number(), bounds[1], 1e-4);
    }

    [Fact]
    public void A_single_cause_is_the_system()
    {
        sandbox.Write("one.csv", "time,status,cause\n10,1,wear\n30,1,wear\n60,0,\n");
        var json = FitRun.Of(sandbox.PathOf("one.csv"), "--dist exponential --by-cause --json").Expect(0).Json;
        Near.Relative(50 * Math.Log(2), json["system"]!["lives"]![1]!["estimate"].Number(), 1e-8);
    }

    [Fact]
    public void A_lower_limit_is_called_one_sided_everywhere()
    {
        const string Options = "--dist weibull --fix shape=2 --level 0.9 --one-sided --reliability 1500";
        var file = FitRun.AnswerCase("zero_failures_known_shape_a");
        var (summary, answer, page) = Read(file, Options, exitCode: 3);

        Assert.Matches("(?s)90% one-sided lower limits.*at least 1570", summary);
        Assert.Matches(@"at least 1,?570 \(one-sided 90% exact limit\)", answer);
        Assert.Contains("90% one-sided lower limits", page);

        var json = FitRun.Of(file, Options + " --json").Json;
        var limits = json["bounds"]!["reliabilities"]![0]!["intervals"]!["exact"]!;
        Assert.True((bool)json["oneSided"]!);
        Near.Relative(Math.Pow(0.1, 1.0 / 24), limits[0].Number(), 1e-9);
        Assert.Null(limits[1]);
    }

    [Fact]
    public void A_hazard_ratio_is_called_one()
    {
        var file = Checkout.File("data", "weibull-exponential", "sample.csv");
        var (summary, _, page) = Read(file, "--dist weibull --link hazard --intervals wald", exitCode: 0);

        Assert.All([summary, page], text => Assert.Contains("hazard ratio at", text));
        Assert.All([summary, page], text => Assert.DoesNotContain("acceleration factor", text));
    }

    [Theory]
    [InlineData(
        "--dist weibull --link power --use 5 --fix eV=0.7",
        "--fix: The model (Weibull, inverse power link) has no activation energy"
    )]
    [InlineData(Thermal + " --fix eV=67", "kJ/mol")]
    [InlineData(Thermal + " --fix Ea=0.7", "or eV for the activation energy")]
    [InlineData(Thermal + " --fix slope=8000,ev=0.7", "'slope' is given two values")]
    [InlineData(Thermal + " --one-sided --level 0.1", "--level: A lower limit")]
    public void A_mistake_names_its_remedy(string options, string remedy) =>
        Assert.Contains(remedy, FitRun.Of(FitRun.Hard("baseline"), options).Expect(2).Error);

    [Fact]
    public void Progress_is_shown_for_slow_work_only_and_is_rubbed_out()
    {
        using var terminal = new StringWriter();
        new FitProgress(terminal, () => null, delay: TimeSpan.FromHours(1)).Dispose();
        Assert.Empty(terminal.ToString());

        using var asked = new ManualResetEventSlim();
        using (new FitProgress(terminal, HalfDone, delay: TimeSpan.Zero))
        {
            asked.Wait(TestContext.Current.CancellationToken);
        }

        Assert.Matches(@"^(\rProfile intervals: 50%, \d+ s)+\r +\r$", terminal.ToString());

        (string, double)? HalfDone()
        {
            asked.Set();
            return ("Profile intervals", 0.5);
        }
    }

    /// <summary>The summary, and the text of the report's first section and of its whole page.</summary>
    private (string Summary, string Answer, string Page) Read(string file, string options, int exitCode)
    {
        var run = FitRun.Of(file, options, "--report", sandbox.PathOf("report.html")).Expect(exitCode);
        var page = Markup.Parse(sandbox.Read("report.html")).QuerySelector("main")!;
        return (run.Output, page.QuerySelector("section")!.TextContent, page.TextContent);
    }
}
