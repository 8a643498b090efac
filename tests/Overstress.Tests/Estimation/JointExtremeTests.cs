namespace Overstress.Tests;

/// <summary>The joint likelihood where a profile search takes it: at very steep steps and shapes.</summary>
public class JointExtremeTests
{
    private static readonly Acceleration InThreeSteps = Acceleration.InversePower(1).InSteps([50, 70], [1, 10, 20]);

    [Theory]
    [InlineData(0.3, -8)]
    [InlineData(0.02, -60)]
    [InlineData(0.001, -900)]
    [InlineData(0.00001, -70_000)]
    public void Weibulls_that_age_alike_share_the_failures_after_a_steep_step(double shape, double slope)
    {
        // With one shape and one slope, cause b has 2^shape times the hazard of cause a at every time.
        var point = Family
            .Weibull.With(InThreeSteps)
            .ForEachCause("a", "b")
            .At(
                ("scale[a]", 100),
                ("slope[a]", slope),
                ("shape[a]", shape),
                ("scale[b]", 50),
                ("slope[b]", slope),
                ("shape[b]", shape)
            );

        // By time 60 the age is (50 + 10 · 10^−slope) / 100.
        var total = 1 + Math.Pow(2, shape);
        var logAge = Math.Log(0.1) - slope * Math.Log(10) + Math.Log(1 + 5 * Math.Pow(10, slope));
        var chance = Math.Exp(-total * Math.Pow(0.5, shape)) - Math.Exp(-total * Math.Exp(shape * logAge));
        var test = new LifeTest([Observation.FailedBetween(50, 60, cause: "a")]);
        Near.Absolute(Math.Log(chance / total), point.LogLikelihood(test), 1e-8);
    }

    [Theory]
    [InlineData("weibull", 0.3, -6)]
    [InlineData("loglogistic", 0.05, -25)]
    [InlineData("loglogistic", 0.002, -600)]
    public void Derivatives_hold_after_a_steep_step(string family, double shape, double slope)
    {
        var model = LifeModel.Competing(
            ("a", Examples.Keyed(family).With(InThreeSteps)),
            ("b", Family.Lognormal.With(InThreeSteps))
        );
        var point = model.At(
            ("scale[a]", 1e6),
            ("slope[a]", slope),
            ("shape[a]", shape),
            ("scale[b]", 200),
            ("slope[b]", -0.5),
            ("sigma[b]", 1)
        );
        var test = new LifeTest([
            Observation.FailedBetween(0, 50, cause: "b"),
            Observation.FailedBetween(40, 60, cause: "a"),
            Observation.FailedBetween(50, 90, cause: "b"),
            Observation.FailedBetween(70, 90, cause: "a"),
        ]);

        var likelihood = Likelihood.ForSearch(model, test);
        CheckDerivatives(likelihood.CoordinatesOf(point.Unconstrained), likelihood);
    }

    [Theory]
    [InlineData(1e4)]
    [InlineData(3e5)]
    [InlineData(1e8)]
    public void A_cliff_before_the_first_node_is_found(double shape)
    {
        var model = LifeModel.Competing(
            ("a", Family.Weibull.With(Acceleration.None)),
            ("b", Family.Exponential.With(Acceleration.None))
        );
        var point = model.At(("scale[a]", 50), ("shape[a]", shape), ("scale[b]", 1e12));
        var test = new LifeTest([Observation.FailedBetween(50, 100, cause: "a")]);
        Near.Absolute(-1, point.LogLikelihood(test), 1e-6);
    }

    [Theory]
    [InlineData(1e4)]
    [InlineData(3e5)]
    [InlineData(1e8)]
    public void A_cliff_after_the_last_node_is_found(double shape)
    {
        var model = LifeModel.Competing(
            ("a", Family.InverseWeibull.With(Acceleration.None)),
            ("b", Family.Exponential.With(Acceleration.None))
        );
        var point = model.At(("scale[a]", 100), ("shape[a]", shape), ("scale[b]", 1e12));
        var test = new LifeTest([Observation.FailedBetween(50, 100, cause: "a")]);
        Near.Absolute(-1, point.LogLikelihood(test), 1e-6);
    }

    [Theory]
    [InlineData("ew", 99.99)]
    [InlineData("ew", 40.01)]
    [InlineData("pgw", 99.99)]
    [InlineData("pgw", 40.01)]
    public void The_chances_add_up_across_a_bend_beside_an_inspection(string family, double scale)
    {
        var model = LifeModel.Competing(
            ("a", Examples.Keyed(family).With(Acceleration.None)),
            ("b", Family.Exponential.With(Acceleration.None))
        );
        var point = model.At(("scale[a]", scale), ("shape[a]", 1e6), ("power[a]", 2e-6), ("scale[b]", 80));
        var chances = model.Causes.Select(cause =>
            Math.Exp(point.LogLikelihood(new LifeTest([Observation.FailedBetween(40, 100, cause: cause)])))
        );
        var life = point.OnTest();
        Near.Relative(life.Reliability(40) - life.Reliability(100), chances.Sum(), 1e-8);
    }

