namespace Overstress.Tests;

public class AnalysisTests
{
    private static readonly Questions WaldOnly = new() { Intervals = [IntervalMethod.Wald] };
    private static readonly LifeModel Weibull = Family.Weibull.With(Acceleration.InversePower(14.4));

    [Fact]
    public void The_tests_of_shape_and_link_agree_with_survreg()
    {
        // Twice the gains from survreg with log(stress), to factor(stress), to a fit for each level.
        var tests = new Analysis(Weibull.Fit(Examples.Transformers("as-listed")), WaldOnly).Tests;
        Assert.Equal([2, 1], tests.Select(test => test.DegreesOfFreedom));
        Near.Absolute(2.02011744, tests[0].Statistic, 1e-6);
        Near.Absolute(1.88612872, tests[1].Statistic, 1e-6);
        Near.Relative(Math.Exp(-tests[0].Statistic / 2), tests[0].ChiSquarePValue, 1e-12);
    }

    [Theory]
    [InlineData(1, 2, null)]
    [InlineData(3, 2, "inverse power link fits badly")]
    [InlineData(1, 6, "shape differs")]
    public void A_broken_assumption_is_warned_of(double middleScale, double middleShape, string? warning)
    {
        // Lives at evenly spaced quantiles fit their own model as well as any can.
        var test = new LifeTest(
            from stress in new[] { 20.0, 40, 80 }
            let life = Family.Weibull.Distribution(
                (stress == 40 ? middleScale : 1) / stress,
                stress == 40 ? middleShape : 2
            )
            from unit in Enumerable.Range(0, 20)
            select Observation.Failed(life.Life(5 * unit + 2.5), stress)
        );
        var warnings = new Analysis(Weibull.Fit(test), WaldOnly).Warnings;
        Assert.True(
            warning is null
                ? warnings.Count == 0
                : warnings.Any(each => each.Contains(warning, StringComparison.Ordinal)),
            string.Join(' ', warnings)
        );
    }

    [Fact]
    public void Extrapolation_is_measured_on_the_scale_of_the_link()
    {
        var widths = Math.Log(35.4 / 14.4) / Math.Log(46.7 / 35.4);
        Assert.Equal(
            "The use stress 14.4 lies below the tested range, 35.4 to 46.7, "
                + FormattableString.Invariant($"by {widths:0.00} times its width on the inverse power scale."),
            new Analysis(Weibull.Fit(Examples.Transformers("as-listed")), WaldOnly).Extrapolation
        );
    }

    [Fact]
    public void The_Eyring_link_is_Arrhenius_on_time_multiplied_by_temperature()
    {
        var rows = Examples.Transformers("as-listed").Observations;
        var eyring = Family
            .Lognormal.With(Acceleration.Eyring(300, kelvin: true))
            .Fit(new(rows.Select(row => Moved(row, 1, 10 * row.Stress.First))));
        var arrhenius = Family
            .Lognormal.With(Acceleration.Arrhenius(300 - 273.15))
            .Fit(new(rows.Select(row => Moved(row, 10 * row.Stress.First, 10 * row.Stress.First - 273.15))));
        Near.Relative(arrhenius["slope"].Value, eyring["slope"].Value, 1e-8);
        Near.Relative(arrhenius.Life(10).Value / 300, eyring.Life(10).Value, 1e-8);

        static Observation Moved(Observation row, double factor, double stress) =>
            row.IsFailure
                ? Observation.Failed(factor * row.Time, stress)
                : Observation.Survived(factor * row.Time, stress, row.Count);
    }

    [Theory]
    [MemberData(nameof(Examples.FamilyKeys), MemberType = typeof(Examples))]
    public void Every_family_gets_all_four_intervals_on_inspections_under_steps(string family)
    {
        var truth = Examples.Truth(
            Examples.Keyed(family).With(Acceleration.InversePower(1).InSteps([40, 70], [1, 2, 3]))
        );
        var rows = truth.Simulate(Scheme.TypeI(300, 120), new(1)).Observations;
        var test = new LifeTest(
            rows.Select(row =>
                row.IsFailure
                    ? Observation.FailedBetween(10 * Math.Floor(row.Time / 10), 10 * Math.Ceiling(row.Time / 10))
                    : row
            )
        );
        var life = new Analysis(
            truth.Model.Fit(test),
            new()
            {
                Percents = [10],
                Intervals = Enum.GetValues<IntervalMethod>(),
                Resamples = 50,
                Level = 0.999,
            }
        ).Lives[0];
        Assert.Equal(4, life.Intervals.Count);
        Assert.All(life.Intervals.Where(each => each.Key != IntervalMethod.Bootstrap), each =>
            Assert.True(each.Value.Contains(truth.AtUse.Life(10)), $"{each}")
        );
    }
}
