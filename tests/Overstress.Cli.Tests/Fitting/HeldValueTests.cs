using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Fitting;

public sealed class HeldValueTests : IDisposable
{
    private const string Thermal = "--dist weibull --link arrhenius --use 130 --intervals wald";
    private static readonly string Motors = Checkout.File("data", "competing-risks", "motors.csv");
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_value_held_for_one_cause_leaves_the_other_alone()
    {
        var free = FitRun.Of(Motors, $"{Thermal} --by-cause --json").Expect(0).Json;
        var held = FitRun.Of(Motors, $"{Thermal} --by-cause --json --fix eV[1]=3").Expect(0).Json;

        var changed = Enumerable
            .Range(0, free["causes"]!.AsArray().Count)
            .Where(i => $"{free["causes"]![i]!["lives"]}" != $"{held["causes"]![i]!["lives"]}");
        Assert.Equal("1", $"{held["causes"]![Assert.Single(changed)]!["cause"]}");
        Assert.Contains("reject the held values", $"{held["warnings"]}");
        Assert.DoesNotContain("reject the held values", $"{free["warnings"]}");
    }

    [Theory]
    [InlineData("--fix eV[1]=0.7", "--by-cause")]
    [InlineData("--by-cause --fix eV[seal]=0.7", "seal")]
    public void A_value_for_a_cause_that_is_not_fitted_is_refused(string options, string text) =>
        Assert.Contains(text, FitRun.Of(Motors, $"{Thermal} {options}").Expect(2).Error);

    [Fact]
    public void A_hazard_ratio_with_no_failure_in_use_recommends_profile()
    {
        sandbox.Write(
            "test.csv",
            """
            time,status,count,stress
            1000,0,20,1
            1000,0,14,2
            310,1,1,2
            520,1,1,2
            640,1,1,2
            800,1,1,2
            950,1,1,2
            990,1,1,2
            """
        );
        var json = FitRun.Of(sandbox.PathOf("test.csv"), "--dist lognormal --link hazard --json").Expect(0).Json;

        Assert.Equal("profile", $"{json["recommendedInterval"]}");
        Assert.Contains("No unit failed in the use group", $"{json["warnings"]}");
    }
}
