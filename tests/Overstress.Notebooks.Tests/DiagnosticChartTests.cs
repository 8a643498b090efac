using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Data.Analysis;

namespace Overstress.Notebooks.Tests;

public sealed class DiagnosticChartTests
{
    [Fact]
    public void Turnbull_gives_the_isotonic_shares_of_units_inspected_once()
    {
        // 2, 6, 4 and 8 of 10 were found failed; the middle two violate the order and pool to 5.
        var rows = new[] { 2, 6, 4, 8 }.SelectMany(
            (failed, i) =>
                new[]
                {
                    Observation.FailedBetween(0, i + 1, count: failed),
                    Observation.Survived(i + 1, count: 10 - failed),
                }
        );
        Assert.Equal(
            [(1, 0.2), (2, 0.5), (4, 0.8)],
            PlottingPositions.Of(rows).Select(point => (point.Time, Math.Round(point.Share, 4)))
        );
    }

    [Fact]
    public void Turnbull_agrees_with_Kaplan_and_Meier_where_an_interval_hides_nothing()
    {
        Observation[] rest =
        [
            Observation.Failed(2),
            Observation.Survived(2),
            Observation.Failed(3, count: 2),
            Observation.Survived(4),
            Observation.Failed(5),
            Observation.Survived(6),
        ];
        Assert.Equal(
            PlottingPositions
                .Of([Observation.Failed(1), .. rest])[1..]
                .Select(point => (point.Time, Math.Round(point.Share, 5))),
            PlottingPositions
                .Of([Observation.FailedBetween(0, 1), .. rest])[1..]
                .Select(point => (point.Time, Math.Round(point.Share, 5)))
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Censored_residuals_follow_the_line_only_under_the_right_model(bool inspected)
    {
        var test = ManyLevels(inspected);
        double Miss(Family family) =>
            Points(DiagnosticCharts.Residuals(family.With(Acceleration.InversePower(1)).Fit(test)))
                .Where(point => point.X is > 0.05 and < 1.5)
                .Max(point => Math.Abs(Math.Log(point.Y / point.X)));

        Assert.InRange(Miss(Family.Weibull), 0, 0.15);
        Assert.InRange(Miss(Family.Exponential), 0.5, 10);
    }

    [Fact]
    public void Hundreds_of_levels_make_a_small_plot_on_the_true_line_at_use()
    {
        var chart = LifeCharts.Probability(
            Family.Weibull.With(Acceleration.InversePower(1)).Fit(ManyLevels(false)),
            "t"
        );

        Assert.InRange(chart.ToHtml().Length, 0, 25_000);
        Assert.All(Points(chart).Where(point => point.Y > -2), point =>
            Assert.Equal(2 * Math.Log(point.X / 100), point.Y, 0.2)
        );
    }

    [Fact]
    public void With_two_stresses_each_unit_is_carried_to_the_use_value_of_the_other()
    {
        var model = Family
            .Exponential.With(Acceleration.By(Link.InversePower, Link.InversePower, (1, 1)))
            .Fix("slope2", -2);
        var fit = model.Fit(new([Observation.Failed(10, (2, 3)), Observation.Failed(5, (4, 2))]));

        Assert.Equal([(2, 90), (4, 20)], Points(LifeCharts.LifeStress(fit, "s", "t"), "Failed"));
    }

    [Fact]
    public void With_no_failure_each_chart_says_why_it_is_absent()
    {
        var file = LifeFile.From(
            new DataFrame(
                new DoubleDataFrameColumn("time", [5.0, 6]),
                new DoubleDataFrameColumn("status", [0.0, 0]),
                new DoubleDataFrameColumn("stress", [2.0, 3])
            )
        );
        var analysis = new Analysis(Family.Weibull.With(Acceleration.InversePower(1)).Fit(file.Test));

        Assert.Contains("no unit failed", DiagnosticCharts.Probability(analysis.Fit, file).ToString());
        Assert.All(
            [DiagnosticCharts.LifeStress(analysis, file), DiagnosticCharts.Residuals(analysis.Fit), analysis.Show()],
            shown => Assert.Contains("no estimate", shown.ToString())
        );
    }

    // Weibull lives with shape 2 and scale 100 / stress, at 500 levels, censored at 40.
    private static LifeTest ManyLevels(bool inspected)
    {
        var random = new Random(1);
        return new(
            from unit in Enumerable.Range(0, 20_000)
            let stress = 2 + (unit % 500 / 250.0)
            let life = 100 / stress * Math.Sqrt(-Math.Log(random.NextDouble()))
            let before = 5 * Math.Floor(life / 5)
            select life > 40 ? Observation.Survived(40, stress)
            : inspected ? Observation.FailedBetween(before, before + 5, stress)
            : Observation.Failed(life, stress)
        );
    }

    private static (double X, double Y)[] Points(IDisplay chart, string? name = null)
    {
        var trace = JsonNode.Parse(Regex.Match(chart.ToHtml(), "application/json\">(.*?)</script>").Groups[1].Value)![
            "data"
        ]!
            .AsArray()
            .First(each => name is null || (string?)each!["name"] == name)!;
        return [.. trace["x"]!.AsArray().Zip(trace["y"]!.AsArray(), (x, y) => ((double)x!, (double)y!))];
    }
}
