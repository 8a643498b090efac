using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Overstress.Tests;

public class PosteriorTests
{
    private static readonly Quantity Rate = Quantity.Parameter("scale").Reciprocal().Named("rate"),
        Theta = Quantity.AccelerationFactor(35.4);
    private static readonly LifeModel Exponential = Family.Exponential.With(Acceleration.None),
        Pgw = Family.PowerGeneralizedWeibull.With(Acceleration.InversePower(14.4));

    // Three failures in a total time of 10: a gamma(a, b) prior on the rate gives gamma(a + 3, b + 10).
    private static readonly LifeTest Few = new([
        Observation.Failed(1),
        Observation.Failed(2),
        Observation.Failed(3),
        Observation.Survived(4),
    ]);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_conjugate_posterior_has_its_closed_forms(bool oneAtATime)
    {
        var posterior = Exponential.Posterior(
            Few,
            new((Rate, Belief.Gamma(2, 2))),
            1,
            (oneAtATime ? Sampler.OneAtATime : Sampler.Default) with
            {
                Draws = 20000,
            }
        );
        var rate = posterior[Rate];
        Agree(5 / 12.0, rate.Mean);
        Agree(Math.Sqrt(5) / 12, rate.StandardDeviation);
        Agree(SpecialFunctions.DiGamma(5) - Math.Log(12), rate.MeanOfLog);
        Agree(Gamma.InvCDF(5, 12, 0.025), rate.EqualTailedInterval().Lower);
        Agree(1 - Gamma.CDF(5, 12, 0.5), rate.ChanceAbove(0.5));
        Agree(5 * Math.Log(1 + 2 / 12.0) / 2, rate.Estimate(Loss.Linex(2)).Value);
        Agree(4 / 12.0, rate.Estimate(Loss.Entropy(1)).Value);
        Assert.Empty(posterior.Warnings);

        // The shortest interval has the same density at both ends.
        var lower = MathNet.Numerics.RootFinding.Bisection.FindRoot(
            x => Gamma.PDF(5, 12, x) - Gamma.PDF(5, 12, Gamma.InvCDF(5, 12, Gamma.CDF(5, 12, x) + 0.9)),
            0.05,
            0.2
        );
        Agree(lower, rate.HighestDensityInterval(0.9).Lower);
    }

    [Fact]
    public void An_infinite_expectation_gets_a_warning()
    {
        var posterior = Exponential.Posterior(Few, new((Rate, Belief.Gamma(2, 2))), 1);
        Assert.Null(posterior[Rate].Estimate(Loss.SquaredError).Warning);
        Assert.Contains("extreme draws", posterior[Rate].Estimate(Loss.Entropy(7)).Warning);
        Assert.Contains("extreme draws", posterior["scale"].Estimate(Loss.Linex(-2)).Warning);
    }

    [Theory]
    [InlineData("progressive", "scheme/default_prior")]
    [InlineData("as-listed", "as_listed/default_prior")]
    [InlineData("progressive", "scheme/gamma_prior")]
    public void The_transformer_posterior_agrees_with_quadrature_even_with_no_maximum(string reading, string key)
    {
        Prior prior = key.EndsWith("default_prior", StringComparison.Ordinal)
            ? new(
                ("power", Belief.Lognormal(0, 1)),
                ("shape", Belief.Lognormal(0, 1)),
                (Rate, Belief.Lognormal(0, 25)),
                (Theta, Belief.Lognormal(0, 25).Truncated(1))
            )
            : new(
                ("power", Belief.Gamma(2, 1)),
                ("shape", Belief.Gamma(2, 1)),
                (Rate, Belief.Gamma(0.01, 0.01)),
                (Theta, Belief.ShiftedExponential(1, 1e-5))
            );
        var posterior = Pgw.Posterior(Examples.Transformers(reading), prior, 1, Sampler.Default with { Draws = 20000 });
        foreach (
            var (name, quantity) in new (string, Quantity)[]
            {
                ("gamma", "power"),
                ("nu", "shape"),
                ("sigma0", Rate),
                ("theta", Theta),
                ("B10", Quantity.Life(10)),
            }
        )
        {
            var expected = Near.Reference("power-generalized-weibull")["posterior"]![key]![$"log_{name}"]!
                ["quadrature_mean_sd"]
                .Numbers();
            Agree(expected[0], posterior[quantity].MeanOfLog);
            Agree(expected[1], posterior[Quantity.Of("log", point => Math.Log(point[quantity]))].StandardDeviation);

            // At a quarter, the default 16,000 draws are worth 4000.
            Assert.True(
                posterior[quantity].Diagnostics.BulkEss > 80000 / 4,
                $"{name}: {posterior[quantity].Diagnostics}"
            );
        }
    }

