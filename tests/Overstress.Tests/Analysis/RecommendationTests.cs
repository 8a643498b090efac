namespace Overstress.Tests;

public class RecommendationTests
{
    private static readonly Acceleration Power = Acceleration.InversePower(10);
    private static readonly Questions ProfileAndBayes = new()
    {
        Intervals = [IntervalMethod.Profile, IntervalMethod.Bayes],
    };

    [Theory]
    [InlineData(19, IntervalMethod.Bayes)]
    [InlineData(20, IntervalMethod.Profile)]
    public void With_a_maximum_the_number_of_failures_decides(int failures, IntervalMethod expected)
    {
        var analysis = new Analysis(OneSample(failures), ProfileAndBayes);
        Assert.Equal(expected, analysis.Recommended);
        Assert.Equal(expected, Analysis.Recommend(failures));
    }

    [Fact]
    public void With_failures_at_the_top_level_alone_profile_is_recommended()
    {
        var test = new LifeTest([.. Failures([40, 55, 70, 90], stress: 40), Observation.Survived(100, 20, count: 10)]);

        var analysis = new Analysis(Family.Weibull.With(Power).Fit(test), ProfileAndBayes);

        Assert.Equal(FitStatus.NoMaximum, analysis.Fit.Status);
        Assert.Contains(IntervalMethod.Bayes, analysis.Lives[0].Intervals.Keys);
        Assert.Equal(IntervalMethod.Profile, analysis.Recommended);
    }

    [Fact]
    public void With_only_a_limiting_model_profile_is_recommended()
    {
        // Evenly spaced lives have a hazard that rises faster than any finite power allows.
        var test = new LifeTest(Failures([6, 7, 8, 9, 10]));

        var analysis = new Analysis(Family.ExtendedExponential.With(Acceleration.None).Fit(test), ProfileAndBayes);

        Assert.NotNull(analysis.Fit.Limit);
        Assert.Equal(IntervalMethod.Profile, analysis.Recommended);
    }

    [Theory]
    [InlineData(9, IntervalMethod.Wald, true)]
    [InlineData(9, IntervalMethod.Profile, true)]
    [InlineData(9, IntervalMethod.Bayes, false)]
    [InlineData(20, IntervalMethod.Profile, false)]
    public void Few_failures_without_a_Bayes_interval_are_warned_of(int failures, IntervalMethod method, bool warns)
    {
        var analysis = new Analysis(OneSample(failures), new Questions { Intervals = [method] });
        Assert.Equal(warns, Warns(analysis, "Ask for the Bayes interval"));
    }

    [Theory]
    [InlineData(35, false, true)]
    [InlineData(35, true, false)]
    [InlineData(40, false, false)]
    public void Few_failures_in_the_first_step_are_warned_of(double change, bool isSlopeKnown, bool warns)
    {
        var model = Family.Weibull.With(Power.InSteps([change], [20, 40]));
        var test = new LifeTest(Failures([15, 30, 40, 43, 47, 50, 56, 61, 70]));
        var fit = isSlopeKnown ? model.Fix("slope", -1).Fit(test) : model.Fit(test);
        Assert.Equal(warns, Warns(new Analysis(fit), "failures in the first step"));
    }

    private static bool Warns(Analysis analysis, string words) =>
        analysis.Warnings.Any(warning => warning.Contains(words, StringComparison.Ordinal));

    private static IEnumerable<Observation> Failures(double[] times, double stress = 0) =>
        times.Select(time => Observation.Failed(time, stress));

    private static Fit OneSample(int failures)
    {
        var rows = Enumerable.Range(1, failures).Select(time => Observation.Failed(time));
        return Family.Weibull.With(Acceleration.None).Fit(new LifeTest(rows));
    }
}
