namespace Overstress.Tests;

/// <summary>Fits of competing causes whose failures lie in intervals, and of each cause within them.</summary>
public class JointFitTests
{
    private static readonly Quantity B10 = Quantity.Life(10);

    private static Fit Joint => Inspections.Weibulls.Fit(Inspections.TwoCauses);

    [Theory]
    [InlineData("A", 10639.39, 0.490954)]
    [InlineData("B", 275963.8, 0.9958371)]
    public void Each_cause_matches_an_independent_fit(string cause, double life, double energy)
    {
        var fit = Joint.Cause(cause);
        Near.Relative(life, fit.Life(10).Value, 1e-4);
        Near.Relative(energy, fit[Quantity.ActivationEnergy].Value, 1e-4);
    }

    [Fact]
    public void Exponential_causes_inspected_once_have_a_closed_form()
    {
        var test = new LifeTest([
            Observation.FailedBetween(0, 1, count: 30, cause: "a"),
            Observation.FailedBetween(0, 1, count: 50, cause: "b"),
            Observation.Survived(1, count: 20),
        ]);
        var fit = Family.Exponential.With(Acceleration.None).ForEachCause("a", "b").Fit(test).Cause("a");

        // The rate is −log(0.2) times the share 3/8, and the two are estimated independently.
        var total = -Math.Log(0.2);
        var varianceOfLog = 0.8 / (100 * 0.2) / (total * total) + (5.0 / 8) / 30;
        Near.Relative(1 / (total * 3 / 8), fit["scale"].Value, 1e-9);
        Near.Relative(Math.Sqrt(varianceOfLog), fit["scale"].StandardError / fit["scale"].Value, 1e-7);
    }

    [Fact]
    public void Narrow_intervals_give_the_fit_of_known_times()
    {
        var plan = new TestPlan((110, Scheme.TypeI(40, 1500)), (140, Scheme.TypeI(40, 1500)));
        var known =
            Joint.Point.Simulate(plan, new SeededRandom(3))
            + new LifeTest([Observation.Failed(400, 125, cause: "A+B")]);
        var narrow = new LifeTest(known.Observations.Select(Widen));

        var expected = Inspections.Weibulls.Fit(known).Cause("A").Life(10);
        var actual = Inspections.Weibulls.Fit(narrow).Cause("A").Life(10);
        Near.Relative(expected.Value, actual.Value, 1e-6);
        Near.Relative(expected.StandardError, actual.StandardError, 1e-5);
        Near.Relative(expected.ProfileInterval().Lower, actual.ProfileInterval().Lower, 1e-4);

        static Observation Widen(Observation row) =>
            row.IsFailure
                ? Observation.FailedBetween(row.Time - 1e-6, row.Time + 1e-6, row.Stress, row.Count, row.Cause)
                : row;
    }

    [Fact]
    public void A_large_test_recovers_the_truth_where_each_cause_alone_does_not()
    {
        var truth = Joint.Point;
        var test = Inspections.Simulate(truth, [100, 125, 150], unitsEach: 20_000, times: [168, 500, 1000], seed: 1);
        var life = truth[B10.OfCause("A")];

        var fit = Inspections.Weibulls.Fit(test).Cause("A");
        Assert.True(fit.Life(10).LogWaldInterval(0.999).Contains(life));
        Assert.False(fit.Model.Fit(test.ForCause("A")).Life(10).LogWaldInterval(0.999).Contains(life));
    }

    [Fact]
    public void A_cause_has_the_errors_and_intervals_of_the_joint_fit()
    {
        var joint = Joint;
        var cause = joint.Cause("A");
        var inJoint = B10.OfCause("A");
        Near.Relative(joint[inJoint].StandardError, cause[B10].StandardError, 1e-5);
        Near.Relative(
            joint.WeightedBootstrap(40, seed: 1).StudentizedInterval(inJoint).Upper.Value,
            cause.WeightedBootstrap(40, seed: 1).StudentizedInterval(B10).Upper.Value,
            1e-4
        );

        var plan = new TestPlan(joint.Test.Stresses.Select(stress => (stress, Scheme.TypeI(77, 1000))));
        Near.Relative(
            joint.Bootstrap(40, 1, plan).Median(inJoint).Value,
            cause.Bootstrap(40, 1, plan).Median(B10).Value,
            1e-7
        );

        // At a profile limit, the best joint fit with the shape held there is half a chi-square lower.
        var limit = cause["shape"].ProfileInterval().Upper;
        var held = joint.Model.Fix("shape[A]", limit).Fit(joint.Test);
        Near.Absolute(3.841459, 2 * (joint.LogLikelihood - held.LogLikelihood), 1e-4);
        Near.Absolute(held.LogLikelihood, (double)cause.Profile("shape", [limit])["logLikelihood"][0], 1e-6);
    }

    [Fact]
    public void The_analysis_of_a_cause_samples_the_joint_posterior()
    {
        var joint = Joint;
        var analysis = new Analysis(joint.Cause("A"), new Questions { Intervals = [IntervalMethod.Bayes] });
        var posterior = joint.Model.Posterior(joint.Test, Prior.Weak(joint.Model, joint.Test), seed: 1);

        var expected = posterior[B10.OfCause("A")].EqualTailedInterval().Limits;
        Near.Relative(expected.Lower, analysis.Lives[0].Intervals[IntervalMethod.Bayes].Lower, 1e-9);
        Near.Relative(posterior["shape[A]"].Median.Value, analysis.Posterior!["shape"].Median.Value, 1e-9);
    }

