using Lanes = System.Numerics.Vector<double>;

namespace Overstress.Tests;

public class RefitBlockTests
{
    private const int Resamples = 150;

    [Theory]
    [InlineData("weibull", false)]
    [InlineData("lognormal", false)]
    [InlineData("exponential", false)]
    [InlineData("own-burr", false)]
    [InlineData("gamma", false)]
    [InlineData("birnbaum-saunders", false)]
    [InlineData("inverse-weibull", true)]
    public void Resamples_fitted_together_have_the_fits_they_have_alone(string key, bool hasCauses)
    {
        var model = Examples.Keyed(key).With(Acceleration.InversePower(use: 1));
        model = hasCauses ? model.ForEachCause("a", "b") : model;

        // So few fail that some resamples have no estimate, and their lengths differ.
        var atUse = hasCauses ? Scheme.TypeI(12, 90) : Scheme.TypeI(6, 55);
        var plan = new TestPlan((1, atUse), (2, Scheme.Progressive(14, 10, RemovalPattern.Spread)));
        var truth = Examples.Truth(model);
        var random = new SeededRandom(3);
        LifeTest[] tests = [.. Enumerable.Range(0, Resamples).Select(_ => truth.Simulate(plan, random))];
        var fit = tests.Select(model.Fit).First(each => each.Status == FitStatus.Estimated);
        Assert.True(CauseRefits.Suit(fit));

        var resamples = new WholeResamples(tests);
        var block = RefitBlock.Together(fit, resamples);
        Assert.Contains(block.Failures, failure => failure is not null);
        var foundInLanes = CauseRefits.Run(fit, resamples, RefitBlock.Together(fit, resamples));
        Assert.Contains(true, foundInLanes);
        for (var index = 0; index < Resamples; index++)
        {
            var alone = fit.Refit(tests[index]);
            Assert.Equal(alone.Status, block.Failures[index]?.Status ?? FitStatus.Estimated);
            if (alone.Status == FitStatus.Estimated)
            {
                Near.Absolute(0, Vectors.MaxDistance(alone.Point.Unconstrained, block.Parameters(index)), 1e-7);
                var life = Quantity.Life(10).For(model);
                var error = fit.Likelihood.StandardError(life, block.Point(index), block.Factor(index));
                Near.Relative(alone.StandardError(life), error, 1e-6);
            }
        }
    }

    [Fact]
    public void A_step_that_overshoots_is_cut_back_in_its_lane()
    {
        // Full Newton steps on −√(1 + x²) take x to −x³, so from beyond 1 they never converge.
        var objective = new Hyperbolas(peaks: [0.2, 1.1, -1.2, 0.9, 1.15, -0.4, 1.05, -1.01, 1.2, 0]);
        new LaneNewton(objective, start: [0], tolerance: 1e-12).Maximise(objective.Peaks.Length);
        Assert.All(objective.Peaks.Zip(objective.Maxima), pair => Near.Absolute(pair.First, pair.Second, 1e-9));
    }

    [Theory]
    [InlineData("weibull", 1)]
    [InlineData("inverse-weibull", 37)]
    [InlineData("lognormal", 128)]
    public void Replays_made_in_one_sweep_are_those_made_one_at_a_time(string key, int count)
    {
        var model = Examples.Keyed(key).With(Acceleration.InversePower(use: 1));
        var truth = Examples.Truth(model);
        var grouped = Scheme.Progressive(20, 13, RemovalPattern.Spread).FirstFailure(2);
        var plan = new TestPlan((1, grouped), (2, Scheme.Progressive(50, 41, RemovalPattern.Last)));

        // The test is shorter than its replays, so the lanes must grow.
        var shorter = Scheme.Progressive(12, 10, RemovalPattern.First);
        var fit = model.Fit(truth.Simulate(new TestPlan((1, shorter), (2, shorter)), new SeededRandom(1)));
        Assert.True(CauseRefits.Suit(fit));
        var ofSweep = new SeededRandom(2);
        using var replays = new ProgressiveResamples(plan, plan.Lives(truth), count, _ => ofSweep);

        var random = new SeededRandom(2);
        LifeTest[] tests = [.. Enumerable.Range(0, count).Select(_ => truth.Simulate(plan, random))];
        var together = RefitBlock.Together(fit, replays);
        var alone = RefitBlock.OneByOne(fit, count, index => tests[index]);
        for (var index = 0; index < count; index++)
        {
            Assert.Equal(tests[index].Observations, replays.Test(index).Observations);
            Assert.Equal(alone.Failures[index]?.Status, together.Failures[index]?.Status);
            Near.Absolute(0, Vectors.MaxDistance(alone.Parameters(index), together.Parameters(index)), 1e-7);
        }
    }

    [Fact]
    public void Replays_with_one_failure_at_each_level_have_no_estimate()
    {
        var model = Family.Weibull.With(Acceleration.InversePower(use: 1));
        var whole = Scheme.Progressive(10, 10, RemovalPattern.Last);
        var fit = model.Fit(Examples.Truth(model).Simulate(new TestPlan((1, whole), (2, whole)), new SeededRandom(1)));
        var single = Scheme.Progressive(10, 1, RemovalPattern.Last);
        var bootstrap = fit.Bootstrap(40, seed: 1, new TestPlan((1, single), (2, single)));
        Assert.Equal(40, bootstrap.Unusable.Total);
    }

    /// <summary>The functions −√(1 + (x − peak)²).</summary>
    private sealed class Hyperbolas(double[] peaks) : ILaneObjective
    {
        private readonly double[] loaded = new double[Lanes.Count];

        public double[] Peaks => peaks;

        public double[] Maxima { get; } = Array.ConvertAll(peaks, _ => double.NaN);

        public bool TryLoad(int lane, int function)
        {
            loaded[lane] = peaks[function];
            return true;
        }

        public Lanes Derivatives(ReadOnlySpan<Lanes> x, Span<Lanes> gradient, Span<Lanes> information)
        {
            var distance = x[0] - new Lanes(loaded);
            var root = System.Numerics.Vector.SquareRoot(Lanes.One + distance * distance);
            gradient[0] = -distance / root;
            information[0] = Lanes.One / (root * root * root);
            return -root;
        }

        public void Found(int function, ReadOnlySpan<double> point, ReadOnlySpan<double> factor) =>
            Maxima[function] = point[0];
    }
}
