using Microsoft.Data.Analysis;

namespace Overstress.Notebooks.Tests;

public sealed class DiagnosticChartTests
{
    private static readonly Acceleration PowerLaw = Acceleration.InversePower(use: 1);

    [Fact]
    public void Turnbull_gives_the_isotonic_shares_of_units_inspected_once()
    {
        static Observation[] TenInspected(double time, int failed) =>
            [Observation.FailedBetween(0, time, count: failed), Observation.Survived(time, count: 10 - failed)];

        // The middle two violate the order, and pool to 5 of 10.
        Observation[] rows =
        [
            .. TenInspected(time: 1, failed: 2),
            .. TenInspected(time: 2, failed: 6),
            .. TenInspected(time: 3, failed: 4),
            .. TenInspected(time: 4, failed: 8),
        ];
        Assert.Equal([(1, 0.2), (2, 0.5), (4, 0.8)], RoundedPositions(rows, decimals: 4));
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
        var kaplanMeier = RoundedPositions([Observation.Failed(1), .. rest], decimals: 5);
        var turnbull = RoundedPositions([Observation.FailedBetween(0, 1), .. rest], decimals: 5);
        Assert.Equal(kaplanMeier[1..], turnbull[1..]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Censored_residuals_follow_the_line_only_under_the_right_model(bool inspected)
    {
        var test = ManyLevels(inspected);
        double LargestMiss(Family family)
        {
            var chart = DiagnosticCharts.Residuals(family.With(PowerLaw).Fit(test));
            var middle = Figure.Of(chart).Layers[0].Points.Where(point => point.X > 0.05 && point.X < 1.5);
            return middle.Max(point => Math.Abs(Math.Log(point.Y / point.X)));
        }

        Assert.InRange(LargestMiss(Family.Weibull), 0, 0.15);
        Assert.InRange(LargestMiss(Family.Exponential), 0.5, 10);
    }

    [Fact]
    public void Hundreds_of_levels_make_a_small_plot_on_the_true_line_at_use()
    {
        var fit = Family.Weibull.With(PowerLaw).Fit(ManyLevels(inspected: false));
        var chart = LifeCharts.Probability(fit, "t");

        Assert.InRange(chart.ToHtml().Length, 0, 25_000);
        var beyondLowTail = Figure.Of(chart).Layers[0].Points.Where(point => point.Y > -2);
        Assert.All(beyondLowTail, point => Assert.Equal(2 * Math.Log(point.X / 100), point.Y, 0.2));
    }

    [Fact]
    public void With_two_stresses_each_unit_is_carried_to_the_use_value_of_the_other()
    {
        var twoPowerLaws = Acceleration.By(Link.InversePower, Link.InversePower, use: (1, 1));
        var model = Family.Exponential.With(twoPowerLaws).Fix("slope2", -2);
        var test = new LifeTest([Observation.Failed(10, stress: (2, 3)), Observation.Failed(5, stress: (4, 2))]);

        var figure = Figure.Of(LifeCharts.LifeStress(model.Fit(test), "s", "t"));
        Assert.Equal([(2, 90), (4, 20)], figure.LayersNamed("Failed")[0].Points);
    }

    [Fact]
    public void With_no_failure_each_chart_says_why_it_is_absent()
    {
        var frame = new DataFrame(
            new DoubleDataFrameColumn("time", [5.0, 6]),
            new DoubleDataFrameColumn("status", [0.0, 0]),
            new DoubleDataFrameColumn("stress", [2.0, 3])
        );
        var file = LifeFile.From(frame);
        var analysis = new Analysis(Family.Weibull.With(PowerLaw).Fit(file.Test));

        Assert.Contains("no unit failed", DiagnosticCharts.Probability(analysis.Fit, file).ToString());
        Assert.Contains("no estimate", DiagnosticCharts.LifeStress(analysis, file).ToString());
        Assert.Contains("no estimate", DiagnosticCharts.Residuals(analysis.Fit).ToString());
        Assert.Contains("no estimate", analysis.Show().ToString());
    }

    private static (double Time, double Share)[] RoundedPositions(Observation[] rows, int decimals) =>
        [.. PlottingPositions.Of(rows).Select(position => (position.Time, Math.Round(position.Share, decimals)))];

    // Weibull lives with shape 2 and scale 100 / stress, at 500 levels.
    private static LifeTest ManyLevels(bool inspected)
    {
        var random = new Random(1);
        var rows = new List<Observation>();
        for (var unit = 0; unit < 20_000; unit++)
        {
            var stress = 2 + (unit % 500 / 250.0);
            var life = 100 / stress * Math.Sqrt(-Math.Log(random.NextDouble()));
            rows.Add(Observed(life, stress, inspected));
        }

        return new LifeTest(rows);
    }

    private static Observation Observed(double life, double stress, bool inspected)
    {
        const double EndOfTest = 40;
        const double BetweenInspections = 5;
        if (life > EndOfTest)
        {
            return Observation.Survived(EndOfTest, stress);
        }

        if (!inspected)
        {
            return Observation.Failed(life, stress);
        }

        var lastSeenWorking = BetweenInspections * Math.Floor(life / BetweenInspections);
        return Observation.FailedBetween(lastSeenWorking, lastSeenWorking + BetweenInspections, stress);
    }
}