    [Theory]
    [MemberData(nameof(Examples.FamilyKeys), MemberType = typeof(Examples))]
    public void Every_family_mixes_under_the_weak_prior_and_the_time_unit_does_not_matter(string family)
    {
        var (model, test) = (
            Examples.Keyed(family).With(Acceleration.InversePower(14.4)),
            Examples.Transformers("as-listed")
        );
        var inSeconds = new LifeTest(
            test.Observations.Select(row =>
                row.IsFailure
                    ? Observation.Failed(3600 * row.Time, row.Stress)
                    : Observation.Survived(3600 * row.Time, row.Stress, row.Count)
            )
        );
        var (posterior, other) = (
            model.Posterior(test, Prior.Weak(model, test), 1),
            model.Posterior(inSeconds, Prior.Weak(model, inSeconds), 2)
        );
        Assert.Empty(posterior.Warnings.Concat(other.Warnings));
        var (first, second) = (posterior.Life(10).MeanOfLog, other.Life(10).MeanOfLog);
        Near.Absolute(first.Value + Math.Log(3600), second.Value, 4 * double.Hypot(first.Error, second.Error));
    }

    // Simulation-based calibration (Talts and others 2018): with the truth drawn from the prior, its rank among the
    // draws is uniform.
    [Theory]
    [InlineData("link")]
    [InlineData("hazard")]
    [InlineData("step")]
    [InlineData("causes")]
    public void The_rank_of_the_truth_is_uniform(string kind)
    {
        var (model, stresses) = kind switch
        {
            "link" => (Family.PowerGeneralizedWeibull.With(Acceleration.InversePower(1)), new Stress[] { 2, 4 }),
            "hazard" => (Family.WeibullExponential.With(Acceleration.HazardFactor()), [0, 1]),
            "step" => (Family.Lognormal.With(Acceleration.Step(1)), [0]),
            _ => (Family.InverseWeibull.With(Acceleration.None).ForEachCause("a", "b"), [0]),
        };
        var prior = new Prior(
            model.Parameters.Select(p =>
                p.Name switch
                {
                    "scale" => (Quantity.Life(30), Belief.Between(0.3, 3)),
                    "slope" => ((Quantity)p.Name, Belief.Uniform(-3, 0)),
                    _ => (p.Name, Belief.Gamma(4, 3)),
                }
            )
        );
        var (truths, plan) = (
            prior.Draw(model, 400, 1),
            new TestPlan(stresses.Select(stress => (stress, (Scheme)Scheme.Progressive(10, 7, RemovalPattern.Spread))))
        );
        var ranks = new int[truths.Count][];
        Cores.For(truths.Count, i =>
        {
            var test = truths[i].Simulate(plan, new(2, i));
            var draws = model
                .Posterior(test, prior, i, Sampler.Default with { Chains = 1, Draws = 9, Thinning = 30, Warmup = 600 })
                .Points(9);
            Func<ModelPoint, double>[] measures =
            [
                .. model.Parameters.Select(p => (Func<ModelPoint, double>)(point => point[p.Name])),
                point => point.LogLikelihood(test),
            ];
            ranks[i] = Array.ConvertAll(measures, measure => draws.Count(draw => measure(draw) < measure(truths[i])));
        });
        Assert.All(Enumerable.Range(0, ranks[0].Length), k =>
            Assert.InRange(
                Enumerable.Range(0, 10).Sum(rank => Math.Pow(ranks.Count(each => each[k] == rank) - 40, 2) / 40),
                0,
                ChiSquared.InvCDF(9, 1 - 1e-4)
            )
        );
    }

