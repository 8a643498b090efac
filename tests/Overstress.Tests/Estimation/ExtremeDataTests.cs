namespace Overstress.Tests;

public class ExtremeDataTests
{
    private static readonly LifeModel Thermal = Family.Weibull.With(Acceleration.Arrhenius(50));
    private static readonly (double Time, double Stress)[] Failures =
    [
        (910, 80),
        (1500, 80),
        (1220, 80),
        (260, 100),
        (700, 100),
        (480, 100),
        (95, 120),
        (210, 120),
    ];

    [Theory]
    [InlineData(1e-15)]
    [InlineData(1e-11)]
    [InlineData(1e-7)]
    [InlineData(1e-5)]
    public void Narrow_intervals_give_the_fit_of_exact_times(double width)
    {
        foreach (
            var model in new[]
            {
                Thermal,
                Family.Lognormal.With(Thermal.Acceleration),
                Family.Weibull.With(Thermal.Acceleration.InSteps([300], [80, 90])),
            }
        )
        {
            var rows = Failures
                .Select(row => Observation.FailedBetween(row.Time * (1 - width), row.Time * (1 + width), row.Stress))
                .ToArray();
            var (exact, narrow) = (
                model.Fit(new(Failures.Select(row => Observation.Failed(row.Time, row.Stress)))),
                model.Fit(new(rows))
            );
            Near.Absolute(
                exact.LogLikelihood + rows.Sum(row => Math.Log(row.Upper - row.Lower)),
                narrow.LogLikelihood,
                1e-7
            );
            Near.Relative(exact["slope"].StandardError, narrow["slope"].StandardError, 1e-6);
        }
    }

    [Fact]
    public void An_upper_end_far_in_the_tail_is_as_good_as_none()
    {
        LifeTest With(Observation row) =>
            new([.. Failures.Select(each => Observation.Failed(each.Time, each.Stress)), row]);
        var open = Thermal.Fit(With(Observation.Survived(800, 80)));
        foreach (var upper in Enumerable.Range(0, 600).Select(i => 4000 * Math.Pow(1.002, i)))
        {
            Near.Absolute(
                open.LogLikelihood,
                Thermal.Fit(With(Observation.FailedBetween(800, upper, 80))).LogLikelihood,
                1e-7
            );
        }
    }

    [Fact]
    public void A_reliability_too_near_1_for_doubles_still_has_limits()
    {
        // The stresses are so close that the slope could have either sign, and use is thousands of widths away.
        var fit = Thermal.Fit(
            new(
                new[] { (900, 100), (1500, 100), (500, 100), (700, 100.001), (400, 100.001), (1200, 100.001) }.Select(
                    row => Observation.Failed(row.Item1, row.Item2)
                )
            )
        );
        foreach (
            var interval in new[]
            {
                fit.ProfileInterval(Quantity.Reliability(1000)),
                fit.Reliability(1000).RangeWaldInterval(),
            }
        )
        {
            Assert.Equal((0, 1), (interval.Lower, interval.Upper));
        }
    }

    [Fact]
    public void A_maximum_only_just_above_a_limit_is_still_a_maximum()
    {
        // This resample peaks 4e-6 above the Weibull limit, on very flat ground.
        var test = LifeTest.Read(Checkout.File("data", "weibull-exponential", "sample.csv"));
        var model = Family.WeibullExponential.With(Acceleration.HazardFactor());
        var truth = model.Fit(test).Point;
        var random = new SeededRandom(20180101, -1, 23);
        var resample = Enumerable.Range(0, 15).Select(_ => truth.Simulate(test.Plan!, random)).ToList()[^1];

        var fit = model.Fit(resample);
        var weibull = Family.Weibull.With(Acceleration.HazardFactor()).Fit(resample);
        Assert.Equal(FitStatus.Estimated, fit.Status);
        Assert.InRange(fit.Point.LogLikelihood(resample) - weibull.LogLikelihood, 1e-6, 1e-5);
    }

    [Fact]
    public void With_no_failure_at_use_a_life_has_only_a_lower_limit()
    {
        var random = new SeededRandom(1);
        for (var trial = 0; trial < 20; trial++)
        {
            var failures = Enumerable.Range(0, 5).Select(_ => Observation.Failed(300 + random.Next(200), 1));
            var fit = Family
                .Weibull.With(Acceleration.HazardFactor())
                .Fit(new([.. failures, Observation.Survived(600, 0, 5)]));
            var interval = fit.ProfileInterval(Quantity.Life(10));
            Assert.InRange(interval.Lower, 300, 700);
            Assert.Equal(double.PositiveInfinity, interval.Upper);
        }
    }

    [Fact]
    public void Among_thousands_of_stresses_one_failure_decides_whether_there_is_a_maximum()
    {
        LifeTest FailingAt(int unit) =>
            new(
                Enumerable
                    .Range(0, 3000)
                    .Select(i =>
                        i == unit ? Observation.Failed(10, 80 + i / 100.0) : Observation.Survived(100, 80 + i / 100.0)
                    )
            );
        Assert.Equal(FitStatus.NoMaximum, Thermal.Fit(FailingAt(2999)).Status);
        Assert.All([1500, 1501], unit => Assert.Equal(FitStatus.Estimated, Thermal.Fit(FailingAt(unit)).Status));
    }

    [Fact]
    public void Data_that_say_nothing_give_a_reason_in_every_family()
    {
        Observation[][] tests =
        [
            [],
            [Observation.Survived(0, 80)],
            [Observation.Failed(5, 80, 0)],
            [Observation.Failed(5, 80)],
        ];
        foreach (
            var analysis in from family in Family.All
            from rows in tests
            select new Analysis(family.With(Thermal.Acceleration).Fit(new(rows)))
        )
        {
            Assert.NotNull(analysis.Fit.Reason);
            Assert.All(analysis.Findings, finding => Assert.Empty(finding.Intervals));
        }
    }
}
