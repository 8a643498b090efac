namespace Overstress.Tests;

public sealed class AdviceTests
{
    private static readonly Questions Quick = new() { Intervals = [IntervalMethod.Wald] };
    private static readonly LifeModel PowerLaw = Family.Weibull.With(Acceleration.InversePower(use: 5));

    [Theory]
    [InlineData(-0.7, 0, true)]
    [InlineData(-0.7, 3, true)]
    [InlineData(0.7, 0, false)]
    [InlineData(0.7, 3, false)]
    public void A_held_energy_is_checked_for_its_sign_with_or_without_failures(double energy, int failed, bool warns)
    {
        var test = new LifeTest([Observation.Survived(1500, 125, count: 24), Observation.Failed(900, 125, failed)]);
        var model = Family.Weibull.With(Acceleration.Arrhenius(use: 55)).Fix("shape", 2).FixActivationEnergy(energy);

        var warnings = new Analysis(model.Fit(test), Quick).Warnings;

        Assert.Equal(warns, warnings.Any(each => each.StartsWith("Life rises with stress", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_held_factor_below_one_means_that_life_rises()
    {
        var test = new LifeTest([Observation.Survived(1500, stress: 1, count: 24)]);
        var fit = Family.Exponential.With(Acceleration.Factor()).Fix("factor", 0.5).Fit(test);
        Assert.Contains(new Analysis(fit).Warnings, each => each.Contains("at 1 is only 0.5 times that at 0"));
    }

    [Theory]
    [InlineData(10, false, true)]
    [InlineData(10, true, true)]
    [InlineData(30, false, false)]
    [InlineData(30, true, false)]
    public void A_cause_with_no_estimate_is_compared_by_the_way_it_runs_off(int stress, bool inspected, bool warns)
    {
        // Seen only at the lowest stress, its life in use runs to 0; only at the highest, to infinity.
        var test = WithRareCause(stress, inspected);
        Assert.Equal(FitStatus.NoMaximum, PowerLaw.FitCause(test, "rare").Status);

        var warnings = new Analysis(PowerLaw.Fit(test), Quick).Warnings;

        Assert.Equal(warns, warnings.Any(each => each.Contains("Cause rare alone has no estimate")));
    }

    [Fact]
    public void Beside_its_system_a_pooled_fit_does_not_advise_fitting_one()
    {
        var fit = PowerLaw.Fit(WithRareCause(stress: 10, inspected: false).MeasuredIn("h"));

        var alone = new Analysis(fit, Quick).Warnings;
        var beside = new Analysis(fit, Quick with { IsBesideSystem = true }).Warnings;

        Assert.Contains(alone, each => each.Contains(" h with all causes") && each.Contains("--by-cause"));
        Assert.Equal(alone.Count, beside.Count);
        Assert.DoesNotContain(beside, each => each.Contains("--by-cause") || each.Contains("plot"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_cause_keeps_the_units_and_knows_whether_it_was_fitted_jointly(bool inspected)
    {
        var fit = PowerLaw.FitCause(WithRareCause(stress: 10, inspected).MeasuredIn("h", "kV"), "usual");

        var analysis = new Analysis(fit, Quick with { Times = [200] });

        Assert.Equal(inspected, fit.IsFittedJointly);
        Assert.Equal("R(200 h)", analysis.Reliabilities[0].Quantity.Name);
        Assert.Equal("acceleration factor at 10 kV", analysis.AccelerationFactors[0].Factor.Quantity.Name);
        Assert.StartsWith("The use stress 5 kV lies below the tested range, 10 kV to 30 kV", analysis.Extrapolation);
    }

    [Theory]
    [InlineData("", "Only stress 10 has failures")]
    [InlineData("kV", "Only 10 kV has failures")]
    public void A_reason_names_a_stress_so_that_it_cannot_be_read_as_a_count(string unit, string reason)
    {
        var test = WithRareCause(stress: 10, inspected: false).MeasuredIn(stress: unit);
        Assert.StartsWith(reason, PowerLaw.FitCause(test, "rare").Reason);
    }

    [Theory]
    [InlineData(2, "cause 0 alone gives")]
    [InlineData(6, "cause 0 alone gives roughly")]
    public void A_pooled_life_is_checked_against_many_inspected_causes_roughly(int causes, string words)
    {
        // Stress does not speed cause 0, so it is as common as the others at 20 and far ahead of them in use.
        var random = new SeededRandom(1);
        List<Observation> rows = [];
        for (var unit = 0; unit < 300; unit++)
        {
            var stress = 15 + 5 * (unit % 3);
            var scales = Enumerable.Range(0, causes).Select(c => c == 0 ? 1000 : 1000 * Math.Pow(20.0 / stress, 5));
            double[] lives = [.. scales.Select(scale => scale * Math.Sqrt(-Math.Log(random.NextDouble())))];
            var lower = 100 * Math.Floor(lives.Min() / 100);
            rows.Add(Observation.FailedBetween(lower, lower + 100, stress, cause: $"{lives.IndexOf(lives.Min())}"));
        }

        var warnings = new Analysis(PowerLaw.Fit(new LifeTest(rows)), Quick).Warnings;
        var warning = Assert.Single(warnings, each => each.Contains("cannot outlive"));
        Assert.Contains(words, warning);
        Assert.Equal(causes > 2, warning.Contains("roughly"));
    }

    /// <summary>Twelve failures at each of three stresses. At one, every fourth has the rare cause.</summary>
    private static LifeTest WithRareCause(int stress, bool inspected)
    {
        List<Observation> rows = [];
        foreach (var level in new[] { 10, 20, 30 })
        {
            for (var i = 0; i < 12; i++)
            {
                var time = 90_000.0 / (level * level) * Math.Sqrt(-Math.Log(1 - (i + 0.5) / 12));
                var cause = level == stress && i % 4 == 1 ? "rare" : "usual";
                var lower = inspected ? 50 * Math.Floor(time / 50) : time;
                rows.Add(Observation.FailedBetween(lower, inspected ? lower + 50 : time, level, cause: cause));
            }
        }

        return new LifeTest(rows);
    }
}
