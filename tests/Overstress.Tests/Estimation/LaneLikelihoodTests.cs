using Lanes = System.Numerics.Vector<double>;

namespace Overstress.Tests;

/// <summary>A point in each lane must give what the points give one at a time.</summary>
public class LaneLikelihoodTests
{
    private static readonly TestPlan Plan = new((1, Scheme.TypeI(45, 150)), (2, Scheme.TypeI(12, 90)));

    [Theory]
    [MemberData(nameof(Examples.FamilyKeys), MemberType = typeof(Examples))]
    public void Each_lane_has_the_likelihood_of_its_own_sample_at_its_own_point(string key)
    {
        var model = Examples.Keyed(key).With(Acceleration.InversePower(use: 1));
        Compare(model);
        foreach (var parameter in model.Parameters)
        {
            Compare(model.Fix(parameter.Name, Examples.Truth(model)[parameter.Name]));
        }
    }

    [Fact]
    public void A_kernel_that_works_in_passes_equals_its_formula()
    {
        var random = new SeededRandom(2);
        var truth = Examples.Truth(Family.Weibull.With(Acceleration.InversePower(use: 1)));
        var level = truth
            .Simulate(new TestPlan((1, Scheme.Progressive(700, 601, RemovalPattern.Spread))), random)
            .Levels[0];
        Compare(new HalfLogisticKernel(), new InvertibleKernel<GeneralizedHalfLogisticFormula>(default, 1));
        Compare(new PowerGeneralizedWeibullKernel(), new InvertibleKernel<PowerGeneralizedWeibullFormula>(default, 2));

        void Compare(FamilyKernel fast, FamilyKernel general)
        {
            var shapes = ShapeValues.FromLogs([0.4, -0.3]);
            Near.Relative(general.LogLikelihood(level, 4, shapes), fast.LogLikelihood(level, 4, shapes), 1e-13);
            var x = general.LogLikelihoodPartials(level, 4, shapes);
            var y = fast.LogLikelihoodPartials(level, 4, shapes);
            double[] gaps = [x.Value - y.Value, x.Z - y.Z, x.A - y.A, x.Zz - y.Zz, x.Za - y.Za, x.Aa - y.Aa];
            Assert.All(gaps, gap => Near.Absolute(0, gap, 1e-9));

            Lanes[] hazards = [.. Enumerable.Range(-40, 50).Select(log => new Lanes(Math.Exp(log)))];
            Lanes[] logTimes = [.. hazards];
            fast.ToLogTimes(logTimes, shapes);
            Assert.All(hazards, (h, i) => Near.Absolute(general.LogTimeAt(h, shapes)[0], logTimes[i][0], 1e-13));
        }
    }

    private static void Compare(LifeModel model)
    {
        var random = new SeededRandom(1);
        var truth = Examples.Truth(model);
        var first = CauseLikelihood.Create(model, truth.Simulate(Plan, random));
        var inLanes = new LaneLikelihood(first);
        var n = model.Dimension;
        var coordinates = new Lanes[n];
        List<(Likelihood Likelihood, double[] Point)> cases = [];
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            var test = truth.Simulate(Plan, random);
            var point = Array.ConvertAll(first.CoordinatesOf(truth.Unconstrained), x => x + 0.2 * random.NextDouble());
            inLanes.Load(lane, test);
            LaneVectors.Put(point, coordinates, lane);
            cases.Add((first.For(test), point));
        }

        var parameters = new Lanes[model.ParameterCount];
        var gradients = new Lanes[n];
        var informations = new Lanes[n * n];
        var values = inLanes.Values(coordinates, parameters);
        var valuesWithDerivatives = inLanes.Derivatives(coordinates, gradients, informations);
        foreach (var (lane, (likelihood, point)) in cases.Index())
        {
            var gradient = new double[n];
            var information = new double[n * n];
            var value = likelihood.Derivatives(point, gradient, information);
            Same(value, values[lane]);
            Same(value, valuesWithDerivatives[lane]);
            Assert.All(likelihood.PointAt(point).Unconstrained, (expected, j) => Same(expected, parameters[j][lane]));
            for (var i = 0; i < n; i++)
            {
                Same(gradient[i], gradients[i][lane]);
                for (var j = 0; j <= i; j++)
                {
                    Same(information[i * n + j], informations[i * n + j][lane]);
                }
            }
        }

        void Same(double expected, double actual) =>
            Near.Absolute(expected, actual, 1e-9 * (1 + Math.Abs(expected)), $"{model}");
    }
}
