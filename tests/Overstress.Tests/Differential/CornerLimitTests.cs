namespace Overstress.Tests.Differential;

/// <summary>Profile limits of inspected causes, where one cause's lives come to end just at an inspection.</summary>
public class CornerLimitTests
{
    [Fact]
    public void A_limit_in_a_corner_reaches_a_point_that_the_reference_accepts()
    {
        var randomCase = RandomCase.Numbered(635, large: true);
        var fit = randomCase.LibraryModel().Fit(randomCase.LibraryTest());
        var threshold = fit.LogLikelihood - Math.Pow(Interval.CriticalValue(0.95), 2) / 2;

        // The ew's log scale, slope, log shape and log power, and then the Weibull's log scale, slope and log shape.
        double[] ofCauseA = [8.231905905803709, 6716.861888419027, 10.76125801030306, -11.018993381510501];
        double[] ofCauseB = [104838.98281762583, 240434149.9130591, -11.561973737641873];
        double[] point = [.. ofCauseA, .. ofCauseB];
        Assert.True(new ReferenceLikelihood(randomCase.Model, randomCase.Rows).Verified(point) > threshold);

        // More than half of that point's units outlive the time, so its median lies beyond it.
        var time = 714.4;
        Assert.True(randomCase.Model.LogHazardAtUse(point, time) < Math.Log(Math.Log(2)));
        Assert.True(fit.ProfileInterval(Quantity.Life(50)).Upper > time);
    }
}
