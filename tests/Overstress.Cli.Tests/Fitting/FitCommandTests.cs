namespace Overstress.Cli.Tests.Fitting;

public class FitCommandTests
{
    private const string Thermal = "--dist weibull --link arrhenius --use 50";

    [Fact]
    public void Json_holds_the_reference_values()
    {
        var json = FitRun
            .Of(
                Data("power-generalized-weibull/transformers-as-listed"),
                "--dist weibull --link power --use 14.4 --json"
            )
            .Expect(0)
            .Json;
        Near.Absolute(-132.76905431, json["logLikelihood"].Number(), 1e-7);
        Near.Relative(2243040.4908, json["lives"]![0]!["estimate"].Number(), 1e-7);
        Near.Relative(436918632.46, json["lives"]![1]!["intervals"]!["profile"]![1].Number(), 1e-5);
        Near.Relative(46573.623906, json["accelerationFactors"]![0]!["estimate"].Number(), 1e-7);
        Assert.Equal((26, 4), (json["data"]!["failures"].Number(), json["data"]!["survivors"].Number()));
    }

    [Fact]
    public void Without_a_maximum_there_is_no_estimate_but_a_labelled_limit()
    {
        var (file, options) = (
            Data("power-generalized-weibull/transformers-progressive"),
            "--dist pgw --link power --use 14.4"
        );
        var json = FitRun.Of(file, options + " --json").Expect(3).Json;
        Assert.Equal("no-maximum", (string?)json["status"]);
        Assert.Empty(json["parameters"]!.AsArray());
        Near.Relative(3003999.849, json["limit"]!["lives"]![0]!["estimate"].Number(), 1e-7);
        Near.Relative(183328.24817, json["limit"]!["lives"]![0]!["intervals"]!["profile"]![0].Number(), 1e-5);
        Assert.Contains("Limiting model: exponential power", FitRun.Of(file, options).Expect(3).Output);
    }

    [Fact]
    public void An_unbounded_slope_is_explained_and_still_bounds_life_from_below()
    {
        var json = FitRun.Of(FitRun.Hard("failures_top_level_only"), Thermal + " --json").Expect(3).Json;
        Assert.StartsWith("Only 120 °C has failures, so the slope has no upper limit", (string?)json["reason"]);
        Assert.Null(json["bounds"]!["lives"]![0]!["estimate"]);
        Assert.Null(json["bounds"]!["lives"]![0]!["intervals"]!["profile"]![1]);

        // Holding the activation energy at its lower limit must cost half the chi-square point.
        var slope = json["bounds"]!["activationEnergy"]!["intervals"]!["profile"]![0].Number() / 8.617333262e-5;
        var held = FitRun
            .Of(
                FitRun.Hard("failures_top_level_only"),
                FormattableString.Invariant($"{Thermal} --fix slope={slope} --intervals wald --json")
            )
            .Expect(0)
            .Json;
        Near.Absolute(3.841458821 / 2, json["logLikelihood"].Number() - held["logLikelihood"].Number(), 1e-5);
    }

    [Fact]
    public void Four_intervals_stand_side_by_side_and_reliability_stays_within_zero_and_one()
    {
        var json = FitRun
            .Of(
                FitRun.Hard("baseline"),
                Thermal + " --reliability 500 --intervals wald,profile,bootstrap,bayes --level 0.9 --json"
            )
            .Expect(0)
            .Json;
        var (reliability, shape, scale) = (
            json["reliabilities"]![0]!,
            2.02588957583,
            Math.Exp(-15.2016415069 + 8171.68276527 / 323.15)
        );
        Near.Relative(Math.Exp(-Math.Pow(500 / scale, shape)), reliability["estimate"].Number(), 1e-9);
        Near.Relative(8171.68276527 * 8.617333262e-5, json["activationEnergy"]!["estimate"].Number(), 1e-7);
        Assert.Equal(
            ["wald", "profile", "bootstrap", "bayes"],
            reliability["intervals"]!.AsObject().Select(each => each.Key)
        );
        Assert.All(reliability["intervals"]!.AsObject(), each =>
            Assert.True(
                each.Value.Numbers() is [> 0 and var low, < 1 and var high]
                    && low < reliability["estimate"].Number()
                    && reliability["estimate"].Number() < high
            )
        );
        Assert.Equal("bayes", (string?)json["recommendedInterval"]);
        Assert.Empty(json["warnings"]!.AsArray());
    }

