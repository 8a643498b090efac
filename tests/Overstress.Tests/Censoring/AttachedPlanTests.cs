using static Overstress.Observation;

namespace Overstress.Tests;

/// <summary>A plan is attached to real rows only if they could have come from it.</summary>
public class AttachedPlanTests
{
    private static readonly ProgressiveScheme OneEach = Scheme.Progressive(10, [1, 1, 1, 1, 1]);

    /// <summary>Removals ended after the second failure.</summary>
    private static readonly LifeTest Adapted = LifeTest.Progressive(
        [12, 31, 47, 58, 80],
        Scheme.Progressive(10, [1, 1, 0, 0, 3]),
        stress: 85
    );

    [Theory]
    [InlineData(31)]
    [InlineData(46.9)]
    public void Rows_that_follow_the_rule_take_its_plan_in_any_order(double time)
    {
        var scheme = OneEach.RemoveOnlyUntil(time);
        var rows = new LifeTest(Adapted.Observations.Reverse()).MeasuredIn("h");
        var test = rows.WithPlan(scheme);

        Assert.Equal((new Stress(85, 0), scheme), Assert.Single(test.Plan!.Groups));
        Assert.Equal(rows.Observations, test.Observations);
        Assert.Equal("h", test.TimeUnit);
    }

    [Fact]
    public void The_first_difference_is_named()
    {
        AssertRefused("at time 31, after 2 failures, it takes 0", Adapted, OneEach.RemoveOnlyUntil(30));
        AssertRefused("at time 47, after 3 failures, it takes 1", Adapted, OneEach);
        AssertRefused("at time 70, after 4 failures, it takes 4", Adapted, OneEach.RemoveOnlyUntil(40, finalTime: 70));
        AssertRefused("they have 10 units, and it has 12", Adapted, Scheme.Complete(12));
        AssertRefused("failed at exactly 12", Adapted, Scheme.Inspections(10, [12, 80]));
        AssertRefused("they have 5 failures, and it has 6", Adapted, Scheme.BinomialRemovals(10, 6, 0.5));
        AssertRefused("but the test has 85", Adapted, new TestPlan((90, OneEach)));
        AssertRefused("weights", new LifeTest([Failed(1, count: 1.5), Failed(2, count: 0.5)]), Scheme.Complete(2));
    }

    [Fact]
    public void The_plain_schemes_can_be_attached_too()
    {
        var truth = Family.Weibull.With(Acceleration.None).At(("scale", 100), ("shape", 2));
        Scheme[] schemes =
        [
            Scheme.TypeI(10, 70),
            Scheme.BinomialRemovals(10, 4, 0.3),
            OneEach.FirstFailure(3),
            OneEach.FirstFailure(3).StopAtEarlier(30),
        ];
        foreach (var scheme in schemes)
        {
            var test = truth.Simulate(scheme, new SeededRandom(1));
            Assert.Same(scheme, test.WithPlan(scheme).Plan!.Groups[0].Scheme);
        }
    }

    [Fact]
    public void Failures_tied_with_each_other_and_with_the_time_come_before_it()
    {
        var test = new LifeTest([Failed(5), Failed(30, count: 2), Survived(30, count: 3)]);

        Assert.NotNull(test.WithPlan(Scheme.TypeII(6, 1).StopAtLater(30)).Plan);
        AssertRefused("another is tied at time 30", test, Scheme.TypeII(6, 2));
    }

    [Fact]
    public void An_inspection_that_found_nothing_needs_no_row()
    {
        var test = new LifeTest([FailedBetween(10, 20, count: 3), Survived(20, count: 2), Survived(40, count: 3)]);

        Assert.NotNull(test.WithPlan(Scheme.Inspections(8, [10, 20, 30, 40], shares: [0, 0.5, 0])).Plan);
        AssertRefused("failed between 10 and 20", test, Scheme.Inspections(8, [20, 40], removals: [2]));
        AssertRefused("the scheme times each failure", test, Scheme.TypeI(8, 40));
    }

    private static void AssertRefused(string words, LifeTest test, TestPlan plan) =>
        Assert.Contains(words, Assert.Throws<InvalidInputException>(() => test.WithPlan(plan)).Message);
}
