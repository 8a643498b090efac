using MathNet.Numerics.Distributions;

namespace Overstress.Tests;

public class PriorTests
{
    private static readonly LifeModel Weibull = Family.Weibull.With(Acceleration.Arrhenius(50));
    private static readonly Prior Engineers = new(
        (Quantity.Life(10), Belief.Between(1e3, 1e5)),
        (Quantity.ActivationEnergy, Belief.Between(0.4, 1)),
        ("shape", Belief.Between(1, 3))
    );

    [Fact]
    public void A_belief_prints_its_numbers_as_one_would_type_them() =>
        Assert.Equal("95% sure between 20000 and 1.5e8", $"{Belief.Between(2e4, 1.5e8)}");

    [Fact]
    public void Quantiles_and_densities_match_their_closed_forms()
    {
        Same("shape", Belief.Gamma(1214.4, 1102), new Gamma(1214.4, 1102));
        Same("shape", Belief.Gamma(0.5, 2), new Gamma(0.5, 2));
        Same("scale", Belief.Lognormal(14, 25), new LogNormal(14, 25));
        Same("slope", Belief.Normal(8000, 0.01), new Normal(8000, 0.01));
        Same("slope", Belief.Normal(0, 1e-6), new Normal(0, 1e-6));
        Same("slope", Belief.Uniform(-3, 5), new ContinuousUniform(-3, 5));
        Same("shape", Belief.Uniform(0, 5), new ContinuousUniform(0, 5));
        Same("scale", Belief.ShiftedExponential(0, 1e-5), new Exponential(1e-5));
        Same("slope", Belief.From(new Cauchy(3, 2)), new Cauchy(3, 2));
        Same("shape", Belief.FromLogDensity("own", x => -3 * Math.Log(x), lower: 2), new Pareto(2, 2));
        Same(Quantity.Reliability(10), Belief.From(new Beta(9, 2)), new Beta(9, 2));
        Near.Relative(
            1 + Math.Log(2) / 0.452,
            Margin("factor", Belief.ShiftedExponential(1, 0.452)).Quantile(0.5),
            1e-4
        );
        Near.Relative(
            1 + Math.Log(2) / 2,
            Margin("factor", Belief.Gamma(1, 2).Truncated(lower: 1)).Quantile(0.5),
            1e-4
        );

        static void Same(Quantity quantity, Belief belief, IContinuousDistribution exact)
        {
            foreach (var probability in new[] { 0.01, 0.3, 0.5, 0.975 })
            {
                var value = Margin(quantity, belief).Quantile(probability);
                Near.Absolute(probability, exact.CumulativeDistribution(value), 1e-4, $"{belief}");
                Near.Relative(
                    Math.Exp(exact.DensityLn(value)),
                    Margin(quantity, belief).Density(value),
                    1e-3,
                    $"{belief}"
                );
            }
        }
    }

    [Fact]
    public void Sure_between_means_what_it_says_for_every_range()
    {
        foreach (
            var (quantity, low, high) in new (Quantity, double, double)[]
            {
                ("scale", 10, 1e6),
                ("slope", -3, 1),
                (Quantity.Reliability(5), 0.9, 0.999),
            }
        )
        {
            Near.Relative(low, Margin(quantity, Belief.Between(low, high, 0.9)).Quantile(0.05), 1e-3);
            Near.Relative(high, Margin(quantity, Belief.Between(low, high, 0.9)).Quantile(0.95), 1e-3);
        }

        Near.Absolute(
            0.95,
            Engineers.Draw(Weibull, 2000, 1).Average(point => point.AtUse.Life(10) is > 1e3 and < 1e5 ? 1 : 0),
            4 * Math.Sqrt(0.0475 / 2000)
        );
    }

    [Fact]
    public void With_no_data_the_posterior_is_the_prior_whatever_it_is_stated_in()
    {
        // Two lives in place of the scale and the shape have a Jacobian that varies; only B10 < B90 is possible.
        var prior = new Prior((Quantity.Life(10), Belief.Between(1, 4)), (Quantity.Life(90), Belief.Between(30, 3000)));
        var posterior = Family.Weibull.With(Acceleration.None).Posterior(new([Observation.Survived(1e-200)]), prior, 1);
        var (low, high) = posterior.Parameters[1].EqualTailedInterval();
        Near.Absolute(30, low.Value, 4 * low.Error);
        Near.Absolute(3000, high.Value, 4 * high.Error);
    }

    [Fact]
    public void Improper_beliefs_are_told_from_merely_vague_ones()
    {
        Assert.All(
            [
                Belief.Gamma(0, 0),
                Belief.Gamma(0, 1),
                Belief.Gamma(1, 0),
                Belief.Uniform(0, double.PositiveInfinity),
                Belief.FromLogDensity("1/x", x => -Math.Log(x)),
                Belief.Gamma(0, 0).Truncated(1),
            ],
            belief => Assert.False(Margin("shape", belief).IsProper, $"{belief}")
        );
        Assert.All(
            [Belief.Gamma(0.001, 0.001), Belief.Gamma(0, 0).Truncated(0.1, 10), Belief.Lognormal(0, 50)],
            belief => Assert.True(Margin("shape", belief).IsProper, $"{belief}")
        );
        Assert.False(Margin("slope", Belief.FromLogDensity("flat", _ => 0)).IsProper);
    }

    [Fact]
    public void Mistakes_name_the_quantity_and_the_choices()
    {
        Refused("The prior on shape, gamma(shape -1, rate 1), is impossible", () =>
            Margin("shape", Belief.Gamma(-1, 1))
        );
        Refused("low end must be below", () => Margin("shape", Belief.Between(3, 1)));
        Refused(
            "The prior on scale, 95% sure between -1 and 5, is impossible: both ends must be finite and above 0",
            () => Margin("scale", Belief.Between(-1, 5))
        );
        Refused("no weight", () => Margin("shape", Belief.Uniform(-2, -1)));
        Refused("no parameter 'beta'. Choose one of: scale, slope, shape", () =>
            new Prior(("beta", Belief.Gamma(1, 1))).Draw(Weibull, 1, 1)
        );
        Refused("Nothing is said of scale, slope except through B10", () =>
            new Prior((Quantity.Life(10), Belief.Gamma(1, 1)), ("shape", Belief.Gamma(1, 1))).Draw(Weibull, 1, 1)
        );
        Refused("Nothing is said of slope", () =>
            new Prior(("scale", Belief.Gamma(1, 1)), ("shape", Belief.Gamma(1, 1))).Draw(Weibull, 1, 1)
        );
        Refused("do not determine", () =>
            new Prior(
                ("scale", Belief.Gamma(1, 1)),
                ("shape", Belief.Gamma(1, 1)),
                (Quantity.Life(10), Belief.Gamma(1, 1))
            ).Draw(Weibull, 1, 1)
        );
        Refused("Choose one of: B10, activation energy, shape", () => Engineers.With("scale", Belief.Gamma(1, 1)));

        static void Refused(string message, Func<object> make) =>
            Assert.Contains(message, Assert.Throws<InvalidInputException>(make).Message);
    }

    private static PriorMargin Margin(Quantity quantity, Belief belief) => new Prior((quantity, belief)).Margins[0];
}
