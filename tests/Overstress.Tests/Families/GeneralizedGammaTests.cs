using MathNet.Numerics.Distributions;

namespace Overstress.Tests;

/// <summary>The one family with a shape of either sign, which every method must let cross 0.</summary>
public class GeneralizedGammaTests
{
    private static readonly LifeModel Model = Family.GeneralizedGamma.With(Acceleration.None);
    private static readonly ModelPoint Truth = Model.At(("scale", 100), ("sigma", 0.6), ("q", -0.15));
    private static readonly LifeTest Test = Truth.Simulate(Scheme.TypeII(100, 90), new SeededRandom(1));
    private static readonly Fit Fit = Model.Fit(Test);

    // From mpmath, at x = 2 with sigma = 0.5.
    [Theory]
    [InlineData(-30, 0.05312769254441787, -3.4011973816621555)]
    [InlineData(-0.3, 2.150678433851149, 0.3837723240724825)]
    [InlineData(-0.01, 2.4789638863159764, 0.6035359741971821)]
    [InlineData(0.002, 2.493392506999073, 0.6126589309842673)]
    [InlineData(0.28, 2.8485034220626537, 0.8247319201166097)]
    [InlineData(2, 6.474232691403724, 2.2259309375455643)]
    public void Hazards_keep_their_digits_on_both_sides_of_0(double q, double cumulativeHazard, double logHazard)
    {
        var life = Family.GeneralizedGamma.Distribution(1, 0.5, q);
        Near.Relative(cumulativeHazard, life.CumulativeHazard(2), 1e-12);
        Near.Absolute(logHazard, life.LogHazard(2), 1e-12);
    }

    [Fact]
    public void Quantiles_invert_the_hazard_for_any_q_and_far_into_both_tails()
    {
        var random = new SeededRandom(1);
        for (var trial = 0; trial < 5000; trial++)
        {
            var q = (trial % 2 == 0 ? 1 : -1) * Math.Exp(ContinuousUniform.Sample(random, -12, 8));
            var hazard = Math.Exp(Math.Min(Normal.Sample(random, -2, trial % 3 == 0 ? 60 : 3), 300));
            var w = StandardLogGamma.Inverse(new(q), new(hazard));
            var found = StandardLogGamma.At(new Plain(new(q)), new Plain(w)).CumulativeHazard.Value[0];
            Near.Relative(hazard, found, 1e-9, $"q = {q}");
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    [InlineData(-0.288)]
    [InlineData(-0.289)]
    [InlineData(-6)]
    public void The_likelihood_has_exact_derivatives(double q)
    {
        var likelihood = CauseLikelihood.Create(Model, Test);
        var point = likelihood.CoordinatesOf(Model.At(("scale", 20), ("sigma", 0.9), ("q", q)).Unconstrained);
        Derivatives.Check(
            point,
            (at, gradient, hessian) =>
            {
                var value = likelihood.Derivatives(at, gradient, hessian);
                Vectors.AddMultiple(hessian, hessian, -2, hessian);
                return value;
            },
            1e-6
        );
    }

    [Theory]
    [InlineData(1, "weibull")]
    [InlineData(0, "lognormal")]
    [InlineData(-1, "inverse-weibull")]
    public void Holding_q_gives_the_familiar_families(double q, string key)
    {
        var held = Model.Fix("q", q).Fit(Test);
        var familiar = Family.Named(key).With(Acceleration.None).Fit(Test);
        Near.Absolute(familiar.LogLikelihood, held.LogLikelihood, 1e-9);
        Near.Relative(familiar.Life(10).StandardError, held.Life(10).StandardError, 1e-6);
        Near.Absolute(q, held["q"].Value, 1e-15);
    }

    [Fact]
    public void Every_interval_for_q_crosses_0_and_they_roughly_agree()
    {
        var profile = Fit.ProfileInterval("q");
        Interval[] intervals =
        [
            profile,
            Fit["q"].WaldInterval(),
            Fit.Bootstrap(resamples: 300, seed: 1).PercentileInterval("q").Limits,
            Model.Posterior(Test, Prior.Weak(Model, Test), seed: 1)["q"].EqualTailedInterval().Limits,
        ];

        Assert.True(profile.Lower < 0 && profile.Upper > 0, $"{profile}");
        Assert.All(intervals, interval =>
        {
            Near.Absolute(profile.Lower, interval.Lower, Fit["q"].StandardError);
            Near.Absolute(profile.Upper, interval.Upper, Fit["q"].StandardError);
        });
    }

    [Fact]
    public void A_sharp_belief_about_q_is_kept_on_its_own_scale()
    {
        // Two units say next to nothing, so the posterior of q is its prior.
        var test = new LifeTest([Observation.Failed(90), Observation.Failed(140)]);
        var model = Model.Fix("sigma", 1).Fix("scale", 100);
        var posterior = model.Posterior(test, new Prior(("q", Belief.Normal(mean: -3, sd: 0.05))), seed: 1);

        var grid = Enumerable.Range(-200, 401).Select(step => -3 + step / 1000.0).ToArray();
        var weights = Array.ConvertAll(grid, q =>
            Normal.PDF(-3, 0.05, q) * Math.Exp(model.At(("q", q)).LogLikelihood(test))
        );
        var mean = posterior["q"].Mean;
        Near.Absolute(Vectors.Dot(grid, weights) / weights.Sum(), mean.Value, 4 * mean.Error);
    }

    [Fact]
    public void Expected_information_matches_that_observed_in_a_large_test()
    {
        var scheme = Scheme.TypeI(20_000, stopTime: 200);
        var observed = Model.Fit(Truth.Simulate(scheme, new SeededRandom(1)))["q"].StandardError;
        Near.Relative(observed, Math.Sqrt(Truth.ExpectedInformation(scheme).Variance("q")), 0.05);
    }

    [Fact]
    public void A_study_of_q_has_about_the_stated_coverage()
    {
        var cell = new StudyCell(Truth, Scheme.Complete(100), ("n", 100));
        var study = new Study([cell], ["q"], [StudyMethod.Wald()], replications: 200, seed: 1);
        var row = study.Run().Rows[0];
        Near.Absolute(0.95, row.Coverage.Value, 0.05);
        Near.Absolute(0, row.Bias.Value, 0.06);
    }

    /// <summary>Sample quantiles of a uniform law, and their reciprocals, which are a Pareto's.</summary>
    [Theory]
    [InlineData(1, "q → ∞", "bounded power law")]
    [InlineData(-1, "q → −∞", "Pareto")]
    public void At_a_limit_the_supremum_has_its_closed_form_and_q_is_unbounded(int side, string risesAs, string limit)
    {
        var times = Enumerable.Range(1, 12).Select(i => Math.Pow(i / 12.0, side)).ToArray();
        var fit = Model.Fit(new LifeTest(times.Select(time => Observation.Failed(time))));

        // With the edge at 1, |log t| is exponential.
        var logs = Array.ConvertAll(times, Math.Log);
        Near.Absolute(-12 * Math.Log(Math.Abs(logs.Average())) - 12 - logs.Sum(), fit.LogLikelihood, 1e-6);
        Assert.Equal(risesAs, fit.RisesAs);
        Assert.Equal(limit, fit.Limit!.Model.Family.Name);
        var q = fit.ProfileInterval("q");
        Assert.Equal(side * double.PositiveInfinity, side > 0 ? q.Upper : q.Lower);
    }
}
