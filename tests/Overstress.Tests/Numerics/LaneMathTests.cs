using Lanes = System.Numerics.Vector<double>;

namespace Overstress.Tests;

public class LaneMathTests
{
    private const double TwoUnits = 4.5e-16;

    [Fact]
    public void Exp_and_log_agree_with_the_runtime_over_the_whole_range()
    {
        var random = new SeededRandom(1);
        for (var i = 0; i < 200_000; i++)
        {
            var x = (random.NextDouble() - 0.51) * (i % 2 == 0 ? 1446 : 4);
            Near.Absolute(Math.Exp(x), LaneMath.Exp(new Lanes(x))[0], TwoUnits * Math.Exp(x) + double.Epsilon);
            Near.Relative(Math.Log(Math.Exp(x)), LaneMath.Log(new Lanes(Math.Exp(x)))[0], TwoUnits);
        }
    }

    [Fact]
    public void Special_values_come_out_as_in_the_runtime() =>
        Assert.All(
            [
                0,
                -0.0,
                -1,
                709.9,
                -800,
                1e300,
                double.Epsilon,
                double.NaN,
                double.PositiveInfinity,
                double.NegativeInfinity,
            ],
            x =>
            {
                Assert.Equal(Math.Exp(x), LaneMath.Exp(new Lanes(x))[0], 15);
                Assert.Equal(Math.Log(x), LaneMath.Log(new Lanes(x))[0], 12);
            }
        );

    [Fact]
    public void Log1p_agrees_with_a_corrected_logarithm_over_the_whole_range()
    {
        var random = new SeededRandom(1);
        for (var i = 0; i < 100_000; i++)
        {
            var large = Math.Exp((random.NextDouble() - 0.5) * 1419.5);
            var small = 1.5 * random.NextDouble() - 0.5;
            var nearMinusOne = Math.Exp(-36 * random.NextDouble()) - 1;
            Assert.All([large, small, nearMinusOne], x => Near.Relative(Log1p(x), LaneMath.Log1p(x), TwoUnits));
            Near.Relative(Log1p(small), LaneMath.Log1pNearZero(new Lanes(small))[0], TwoUnits);
        }

        double[] special = [-1, -2, double.MaxValue, double.PositiveInfinity, double.NegativeInfinity, double.NaN];
        Assert.All(special, x => Assert.Equal(Math.Log(1 + x), LaneMath.Log1p(x), 12));

        static double Log1p(double x) => Math.Log(1 + x) + (x - (1 + x - 1)) / (1 + x);
    }

    // From mpmath.
    [Theory]
    [InlineData(1e-18, 1e-18, 1e-18)]
    [InlineData(-1e-5, -9.999950000166666e-06, -1.0000050000333337e-05)]
    [InlineData(0.3, 0.3498588075760031, 0.26236426446749106)]
    [InlineData(-0.35, -0.29531191028128656, -0.4307829160924542)]
    public void Expm1_and_log1p_keep_their_digits(double x, double expm1, double log1p)
    {
        Near.Relative(expm1, LaneMath.Expm1(x), TwoUnits);
        Near.Relative(log1p, LaneMath.Log1p(x), TwoUnits);
    }
}
