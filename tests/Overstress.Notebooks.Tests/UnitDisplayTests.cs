namespace Overstress.Notebooks.Tests;

public sealed class UnitDisplayTests
{
    private static readonly LifeTest Sample = new(
        Enumerable.Range(1, 30).Select(i => Observation.Failed(100.0 * i, stress: 30 - 10 * (i / 11)))
    );

    [Theory]
    [InlineData("h", @"at the use stress 5 kV, .*fail by [\d\s]+ h \(95% log-Wald interval [\d\s]+ to [\d\s]+ h\)")]
    [InlineData("thousands of cycles", @"outlives 20\s000 thousand cycles is")]
    [InlineData("", @"fail by a time of [\d\s]+ \(.*outlives a time of 20\s000 is.*Times are in the unit of the data")]
    public void The_answer_reads_well_with_any_unit_or_none(string unit, string pattern)
    {
        var html = AnalysisOf(Sample.MeasuredIn(unit, "kV")).Answer().ToHtml();
        var text = System.Text.RegularExpressions.Regex.Replace(html, "<[^>]*>|\n", "");
        Assert.Matches($"(?i){pattern}", text);
    }

    [Fact]
    public void A_unit_stays_text_in_tables_sentences_and_charts()
    {
        var analysis = AnalysisOf(Sample.MeasuredIn("<i>**h", "<u>V"));
        var file = LifeFile.From(Sample.ToFrame());
        var probability = DiagnosticCharts.Probability(analysis.Fit, file);

        var html = Display.All(analysis.Show(), probability, DiagnosticCharts.LifeStress(analysis, file)).ToHtml();

        Assert.Contains("B10 (&lt;i&gt;**h)", html);
        Assert.Contains("scale (&lt;i&gt;**h)", html);
        Assert.DoesNotMatch("<i>|<u>", html);
        var figure = Figure.Of(probability);
        Assert.Equal("Life (&lt;i&gt;**h)", (string?)figure.Layout["xaxis"]!["title"]!["text"]);
        Assert.NotEmpty(figure.LayersNamed("10 &lt;u&gt;V"));
    }

    [Fact]
    public void Limits_that_bound_nothing_get_a_sentence_and_no_table()
    {
        var fit = Family.Weibull.With(Acceleration.InversePower(use: 5)).Fit(new([Observation.Survived(9, 10, 20)]));
        var html = new Analysis(fit).Intervals().ToHtml();
        Assert.Contains("no limit on any answer", html);
        Assert.DoesNotContain("<table", html);
    }

    [Fact]
    public void Plotting_positions_are_those_of_the_library()
    {
        var random = new Random(3);
        Observation Row(int time) =>
            random.Next(3) == 0 ? Observation.Survived(time, count: 2) : Observation.Failed(time, count: 0.5);

        Observation[] rows = [.. Enumerable.Range(0, 300).Select(_ => Row(time: 1 + random.Next(90)))];
        var steps = KaplanMeier.Estimate(new LifeTest(rows));

        var positions = PlottingPositions.Of(rows);

        Assert.Equal(steps["time"].Cast<double>(), positions.Select(position => position.Time));
        Assert.Equal(steps["plottingPosition"].Cast<double>(), positions.Select(position => position.Share));
    }

    private static Analysis AnalysisOf(LifeTest test) =>
        new(
            Family.Weibull.With(Acceleration.InversePower(use: 5)).Fit(test),
            new Questions { Times = [20_000], Intervals = [IntervalMethod.Wald] }
        );
}
