using MathNet.Numerics.Differentiation;
using MathNet.Numerics.LinearAlgebra;

namespace Overstress.Tests;

/// <summary>Maximum product of spacings, against closed forms and its definition.</summary>
public class SpacingsTests
{
    private static readonly LifeModel OneWeibull = Family.Weibull.With(Acceleration.None);

    /// <summary>Out of order, with ties in one row and in two, removals, early withdrawals and an idle group.</summary>
    private static readonly LifeTest Untidy = new([
        Observation.Failed(61, stress: 2),
        Observation.Failed(23, stress: 2),
        Observation.Survived(5, stress: 2),
        Observation.Failed(40, stress: 2, count: 2),
        Observation.Survived(40, stress: 2, count: 2),
        Observation.Failed(23, stress: 2),
        Observation.Survived(90, stress: 2, count: 3),
        Observation.Failed(9, stress: 4),
        Observation.Failed(14, stress: 4),
        Observation.Failed(31, stress: 4),
        Observation.Failed(22, stress: 4),
        Observation.Survived(70, stress: 1, count: 4),
    ]);

    [Fact]
    public void One_exponential_life_is_put_at_the_median()
    {
        var fit = Family.Exponential.With(Acceleration.None).FitSpacings(Failures(7));

        Near.Relative(7 / Math.Log(2), fit.Point["scale"], 1e-8);
        Near.Absolute(Math.Log(0.25), fit.LogSpacings, 1e-10);
    }

    [Fact]
    public void Two_Weibull_lives_cut_the_distribution_into_thirds()
    {
        var fit = OneWeibull.FitSpacings(Failures(10, 30));

        Near.Relative(10, fit.Life(100 / 3.0).Value, 1e-7);
        Near.Relative(30, fit.Life(200 / 3.0).Value, 1e-7);
    }

    [Fact]
    public void Groups_with_ties_and_survivors_follow_the_definition()
    {
        var fit = Family.Weibull.With(Acceleration.InversePower(use: 1)).FitSpacings(Untidy);

        AssertMaximises(fit, ["scale", "slope", "shape"], (p, stress, time) =>
            Weibull(time / (p[0] * Math.Pow(stress, p[1])), shape: p[2])
        );
    }

    [Fact]
    public void A_hazard_factor_follows_the_definition()
    {
        var test = Untidy.At(2) + Untidy.At(4);
        var fit = Family.Loglogistic.With(Acceleration.HazardFactor(2, 4)).FitSpacings(test);

        AssertMaximises(fit, ["scale", "factor", "shape"], (p, stress, time) =>
            1 - Math.Pow(1 + Math.Pow(time / p[0], p[2]), stress == 4 ? -p[1] : -1)
        );
    }

    [Fact]
    public void Under_steps_all_units_are_one_group_whatever_stress_their_rows_name()
    {
        double[] times = [31, 58, 77, 96, 104, 109, 117, 123, 140];
        var failures = times.Select(time => Observation.Failed(time, stress: time <= 100 ? 0 : 1));
        var test = new LifeTest([.. failures, Observation.Survived(150, stress: 1, count: 2)]);

        var fit = Family.Weibull.With(Acceleration.Step(100)).FitSpacings(test);

        AssertMaximises(
            fit,
            ["scale", "factor", "shape"],
            (p, _, time) => Weibull((Math.Min(time, 100) + p[1] * Math.Max(time - 100, 0)) / p[0], shape: p[2]),
            isOneGroup: true
        );
    }

    [Fact]
    public void A_model_that_ignores_stress_pools_the_levels() =>
        AssertMaximises(
            OneWeibull.FitSpacings(Untidy),
            ["scale", "shape"],
            (p, _, time) => Weibull(time / p[0], shape: p[1]),
            isOneGroup: true
        );

    [Theory, MemberData(nameof(Examples.FamilyKeys), MemberType = typeof(Examples))]
    public void Every_family_reaches_a_product_no_lower_than_at_the_truth_or_the_other_estimate(string key)
    {
        var model = Examples.Keyed(key).With(Acceleration.InversePower(use: 1));
        var truth = Examples.Truth(model);
        var scheme = Scheme.Progressive(25, 20, RemovalPattern.First);
        for (var seed = 0; seed < 3; seed++)
        {
            var test = truth.Simulate(new TestPlan((2, scheme), (4, scheme)), new SeededRandom(seed));
            var bySpacings = model.FitSpacings(test);
            var byLikelihood = model.Fit(test);

            var best = bySpacings.OrLimit.Point;
            var lives = test.Stresses.Select(stress => (test.At(stress).Observations, Life: best.At(stress)));
            var naive = lives.Sum(group => NaiveSpacings.Of(group.Observations, group.Life.FailureProbability));
            Near.Absolute(naive, bySpacings.LogSpacings, 1e-6);
            Assert.True(bySpacings.LogSpacings >= truth.LogSpacings(test));
            Assert.True(bySpacings.LogSpacings >= byLikelihood.OrLimit.Point.LogSpacings(test));
            Assert.True(bySpacings.LogLikelihood <= byLikelihood.LogLikelihood);
        }
    }

    [Fact]
    public void A_near_tie_gives_the_estimate_of_a_tie()
    {
        var tied = OneWeibull.FitSpacings(Failures(3, 8, 8, 15));
        var nearly = OneWeibull.FitSpacings(Failures(3, 8, 8 + 1e-12, 15));

        Near.Relative(tied.Point["shape"], nearly.Point["shape"], 1e-8);
        Near.Relative(tied["shape"].StandardError, nearly["shape"].StandardError, 1e-6);
    }

