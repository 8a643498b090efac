namespace Overstress.Tests;

public class PlannedGroupTests
{
    private static readonly ModelPoint Exponential = Family.Exponential.With(Acceleration.None).At(("scale", 10));

    [Fact]
    public void Exponential_spacings_add_up_to_the_duration()
    {
        var group = Planned(Exponential, new PlanGroup { Removals = [3, 0, 2] });

        Near.Relative(10 * (1.0 / 8 + 1.0 / 4 + 1.0 / 3), group.ExpectedDuration, 1e-8);
        Near.Relative(3, group.ExpectedFailuresBy(1e6), 1e-8);
        Near.Relative(8e-7, group.ExpectedFailuresBy(1e-6), 1e-5);
    }

    [Fact]
    public void A_timed_group_ends_early_if_all_its_units_fail()
    {
        var group = Planned(Exponential, new PlanGroup { Units = 1, StopTime = 7 });

        Near.Relative(10 * (1 - Math.Exp(-0.7)), group.ExpectedDuration, 1e-9);
    }

    [Fact]
    public void A_heavy_tail_has_no_expected_duration_until_the_last_units_are_removed()
    {
        var truth = Family.Loglogistic.With(Acceleration.None).At(("scale", 10), ("shape", 1));

        // The r-th of n such lives has mean scale · r / (n − r).
        Assert.Equal(double.PositiveInfinity, Planned(truth, new PlanGroup { Units = 6 }).ExpectedDuration);
        Near.Relative(20, Planned(truth, new PlanGroup { Units = 6, Failures = 4 }).ExpectedDuration, 1e-7);
    }

    [Fact]
    public void One_inspection_tells_what_a_binomial_count_does()
    {
        var chance = 1 - Math.Exp(-0.7);
        var slope = 0.7 * (1 - chance);
        var information = Exponential.ExpectedInformation(Scheme.Inspections(30, [7]));

        Near.Relative(chance * (1 - chance) / (30 * slope * slope), information.VarianceOfLog("scale"), 1e-8);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Frequent_inspections_tell_nearly_as_much_as_timed_failures(bool hasCauses)
    {
        var model = Family.Weibull.With(Acceleration.None);
        var truth = hasCauses
            ? model.ForEachCause("a", "b").At(("scale[a]", 10), ("shape[a]", 2), ("scale[b]", 14), ("shape[b]", 3))
            : model.At(("scale", 10), ("shape", 2));
        var times = Enumerable.Range(1, 200).Select(i => i * 0.06);

        var inspected = truth.ExpectedInformation(Scheme.Inspections(50, times)).DCriterion();
        var timed = truth.ExpectedInformation(Scheme.TypeI(50, 12)).DCriterion();
        Assert.InRange(inspected / timed, 1, 1.003);
    }

    [Fact]
    public void Removals_at_inspections_give_the_failures_that_simulation_does()
    {
        var group = Planned(
            Exponential,
            new PlanGroup
            {
                Units = 12,
                Inspections = [3, 8, 20],
                Removals = [4, 3],
            }
        );
        var counts = Enumerable
            .Range(0, 4000)
            .Select(i => Exponential.Simulate(group.Scheme!, new SeededRandom(5, 0, i)).Failures)
            .ToArray();

        var error = Math.Sqrt(counts.Average(count => Math.Pow(count - group.ExpectedFailures, 2)) / counts.Length);
        Near.Absolute(group.ExpectedFailures, counts.Average(), 4 * error);
    }

    private static PlannedGroup Planned(ModelPoint truth, PlanGroup group) =>
        new PlanningProblem(truth, "scale", group).Solve().Groups[0];
}