    [Fact]
    public void An_improper_prior_is_refused_and_drifts_when_allowed()
    {
        var (flat, test) = (Belief.Gamma(0, 0), Examples.Transformers("progressive"));
        var prior = new Prior(("power", flat), ("shape", flat), (Rate, flat), (Theta, flat.Truncated(1)));
        Assert.Contains(
            "Prior.Weak",
            Assert.Throws<InvalidInputException>(() => Pgw.Posterior(test, prior, 1)).Message
        );

        var drifting = Pgw.Posterior(test, prior.AllowingImproper(), 1, Sampler.Default with { Draws = 20000 });
        Assert.Contains("improper", drifting.Warnings[0]);
        Assert.True(drifting["power"].Draws.Max() > 1e10);
        Assert.StartsWith("WARNING", drifting.ToString());
    }

    [Fact]
    public void One_parameter_at_a_time_crawls_along_the_ridge_and_says_so()
    {
        var prior = new Prior(
            ("power", Belief.Gamma(2, 1)),
            ("shape", Belief.Gamma(2, 1)),
            (Rate, Belief.Lognormal(0, 25)),
            (Theta, Belief.Lognormal(0, 25))
        );
        Assert.Contains(
            Pgw.Posterior(Examples.Transformers("as-listed"), prior, 1, Sampler.OneAtATime).Warnings,
            warning => warning.Contains("not explored rate", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_quantity_that_lives_on_does_not_keep_its_posteriors_alive()
    {
        var (posterior, margin) = Dropped();
        GC.Collect();
        Assert.False(posterior.IsAlive);
        Assert.False(margin.IsAlive);

        [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
        static (WeakReference Posterior, WeakReference Margin) Dropped()
        {
            var posterior = Exponential.Posterior(
                Few,
                new((Rate, Belief.Gamma(2, 2))),
                1,
                Sampler.Default with
                {
                    Chains = 1,
                }
            );
            Assert.Same(posterior[Rate], posterior[Rate]);
            return (new WeakReference(posterior), new WeakReference(posterior[Rate]));
        }
    }

    [Fact]
    public void Draws_do_not_depend_on_the_cores()
    {
        IReadOnlyList<double> Draws() => Exponential.Posterior(Few, Prior.Weak(Exponential, Few), 4)["scale"].Draws;
        IReadOnlyList<double> alone = [];
        Cores.Alone(() => alone = Draws());
        Assert.Equal(alone, Draws());
    }

    [Theory]
    [InlineData(0.02, 0.05, SensitivityFinding.DataDominate)]
    [InlineData(3000, 10000, SensitivityFinding.WeakData)]
    [InlineData(20, 2, SensitivityFinding.PossibleConflict)]
    public void Power_scaling_tells_weak_data_from_conflict(double shape, double rate, SensitivityFinding finding)
    {
        var scaling = Exponential.Posterior(Few, new((Rate, Belief.Gamma(shape, rate))), 1)[Rate].PowerScaling();
        Assert.Equal(finding, scaling.Finding);
        Near.Relative(Gamma.InvCDF(1.2 * shape + 3, 1.2 * rate + 10, 0.5), scaling.At(priorPower: 1.2).Median, 0.04);
        Assert.True(scaling.At(priorPower: 1.2).IsReliable);
    }

    [Fact]
    public void Reweighting_too_far_fails_the_Pareto_check() =>
        Assert.False(
            Exponential
                .Posterior(Few, new((Rate, Belief.Gamma(200, 5))), 1)[Rate]
                .PowerScaling()
                .At(priorPower: 0.2)
                .IsReliable
        );

    private static void Agree(double exact, Simulated found) =>
        Near.Absolute(exact, found.Value, Math.Min(4 * found.Error, 0.1 * Math.Abs(exact)));
}
