namespace Overstress.Notebooks.Tests;

public class UnitChartTests
{
    private const double Gap = double.NaN;

    [Fact]
    public void Each_unit_has_a_line_and_removed_units_stand_above_their_failure()
    {
        var test = LifeTest.Progressive([2, 5], Scheme.Progressive(5, [2, 1]));
        var figure = Figure.Of(UnitChart.Of("Test", test, "Time (h)"));

        var lines = Assert.Single(figure.LayersNamed("On test"));
        Assert.Equal([0, 2, Gap, 0, 2, Gap, 0, 2, Gap, 0, 5, Gap, 0, 5, Gap], lines.X);
        Assert.Equal([1, 1, Gap, 2, 2, Gap, 3, 3, Gap, 4, 4, Gap, 5, 5, Gap], lines.Y);

        var failed = Assert.Single(figure.LayersNamed("Failed"));
        Assert.Equal([2, 5], failed.X);
        Assert.Equal([1, 4], failed.Y);

        var removed = Assert.Single(figure.LayersNamed("Removed, still working"));
        Assert.Equal([2, 2, 5], removed.X);
        Assert.Equal([2, 3, 5], removed.Y);
    }

    [Fact]
    public void A_failure_between_inspections_spans_them_under_its_cause()
    {
        var test = new LifeTest([Observation.FailedBetween(3, 7, cause: "wear")]);
        var layers = Figure.Of(UnitChart.Of("Test", test, "Time (h)")).LayersNamed("Failed: wear");

        Assert.Equal(2, layers.Length);
        var mark = layers[0];
        var stretch = layers[1];
        Assert.Equal([7], mark.X);
        Assert.Equal([1], mark.Y);
        Assert.Equal([3, 7, Gap], stretch.X);
        Assert.Equal([1, 1, Gap], stretch.Y);
    }

    [Theory]
    [InlineData(201)]
    [InlineData(1.5)]
    public void Too_many_units_or_parts_of_one_are_refused(double count)
    {
        var test = new LifeTest([Observation.Failed(1, count: count)]);
        var error = Assert.Throws<ArgumentException>(() => UnitChart.Of("Test", test, "Time (h)"));
        Assert.Contains("up to 200 whole units", error.Message);
    }
}
