namespace Overstress.Tests;

public class PlanWarningTests
{
    private static readonly Quantity B10 = Quantity.Life(10);
    private static readonly LifeModel Heated = Family.Weibull.With(Acceleration.Arrhenius(use: 40));

    [Fact]
    public void A_group_that_runs_out_of_units_is_told_when()
    {
        var truth = Family.Exponential.With(Acceleration.Factor()).At(("scale", 1000), ("factor", 10));
        var plan = new PlanningProblem(truth, B10, Timed(0, 3000), Timed(1, 3000)) { Units = 20 }.Solve();
        var given = plan.Judge(new TestPlan((0, Scheme.TypeI(10, 3000)), (1, Scheme.TypeI(10, 3000))));

        // The last of 10 lives with mean 100 is below −100 ln(1 − 0.99^0.1) = 690.3 with the chance 0.99.
        Assert.Equal("Stop at time 3000", ChosenPlan.Instructions(given.Groups[0]));
        Assert.Contains("99% sure by time 690.3; stop at time 3000", ChosenPlan.Instructions(given.Groups[1]));
    }

    [Fact]
    public void A_starved_group_is_named_with_a_remedy_that_works()
    {
        var truth = Family.Weibull.With(Acceleration.Factor()).At(("shape", 1.5), ("scale", 1000), ("factor", 5));
        var problem = new PlanningProblem(truth, B10, Timed(0, 300), Timed(1, 300)) { Units = 50 };

        var warning = problem.Solve().Simulate(replications: 300).Warnings[0];
        var mended = (problem with { LeastFailures = 3 }).Solve();

        Assert.Contains("The group at 1, with 1 unit, has no failure in 16% of tests", warning);
        Assert.Contains("leastFailures", warning);
        Assert.InRange(truth.ChanceOfNoEstimate(mended.Plan)!.Value, 0, 0.01);
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(100, false)]
    public void Intervals_that_miss_too_often_are_warned_of(int failures, bool isWarned)
    {
        var truth = Heated.At(("shape", 2), ("scale", 80000), ("slope", 8000));
        var plan = new TestPlan((80, Scheme.Complete(failures)), (130, Scheme.Complete(failures)));

        var warnings = truth.SimulatePlan(plan, B10, replications: 500).Warnings;

        Assert.Equal(isWarned, warnings.Any(warning => warning.Contains("intervals hold the truth in only")));
    }

    [Fact]
    public void A_slope_of_the_wrong_sign_is_named()
    {
        var truth = Heated.At(("shape", 2), ("scale", 80000), ("slope", -8000));
        var plan = new PlanningProblem(truth, B10, Timed(60, 1000), Timed(130, 1000)) { Units = 60 }.Solve();

        string[] said = [plan.DescribePromise(), .. plan.Warnings, .. plan.Simulate(replications: 0).Warnings];

        Assert.Contains("life rises with stress", plan.Warnings[0]);
        Assert.All(said, text => Assert.DoesNotMatch(@"Infinity|\b1 units|higher stress|more units", text));
    }

    [Theory]
    [InlineData(Robustness.Worst, "Its worst efficiency is")]
    [InlineData(Robustness.Average, "Its mean variance is")]
    public void A_robust_compromise_is_compared_on_the_figure_that_chose_it(Robustness robust, string words)
    {
        var values = PlanningValues.Between(
            Heated,
            ("shape", 2),
            ("scale", 80000),
            ("slope", Choice.Between(7e3, 9e3))
        );
        var problem = new PlanningProblem(values, B10, Timed(100, 1000), Timed(130, 1000)) { Units = 60 };

        var warnings = (problem with { Robust = robust }).Solve().Warnings;

        Assert.Contains(warnings, warning => warning.Contains(words));
    }

    private static PlanGroup Timed(double stress, double stopTime) => new(stress) { StopTime = stopTime };
}
