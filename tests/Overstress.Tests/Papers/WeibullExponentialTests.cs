using System.Text.Json.Nodes;

namespace Overstress.Tests;

public class WeibullExponentialTests
{
    private static readonly JsonNode Reference = Near.Reference("weibull-exponential");
    private static readonly Quantity[] Order =
    [
        "multiplier",
        Quantity.Parameter("scale").Reciprocal(),
        "shape",
        "factor",
    ];
    private static readonly Fit Fit = Family
        .WeibullExponential.With(Acceleration.HazardFactor())
        .Fit(LifeTest.Read(Checkout.File("data", "weibull-exponential", "sample.csv")));
    private static readonly (string Key, Loss Loss)[] Losses =
    [
        ("squared_error", Loss.SquaredError),
        ("linex_0.5", Loss.Linex(0.5)),
        ("linex_-0.5", Loss.Linex(-0.5)),
        ("entropy_0.5", Loss.Entropy(0.5)),
        ("entropy_-0.5", Loss.Entropy(-0.5)),
    ];

    [Fact]
    public void The_flat_maximum_and_its_profile_agree_with_the_reference()
    {
        Near.Absolute(Reference["mle"]!["loglik"].Number(), Fit.LogLikelihood, 1e-8);
        Assert.All(Order.Index(), each =>
            Near.Relative(Reference["mle"]!["estimate"]![each.Index].Number(), Fit[each.Item].Value, 1e-7)
        );
        Assert.All(Order.Index(), each =>
            Near.Relative(Reference["mle"]!["se"]![each.Index].Number(), Fit[each.Item].StandardError, 1e-5)
        );
        Assert.Equal(0, Fit[Order[1]].ProfileInterval().Lower);
        Near.Relative(
            Reference["profile_95_upper_limit_of_gamma"].Number(),
            Fit[Order[1]].ProfileInterval().Upper,
            1e-6
        );
    }

    [Fact]
    public void A_tenth_of_the_resamples_run_off_to_the_Weibull()
    {
        var bootstrap = Fit.Bootstrap(4000, 1);
        var share = Simulated.Share(bootstrap.Unusable.NoMaximum, 4000);
        Near.Absolute(Reference["bootstrap"]!["share_without_mle"]!["B100000"].Number(), share.Value, 4 * share.Error);
        Assert.Equal(bootstrap.Unusable.NoMaximum, bootstrap.Unusable.Total);
        Assert.Equal(0, bootstrap.KeepingLimits().PercentileInterval(Order[1]).Lower.Value);
        Assert.Equal(double.PositiveInfinity, bootstrap.KeepingLimits().PercentileInterval(Order[0]).Upper.Value);
        var upper = bootstrap.KeepingLimits().PercentileInterval("shape").Upper;
        Near.Absolute(
            Reference["bootstrap"]!["percentile_all_95"]!["B100000"]![2]![1].Number(),
            upper.Value,
            4 * upper.Error
        );
    }

    [Theory]
    [InlineData("reference", "lindley_full")]
    [InlineData("reference", "lindley_diagonal")]
    [InlineData("centred_on_true_values", "lindley_full")]
    [InlineData("centred_on_true_values", "lindley_diagonal")]
    public void Lindley_agrees_with_the_reference(string prior, string form)
    {
        var lindley = Fit.Lindley(Prior(prior), diagonal: form == "lindley_diagonal");
        foreach (
            var ((key, loss), (i, quantity)) in Losses.SelectMany(loss => Order.Index().Select(each => (loss, each)))
        )
        {
            if (Reference["bayes"]![prior]![form]![key]![i] is { } expected)
            {
                Near.Relative(expected.Number(), lindley.Estimate(quantity, loss), 1e-4, $"{key} of {quantity}");
            }
            else
            {
                Assert.Equal(double.NaN, lindley.Estimate(quantity, loss));
            }
        }
    }

    [Theory]
    [InlineData("reference")]
    [InlineData("centred_on_true_values")]
    public void The_posterior_agrees_with_quadrature(string prior)
    {
        var (posterior, expected) = (
            Fit.Model.Posterior(Fit.Test, Prior(prior), 1, Sampler.Default with { Draws = 10000 }),
            Reference["bayes"]![prior]!["lambda_above_1"]!["quadrature"]!
        );
        Assert.Empty(posterior.Warnings);
        foreach (var (i, margin) in posterior.Parameters.Index())
        {
            (string Key, Simulated Found)[] figures =
            [
                .. Losses.Select(each => (each.Key, margin.Estimate(each.Loss).Value)),
                ("quantile_0.025", margin.Quantile(0.025)),
                ("quantile_0.975", margin.Quantile(0.975)),
            ];
            Assert.All(figures, each =>
                Near.Absolute(
                    expected[each.Key]![i].Number(),
                    each.Found.Value,
                    4 * each.Found.Error,
                    $"{each.Key} of {margin.Quantity}"
                )
            );
        }
    }

    private static Prior Prior(string key) =>
        new(
            Order.Select(
                (quantity, i) =>
                    (
                        quantity,
                        Belief
                            .Gamma(
                                Reference["bayes"]![key]!["shape"]![i].Number(),
                                Reference["bayes"]![key]!["rate"]![i].Number()
                            )
                            .Truncated(lower: i == 3 ? 1 : 0)
                    )
            )
        );
}
