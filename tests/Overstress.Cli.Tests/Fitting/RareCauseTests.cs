using Overstress.Cli.Fitting;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Fitting;

/// <summary>A cause that is seen only at the lowest stress has no estimate, and no lower limit on its life.</summary>
public sealed class RareCauseTests : IDisposable
{
    private const string Data = """
        time,status,count,stress,cause
        1200,1,1,100,seal
        4400,1,1,100,wire
        4800,1,1,100,wire
        5000,0,9,100,
        190,1,1,125,wire
        210,1,1,125,wire
        240,1,1,125,wire
        260,1,1,125,wire
        170,1,1,150,wire
        200,1,1,150,wire
        220,1,1,150,wire
        250,1,1,150,wire
        """;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void One_sided_limits_say_nothing_of_an_upper_one()
    {
        var summary = Fit("--by-cause --one-sided --report", sandbox.PathOf("report.html")).Output;
        var report = File.ReadAllText(sandbox.PathOf("report.html"));

        Assert.All([summary, report], text => Assert.Contains("set no lower limit", text));
        Assert.All([summary, report], text => Assert.DoesNotContain("above or below", text));
        Assert.Contains("That is not the life of the system", report);
    }

    [Fact]
    public void The_advice_names_the_cause_and_gives_an_estimate()
    {
        Assert.Contains("--fix 'eV[seal]=VALUE'", Fit("--by-cause").Error);

        var held = Fit("--by-cause --fix eV[seal]=0.4 --json").Json;

        Assert.Equal("estimated", $"{held["system"]!["status"]}");
        Assert.Contains("no estimate under the same model", $"{held["warnings"]}");
    }

    [Fact]
    public void A_value_can_be_held_by_the_name_of_the_one_cause_that_is_fitted()
    {
        var named = Fit("--cause wire --fix eV[wire]=0.7 --json").Json;

        Assert.Equal($"{Fit("--cause wire --fix eV=0.7 --json").Json["lives"]}", $"{named["lives"]}");
        Assert.NotEqual($"{Fit("--cause wire --json").Json["lives"]}", $"{named["lives"]}");
    }

    [Fact]
    public void Rejected_values_are_named() =>
        Assert.Contains("values of slope[seal], slope[wire] (", Fit("--by-cause --fix eV[wire]=3,eV[seal]=0.4").Error);

    [Fact]
    public void A_link_that_fails_for_pooled_causes_points_to_the_causes() =>
        Assert.Contains("fit by cause before you try another link", Fit("").Error);

    [Theory]
    [InlineData(0.000999, "0.0010")]
    [InlineData(9.99, "10")]
    [InlineData(0.0449, "0.045")]
    public void Rounding_up_to_a_power_of_ten_adds_no_digit(double value, string expected) =>
        Assert.Equal(expected, Rounding.Significant(value, digits: 2));

    private FitRun Fit(string options, params string[] more)
    {
        sandbox.Write("test.csv", Data);
        var all = $"--dist weibull --link arrhenius --use 50 --life 10 --intervals profile {options}";
        return FitRun.Of(sandbox.PathOf("test.csv"), all, more);
    }
}
