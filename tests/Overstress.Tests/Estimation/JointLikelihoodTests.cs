using System.Globalization;

namespace Overstress.Tests;

/// <summary>The likelihood of competing causes whose failures lie in intervals.</summary>
public class JointLikelihoodTests
{
    private static readonly Dictionary<string, (Func<Family, LifeModel> Model, Stress[] Stresses)> Compositions = new()
    {
        ["one sample"] = (f => f.With(Acceleration.None), [0]),
        ["Eyring"] = (f => f.With(Acceleration.Eyring(20)), [40, 90, 200]),
        ["two links"] = (
            f => f.With(Acceleration.By(Link.InversePower, Link.Exponential, (1, 0))),
            [(1, 0), (1, 1), (2, 0)]
        ),
        ["levels"] = (f => f.With(Acceleration.LevelByLevel(5, 7, 9)), [5, 7, 9]),
        ["hazard factor"] = (f => f.With(Acceleration.HazardFactor()), [0, 1]),
        ["steps"] = (f => f.With(Acceleration.InversePower(1).InSteps([15, 40], [1, 2, 3])), [0]),
        ["fixed scale"] = (f => f.With(Acceleration.Factor()).Fix("scale", 100), [0, 1]),
    };

    public static MatrixTheoryData<string, string> Cases =>
        new(Examples.Families.Select(family => family.Key), Compositions.Keys);

    public static MatrixTheoryData<double, string> ShapesAndIntervals =>
        new(
            [0.05, 0.5, 1, 3, 40, 500],
            ["0 1", "0 1e-9", "0 1e9", "1e-9 1e9", "0.9 1.1", "1 1.000000000001", "1.01 2"]
        );

    [Theory]
    [MemberData(nameof(ShapesAndIntervals))]
    public void Weibulls_of_one_shape_share_each_interval_in_a_fixed_ratio(double shape, string ends)
    {
        var times = Array.ConvertAll(ends.Split(' '), end => double.Parse(end, CultureInfo.InvariantCulture));
        var lower = times[0];
        var upper = times[1];

        // H is tᵏ for a, and 3 tᵏ for b.
        var model = Family.Weibull.With(Acceleration.None).ForEachCause("a", "b");
        var point = model.At(
            ("scale[a]", 1),
            ("shape[a]", shape),
            ("scale[b]", Math.Pow(3, -1 / shape)),
            ("shape[b]", shape)
        );
        var test = new LifeTest([
            Observation.FailedBetween(lower, upper, count: 2, cause: "a"),
            Observation.FailedBetween(lower, upper, count: 1, cause: "b"),
        ]);

        var shareOfGap = lower == 0 ? 1 : -LaneMath.Expm1(-shape * LaneMath.Log1p((upper - lower) / lower));
        var logGap = Math.Log(4 * shareOfGap) + shape * Math.Log(upper);
        var logFailing = logGap < -40 ? logGap : Math.Log(-LaneMath.Expm1(-Math.Exp(Math.Min(logGap, 10))));
        var expected = 3 * (logFailing - 4 * Math.Pow(lower, shape)) + 2 * Math.Log(0.25) + Math.Log(0.75);
        Near.Absolute(expected, point.LogLikelihood(test), 1e-10 * (1 + Math.Abs(expected)));
    }

