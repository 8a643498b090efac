using MathNet.Numerics.Distributions;
using MathNet.Numerics.Integration;

namespace Overstress.Tests;

/// <summary>What every family must satisfy. A new built-in one joins by being in <see cref="Family.All"/>.</summary>
public class FamilyContractTests
{
    public static TheoryData<string> Keys =>
        [
            .. Examples
                .Families.Concat(Family.All.SelectMany(f => f.Limits.Select(l => l.Family)))
                .Select(Examples.KeyOf)
                .Distinct(),
        ];

    [Theory]
    [MemberData(nameof(Keys))]
    public void Density_integrates_to_the_distribution_function(string key) => ForMembers(key, life =>
        {
            var (from, to) = (life.Life(90), life.Life(99));
            var area = GaussLegendreRule.Integrate(
                y => Math.Exp(y) * life.Density(Math.Exp(y)),
                Math.Log(from),
                Math.Log(to),
                128
            );
            Near.Absolute(life.FailureProbability(to) - life.FailureProbability(from), area, 1e-8);
            if (key != "extreme-value")
            {
                Near.Absolute(
                    0.89,
                    GaussLegendreRule.Integrate(
                        y => Math.Exp(y) * life.Density(Math.Exp(y)),
                        Math.Log(life.Life(1)),
                        Math.Log(from),
                        512
                    ),
                    1e-7
                );
            }
        });

    [Theory]
    [MemberData(nameof(Keys))]
    public void Quantile_inverts_the_distribution_function(string key) => ForMembers(key, life =>
        {
            double[] hazards = key switch
            {
                "extreme-value" => [3, 30],
                "bounded-power" or "threshold-power" or "pareto" => [1e-3, 0.7, 5],
                _ => [1e-25, 1e-6, 0.1, 0.7, 5, 60],
            };
            Assert.All(hazards, hazard =>
                Near.Relative(hazard, life.CumulativeHazard(life.TimeAtCumulativeHazard(hazard)), 1e-9)
            );
        });

    [Theory]
    [MemberData(nameof(Keys))]
    public void Jets_agree_with_differences(string key)
    {
        var kernel = Examples.Keyed(key).Kernel;
        var random = new SeededRandom(1);
        for (var trial = 0; trial < 20; trial++)
        {
            var logShapes = ContinuousUniform.Samples(random, -1, 1).Take(2).ToArray();
            var hazard = ContinuousUniform.Sample(random, 3, 6) / (trial % 2 == 0 || key == "extreme-value" ? 1 : 50);
            double[] x = [kernel.LogTimeAt(new(hazard), ShapeValues.FromLogs(logShapes))[0], .. logShapes];
            Derivatives.Check(x, (at, gradient, hessian) => Unpack(at, true, gradient, hessian), 1e-7);
            Derivatives.Check(x, (at, gradient, hessian) => Unpack(at, false, gradient, hessian), 1e-7);
        }

        double Unpack(double[] at, bool logHazard, double[] gradient, double[] hessian)
        {
            var jets = kernel.PartialsAt(new(at[0]), ShapeValues.FromLogs(at.AsSpan(1)));
            var p = Partials.Lane(logHazard ? jets.LogHazard : jets.CumulativeHazard, 0);
            new[] { p.Z, p.A, p.B }.CopyTo(gradient, 0);
            new[] { p.Zz, p.Za, p.Zb, p.Za, p.Aa, p.Ab, p.Zb, p.Ab, p.Bb }.CopyTo(hessian, 0);
            return p.Value;
        }
    }