    [Theory]
    [InlineData("weibull", "link")]
    [InlineData("pgw", "link")]
    [InlineData("ew", "steps")]
    [InlineData("loglogistic", "hazard factor")]
    public void Quantities_taken_cause_by_cause_agree_with_differences(string family, string design)
    {
        var (acceleration, stresses) = design switch
        {
            "link" => (Acceleration.InversePower(1), new Stress[] { 1, 2 }),
            "steps" => (Acceleration.InversePower(1).InSteps([15, 40], [1, 2, 3]), [0]),
            _ => (Acceleration.HazardFactor(), [0, 1]),
        };
        var model = LifeModel.Competing(
            ("a", Family.Lognormal.With(acceleration).Fix("sigma", 0.8)),
            ("b", Examples.Keyed(family).With(acceleration))
        );
        var truth = Examples.Truth(model);
        var likelihood = Likelihood.ForSearch(model, Inspections.Simulate(truth, stresses, 20, [10, 50, 120], seed: 1));
        var x = likelihood.CoordinatesOf(truth.Unconstrained);
        var n = x.Length;

        Quantity[] quantities =
        [
            Quantity.Life(10),
            Quantity.Life(50, stress: 1),
            Quantity.Reliability(30),
            Quantity.Life(10).OfCause("b"),
            "shape[b]",
        ];
        foreach (var function in quantities.Select(quantity => quantity.For(model)))
        {
            var expected = new double[n + n * n];
            var actual = new double[n + n * n];
            var byDifferences = new QuantityObjective(at => -likelihood.At(function, at));
            var expectedValue = byDifferences.Derivatives(x, expected.AsSpan(0, n), expected.AsSpan(n));
            var byCause = JointQuantity.For(likelihood, function, sign: -1)!;

            Assert.True(byCause.TryDerivatives(x, out var value, actual.AsSpan(0, n), actual.AsSpan(n)));
            Near.Absolute(expectedValue, value, 1e-12);
            Assert.All(expected.Zip(actual), pair => Near.Absolute(pair.First, pair.Second, 1e-5));
        }
    }

    [Fact]
    public void Three_causes_at_limits_get_the_joint_fit_of_those_limits()
    {
        // No extended exponential has a hazard that rises as fast as a Weibull's of shape 5.
        var truth = Family
            .Weibull.With(Acceleration.None)
            .Fix("shape", 5)
            .ForEachCause("a", "b", "c")
            .At(("scale[a]", 80), ("scale[b]", 85), ("scale[c]", 90));
        var test = Inspections.Simulate(truth, [0], unitsEach: 300, times: [20, 45, 70, 100], seed: 1);
        var fit = Family.ExtendedExponential.With(Acceleration.None).ForEachCause("a", "b", "c").Fit(test);
        var expected = Family.UnitGompertz.With(Acceleration.None).ForEachCause("a", "b", "c").Fit(test);

        Near.Absolute(expected.LogLikelihood, fit.LogLikelihood, 1e-8);
        foreach (var cause in truth.Model.Causes)
        {
            Near.Relative(expected.Cause(cause).Life(10).Value, fit.Cause(cause).Limit!.Life(10).Value, 1e-6);
        }
    }

    [Fact]
    public void Causes_that_share_an_interval_can_do_no_better_than_their_observed_shares()
    {
        var link = Acceleration.InversePower(10);
        var model = LifeModel.Competing(("a", Family.InverseWeibull.With(link)), ("b", Family.Lognormal.With(link)));
        var test = new LifeTest([
            Observation.FailedBetween(871, 2177, count: 4, stress: 10, cause: "b"),
            Observation.FailedBetween(0, 348, count: 1, stress: 15, cause: "a"),
            Observation.FailedBetween(0, 348, count: 3, stress: 15, cause: "b"),
            Observation.FailedBetween(0, 348, count: 3, stress: 20, cause: "a"),
            Observation.FailedBetween(0, 348, count: 1, stress: 20, cause: "b"),
        ]);
        var fit = model.Fit(test);

        // At best the first level is certain, and each of the others splits three to one.
        Assert.Equal(FitStatus.NoMaximum, fit.Status);
        Near.Absolute(2 * (3 * Math.Log(0.75) + Math.Log(0.25)), fit.LogLikelihood, 1e-4);
    }

    private static void CheckDerivatives(double[] x, Likelihood likelihood) =>
        Derivatives.Check(
            x,
            (at, gradient, hessian) =>
            {
                var value = likelihood.Derivatives(at, gradient, hessian);
                Array.ConvertAll(hessian, entry => -entry).CopyTo(hessian, 0);
                return value;
            },
            step: 1e-4
        );
}