    [Theory]
    [InlineData(0.3, 8)]
    [InlineData(1, 300)]
    [InlineData(2000, 0.5)]
    public void The_chances_of_unlike_causes_add_up_to_that_of_failing(double shape, double otherShape)
    {
        var model = LifeModel.Competing(
            ("a", Family.Weibull.With(Acceleration.None)),
            ("b", Family.Loglogistic.With(Acceleration.None))
        );
        var point = model.At(("scale[a]", 70), ("shape[a]", shape), ("scale[b]", 31), ("shape[b]", otherShape));
        foreach (var lower in new[] { 0, 1e-3, 30 })
        {
            var rows = model.Causes.Select(cause => Observation.FailedBetween(lower, 1e4, cause: cause)).ToArray();
            var logChances = Array.ConvertAll(rows, row => point.LogLikelihood(new LifeTest([row])));
            var failing = point.AtUse.Reliability(lower) - point.AtUse.Reliability(1e4);
            Near.Relative(failing, logChances.Sum(Math.Exp), 1e-10);

            // Causes in one interval share their nodes, which must then serve both.
            Near.Absolute(logChances.Sum(), point.LogLikelihood(new LifeTest(rows)), 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Value_follows_the_incidences_and_derivatives_agree_with_differences(string family, string composition)
    {
        var (modelOf, stresses) = Compositions[composition];
        var model = LifeModel.Competing(("a", modelOf(Examples.Keyed(family))), ("b", modelOf(Family.Lognormal)));
        var truth = Examples.Truth(model);
        var test = Inspections.Simulate(truth, stresses, unitsEach: 20, times: [10, 50, 120], seed: 1);
        var expected = test.Observations.Sum(row => row.Count * Math.Log(Chance(truth.OnTest(row.Stress), row)));
        Near.Absolute(expected, truth.LogLikelihood(test), 1e-6);

        test += new LifeTest([
            Observation.Failed(33, stresses[0], cause: "b"),
            Observation.FailedBetween(5, 45, stresses[0], cause: "a+b"),
        ]);
        CheckDerivatives(Likelihood.Of(model, test), truth);
        CheckDerivatives(Likelihood.ForSearch(model, test), truth);
    }

    [Theory]
    [InlineData("bounded-power", "one sample")]
    [InlineData("bounded-power", "steps")]
    [InlineData("threshold-power", "one sample")]
    [InlineData("threshold-power", "steps")]
    public void The_chances_add_up_across_the_edge_of_a_limiting_family(string family, string composition)
    {
        var modelOf = Compositions[composition].Model;
        var model = LifeModel.Competing(("a", modelOf(Examples.Keyed(family))), ("b", modelOf(Family.Weibull)));
        var point = Examples.Truth(model);
        var chances = model.Causes.Select(cause =>
            Math.Exp(point.LogLikelihood(new LifeTest([Observation.FailedBetween(0, 150, cause: cause)])))
        );
        Near.Relative(point.OnTest().FailureProbability(150), chances.Sum(), 1e-10);
    }

    [Fact]
    public void An_interval_with_two_causes_ends_both_lives()
    {
        var model = Family.Exponential.With(Acceleration.None).ForEachCause("a", "b", "c");
        var point = model.At(("scale[a]", 1), ("scale[b]", 0.5), ("scale[c]", 0.25));
        var test = new LifeTest([
            Observation.FailedBetween(1, 2, cause: "a+b"),
            Observation.FailedBetween(0, 1, cause: "c"),
        ]);

        var both = (Math.Exp(-1) - Math.Exp(-2)) * (Math.Exp(-2) - Math.Exp(-4)) * Math.Exp(-4);
        var third = 4.0 / 7 * (1 - Math.Exp(-7));
        Near.Absolute(Math.Log(both * third), point.LogLikelihood(test), 1e-11);
    }

    private static double Chance(LifeDistribution life, Observation row)
    {
        if (!row.IsFailure)
        {
            return life.Reliability(row.Lower);
        }

        return life.CumulativeIncidence(row.Cause!, row.Upper) - life.CumulativeIncidence(row.Cause!, row.Lower);
    }

    private static void CheckDerivatives(Likelihood likelihood, ModelPoint point) =>
        Derivatives.Check(
            likelihood.CoordinatesOf(point.Unconstrained),
            (at, gradient, hessian) =>
            {
                var value = likelihood.Derivatives(at, gradient, hessian);
                Array.ConvertAll(hessian, entry => -entry).CopyTo(hessian, 0);
                Near.Absolute(likelihood.Value(at), value, 1e-9);
                return value;
            },
            step: 1e-5
        );
}
