using System.Numerics;

namespace Overstress.Tests;

/// <summary>The hazards of the standard normal law, against mpmath at 50 digits.</summary>
public class NormalTailTests
{
    [Theory]
    [InlineData(-4, 3.167174337748927e-05, -8.918906861461295, 4.000133834464469)]
    [InlineData(-1.5, 0.06914345561223398, -1.9747950775924388, 1.6387897504588507)]
    [InlineData(0, 0.6931471805599453, -0.22579135264472744, 0.7978845608028654)]
    [InlineData(0.125, 0.7979261427530241, -0.12882489045164866, 0.754127895756634)]
    [InlineData(1, 1.8410216450092636, 0.42208311180459074, 0.5251352761609812)]
    [InlineData(3, 6.607726221510349, 1.1887876883056767, 0.2830986549304365)]
    [InlineData(8.5, 39.19739642821767, 2.1534578950129966, 0.11459532016517288)]
    [InlineData(40, 804.6084420137538, 3.6895034805491154, 0.024968847207263722)]
    [InlineData(1e6, 500000000014.73444, 13.815510557965274, 9.99999999998e-07)]
    public void Hazards_keep_their_digits(double u, double cumulative, double logHazard, double excess)
    {
        var hazards = NormalTail.InLanes(new Vector<double>(u));
        Near.Relative(cumulative, hazards.Cumulative[0], 2e-15);
        Near.Relative(logHazard, hazards.LogHazard[0], 2e-15);
        Near.Relative(excess, hazards.Excess[0], 2e-15);
    }
}
