using MathNet.Numerics.Distributions;

namespace Overstress.Tests;

/// <summary>Tests with no failures, one-sided limits and a known activation energy, against closed forms.</summary>
public class ExactLimitTests
{
    private const double Boltzmann = 8.617333262e-5;

    private static readonly LifeTest Survivors = new([Observation.Survived(1500, count: 24)]);

    [Theory]
    [InlineData(0.5, 1e-6)]
    [InlineData(2, 1)]
    [InlineData(20, 1e9)]
    public void For_a_Weibull_it_is_the_chi_square_limit(double shape, double timeUnit)
    {
        Observation[] rows =
        [
            Observation.Survived(1000 * timeUnit, 125, 77),
            Observation.Survived(3000 * timeUnit, 85, 9),
        ];
        var model = Family.Weibull.With(Acceleration.Arrhenius(55)).Fix("shape", shape).FixActivationEnergy(0.7);
        var fit = model.Fit(new LifeTest(rows));

        double Factor(Observation row) => Math.Exp(0.7 / Boltzmann * (1 / 328.15 - 1 / (row.Stress.First + 273.15)));
        var exposure = rows.Sum(row => row.Count * Math.Pow(row.Time * Factor(row), shape));
        double LeastScale(double level) => Math.Pow(2 * exposure / ChiSquared.InvCDF(freedom: 2, level), 1 / shape);

        var scale = fit.ExactInterval("scale");
        Near.Relative(LeastScale(0.975), scale.Lower, 1e-8);
        Assert.Equal(double.PositiveInfinity, scale.Upper);
        Near.Relative(LeastScale(0.6), fit.ExactInterval("scale", level: 0.6, oneSided: true).Lower, 1e-8);

        var rate = fit.ExactInterval(Quantity.Parameter("scale").Reciprocal());
        Assert.Equal(0, rate.Lower);
        Near.Relative(1 / scale.Lower, rate.Upper, 1e-12);
    }

    [Theory]
    [MemberData(nameof(Examples.FamilyKeys), MemberType = typeof(Examples))]
    public void At_the_time_of_the_test_every_family_gives_the_success_run_limit(string key)
    {
        var family = Examples.Keyed(key);
        var model = family.ShapeNames.Aggregate(family.With(Acceleration.None), (held, name) => held.Fix(name, 1.5));

        // All n units survive with the chance R^n.
        var reliability = model.Fit(Survivors).ExactInterval(Quantity.Reliability(1500), level: 0.9, oneSided: true);
        Near.Relative(Math.Pow(0.1, 1.0 / 24), reliability.Lower, 1e-9);
        Assert.Equal(1, reliability.Upper);
    }

    [Fact]
    public void Under_steps_the_exposure_adds_up()
    {
        var model = Family.Lognormal.With(Acceleration.Step(1000)).Fix("sigma", 0.5).Fix("factor", 4);
        var reliability = model.Fit(Survivors).ExactInterval(Quantity.Reliability(1000 + 4 * 500));
        Near.Relative(Math.Pow(0.025, 1.0 / 24), reliability.Lower, 1e-9);
    }

    [Fact]
    public void An_analysis_gives_it_unasked_and_recommends_it()
    {
        var fit = Family.Exponential.With(Acceleration.None).Fit(Survivors);
        var analysis = new Analysis(fit, new Questions { Level = 0.9, OneSided = true });

        Assert.Equal(IntervalMethod.Exact, analysis.Recommended);
        var b10 = 24 * 1500 / Math.Log(10) * -Math.Log(0.9);
        Near.Relative(b10, analysis.Lives[0].Intervals[IntervalMethod.Exact].Lower, 1e-9);
    }

    [Fact]
    public void Where_it_does_not_apply_the_reason_is_given()
    {
        var hot = new LifeTest([Observation.Survived(1000, 125, count: 77)]);
        var unknownShape = Family.Weibull.With(Acceleration.Arrhenius(55)).Fit(hot);
        Assert.False(unknownShape.HasExactInterval);
        Assert.Contains("--fix eV=VALUE,shape=VALUE", unknownShape.Reason);
        Assert.Throws<InvalidInputException>(() => unknownShape.ExactInterval(Quantity.Life(10)));

        var failed = Family
            .Exponential.With(Acceleration.None)
            .Fit(Survivors + new LifeTest([Observation.Failed(900)]));
        var asked = new Analysis(failed, new Questions { Percents = [1], Intervals = [IntervalMethod.Exact] });
        Assert.Empty(asked.Lives[0].Intervals);
        Assert.Contains("some units failed", asked.Warnings[0]);
    }

    [Fact]
    public void A_one_sided_limit_is_the_lower_end_of_an_interval_with_the_same_tail()
    {
        var fit = Family.Weibull.With(Acceleration.InversePower(14.4)).Fit(Examples.Transformers("as-listed"));
        var questions = new Questions
        {
            Times = [1e6],
            Intervals = Enum.GetValues<IntervalMethod>(),
            Resamples = 200,
        };
        var oneSided = new Analysis(fit, questions with { Level = 0.875, OneSided = true });
        var sameTail = new Analysis(fit, questions with { Level = 0.75 });

        Assert.Equal(4, oneSided.Lives[0].Intervals.Count);
        foreach (var (method, life) in sameTail.Lives[0].Intervals)
        {
            Assert.Equal(life with { Upper = double.PositiveInfinity }, oneSided.Lives[0].Intervals[method]);
            var reliability = sameTail.Reliabilities[0].Intervals[method];
            Assert.Equal(reliability with { Upper = 1 }, oneSided.Reliabilities[0].Intervals[method]);
        }

        var factor = oneSided.AccelerationFactors[0].Factor;
        Assert.Equal(factor.Estimate!.RangeWaldInterval(0.875), factor.Intervals[IntervalMethod.Wald]);
        Assert.Throws<InvalidInputException>(() => new Analysis(fit, questions with { Level = 0.5, OneSided = true }));
    }

    [Fact]
    public void The_energy_holds_the_slope_of_whichever_stress_is_the_temperature()
    {
        var model = Family.Weibull.With(Acceleration.By(Link.InversePower, Link.Eyring(), use: (5, 40)));
        var held = model
            .ForEachCause("a", "b")
            .FixActivationEnergy(0.7)
            .Parameters.Where(each => each.FixedAt is not null);

        Assert.Equal(["slope2[a]", "slope2[b]"], held.Select(each => each.Name));
        Assert.All(held, each => Near.Relative(0.7 / Boltzmann, each.FixedAt!.Value, 1e-9));
    }
}
