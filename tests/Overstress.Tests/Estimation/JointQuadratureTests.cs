namespace Overstress.Tests;

/// <summary>The shortcuts of the joint likelihood: shared panels, a sampler's coarser ones, and shared draws.</summary>
public class JointQuadratureTests
{
    private static readonly Dictionary<string, (Acceleration Acceleration, Stress[] Stresses)> Designs = new()
    {
        ["link"] = (Acceleration.InversePower(1), [1, 2]),
        ["hazard factor"] = (Acceleration.HazardFactor(), [0, 1]),
        ["steps"] = (Acceleration.InversePower(1).InSteps([15, 40], [1, 2, 3]), [0]),
    };

    public static MatrixTheoryData<string, string> Cases =>
        new(["weibull", "lognormal", "inverse-weibull", "pgw", "ew"], Designs.Keys);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Intervals_on_shared_panels_add_up_as_they_do_alone(string family, string design)
    {
        var (truth, test) = WithOwnInspections(family, design);
        var whole = Likelihood.ForSearch(truth.Model, test);
        var n = whole.Dimension;
        var random = new SeededRandom(2);

        // The farthest point has shapes too steep for the shared panels, so some intervals get their own.
        foreach (var spread in new[] { 0, 1, 3 })
        {
            var centre = whole.CoordinatesOf(truth.Unconstrained);
            var x = Array.ConvertAll(centre, value => value + spread * (random.NextDouble() - 0.5));
            var expected = new double[1 + n + n * n];
            foreach (var row in test.Observations)
            {
                Vectors.AddMultiple(expected, ValueAndDerivatives(whole.For(Alone(row, test)), x), 1, expected);
            }

            foreach (var (alone, together) in expected.Zip(ValueAndDerivatives(whole, x)))
            {
                Near.Absolute(alone, together, 1e-7 * (1 + Math.Abs(alone)));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_sampler_sees_nearly_the_same_likelihood(string family, string design)
    {
        var (truth, withOwnTimes) = WithOwnInspections(family, design);
        var withCommonTimes = Inspections.Simulate(truth, Designs[design].Stresses, 30, [10, 50, 120], seed: 1);
        var random = new SeededRandom(3);
        foreach (var test in new[] { withOwnTimes, withCommonTimes })
        {
            var exact = (JointLikelihood)Likelihood.Of(truth.Model, test);
            var coarse = exact.ForSampling();
            var centre = exact.CoordinatesOf(truth.Unconstrained);
            for (var i = 0; i < 50; i++)
            {
                var x = Array.ConvertAll(centre, value => value + 2 * (random.NextDouble() - 0.5));
                var expected = exact.Value(x);
                Near.Absolute(expected, coarse.Value(x), 0.005 + 1e-6 * Math.Abs(expected));
            }
        }
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e7)]
    [InlineData(1e16)]
    [InlineData(1e300)]
    public void Failures_that_crowd_after_a_step_are_integrated(double speed)
    {
        // Cause a has the hazard 1 / 100 until time 50, and then that times the speed. Cause b keeps 1 / 100.
        var model = Family.Exponential.With(Acceleration.InversePower(1).InSteps([50], [1, 10])).ForEachCause("a", "b");
        var point = model.At(("scale[a]", 100), ("slope[a]", -Math.Log10(speed)), ("scale[b]", 100), ("slope[b]", 0));
        var actual = point.LogLikelihood(new LifeTest([Observation.FailedBetween(50, 80, cause: "a")]));
        Near.Absolute(-1 + Math.Log(speed / (speed + 1)), actual, 1e-8);
    }

    [Fact]
    public void Intervals_of_their_own_share_a_mesh_and_common_ones_do_not()
    {
        var (truth, test) = WithOwnInspections("weibull", "link");
        Assert.NotNull(SharedMesh.For(InspectionCell.Of(test.Levels[1], truth.Model), [], widest: 0.3));

        var common = InspectionCell.Of(Inspections.TwoCauses.Levels[1], Inspections.Weibulls);
        Assert.Null(SharedMesh.For(common, [], widest: 0.3));
    }

    [Fact]
    public void The_system_and_its_causes_have_one_posterior()
    {
        var joint = Inspections.Weibulls.Fit(Inspections.TwoCauses);
        var life = Quantity.Life(10);
        var cancellation = CancellationToken.None;
        var ofSystem = joint.SamplePosterior(prior: null, seed: 1, cancellation)[life.OfCause("B")];
        var ofCause = joint.Cause("B").SamplePosterior(prior: null, seed: 1, cancellation)[life];
        var ofOtherSeed = joint.Cause("B").SamplePosterior(prior: null, seed: 2, cancellation)[life];

        var lower = ofCause.EqualTailedInterval(0.95).Limits.Lower;
        Near.Relative(ofSystem.EqualTailedInterval(0.95).Limits.Lower, lower, 1e-12);
        Assert.NotEqual(ofOtherSeed.EqualTailedInterval(0.95).Limits.Lower, lower);
    }

    /// <summary>Three causes; each unit is inspected at three times of its own, and at 120.</summary>
    private static (ModelPoint Truth, LifeTest Test) WithOwnInspections(string family, string design)
    {
        var (acceleration, stresses) = Designs[design];
        var model = LifeModel.Competing(
            ("a", Examples.Keyed(family).With(acceleration)),
            ("b", Family.Lognormal.With(acceleration)),
            ("c", Family.Weibull.With(acceleration))
        );
        var truth = Examples.Truth(model);
        var random = new SeededRandom(1);
        var plan = new TestPlan(stresses.Select(stress => (stress, Scheme.TypeI(100, 120))));
        return (truth, new LifeTest(truth.Simulate(plan, random).Observations.Select(Inspect)));

        Observation Inspect(Observation row)
        {
            if (!row.IsFailure)
            {
                return row;
            }

            double[] times = [0, 120, .. Enumerable.Range(0, 3).Select(_ => 5 + 115 * random.NextDouble())];
            var lower = times.Where(time => time < row.Time).Max();
            var upper = times.Where(time => time >= row.Time).Min();
            return Observation.FailedBetween(lower, upper, row.Stress, row.Count, row.Cause);
        }
    }

    /// <summary>A test of one row, with every level of the whole.</summary>
    private static LifeTest Alone(Observation row, LifeTest whole)
    {
        var own = new LifeTest([row]).Levels[0];
        var levels = Array.ConvertAll(whole.Levels, level =>
            level.Stress == own.Stress ? own : new StressLevel(level.Stress, 0, [], [], [], intervals: [])
        );
        return new LifeTest(levels, plan: null);
    }

    private static double[] ValueAndDerivatives(Likelihood likelihood, double[] x)
    {
        var gradient = new double[x.Length];
        var information = new double[x.Length * x.Length];
        var value = likelihood.Derivatives(x, gradient, information);
        return [value, .. gradient, .. information];
    }
}