    // From mpmath at 400 digits, with scale 1 and shapes 1.7 and 0.6.
    [Theory]
    [InlineData("weibull", 1e-60, 1e-102, -96.17794565468775)]
    [InlineData("weibull", 1e5, 316227766.01683795, 8.58967607654133)]
    [InlineData("exponential", 1e-60, 1e-60, -0.0)]
    [InlineData("exponential", 1e5, 100000.0, 0.0)]
    [InlineData("lognormal", 1e-20, 6.592864377465707e-162, -322.3112289713339)]
    [InlineData("lognormal", 1e40, 1472.5650187595036, -88.64140793231702)]
    [InlineData("loglogistic", 1e-60, 1e-102, -96.17794565468775)]
    [InlineData("loglogistic", 1e5, 19.571973293611666, -10.982297217070336)]
    [InlineData("inverse-weibull", 0.03, 2.948685404698846e-169, -378.05718669666226)]
    [InlineData("inverse-weibull", 1e60, 234.86367948539265, -137.62447732858058)]
    [InlineData("pgw", 1e-60, 6e-103, -96.68877127845374)]
    [InlineData("pgw", 1e5, 125891.54141828102, 0.2500611353306732)]
    [InlineData("ee", 1e-60, 1.7e-60, 0.5306282510621704)]
    [InlineData("ee", 1e5, 316233140.90767574, 8.589683076506331)]
    [InlineData("ge", 1e-60, 1e-102, -96.17794565468775)]
    [InlineData("ge", 1e5, 99999.46937174894, 0.0)]
    [InlineData("ew", 1e-60, 6.309573444801932e-62, -2.743299484296675)]
    [InlineData("ew", 1e5, 316227766.5276635, 8.58967607654133)]
    [InlineData("half-logistic", 1e-60, 8.5e-61, -0.1625189294977749)]
    [InlineData("half-logistic", 1e5, 169998.82164979304, 0.5306282510621704)]
    [InlineData("weibull-exponential", 1e-60, 6e-103, -96.68877127845374)]
    [InlineData("weibull-exponential", 300, 1.8549705585835454e+221, 510.0198026272962)]
    [InlineData("burr", 1e-60, 6e-103, -96.68877127845374)]
    [InlineData("burr", 1e5, 11.743183976167, -11.493122840836326)]
    [InlineData("own-burr", 1e-60, 6e-103, -96.68877127845374)]
    [InlineData("gamma", 1e-60, 6.473808267786269e-103, -96.61276620834285)]
    [InlineData("gamma", 1e12, 999999999980.5625, -6.99999999999545e-13)]
    [InlineData("generalized-gamma", 1e-60, 5.6095885063725e-59, 4.007259832519499)]
    [InlineData("generalized-gamma", 1e30, 107629864412.45383, -44.71704266778535)]
    [InlineData("birnbaum-saunders", 0.001, 2.2044030555129893e-77, -164.44461441799282)]
    [InlineData("birnbaum-saunders", 1e12, 173010380636.69516, -1.754403682681396)]
    [InlineData("gompertz", 1e-60, 1.7e-60, 0.5306282510621704)]
    [InlineData("gompertz", 300, 3.302124871910135e+130, 300.5306282510622)]
    [InlineData("lomax", 1e-60, 1.7e-60, 0.5306282510621704)]
    [InlineData("lomax", 1e60, 234.86367948539265, -137.62447732858058)]
    public void Far_tails_keep_their_digits(string key, double time, double cumulativeHazard, double logHazard)
    {
        var family = Examples.Keyed(key);
        var life = family.Distribution(1, new[] { 1.7, 0.6 }[..family.ShapeNames.Count]);
        Near.Relative(cumulativeHazard, life.CumulativeHazard(time), 1e-11);
        Near.Absolute(logHazard, life.LogHazard(time), 1e-11 * (1 + Math.Abs(logHazard)));
        Near.Relative(time, life.TimeAtCumulativeHazard(cumulativeHazard), 1e-10);
    }

    [Fact]
    public void Every_family_has_its_tails_tested()
    {
        var tested = typeof(FamilyContractTests)
            .GetMethod(nameof(Far_tails_keep_their_digits))!
            .GetCustomAttributes(false)
            .OfType<InlineDataAttribute>()
            .Select(row => row.Data[0]);
        Assert.All(Family.All, family => Assert.Contains(family.Key, tested));
    }

    [Theory]
    [InlineData("pgw", new[] { 1.7, 1 }, "weibull", new[] { 1.7 })]
    [InlineData("pgw", new[] { 1, 0.6 }, "ee", new[] { 0.6 })]
    [InlineData("ew", new[] { 1.7, 1 }, "weibull", new[] { 1.7 })]
    [InlineData("ew", new[] { 1, 0.6 }, "ge", new[] { 0.6 })]
    [InlineData("burr", new[] { 1.7, 1 }, "loglogistic", new[] { 1.7 })]
    [InlineData("weibull", new[] { 1.0 }, "exponential", new double[0])]
    [InlineData("ee", new[] { 1.0 }, "exponential", new double[0])]
    [InlineData("ge", new[] { 1.0 }, "exponential", new double[0])]
    [InlineData("own-burr", new[] { 1.7, 0.6 }, "burr", new[] { 1.7, 0.6 })]
    [InlineData("burr", new[] { 1, 0.6 }, "lomax", new[] { 0.6 })]
    [InlineData("gamma", new[] { 1.0 }, "exponential", new double[0])]
    [InlineData("generalized-gamma", new[] { 0.5, 1 }, "weibull", new[] { 2.0 })]
    [InlineData("generalized-gamma", new[] { 1.7, 0 }, "lognormal", new[] { 1.7 })]
    [InlineData("generalized-gamma", new[] { 4.0, -1 }, "inverse-weibull", new[] { 0.25 })]
    public void Special_cases_coincide(string general, double[] shapes, string special, double[] ownShapes)
    {
        var (first, second) = (
            Examples.Keyed(general).Distribution(3, shapes),
            Examples.Keyed(special).Distribution(3, ownShapes)
        );
        foreach (var time in new[] { 1e-9, 0.4, 3, 40, 2000 })
        {
            Near.Relative(second.CumulativeHazard(time), first.CumulativeHazard(time), 1e-12);
            Near.Relative(second.Hazard(time), first.Hazard(time), 1e-12);
        }
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(7)]
    public void Common_families_match_MathNet(double time)
    {
        Near.Relative(Weibull.PDF(1.7, 3, time), Family.Weibull.Distribution(3, 1.7).Density(time), 1e-13);
        Near.Relative(
            LogNormal.CDF(Math.Log(3), 1.7, time),
            Family.Lognormal.Distribution(3, 1.7).FailureProbability(time),
            1e-13
        );
    }