    [Fact]
    public void A_cause_with_no_failures_leaves_the_others_their_estimates()
    {
        var fit = Joint.Cause("A").Model.ForEachCause("A", "B", "C").Fit(Inspections.TwoCauses);
        Assert.Equal(FitStatus.NoMaximum, fit.Status);
        Assert.Equal(FitStatus.NoMaximum, fit.Cause("C").Status);
        Near.Absolute(Joint.LogLikelihood, fit.LogLikelihood, 1e-5);

        var expected = Joint.Cause("A").Life(10);
        var actual = fit.Cause("A").Life(10);
        Near.Relative(expected.Value, actual.Value, 1e-5);
        Near.Relative(expected.StandardError, actual.StandardError, 1e-4);
        Near.Relative(expected.ProfileInterval().Lower, actual.ProfileInterval().Lower, 1e-3);
    }

    [Fact]
    public void A_cause_that_fails_only_at_the_top_stress_has_a_bound_and_no_estimate()
    {
        var rows = Inspections.TwoCauses.Observations.Where(row => row.Cause != "B" || row.Stress == 150);
        var fit = Inspections.Weibulls.Fit(new LifeTest(rows));
        Assert.Equal(FitStatus.NoMaximum, fit.Status);
        Assert.Equal("slope → ∞ for cause B", fit.RisesAs);
        Assert.Equal(FitStatus.Estimated, fit.Cause("A").Status);

        // With an ever steeper shape, B can strike around hour 168 at 150 °C and just after hour 1000 at 125 °C.
        var slopes = fit.Cause("B").ProfileInterval("slope");
        Assert.Equal(double.PositiveInfinity, slopes.Upper);
        Near.Relative(Math.Log(1000.0 / 168) / (1 / 398.15 - 1 / 423.15), slopes.Lower, 1e-5);
        Assert.Equal(0, fit.Cause("A").WeightedBootstrap(20, seed: 1).Unusable.Total);
    }

    [Fact]
    public void A_cause_at_a_limit_of_its_family_gets_the_joint_fit_of_that_limit()
    {
        // No extended exponential has a hazard that rises as fast as a Weibull's of shape 5.
        var weibull = Family.Weibull.With(Acceleration.None);
        var truth = weibull
            .ForEachCause("a", "b")
            .At(("scale[a]", 80), ("shape[a]", 5), ("scale[b]", 150), ("shape[b]", 1));
        var test = Inspections.Simulate(truth, [0], unitsEach: 300, times: [20, 45, 70, 100], seed: 1);
        var fit = FitWith(Family.ExtendedExponential);
        var expected = FitWith(Family.UnitGompertz);

        Assert.Equal(FitStatus.NoMaximum, fit.Cause("a").Status);
        Near.Absolute(expected.LogLikelihood, fit.LogLikelihood, 1e-8);
        Near.Relative(expected.Cause("a").Life(10).Value, fit.Cause("a").Limit!.Life(10).Value, 1e-6);
        Near.Relative(expected.Cause("b").Life(10).StandardError, fit.Cause("b").Life(10).StandardError, 1e-5);

        Fit FitWith(Family family) =>
            LifeModel.Competing(("a", family.With(Acceleration.None)), ("b", weibull)).Fit(test);
    }

    [Fact]
    public void A_value_held_for_one_inspected_cause_leaves_the_other_free()
    {
        var free = Family.Weibull.With(Acceleration.Arrhenius(55));
        var model = LifeModel.Competing(("A", free.FixActivationEnergy(0.7)), ("B", free));
        var fit = model.FitCause(Inspections.TwoCauses, "A");

        Near.Relative(0.7, fit[Quantity.ActivationEnergy].Value, 1e-12);
        Near.Absolute(model.Fit(Inspections.TwoCauses).LogLikelihood, fit.LogLikelihood, 1e-9);
    }

    [Fact]
    public void One_inspection_cannot_separate_shapes_from_scales()
    {
        var test = new LifeTest([
            Observation.FailedBetween(0, 1, count: 30, cause: "a"),
            Observation.FailedBetween(0, 1, count: 50, cause: "b"),
            Observation.Survived(1, count: 20),
        ]);
        var fit = Family.Weibull.With(Acceleration.None).ForEachCause("a", "b").Fit(test);
        Assert.Equal(FitStatus.NotIdentifiable, fit.Status);
        Assert.All(fit.Model.Causes, cause => Assert.Equal(FitStatus.NotIdentifiable, fit.Cause(cause).Status));
    }

    [Fact]
    public void Causes_that_always_fail_by_the_first_inspection_have_no_maximum()
    {
        var test = new LifeTest([
            Observation.FailedBetween(0, 1, count: 3, cause: "a"),
            Observation.FailedBetween(0, 1, count: 5, cause: "b"),
        ]);
        var fit = Family.Exponential.With(Acceleration.None).ForEachCause("a", "b").Fit(test);
        Assert.All(fit.Model.Causes, cause => Assert.Equal("scale → 0", fit.Cause(cause).RisesAs));
        Near.Absolute(3 * Math.Log(3.0 / 8) + 5 * Math.Log(5.0 / 8), fit.LogLikelihood, 1e-6);
    }
}