    [Fact]
    public void One_cause_or_family_without_a_maximum_does_not_stop_the_others()
    {
        var causes = FitRun.Of(FitRun.Hard("cause_at_top_level_only"), Thermal + " --by-cause --json").Expect(0).Json[
            "causes"
        ]!.AsArray();
        Assert.Equal(["estimated", "no-maximum"], causes.Select(each => (string?)each!["status"]));

        var ranked = FitRun
            .Of(
                Data("power-generalized-weibull/transformers-progressive"),
                "--dist pgw,ee,weibull,ge,ew --link power --use 14.4 --json"
            )
            .Expect(0)
            .Json;
        Assert.Equal(
            ["ee", "weibull", "ew", "ge", "pgw"],
            ranked["ranking"]!.AsArray().Select(each => (string?)each!["family"])
        );
        Assert.Equal("weibull", (string?)ranked["family"]);
    }

    [Theory]
    [InlineData("life_rises_with_stress", Thermal, "Life rises with stress")]
    [InlineData("step_two_maxima", "--dist weibull --link power --use 5 --step 100:10,20", "Life rises with stress")]
    [InlineData(
        "step_two_maxima",
        "--dist weibull --link power --use 5 --step 100:10,20",
        "second maximum, only 0.89 lower"
    )]
    [InlineData("narrow_stress_range", Thermal, "far outside the tested range")]
    [InlineData("baseline", "--dist weibull", "3 stress levels, but were fitted as one sample")]
    public void Doubts_go_to_standard_error_and_into_the_json(string name, string options, string warning)
    {
        var run = FitRun.Of(FitRun.Hard(name), options + " --json").Expect(0);
        Assert.Contains(warning, run.Error);
        Assert.Contains(run.Json["warnings"]!.AsArray(), each =>
            ((string)each!).Contains(warning, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("half-logistic/example", "--dist half-logistic --link factor --fix scale=1", 1.8034290794)]
    [InlineData("weibull-exponential/sample", "--dist weibull-exponential --link hazard", 1.679038147)]
    [InlineData("step-stress/example-units", "--dist weibull --step 45", 1.271208526)]
    [InlineData("competing-risks/motors", "--dist inverse-weibull --link levels --cause 1", 1.4364633463)]
    public void The_papers_models_are_within_reach(string file, string options, double factor) =>
        Near.Relative(
            factor,
            FitRun.Of(Data(file), options + " --json").Expect(0).Json["parameters"]!
                .AsArray()
                .Single(each => (string?)each!["name"] == "factor")!["estimate"]
                .Number(),
            1e-7
        );

    [Theory]
    [InlineData("--dist rayleigh", "--dist: There is no family 'rayleigh'. Choose one of: weibull")]
    [InlineData("--dist weibull --link power", "--use")]
    [InlineData("--dist weibull --link arrhenius --use -300", "--use: The temperature -300 °C")]
    [InlineData("--dist weibull --life 100", "--life: There is no life at 100 percent")]
    [InlineData("--dist weibull --intervals fisher", "wald, profile, bootstrap, bayes, exact")]
    [InlineData("--dist weibull --level 95", "Write 0.95")]
    [InlineData("--dist weibull --fix beta=2", "--fix: The model")]
    [InlineData("--dist weibull --link factor", "needs two stress levels")]
    [InlineData("--dist weibull --link power --use 5 --step 100", "--step: A link needs the stress of each step")]
    [InlineData("--dist weibull --link power --use 5 --step 100:10,20", "row 2, column 'stress'")]
    [InlineData("--dist weibull --cause a", "no causes")]
    [InlineData("--dist weibull --kelvin", "--kelvin applies only")]
    public void A_mistake_names_its_remedy(string options, string remedy)
    {
        var run = FitRun.Of(FitRun.Hard("baseline"), options).Expect(2);
        Assert.Contains(remedy, run.Error);
        Assert.Empty(run.Output);
    }

    [Fact]
    public void Celsius_declared_as_kelvin_is_refused_with_its_row() =>
        Assert.Contains(
            "row 2, column 'stress': the temperature -10 K",
            FitRun.Of(FitRun.Hard("celsius_at_and_below_zero"), Thermal + " --kelvin").Expect(2).Error
        );

    private static string Data(string name) => Checkout.File("data", name + ".csv");
}
