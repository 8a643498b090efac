namespace Overstress.Tests;

public class WarningWordingTests
{
    [Theory]
    [InlineData(false, 74301.2, "74300")]
    [InlineData(false, 9626.41, "9626")]
    [InlineData(true, 0.882634, "0.8826")]
    [InlineData(true, 0.99998766, "0.9999877")]
    [InlineData(true, 1, "1")]
    public void A_warning_keeps_the_digits_that_count(bool isReliability, double value, string expected)
    {
        var test = new LifeTest([Observation.Failed(10), Observation.Failed(30)]);
        var questions = new Questions { Times = [5], Intervals = [IntervalMethod.Wald] };
        var analysis = new Analysis(Family.Exponential.With(Acceleration.None).Fit(test), questions);
        var finding = isReliability ? analysis.Reliabilities[0] : analysis.Lives[0];
        Assert.Equal(expected, WarningNumbers.Of(analysis, finding, value));
    }

    [Fact]
    public void One_of_several_factors_is_named_by_its_level()
    {
        var test = new LifeTest([Observation.Failed(90, 1), Observation.Failed(30, 2), Observation.Survived(20, 3)]);
        var fit = Family.Exponential.With(Acceleration.LevelByLevel(1, 2, 3)).Fit(test);
        Assert.Contains("so the acceleration factor at stress 3 (factor2) has no lower limit", fit.Reason);
    }
}
