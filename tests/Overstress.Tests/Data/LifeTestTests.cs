using Microsoft.Data.Analysis;

namespace Overstress.Tests;

public class LifeTestTests
{
    [Fact]
    public void A_data_frame_carries_every_kind_of_row_there_and_back()
    {
        Observation[] rows =
        [
            Observation.Failed(3, (80, 2), 2, "a+b"),
            Observation.Survived(9, (90, 1), 4),
            Observation.FailedBetween(0, 5, (80, 1), 1, "a"),
        ];
        var test = LifeTest.From(new LifeTest(rows).ToFrame());
        Assert.Equal(rows, test.Observations);
        Assert.Equal(["a", "b"], test.Causes);
        Assert.Equal((7, 3, 2), (test.Units, test.Failures, test.ForCause("b").Failures));
    }

    [Fact]
    public void Removals_at_the_failures_give_the_plan()
    {
        var scheme = (ProgressiveScheme)Examples.Transformers("progressive").Plan!.Groups[1].Scheme;
        Assert.Equal([0, 0, 0, 0, 0, 0, 0, 1, 0], scheme.Removals);
        Assert.Null(Examples.Transformers("as-listed").Plan);
    }

    [Theory]
    [InlineData(-1, "negative")]
    [InlineData(0, "interval from 0")]
    public void A_bad_time_is_named_by_its_row(double time, string remedy)
    {
        var message = Assert
            .Throws<InvalidInputException>(() =>
                LifeTest.From(new DataFrame(new DoubleDataFrameColumn("time", new[] { 4, time })))
            )
            .Message;
        Assert.Contains("row 2", message, StringComparison.OrdinalIgnoreCase);
        Assert.Contains(remedy, message);
    }

    [Fact]
    public void Kaplan_Meier_matches_a_table_worked_by_hand()
    {
        var steps = KaplanMeier.Estimate(
            new([
                Observation.Failed(5),
                Observation.Survived(2),
                Observation.Failed(2, count: 2),
                Observation.Survived(4),
                Observation.Survived(7),
            ])
        );
        Assert.Equal([6.0, 2.0], steps["atRisk"].Cast<double>());
        Near.Relative(1.0 / 3, (double)steps["reliability"][1], 1e-14);
        Near.Relative(Math.Sqrt(2.0 / 24 + 1.0 / 2) / 3, (double)steps["standardError"][1], 1e-14);
        Near.Relative(0.5, (double)steps["plottingPosition"][1], 1e-14);
    }
}