    [Theory]
    [InlineData("pgw", new[] { 1.5, 1e8 }, "exponential-power", new[] { 1.5 }, 1e-6)]
    [InlineData("pgw", new[] { 1.5e7, 1e-7 }, "threshold-power", new[] { 1.5 }, 1e-5)]
    [InlineData("ee", new[] { 1e8 }, "gompertz", new double[0], 1e-6)]
    [InlineData("ew", new[] { 1.5e7, 1e-7 }, "bounded-power", new[] { 1.5 }, 1e-5)]
    [InlineData("ew", new[] { 1.5 / 460.5, 1e200 }, "inverse-weibull", new[] { 1.5 }, 2e-2)]
    [InlineData("half-logistic", new[] { 1e8 }, "exponential", new double[0], 1e-6)]
    [InlineData("half-logistic", new[] { 1e-8 }, "exponential", new double[0], 1e-6)]
    [InlineData("weibull-exponential", new[] { 1.5, 1e12 }, "weibull", new[] { 1.5 }, 1e-6)]
    [InlineData("weibull-exponential", new[] { 1e-7, 0.01 }, "extreme-value", new[] { 0.01 }, 1e-6)]
    [InlineData("generalized-gamma", new[] { 1e-4 / 1.5, 1e4 }, "bounded-power", new[] { 1.5 }, 1e-6)]
    [InlineData("generalized-gamma", new[] { 1e-4 / 1.5, -1e4 }, "pareto", new[] { 1.5 }, 1e-6)]
    [InlineData("gompertz", new[] { 1e8 }, "exponential", new double[0], 1e-6)]
    [InlineData("burr", new[] { 1.5, 1e8 }, "weibull", new[] { 1.5 }, 1e-6)]
    [InlineData("burr", new[] { 1.5e7, 1e-7 }, "pareto", new[] { 1.5 }, 1e-5)]
    [InlineData("lomax", new[] { 1e8 }, "exponential", new double[0], 1e-6)]
    public void A_family_tends_to_each_limit_it_declares(
        string key,
        double[] shapes,
        string limitKey,
        double[] limitShapes,
        double tolerance
    )
    {
        var family = Examples.Keyed(key);
        var limit = family.Limits.First(each => each.Family.Key == limitKey).Family;
        var (near, at) = (family.Distribution(1, shapes), limit.Distribution(1, limitShapes));
        Near.Relative(
            at.Life(90) / at.Life(20),
            Math.Exp(near.LogTimeAt(-Math.Log(0.1)) - near.LogTimeAt(-Math.Log(0.8))),
            tolerance
        );
    }

    [Fact]
    public void Every_family_says_how_each_shape_steepens_it_and_a_measurement_agrees() =>
        Assert.All(Keys.Select(row => Examples.Keyed(row.Data)), family =>
            Assert.Equal(SteepeningProbe.Run(family.Kernel, family.ShapeNames.Count), family.Steepenings)
        );

    [Fact]
    public void A_formula_that_contradicts_itself_is_refused() =>
        Assert.Contains(
            "contradicts itself",
            Assert.Throws<InvalidInputException>(() => Family.Define("slip", new Slip(), "k")).Message
        );

    [Fact]
    public void An_unknown_name_lists_the_choices()
    {
        Assert.Same(Family.PowerGeneralizedWeibull, Family.Named(" PGW"));
        Assert.Contains(
            "weibull, lognormal",
            Assert.Throws<InvalidInputException>(() => Family.Named("gumbel")).Message
        );
    }

    private static void ForMembers(string key, Action<LifeDistribution> check)
    {
        var (family, random) = (Examples.Keyed(key), new SeededRandom(2));
        for (var trial = 0; trial < 25; trial++)
        {
            var shapes = ContinuousUniform.Samples(random, 0.5, 2.2).Take(family.ShapeNames.Count).ToArray();
            check(family.Distribution(Math.Exp(ContinuousUniform.Sample(random, -8, 8)), shapes));
        }
    }

    private readonly struct Slip : IFamilyFormula
    {
        public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
            where T : struct, IReal<T> => (shapes.First * logTime, Real.Exp(shapes.First * logTime));
    }
}
