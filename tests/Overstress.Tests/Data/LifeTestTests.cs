using Microsoft.Data.Analysis;

namespace Overstress.Tests;

public class LifeTestTests
{
    [Fact]
    public void A_data_frame_carries_every_kind_of_row_there_and_back()
    {
        Observation[] rows =
        [
            Observation.Failed(3, new Stress(80, 2), count: 2, cause: "a+b"),
            Observation.Survived(9, new Stress(90, 1), count: 4),
            Observation.FailedBetween(0, 5, new Stress(80, 1), count: 1, cause: "a"),
        ];
        var test = LifeTest.From(new LifeTest(rows).ToFrame());
        Assert.Equal(rows, test.Observations);
        Assert.Equal(["a", "b"], test.Causes);
        Assert.Equal(7, test.Units);
        Assert.Equal(3, test.Failures);
        Assert.Equal(2, test.ForCause("b").Failures);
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
        double[] times = [4, time];
        var frame = new DataFrame(new DoubleDataFrameColumn("time", times));
        var message = Assert.Throws<InvalidInputException>(() => LifeTest.From(frame)).Message;
        Assert.Contains("row 2", message, StringComparison.OrdinalIgnoreCase);
        Assert.Contains(remedy, message);
    }

    [Fact]
    public void Kaplan_Meier_matches_a_table_worked_by_hand()
    {
        Observation[] rows =
        [
            Observation.Failed(5),
            Observation.Survived(2),
            Observation.Failed(2, count: 2),
            Observation.Survived(4),
            Observation.Survived(7),
        ];
        var steps = KaplanMeier.Estimate(new LifeTest(rows));

        // 2 of 6 fail at time 2, and 1 of 2 at time 5. Greenwood's sum is that of d / (n (n − d)).
        var reliability = 1.0 / 3;
        var greenwoodSum = 2.0 / (6 * 4) + 1.0 / (2 * 1);
        Assert.Equal([6.0, 2.0], steps["atRisk"].Cast<double>());
        Near.Relative(reliability, (double)steps["reliability"][1], 1e-14);
        Near.Relative(reliability * Math.Sqrt(greenwoodSum), (double)steps["standardError"][1], 1e-14);
        Near.Relative(0.5, (double)steps["plottingPosition"][1], 1e-14);
    }
}
