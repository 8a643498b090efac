using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Fitting;

public sealed class WordingTests : IDisposable
{
    private const string Thermal = "--dist weibull --link arrhenius --use 55";
    private const string NoFailures = "time,status,count,stress\n1500,0,24,125\n";
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Fahrenheit_gives_the_answers_of_Celsius_in_its_own_degrees()
    {
        const string Options = "--dist weibull --link arrhenius --intervals wald --json";
        var celsius = Fit("time,stress\n900,100\n1300,100\n200,150\n340,150\n", $"{Options} --use 55").Json;
        var actual = Fit(
            "time,stress\n900,212\n1300,212\n200,302\n340,302\n",
            $"{Options} --use 131 --fahrenheit"
        ).Json;

        Assert.Equal(1, actual["lives"]![0]!["estimate"].Number() / celsius["lives"]![0]!["estimate"].Number(), 1e-6);
        Assert.Equal("°F", (string?)actual["data"]!["stressUnit"]);
        Assert.Null(actual["data"]!["timeUnit"]);
    }

    [Theory]
    [InlineData("Hours", "h", @"B10 +[\d.]+ h +[\d.]+ to [\d.]+ h\n")]
    [InlineData("Kilocycles", "kilocycles", @"B10 \(kilocycles\) +[\d.]+ +[\d.]+ to [\d.]+\n")]
    [InlineData("time", null, @"in the file's unit of time.*\n.*\n +B10 +[\d.]+ +[\d.]+ to [\d.]+\n")]
    public void The_units_of_the_file_reach_the_summary_and_the_JSON(string header, string? unit, string row)
    {
        const string Options = "--dist weibull --link power --use 5 --intervals wald";
        var content = $"{header},Voltage (kV)\n900,10\n1300,10\n200,20\n340,20\n";

        var summary = Fit(content, Options).Expect(0).Output;
        var data = Fit(content, $"{Options} --json").Json["data"]!;

        Assert.Matches(row, summary);
        Assert.Contains("at use stress 5 kV", summary);
        Assert.Equal((unit, "kV"), ((string?)data["timeUnit"], (string?)data["stressUnit"]));
    }

    [Theory]
    [InlineData("--dist weibull --fahrenheit", "--fahrenheit applies only")]
    [InlineData($"{Thermal} --fahrenheit --kelvin", "cannot both hold")]
    [InlineData($"{Thermal} --layout tall", "units, readout, inspected-once, wide")]
    public void A_wrong_scale_or_layout_is_refused(string options, string text) =>
        Assert.Contains(text, Fit(NoFailures, options).Expect(2).Error);

    [Fact]
    public void A_held_value_is_given_in_the_JSON_and_marked()
    {
        var bounds = Fit(NoFailures, $"{Thermal} --fix shape=2,eV=0.7 --json").Expect(3).Json["bounds"]!;

        Assert.Equal(0.7, bounds["activationEnergy"]!["estimate"].Number(), tolerance: 1e-12);
        Assert.True((bool)bounds["activationEnergy"]!["held"]!);
        Assert.Null(bounds["lives"]![0]!["estimate"]);
        Assert.False((bool)bounds["lives"]![0]!["held"]!);
    }

    [Fact]
    public void The_summary_claims_no_bound_where_there_is_none()
    {
        var summary = Fit(NoFailures, Thermal).Expect(3).Output;
        Assert.Contains("The data set no limit", summary);
        Assert.DoesNotContain("still bound", summary);
    }

    [Fact]
    public void The_summary_says_what_a_joint_fit_means_for_a_cause()
    {
        const string Inspected = """
            lower,upper,count,stress,cause
            0,500,1,100,seal
            500,1000,3,100,seal
            500,1000,2,100,wear
            1000,1500,4,100,wear
            1500,,5,100,
            0,500,5,125,seal
            0,500,3,125,wear
            500,1000,4,125,wear
            1000,1500,1,125,seal
            """;

        var run = Fit(Inspected, $"{Thermal} --by-cause --intervals wald").Expect(0);

        var sections = run.Output.Split("=== ");
        var saysSo = sections.Select(section => section.Contains("of all causes") && section.Contains("Neither"));
        Assert.Equal([false, false, true, true, false], saysSo);
        Assert.DoesNotContain("--by-cause", run.Error);
    }

    private FitRun Fit(string content, string options)
    {
        sandbox.Write("test.csv", content);
        return FitRun.Of(sandbox.PathOf("test.csv"), options);
    }
}
