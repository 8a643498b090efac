namespace Overstress.Tests;

/// <summary>Every family, with every way that stress can act and every kind of row.</summary>
public class LikelihoodTests
{
    private static readonly Dictionary<string, (Func<Family, LifeModel> Model, Stress[] Stresses)> Compositions = new()
    {
        ["one sample"] = (f => f.With(Acceleration.None), [0]),
        ["link"] = (f => f.With(Acceleration.InversePower(1)), [1, 2, 3]),
        ["Eyring"] = (f => f.With(Acceleration.Eyring(20)), [40, 90, 200]),
        ["two links"] = (
            f => f.With(Acceleration.By(Link.InversePower, Link.Exponential, (1, 0))),
            [(1, 0), (1, 1), (2, 0), (3, 1)]
        ),
        ["levels"] = (f => f.With(Acceleration.LevelByLevel(5, 7, 9)), [5, 7, 9]),
        ["hazard factor"] = (f => f.With(Acceleration.HazardFactor()), [0, 1]),
        ["steps"] = (f => f.With(Acceleration.InversePower(1).InSteps([40, 70], [1, 2, 3])), [0]),
        ["steps by level"] = (f => f.With(Acceleration.LevelByLevel(1, 2, 3).InSteps([30, 50], [1, 2, 3])), [0]),
        ["fixed scale"] = (f => f.With(Acceleration.Factor()).Fix("scale", 100), [0, 1]),
        ["fixed slope"] = (f => f.With(Acceleration.InversePower(1)).Fix("slope", -1.2), [2, 3]),
        ["causes"] = (f => f.With(Acceleration.InversePower(1)).ForEachCause("a", "b"), [1, 3]),
    };

    public static MatrixTheoryData<string, string> Cases =>
        new(Examples.Families.Select(family => family.Key), Compositions.Keys);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Value_is_the_sum_over_rows_and_derivatives_agree_with_differences(string family, string composition)
    {
        var (truth, test) = Simulate(family, composition, 13);
        if (truth.Model.Causes.Count == 0)
        {
            test = new(
                test.Observations.Select(
                    (row, i) =>
                        !row.IsFailure || i % 3 != 0
                            ? row
                            : Observation.FailedBetween(i % 2 * 0.6 * row.Time, 1.3 * row.Time, row.Stress, 2)
                )
            );
        }

        Near.Absolute(test.Observations.Sum(row => row.Count * Term(truth, row)), truth.LogLikelihood(test), 1e-9);

        CheckCoordinates(Likelihood.Of(truth.Model, test), truth);
        CheckCoordinates(Likelihood.ForSearch(truth.Model, test), truth);
    }

    [Theory]
    [InlineData("lognormal")]
    [InlineData("ee")]
    [InlineData("pgw")]
    public void Derivatives_agree_with_differences_when_only_the_accelerated_group_fails(string family)
    {
        var (truth, test) = Simulate(family, "hazard factor", 13);
        var rows = test.Observations.Select(row => row.Stress == 0 ? Observation.Survived(row.Time) : row);
        CheckCoordinates(Likelihood.ForSearch(truth.Model, new(rows)), truth);
    }

    private static void CheckCoordinates(Likelihood likelihood, ModelPoint truth)
    {
        var x = likelihood.CoordinatesOf(truth.Unconstrained);
        Near.Absolute(truth.LogLikelihood(likelihood.Test), likelihood.Value(x), 1e-8);
        foreach (var parameter in truth.Model.FreeQuantities)
        {
            var exact = parameter.For(truth.Model);
            var byDifferences = ParameterFunction.Nonlinear(exact.At);
            Near.Absolute(exact.At(truth.Unconstrained), likelihood.At(exact, x), 1e-8);
            Assert.All(likelihood.Slopes(exact, x).Zip(likelihood.Slopes(byDifferences, x)), pair =>
                Near.Absolute(pair.First, pair.Second, 1e-5 * (1 + Math.Abs(pair.First)))
            );
        }

        Derivatives.Check(
            x,
            (at, gradient, hessian) =>
            {
                var value = likelihood.Derivatives(at, gradient, hessian);
                Array.ConvertAll(hessian, entry => -entry).CopyTo(hessian, 0);
                Near.Absolute(likelihood.Value(at), value, 1e-9);
                return value;
            },
            1e-5
        );
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_large_test_recovers_the_truth_without_starting_values(string family, string composition)
    {
        var (truth, test) = Simulate(family, composition, 1500);
        var fit = truth.Model.Fit(test);
        Assert.True(fit.Status == FitStatus.Estimated, fit.Reason);

        // Twice the gain over the truth is chi-square on at most 8 degrees of freedom: above 40 once in 300,000.
        Assert.InRange(2 * (fit.LogLikelihood - truth.LogLikelihood(test)), -1e-6, 40);
        Assert.True(fit.Life(10).LogWaldInterval(0.99999).Contains(truth.AtUse.Life(10)));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_small_test_gets_a_status_and_a_supremum_no_lower_than_the_truth(string family, string composition)
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var (truth, test) = Simulate(family, composition, 15, seed);
            var fit = truth.Model.Fit(test);
            Assert.True(fit.Status != FitStatus.NotConverged, $"seed {seed}");
            Assert.False(fit.LogLikelihood < truth.LogLikelihood(test), $"seed {seed}");
        }
    }

