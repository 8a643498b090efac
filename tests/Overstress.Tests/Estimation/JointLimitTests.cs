using Overstress.Tests.Differential;

namespace Overstress.Tests;

/// <summary>
/// Profile limits of inspected causes that lie at extreme shapes. Each must reach a value that the differential test's
/// reference accepts. The reference itself is too slow on these cases to run here.
/// </summary>
public class JointLimitTests
{
    [Theory]
    [InlineData(3687, "shape[b]", 0.0013917)]
    [InlineData(3886, "shape[a]", 8.32e-7)]
    public void A_shape_can_fall_while_the_steps_grow_steeper(int number, string shape, double accepted) =>
        Assert.InRange(FitOf(number).ProfileInterval(shape).Lower, 0, accepted);

    /// <summary>Four of six units had failed by time 68.6, so B10 can come up to that time but not pass it.</summary>
    [Fact]
    public void A_life_can_come_up_to_the_first_inspection() =>
        Assert.InRange(FitOf(2724).ProfileInterval(Quantity.Life(10)).Upper, 68.47, 68.61);

    /// <summary>The accepted point at 118.517 has a deviance of 3.821, so the limit is barely beyond it.</summary>
    [Fact]
    public void A_limit_can_lie_where_lives_end_at_an_inspection() =>
        Assert.InRange(FitOf(2615).ProfileInterval(Quantity.Life(10)).Upper, 118.517, 118.8);

    private static Fit FitOf(int number)
    {
        var randomCase = RandomCase.Numbered(number);
        return randomCase.LibraryModel().Fit(randomCase.LibraryTest());
    }
}
