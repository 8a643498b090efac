namespace Overstress.Notebooks.Tests;

public class PlanDisplayTests
{
    private static readonly Quantity B10 = Quantity.Life(10);
    private static readonly LifeModel Model = Family.Weibull.With(Acceleration.InversePower(use: 20));
    private static readonly ModelPoint Truth = Model.At(("scale", 3200), ("slope", -6), ("shape", 1.5));

    private static readonly ChosenPlan TwoLevels = new PlanningProblem(
        Truth,
        B10,
        new PlanGroup(Choice.Between(20, 40)) { StopTime = 100 },
        new PlanGroup(40) { StopTime = 100 }
    )
    {
        Units = 100,
    }.Solve();

    [Fact]
    public void The_instructions_say_when_to_inspect_to_remove_and_to_stop()
    {
        (Scheme Scheme, string Words)[] cases =
        [
            (Scheme.TypeI(9, 183), "Stop at time 183"),
            (Scheme.Complete(9), "Run until all fail"),
            (Scheme.TypeII(9, 4), "Stop at failure 4"),
            (
                Scheme.Progressive(12, [2, 0, 1, 1, 3]),
                "Remove, at random, 2 units at failure 1 and 1 unit at each of failures 3 to 4; stop at failure 5"
            ),
            (Scheme.Inspections(9, [24, 96, 168]), "Inspect at 24, 96 and 168, then stop"),
            (
                Scheme.Inspections(9, [24, 96, 168], removals: [0, 2]),
                "Inspect at 24, 96 and 168, then stop; of those working, remove at random 2 at 96"
            ),
        ];
        foreach (var (scheme, words) in cases)
        {
            var plan = TwoLevels.Judge(new TestPlan((30, scheme), (40, Scheme.Complete(5))));
            Assert.Equal(words, ChosenPlan.Instructions(plan.Groups[0]));
        }
    }

    [Fact]
    public void An_inspected_group_has_no_failure_if_each_unit_outlives_its_stay()
    {
        var inspected = Scheme.Inspections(9, [24, 96], removals: [4]);
        var plan = TwoLevels.Judge(new TestPlan((30, inspected), (40, Scheme.Complete(5))));

        var life = Truth.At(30);
        var expected = Math.Pow(life.Reliability(24), 4) * Math.Pow(life.Reliability(96), 5);
        Assert.Equal(expected, plan.ChanceOfNoFailure(plan.Groups[0]), 1e-12);
    }

    [Fact]
    public void An_optimum_of_two_levels_is_warned_of_and_its_compromise_is_not()
    {
        var warning = Assert.Single(TwoLevels.Warnings);

        Assert.Contains("cannot check the inverse power link", warning);
        Assert.Contains("20 units at ", warning);
        Assert.Contains(warning, Display.Text(TwoLevels));
        Assert.Empty(TwoLevels.Compromise!.Warnings);
    }

    [Fact]
    public void Each_curve_of_failures_ends_at_what_its_group_expects()
    {
        var layers = Figure.Of(PlanCharts.Failures(TwoLevels)).Layers;

        Assert.Equal(2, layers.Length);
        foreach (var (group, layer) in TwoLevels.Groups.Zip(layers))
        {
            Assert.Equal(group.Units * Truth.At(group.Stress).FailureProbability(100), layer.Y[^1], 1e-3);
        }
    }

    [Fact]
    public void The_optimum_lies_at_the_bottom_of_the_curve_of_the_low_stress()
    {
        var curve = Figure.Of(PlanCharts.PrecisionByLowStress(TwoLevels)).LayersNamed("Predicted")[0];

        var bottom = curve.Points.Where(point => double.IsFinite(point.Y)).MinBy(point => point.Y);
        Assert.Equal(TwoLevels.Groups[0].Stress.First, bottom.X, 0.3);
        Assert.Equal(TwoLevels.Precision, bottom.Y, 1e-4);
    }

    [Fact]
    public void Four_times_the_units_give_the_precision_of_a_plan_with_four_times_each_group()
    {
        var curve = Figure.Of(PlanCharts.PrecisionByUnits(TwoLevels)).LayersNamed("Predicted")[0];

        var larger = TwoLevels.Judge(ResizedPlan.Of(TwoLevels, size: 4)!);
        Assert.Equal(400, curve.X[^1], 1e-3);
        Assert.Equal(larger.Precision, curve.Y[^1], 1e-4);
    }

    [Fact]
    public void The_first_simulated_line_is_that_of_the_first_simulated_test()
    {
        var simulation = TwoLevels.Simulate(replications: 5);

        var lines = Figure.Of(PlanCharts.LifeStress(simulation)).LayersNamed("Simulated fits")[0];

        Assert.Equal(20, lines.X[0]);
        Assert.Equal(1, lines.Y[0] / simulation.Fit(0).Life(10).Value, 1e-5);
    }

    [Fact]
    public void The_steps_share_out_the_failures_and_get_a_chart_of_their_time()
    {
        var stepped = Family.Exponential.With(Acceleration.InversePower(use: 20).InSteps([280], [30, 40]));
        var truth = stepped.At(("scale", 3200), ("slope", -6));
        var plan = new PlanningProblem(truth, B10, new PlanGroup { Units = 60 }).Solve();

        var inFirst = 60 * truth.At(30).FailureProbability(280);
        Assert.Equal(inFirst, plan.Schedule[0].ExpectedFailures, 1e-6);
        Assert.Equal(60 - inFirst, plan.Schedule[1].ExpectedFailures, 1e-6);
        Assert.Contains("only two levels", Assert.Single(plan.Warnings));

        // Miller and Nelson's closed form puts the best change at 280.02.
        var curve = Figure.Of(PlanCharts.PrecisionByStepTime(plan)).LayersNamed("Predicted")[0];
        Assert.Equal(280, curve.Points.Where(point => double.IsFinite(point.Y)).MinBy(point => point.Y).X, 1e-3);
    }

    [Fact]
    public void A_robust_plan_is_judged_at_each_corner_and_warned_of_the_riskiest()
    {
        var values = PlanningValues.Between(Model, ("scale", Choice.Between(3200, 1e5)), ("slope", -6), ("shape", 1.5));
        PlanGroup Group(double stress) => new(stress) { Units = 10, StopTime = 200 };
        var problem = new PlanningProblem(values, B10, Group(30), Group(35), Group(40)) { Robust = Robustness.Average };

        var plan = problem.Solve();

        Assert.Equal(["scale = 3200", "scale = 100000"], plan.Scenarios.Select(scenario => scenario.Name));
        Assert.Equal(
            Truth.ExpectedInformation(plan.Plan).VarianceOfLog(B10),
            Math.Pow(plan.Scenarios[0].StandardErrorOfLog, 2),
            1e-6
        );
        Assert.Contains("(scale = 100000)", Assert.Single(plan.Warnings));
    }

    [Fact]
    public void A_scheme_that_follows_a_rule_is_simulated_with_no_prediction()
    {
        var hybrid = Scheme.TypeII(20, 10).StopAtEarlier(300);

        var simulation = Truth.SimulatePlan(new TestPlan((30, hybrid), (40, hybrid)), B10, replications: 100);

        Assert.True(simulation.StandardDeviationOfLog.Value > 0);
        Assert.DoesNotContain("factor of", Display.Text(simulation));
        Assert.Single(Figure.Of(PlanCharts.Estimates(simulation)).Layers);
    }
}
