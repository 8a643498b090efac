namespace Overstress.Tests;

/// <summary>Exponential lives have closed forms, so these tests know where each warning must begin.</summary>
public class WarningTests
{
    private static readonly Questions WaldOnly = new() { Percents = [10], Intervals = [IntervalMethod.Wald] };

    [Theory]
    [InlineData(0.99, false)]
    [InlineData(1.01, true)]
    public void A_time_is_far_out_from_ten_times_the_longest_carried_to_use(double share, bool isFar)
    {
        var test = new LifeTest([Observation.Failed(50, 0), Observation.Failed(100, 1)]);
        bool Warns(LifeModel model, double time) =>
            HasWarning(model.Fit(test), "longest", WaldOnly with { Percents = [], Times = [share * time] });

        Assert.Equal(isFar, Warns(Family.Exponential.With(Acceleration.None), 1000));
        Assert.Equal(isFar, Warns(Family.Exponential.With(Acceleration.Factor()).Fix("factor", 30), 30_000));
        Assert.Equal(isFar, Warns(Family.Exponential.With(Acceleration.HazardFactor()).Fix("factor", 30), 1000));
    }

    [Theory]
    [InlineData(300, false)]
    [InlineData(400, true)]
    public void With_no_failures_the_lower_limit_is_judged(int units, bool isFar)
    {
        // The limit of B10 is units × 0.1054 / 3.689 times the test, which is 10 times at 350 units.
        var model = Family.Exponential.With(Acceleration.Arrhenius(55)).FixActivationEnergy(0.7);
        var fit = model.Fit(new LifeTest([Observation.Survived(1000, 125, units)]));
        Assert.Equal(isFar, HasWarning(fit, "longest", new Questions { Percents = [10] }));
    }

    [Theory]
    [InlineData("wear", "heat", true)]
    [InlineData("wear", null, true)]
    [InlineData("wear", "wear", false)]
    [InlineData("wear", "wear+heat", false)]
    public void A_pooled_life_beyond_a_causes_own_is_warned_of(string steady, string? steep, bool warns)
    {
        // One cause has the rate 1 at both stresses, so also in use. Pooled, the rates 2 and 20 lead to 0.2 in use.
        var test = new LifeTest([
            Observation.Failed(0.5, 1, count: 10, steady),
            Observation.Failed(0.5, 1, count: 10, steep),
            Observation.Failed(0.05, 2, count: 10, steady),
            Observation.Failed(0.05, 2, count: 190, steep),
        ]);
        var model = Family.Exponential.With(Acceleration.Exponential(use: 0));
        var pooled = model.Fit(test);

        Near.Relative(5, pooled["scale"].Value, 1e-8);
        Assert.Equal(warns, HasWarning(pooled, "cause wear alone gives 0.1054 ", WaldOnly));
        Assert.False(HasWarning(model.FitCause(test, "wear"), "outlive", WaldOnly));
    }

    [Fact]
    public void A_system_adds_the_rates_of_its_causes_and_says_when_a_failure_counts_twice()
    {
        var test = new LifeTest([
            Observation.Failed(10, cause: "a"),
            Observation.Failed(30, cause: "b"),
            Observation.Failed(60, cause: "a+b"),
        ]);
        var model = Family.Exponential.With(Acceleration.None);
        var system = new Analysis(model.ForEachCause(test.Causes).Fit(test));

        Near.Relative(-Math.Log(0.9) * 100 / 4, system.Lives[0].Estimate!.Value, 1e-8);
        Assert.Contains("recorded for 1 of the failures", Assert.Single(system.Warnings));
        Assert.Empty(new Analysis(model.Fit(test)).Warnings);
    }

    [Theory]
    [InlineData(100, false)]
    [InlineData(99, true)]
    public void An_empty_first_step_is_named_in_place_of_the_stress_column(double change, bool isEmpty)
    {
        var test = new LifeTest(new[] { 100.0, 400, 900, 1500, 2600, 4000 }.Select(time => Observation.Failed(time)));
        var model = Family.Weibull.With(Acceleration.Step(change)).Fix("shape", 3).Fix("scale", 400);
        var fit = model.Fit(test);

        Assert.True(HasWarning(fit, "Life rises with stress", WaldOnly));
        Assert.Equal(isEmpty, HasWarning(fit, "lack of early failures", WaldOnly));
        Assert.Equal(isEmpty, HasWarning(fit, "No unit failed in the first step", WaldOnly));
        Assert.Equal(!isEmpty, HasWarning(fit, "stress column", WaldOnly));
    }

    [Fact]
    public void With_no_maximum_both_ends_of_a_Bayes_interval_are_in_doubt()
    {
        var fit = Family.Exponential.With(Acceleration.None).Fit(new LifeTest([Observation.Survived(100)]));
        Assert.True(HasWarning(fit, "both ends", new Questions { Intervals = [IntervalMethod.Bayes] }));
    }

    private static bool HasWarning(Fit fit, string words, Questions questions) =>
        new Analysis(fit, questions).Warnings.Any(warning => warning.Contains(words, StringComparison.Ordinal));
}
