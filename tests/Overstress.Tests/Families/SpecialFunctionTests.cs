using System.Globalization;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Lanes = System.Numerics.Vector<double>;

namespace Overstress.Tests;

/// <summary>The special functions of <see cref="Real"/>, with their derivatives.</summary>
public class SpecialFunctionTests
{
    /// <summary>The file lies on both sides of each change of method, and reaches far into both tails.</summary>
    [Fact]
    public void The_incomplete_gamma_and_its_derivatives_match_mpmath()
    {
        var lines = File.ReadLines(Checkout.File("tests", "reference", "incomplete-gamma.csv")).Skip(1);
        Assert.All(lines, line =>
        {
            var cells = line.Split(',');
            var shape = Real.Exp(Jet2.Variable(new(Math.Log(Parse(cells[0]))), JetVariable.A));
            var logX = Jet2.Variable(new(Parse(cells[1])), JetVariable.Z);
            var jet = cells[2] == "P" ? Real.LogGammaP(shape, logX) : Real.LogGammaQ(shape, logX);

            var expected = Array.ConvertAll(cells[3..], Parse);
            Near.Absolute(expected[0], jet.Value[0], 2e-11 * Math.Abs(expected[0]));
            double[] derivatives = [jet.Z[0], jet.A[0], jet.Zz[0], jet.Za[0], jet.Aa[0]];
            var size = expected[1..].Max(Math.Abs);
            foreach (var (wanted, found) in expected[1..].Zip(derivatives))
            {
                Near.Absolute(wanted, found, 1e-10 * size);
            }
        });
    }

    [Fact]
    public void The_incomplete_gamma_of_each_lane_is_its_own()
    {
        var random = new SeededRandom(1);
        for (var trial = 0; trial < 500; trial++)
        {
            var shapes = ContinuousUniform.Samples(random, -3, 5).Take(Lanes.Count).Select(Math.Exp).ToArray();
            var logXs = Array.ConvertAll(shapes, shape => Math.Log(shape + 1) + Normal.Sample(random, -0.3, 0.6));
            var found = Real.LogGammaP(new Plain(new(shapes)), new Plain(new(logXs))).Value;
            for (var lane = 0; lane < Lanes.Count; lane++)
            {
                var expected = SpecialFunctions.GammaLowerRegularized(shapes[lane], Math.Exp(logXs[lane]));
                Near.Relative(expected, Math.Exp(found[lane]), 1e-11);
            }
        }
    }

    // log Γ, digamma and trigamma, from mpmath.
    [Theory]
    [InlineData(1e-30, 69.07755278982137, -9.999999999999999e+29, 9.999999999999998e+59)]
    [InlineData(0.3, 1.0957979948180756, -3.502524222200133, 12.245364546107732)]
    [InlineData(1.0, 0.0, -0.5772156649015329, 1.6449340668482264)]
    [InlineData(11.9, 17.25847745059552, 2.4339335368825377, 0.08766320119000419)]
    [InlineData(12.1, 17.74700727079874, 2.4513143481743374, 0.08615364647098629)]
    [InlineData(1000000000000000.0, 3.3538776394910668e+16, 34.538776394910684, 1.0000000000000005e-15)]
    public void The_log_gamma_function_matches_mpmath(double x, double value, double slope, double curvature)
    {
        var jet = Real.LogGamma(Jet1.Variable(new(x), JetVariable.Z));
        Near.Absolute(value, jet.Value[0], 1e-14 * (1 + Math.Abs(value)));
        Near.Relative(slope, jet.Z[0], 1e-13);
        Near.Relative(curvature, jet.Zz[0], 1e-13);
    }

    [Theory]
    [InlineData(-1000000.0, -500000000014.73444, 1000000.000001, -0.999999999999)]
    [InlineData(-3.0, -6.607726221510349, 3.2830986549304364, -0.9294408132147319)]
    [InlineData(0.5, -0.3689464152886564, 0.5091604338370335, -0.5138245643036329)]
    [InlineData(20.0, -2.7536241186062337e-89, 5.520948362159764e-88, -1.1041896724319527e-86)]
    public void The_normal_tail_matches_mpmath(double x, double value, double slope, double curvature)
    {
        var jet = Real.LogPhi(Jet1.Variable(new(x), JetVariable.Z));
        Near.Relative(value, jet.Value[0], 1e-12);
        Near.Relative(slope, jet.Z[0], 1e-12);
        Near.Relative(curvature, jet.Zz[0], 1e-12);
    }

    [Theory]
    [InlineData(-300)]
    [InlineData(-0.7)]
    [InlineData(-0.6)]
    [InlineData(-1e-40)]
    public void Switching_tails_twice_leads_back(double logChance)
    {
        var back = Real.Log1mExp(Real.Log1mExp(Jet1.Variable(new(logChance), JetVariable.Z)));
        Near.Relative(logChance, back.Value[0], 1e-13);
        Near.Relative(1, back.Z[0], 1e-13);
        Near.Absolute(0, back.Zz[0], 1e-12 * Math.Max(1, -1 / logChance));
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
