namespace Overstress.Tests;

/// <summary>Small tests whose status or supremum turns on a corner or a tie.</summary>
public class EdgeCornerTests
{
    /// <summary>
    /// The Pareto's edge passes through the failure at 20 and the survivors at 15. With the edge fixed so, log(t / edge)
    /// is a censored exponential sample, whose maximum has a closed form.
    /// </summary>
    [Fact]
    public void The_Pareto_limit_is_found_where_its_edge_meets_a_survivor()
    {
        var test = new LifeTest([
            Observation.Survived(191.9, 10, 5),
            Observation.Survived(191.9, 15, 5),
            Observation.Failed(182.8234, 20),
            Observation.Survived(191.9, 20, 4),
            Observation.Failed(183.5718, 25),
            Observation.Survived(191.9, 25, 2),
        ]);
        var fit = Family.Burr.With(Acceleration.InversePower(10)).Fit(test);

        var slope = Math.Log(182.8234 / 191.9) / Math.Log(20.0 / 15);
        double Excess(Observation row) =>
            Math.Max(0, Math.Log(row.Time / 191.9) - slope * Math.Log(row.Stress.First / 15));
        var exposure = test.Observations.Sum(row => row.Count * Excess(row));
        Near.Absolute(2 * Math.Log(2 / exposure) - 2 - Math.Log(182.8234 * 183.5718), fit.LogLikelihood, 1e-6);
        Assert.Equal("Pareto", fit.Limit!.Model.Family.Name);
    }

    [Theory]
    [InlineData("weibull", FitStatus.NoMaximum)]
    [InlineData("birnbaum-saunders", FitStatus.Estimated)]
    public void Failures_between_two_inspections_are_not_taken_for_one_inspection(string key, FitStatus status)
    {
        var test = new LifeTest([
            Observation.FailedBetween(0, 236, 15, 5),
            Observation.FailedBetween(236, 589, 15, 2),
            Observation.FailedBetween(0, 236, 20, 6),
            Observation.FailedBetween(236, 589, 20, 1),
            Observation.FailedBetween(0, 236, 25, 7),
            Observation.FailedBetween(0, 236, 30, 6),
        ]);
        var fit = Family.Named(key).With(Acceleration.InversePower(10)).Fit(test);
        Assert.Equal(status, fit.Status);
        Assert.True(double.IsFinite(fit.LogLikelihood));
    }
}
