using Lanes = System.Numerics.Vector<double>;

namespace Overstress.Tests;

/// <summary>The quick ways to sum many rows at once, each against the plain way.</summary>
public class WholeVectorTests
{
    [Theory]
    [InlineData("inverse-weibull")]
    [InlineData("half-logistic")]
    [InlineData("pgw")]
    public void A_kernel_that_works_in_passes_agrees_with_its_formula_far_into_the_tails(string key)
    {
        var kernel = Examples.Keyed(key).Kernel;
        var random = new SeededRandom(1);
        for (var trial = 0; trial < 200; trial++)
        {
            // Enough rows for a second pass.
            const int Rows = 40;
            var reach = trial % 2 == 0 ? 3 : 40;
            var logTimes = Draw(Rows, () => reach * (2 * random.NextDouble() - 1));
            var failed = Draw(Rows, () => random.Next(2));
            var leaving = Array.ConvertAll(failed, failures => failures + random.Next(1, 3));
            var rows = new RowLanes(logTimes, failed, leaving);
            var logShapes = Draw(2, () => random.NextDouble() - 0.5);
            var shapes = ShapeLanes.FromLogs(LaneMath.Vectors(logShapes));
            var location = new Lanes(0.3);

            var expected = default(Jet3);
            for (var i = 0; i < Rows; i++)
            {
                var (logHazard, cumulative) = kernel.PartialsAt(rows.LogTimes[i] - location, shapes);
                var ofFailure = logHazard + Jet3.Variable(-location, JetVariable.Z);
                expected += ofFailure.Times(rows.Failed[i]) - cumulative.Times(rows.Leaving[i]);
            }

            var jets = kernel.LogLikelihoodJets(rows, location, shapes);
            Agree(expected.Value, kernel.LogLikelihoods(rows, location, shapes));
            Agree(expected.Value, jets.Value);
            Agree(expected.Z, jets.Z);
            Agree(expected.A, jets.A);
            Agree(expected.Zz, jets.Zz);
            Agree(expected.Za, jets.Za);
            Agree(expected.Aa, jets.Aa);

            var hazards = LaneMath.Vectors(Array.ConvertAll(logTimes, Math.Exp)).ToArray();
            Lanes[] quantiles = [.. hazards];
            kernel.ToLogTimes(quantiles, shapes);
            Assert.All(hazards.Zip(quantiles), pair => Agree(kernel.LogTimeAt(pair.First, shapes), pair.Second));
        }

        static double[] Draw(int vectors, Func<double> next) =>
            [.. Enumerable.Range(0, vectors * Lanes.Count).Select(_ => next())];
    }

    /// <summary>Only the coordinates of a search have a reference time, and so take whole vectors.</summary>
    [Theory]
    [InlineData("weibull")]
    [InlineData("pgw")]
    public void Rows_under_steps_give_together_what_they_give_one_by_one(string key)
    {
        var model = Examples.Keyed(key).With(Acceleration.Step(20));
        double[] times = [1, 4, 9, 13, 19.999, 20, 20.001, 21, 22.5, 26, 31, 40, 55];
        var failures = times.Select(time => Observation.Failed(time));
        var test = new LifeTest([.. failures, Observation.Survived(20, count: 2), Observation.Survived(60, count: 3)]);
        var together = Likelihood.ForSearch(model, test);
        var oneByOne = Likelihood.Of(model, test);
        var n = model.Dimension;
        var random = new SeededRandom(1);
        for (var trial = 0; trial < 50; trial++)
        {
            double[] point = [.. Enumerable.Range(0, n).Select(_ => random.NextDouble() - 0.5)];
            var gradient = new double[n];
            var information = new double[n * n];
            Near.Relative(Plainly(point), together.Value(point), 1e-11);
            Near.Relative(Plainly(point), together.Derivatives(point, gradient, information), 1e-11);
            for (var j = 0; j < n; j++)
            {
                var difference = CentralDifference.Around(point, j);
                var slope = difference.Slope(Plainly(difference.Ahead), Plainly(difference.Behind));
                Near.Absolute(slope, gradient[j], 1e-5 * (1 + Math.Abs(slope)));

                var ahead = Gradient(difference.Ahead);
                var behind = Gradient(difference.Behind);
                for (var k = 0; k < n; k++)
                {
                    var curvature = difference.Slope(ahead[k], behind[k]);
                    Near.Absolute(-curvature, information[j * n + k], 1e-5 * (1 + Math.Abs(curvature)));
                }
            }
        }

        double Plainly(double[] point) => oneByOne.Value(oneByOne.CoordinatesOf(together.PointAt(point).Unconstrained));

        double[] Gradient(double[] point)
        {
            var gradient = new double[n];
            together.Derivatives(point, gradient, new double[n * n]);
            return gradient;
        }
    }

    [Fact]
    public void A_belief_has_the_same_density_on_vectors()
    {
        Belief[] beliefs =
        [
            Belief.Gamma(3, 2),
            Belief.Gamma(0.01, 0),
            Belief.Gamma(3, 2).Truncated(0.5, 2),
            Belief.ShiftedExponential(1, 0.4),
            Belief.Lognormal(0, 1),
        ];
        double[] logValues =
        [
            -900,
            -3,
            -0.1,
            0,
            0.4,
            2,
            900,
            double.NaN,
            double.PositiveInfinity,
            double.NegativeInfinity,
        ];
        foreach (var belief in beliefs.Select(each => new UnconstrainedBelief(each, QuantityRange.Positive)))
        {
            Assert.All(logValues, s => Assert.Equal(belief.LogDensity(s), belief.LogDensities(new Lanes(s))[0], 1e-11));
        }
    }

    private static void Agree(Lanes expected, Lanes actual)
    {
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            Near.Absolute(expected[lane], actual[lane], 1e-10 * (1 + Math.Abs(expected[lane])));
        }
    }
}
