namespace Overstress.Tests;

public class KolmogorovSmirnovTests
{
    private static readonly LifeModel Weibull = Family.Weibull.With(Acceleration.None);
    private static readonly ModelPoint Unit = Weibull.At(("scale", 1), ("shape", 1));

    // Four units with one withdrawn at the first failure leave 4, 2 and 1 at risk, so the steps are
    // 1/5, 7/15 and 11/15.
    [Theory]
    [InlineData(0.1, 0.2, 0.3, 11 / 15.0 - 0.3)]
    [InlineData(0.1, 0.9, 0.95, 0.9 - 0.2)]
    [InlineData(0.5, 0.5, 0.6, 0.5)]
    public void A_small_sample_has_its_closed_form_in_units_and_in_groups(
        double first,
        double second,
        double third,
        double expected
    ) => Assert.All([1, 3], size =>
        {
            var test = LifeTest.Progressive(
                new[] { first, second, third }.Select(u => -Math.Log(1 - u) / size),
                Scheme.Progressive(4, [1, 0, 0]).FirstFailure(size)
            );
            Near.Absolute(expected, KolmogorovSmirnov.Distances(Unit, test).Single(), 1e-12);
        });

    // The statistic is pivotal for a Weibull, so with 19 resamples each multiple of 1/20 is equally likely.
    [Fact]
    public void Under_the_true_family_the_p_value_is_uniform()
    {
        var scheme = Scheme.Progressive(20, 12, RemovalPattern.Spread);
        double[] values =
        [
            .. Enumerable
                .Range(0, 400)
                .Select(i =>
                    Weibull.Fit(Unit.Simulate(scheme, new(1, i))).KolmogorovSmirnov(19, i).Overall.PValue.Value
                ),
        ];
        Assert.All([0.1, 0.5, 0.9], level =>
            Near.Absolute(level, values.Count(p => p < level + 1e-9) / 400.0, 4 * Math.Sqrt(level * (1 - level) / 400))
        );
    }

    [Fact]
    public void A_wrong_family_is_rejected()
    {
        var test = Weibull
            .At(("scale", 1), ("shape", 4))
            .Simulate(Scheme.Progressive(60, 40, RemovalPattern.First), new(1));
        Assert.Equal(
            0.01,
            Family.Exponential.With(Acceleration.None).Fit(test).KolmogorovSmirnov(99, 1).Overall.PValue.Value
        );
    }

    [Fact]
    public void Limits_stand_in_and_the_cores_do_not_matter()
    {
        var fit = Family
            .PowerGeneralizedWeibull.With(Acceleration.InversePower(14.4))
            .Fit(Examples.Transformers("progressive"));
        var (together, alone) = (fit.KolmogorovSmirnov(40, 1), "");
        Cores.Alone(() => alone = fit.KolmogorovSmirnov(40, 1).ToString());
        Assert.Equal(alone, together.ToString());
        Assert.InRange(together.AtLimit, 1, 39);
    }

    [Fact]
    public void Resamples_with_no_estimate_are_counted()
    {
        var truth = Family.Weibull.With(Acceleration.Step(1)).At(("scale", 1), ("shape", 1), ("factor", 2));
        var fit = truth.Model.Fit(LifeTest.Progressive([0.1, 0.3, 0.5, 0.7, 0.9, 1.2], Scheme.TypeII(10, 6)));
        var result = fit.KolmogorovSmirnov(200, 1);
        Assert.InRange(result.Unusable.Total, 1, 199);
        Assert.InRange(result.Overall.PValue.Value, 0, 1);
    }

    [Fact]
    public void Bad_input_gets_its_remedy()
    {
        Fit Of(string reading) =>
            Family.Weibull.With(Acceleration.InversePower(14.4)).Fit(Examples.Transformers(reading));
        Assert.Contains(
            "'removed' column",
            Assert.Throws<InvalidInputException>(() => Of("as-listed").KolmogorovSmirnov(10, 1)).Message
        );
        Assert.Contains(
            "1000 is usual",
            Assert.Throws<InvalidInputException>(() => Of("progressive").KolmogorovSmirnov(0, 1)).Message
        );
        Assert.Contains(
            "35.4",
            Assert.Throws<InvalidInputException>(() => Of("progressive").KolmogorovSmirnov(10, 1).At(30)).Message
        );
    }
}