    [Fact]
    public void The_unit_of_time_changes_only_the_scale()
    {
        var hours = OneWeibull.FitSpacings(Failures(3, 8, 9, 15));
        var seconds = OneWeibull.FitSpacings(Failures(3 * 3600, 8 * 3600, 9 * 3600, 15 * 3600));

        Near.Relative(3600 * hours.Point["scale"], seconds.Point["scale"], 1e-8);
        Near.Absolute(hours.LogSpacings, seconds.LogSpacings, 1e-9);
    }

    [Fact]
    public void The_fit_is_of_the_test_itself_and_has_no_AIC()
    {
        var fit = OneWeibull.FitSpacings(Untidy);

        Assert.Equal(Estimator.Spacings, fit.Estimator);
        Assert.Same(Untidy, fit.Test);
        Assert.Equal(fit.Point.LogLikelihood(Untidy), fit.LogLikelihood);
        Assert.Equal(double.NaN, fit.Aic);
        Assert.Contains("log product of spacings", fit.ToString());
        Assert.Equal(double.NaN, OneWeibull.Fit(Untidy).LogSpacings);
    }

    [Fact]
    public void A_profile_limit_is_where_the_product_has_fallen_by_the_cut_off()
    {
        var fit = OneWeibull.FitSpacings(Untidy);
        var (lower, upper) = fit.ProfileInterval("shape");

        foreach (var limit in new[] { lower, upper })
        {
            var held = OneWeibull.Fix("shape", limit).FitSpacings(Untidy);
            Near.Absolute(3.841459 / 2, fit.LogSpacings - held.LogSpacings, 1e-4);
            Near.Absolute(held.LogSpacings, (double)fit.Profile("shape", [limit])["logSpacings"][0], 1e-6);
        }
    }

    [Theory]
    [InlineData(FitStatus.NotIdentifiable, "No group has failures at two different times", 10.0)]
    [InlineData(FitStatus.NoMaximum, "the product of spacings keeps rising", 10.0, 10.0)]
    public void Too_few_times_give_a_status_in_the_words_of_spacings(
        FitStatus status,
        string words,
        params double[] times
    )
    {
        var fit = OneWeibull.FitSpacings(Failures(times));

        Assert.Equal(status, fit.Status);
        Assert.Contains(words, fit.Reason);
        Assert.Throws<NoEstimateException>(() => fit.Point);
    }

    [Fact]
    public void A_limiting_model_is_fitted_by_spacings_too()
    {
        var test = Failures(52, 71, 83, 90, 94, 97, 98.5, 99.4, 99.8, 100);
        var fit = Family.ExponentiatedWeibull.With(Acceleration.None).FitSpacings(test);

        Assert.Equal(FitStatus.NoMaximum, fit.Status);
        Assert.DoesNotContain("likelihood", fit.Reason);
        Assert.Equal(Estimator.Spacings, fit.Limit!.Estimator);
        var naive = NaiveSpacings.Of(test.Observations, fit.Limit.Point.At(default(Stress)).FailureProbability);
        Near.Absolute(naive, fit.LogSpacings, 1e-6);
    }

    private static LifeTest Failures(params double[] times) => new(times.Select(time => Observation.Failed(time)));

    private static double Weibull(double scaledTime, double shape) => 1 - Math.Exp(-Math.Pow(scaledTime, shape));

    /// <summary>Checks the maximum, the estimate and its standard errors against differences of the definition.</summary>
    /// <param name="fit">The fit.</param>
    /// <param name="names">The parameters, in the order in which F takes them.</param>
    /// <param name="failureProbability">F, given the parameters, the stress and the time.</param>
    /// <param name="isOneGroup">Whether stress does not divide the units.</param>
    private static void AssertMaximises(
        Fit fit,
        string[] names,
        Func<double[], double, double, double> failureProbability,
        bool isOneGroup = false
    )
    {
        var groups = fit.Test.Observations.GroupBy(row => isOneGroup ? 0 : row.Stress.First).ToArray();
        var estimates = Array.ConvertAll(names, name => fit[name]);
        var origin = new double[names.Length];
        var differences = new NumericalDerivative(points: 5, center: 2)
        {
            StepType = StepType.Absolute,
            StepSize = 1e-2,
        };
        var curvature = Matrix<double>.Build.Dense(names.Length, names.Length, (i, j) =>
            -differences.EvaluateMixedPartialDerivative(Moved, [.. origin], [i, j], order: 2)
        );
        var covariance = curvature.Inverse();

        Near.Absolute(Moved(origin), fit.LogSpacings, 1e-8);
        for (var i = 0; i < names.Length; i++)
        {
            Near.Absolute(0, differences.EvaluatePartialDerivative(Moved, [.. origin], i, order: 1), 1e-5, names[i]);
            Near.Absolute(1, covariance[i, i], 1e-4, names[i]);
        }

        // The moves are in the fit's standard errors, so each variance should come out as 1.
        double Moved(double[] moves)
        {
            double[] point = [.. estimates.Zip(moves, (each, move) => each.Value + move * each.StandardError)];
            return groups.Sum(group => NaiveSpacings.Of(group, time => failureProbability(point, group.Key, time)));
        }
    }
}
