namespace Overstress.Tests.Differential;

/// <summary>
/// Profile limits that lie too far out for the reference's doubles. The expected values come from a separate search
/// in 34 digits, whose last point was checked in 60.
/// </summary>
public class FarLimitTests
{
    /// <summary>Each value is where the limit settles as the ew's log power is led to a million.</summary>
    [Theory]
    [InlineData(657, 19.059)]
    [InlineData(789, 28.892)]
    [InlineData(1240, 20.900)]
    [InlineData(2637, 24.854)]
    [InlineData(2758, 28.032)]
    public void A_far_limit_that_the_family_nears_slowly_is_not_called_open(int number, double logUpper) =>
        Near.Absolute(logUpper, Math.Log(LimitsOfB10(number).Upper), 1e-3);

    /// <summary>
    /// As the hazard factor grows, lives at use stress draw together at a time of inspection. B10 cannot pass it, since
    /// units that had failed by then would be too unlikely.
    /// </summary>
    [Theory]
    [InlineData(112, 144.8)]
    [InlineData(2413, 177.8)]
    public void Lives_that_draw_together_take_the_limit_to_their_one_time(int number, double inspection) =>
        Near.Absolute(Math.Log(inspection), Math.Log(LimitsOfB10(number).Upper), 2e-4);

    /// <summary>The deviance stays level as a shape grows, and log B10 falls in step with its log.</summary>
    [Theory]
    [InlineData(252)]
    [InlineData(1338)]
    [InlineData(1515)]
    [InlineData(2465)]
    [InlineData(3717)]
    public void A_ridge_that_rounding_cuts_short_leaves_the_side_open(int number) =>
        Assert.Equal(0, LimitsOfB10(number).Lower);

    /// <summary>The first step is at use stress, so along the ridge B10 nears the end of that step.</summary>
    [Theory]
    [InlineData(2736, 100)]
    [InlineData(3435, 50)]
    [InlineData(3986, 200)]
    public void A_life_with_a_bound_of_its_own_keeps_it_on_a_ridge(int number, double endOfFirstStep) =>
        Near.Absolute(endOfFirstStep, LimitsOfB10(number).Lower, 1e-3);

    /// <summary>That none of 12 units fail, when a tenth should at once, costs a deviance of only 2.53.</summary>
    [Fact]
    public void A_cause_with_no_failures_may_strike_at_once_if_the_units_are_few() =>
        Assert.Equal(0, LimitsOfB10(2758).Lower);

    /// <summary>Searches that leave the multiplier far out reach only e^7.76.</summary>
    [Fact]
    public void A_cause_that_has_run_off_is_brought_back_to_look_for_a_limit() =>
        Near.Absolute(7.899, Math.Log(LimitsOfB10(3717).Upper), 1e-3);

    [Fact]
    public void A_search_that_is_stuck_far_on_the_other_side_does_not_open_a_side()
    {
        var fit = Fitted(3541);
        var time = 2500;
        Assert.True(fit.ProfileInterval(Quantity.Life(10)).Upper < time);
        Assert.True(fit.ProfileInterval(Quantity.Reliability(time)).Upper < 0.9);
    }

    private static Interval LimitsOfB10(int number) => Fitted(number).ProfileInterval(Quantity.Life(10));

    private static Fit Fitted(int number)
    {
        var randomCase = RandomCase.Numbered(number);
        return randomCase.LibraryModel().Fit(randomCase.LibraryTest());
    }
}