    [Theory]
    [MemberData(nameof(Examples.FamilyKeys), MemberType = typeof(Examples))]
    public void Time_unit_row_order_and_split_counts_change_nothing_but_the_scale(string family)
    {
        var (model, test) = (
            Examples.Keyed(family).With(Acceleration.InversePower(14.4)),
            Examples.Transformers("as-listed")
        );
        var changed = new LifeTest(
            test.Observations.Reverse()
                .SelectMany(row =>
                    Enumerable.Repeat(
                        row.IsFailure
                            ? Observation.Failed(3.6e9 * row.Time, row.Stress, row.Count / 2)
                            : Observation.Survived(3.6e9 * row.Time, row.Stress, row.Count / 2),
                        2
                    )
                )
        );
        var (fit, other) = (model.Fit(test), model.Fit(changed));

        Assert.Equal(fit.Status, other.Status);
        Near.Absolute(fit.LogLikelihood - test.Failures * Math.Log(3.6e9), other.LogLikelihood, 1e-8);
        Near.Relative(3.6e9 * fit.OrLimit.Life(10).Value, other.OrLimit.Life(10).Value, 1e-7);
        Near.Relative(fit.OrLimit["slope"].StandardError, other.OrLimit["slope"].StandardError, 1e-5);
    }

    [Fact]
    public void The_faster_path_of_a_standard_law_equals_the_general_one()
    {
        var (level, shapes) = (Examples.Transformers("as-listed").Levels[1], ShapeValues.FromLogs([0.4]));
        Compare<WeibullLaw>();
        Compare<LognormalLaw>();
        Compare<LoglogisticLaw>();
        Compare<InverseWeibullLaw>();

        void Compare<TLaw>()
            where TLaw : struct, IStandardLaw
        {
            FamilyKernel fast = new LocationScaleKernel<TLaw>(),
                general = new InvertibleKernel<LogLocationScale<TLaw>>(default, 1);
            Same(general.LogLikelihoodPartials(level, 3, shapes), fast.LogLikelihoodPartials(level, 3, shapes));
            Same(
                general.LogTimePartials(general.AnchorAt(0.3), shapes),
                fast.LogTimePartials(fast.AnchorAt(0.3), shapes)
            );
        }

        static void Same(Partials x, Partials y) =>
            Assert.All(new[] { x.Value - y.Value, x.Z - y.Z, x.A - y.A, x.Zz - y.Zz, x.Za - y.Za, x.Aa - y.Aa }, gap =>
                Near.Absolute(0, gap, 1e-10)
            );
    }

    [Fact]
    public void The_exponential_fit_has_its_closed_form()
    {
        var test = Examples.Transformers("as-listed").At(35.4);
        var mean = test.Observations.Sum(row => row.Count * row.Time) / 8;
        var fit = Family.Exponential.With(Acceleration.None).Fit(test);
        Near.Relative(mean, fit["scale"].Value, 1e-10);
        Near.Relative(8 / (mean * mean), fit.ObservedInformation()[0, 0], 1e-5);
        Near.Absolute(2 + 16 * (1 + Math.Log(mean)), fit.Aic, 1e-10);
    }

    private static (ModelPoint Truth, LifeTest Test) Simulate(
        string family,
        string composition,
        int units,
        int seed = 0
    )
    {
        var (model, stresses) = Compositions[composition];
        var truth = Examples.Truth(model(Examples.Keyed(family)));
        var plan = new TestPlan(
            stresses.Select(stress => (stress, (Scheme)Scheme.Progressive(units, units * 4 / 5, RemovalPattern.Spread)))
        );
        return (truth, truth.Simulate(plan, new(seed)));
    }

    private static double Term(ModelPoint truth, Observation row)
    {
        var life = truth.OnTest(row.Stress);
        return row.IsInterval || !row.IsFailure
            ? Math.Log(life.Reliability(row.Lower) - (row.IsFailure ? life.Reliability(row.Upper) : 0))
            : (row.Cause is null ? life : truth.Cause(row.Cause).OnTest(row.Stress)).LogHazard(row.Time)
                - life.CumulativeHazard(row.Time);
    }
}
