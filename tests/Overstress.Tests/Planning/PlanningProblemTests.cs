namespace Overstress.Tests;

public class PlanningProblemTests
{
    private static readonly Quantity B10 = Quantity.Life(10);
    private static readonly Quantity R50 = Quantity.Reliability(183);
    private static readonly Quantity R120 = Quantity.Reliability(183, 120);
    private static readonly LifeModel Model = Family.Weibull.With(Acceleration.Arrhenius(use: 50));
    private static readonly ModelPoint Truth = Model.At(("shape", 1 / 0.6), (R50, 0.999), (R120, 0.1));

    private static readonly PlanningProblem Adhesive = new(Truth, B10, Group(Choice.Between(50, 120)), Group(120))
    {
        Units = 300,
    };

    public static TheoryData<string> FamilyNames => [.. Family.All.Select(family => family.Name)];

    [Fact]
    public void No_stress_could_improve_the_optimum_by_the_equivalence_theorem()
    {
        var plan = (Adhesive with { Units = 100_000 }).Solve();

        // Moving a small share of the units to any stress must not lower the variance.
        const double Share = 1e-3;
        for (var stress = 50; stress <= 120; stress++)
        {
            var there = Truth.ExpectedInformation(new TestPlan((stress, Scheme.TypeI(100_000, 183))));
            var moved = (1 - Share) * plan.Information + Share * there;
            Assert.True(moved.VarianceOfLog(B10) > plan.VarianceOfLog * (1 - 1e-7), $"At {stress}");
        }
    }

    [Theory]
    [MemberData(nameof(FamilyNames))]
    public void Every_family_gets_a_plan_that_its_neighbours_do_not_beat(string name)
    {
        var family = Family.Named(name);
        var shapes = family.ShapeNames.Select((shape, i) => ((Quantity)shape, 1.4 - 0.6 * i));
        var truth = family.With(Acceleration.InversePower(20)).At([(Quantity.Scale(40), 50), ("slope", -5), .. shapes]);
        var stopTime = truth.At(40).Life(99);
        PlanGroup[] groups = [new(Choice.Between(20, 39)) { StopTime = stopTime }, new(40) { StopTime = stopTime }];
        var plan = new PlanningProblem(truth, B10, groups) { Units = 200 }.Solve();

        var low = plan.Groups[0];
        foreach (var (stressChange, unitChange) in new[] { (0.1, 0), (-0.1, 0), (0, 2), (0, -2) })
        {
            var stress = Math.Clamp(low.Stress.First + stressChange, 20, 39);
            var units = Math.Clamp(low.Units + unitChange, 1, 199);
            var other = new TestPlan(
                (stress, Scheme.TypeI(units, stopTime)),
                (40, Scheme.TypeI(200 - units, stopTime))
            );
            Assert.True(plan.VarianceOfLog <= plan.Judge(other).VarianceOfLog * (1 + 1e-7));
        }
    }

    [Fact]
    public void One_exponential_step_is_taken_at_the_time_of_Miller_and_Nelson()
    {
        var truth = Family.Exponential.With(Acceleration.InversePower(20)).At(("slope", -5), (Quantity.Scale(45), 70));
        var problem = new PlanningProblem(truth, B10, new PlanGroup { Units = 25 })
        {
            StepTimes = [Choice.Between(1, 1e5)],
            StepStresses = [28, 45],
        };
        var plan = problem.Solve();

        var xi = Math.Log(28.0 / 20) / Math.Log(45.0 / 28);
        Near.Relative(truth[Quantity.Scale(28)] * Math.Log((1 + 2 * xi) / xi), plan.Steps!.ChangeTimes[0], 1e-4);
        Near.Relative(Math.Pow(1 + 2 * xi, 2), 25 * plan.VarianceOfLog, 1e-8);
    }

    [Fact]
    public void The_sample_size_is_the_least_that_reaches_the_precision()
    {
        var plan = (Adhesive with { Units = null, Precision = 1.8, Level = 0.9 }).Solve();
        var oneFewer = (Adhesive with { Units = plan.Units - 1, Level = 0.9 }).Solve();

        Assert.InRange(1.8, plan.Precision, oneFewer.Precision);
    }

    [Fact]
    public void A_sample_size_multiplies_failures_and_removals_too()
    {
        var truth = Family.Exponential.With(Acceleration.None).At(("scale", 10));
        var plan = new PlanningProblem(truth, "scale", new PlanGroup { Removals = [1, 2] }) { Precision = 1.5 }.Solve();

        // With m failures the variance is 1 / m, so 24 are needed.
        Assert.Equal((60, 24), (plan.Units, plan.Groups[0].Failures!.Value));
        Near.Relative(1.0 / 24, plan.VarianceOfLog, 1e-8);
    }

    [Fact]
    public void The_compromise_puts_a_fifth_midway_and_keeps_the_limits()
    {
        var plan = (Adhesive with { LeastFailures = 30 }).Solve();
        var compromise = plan.Compromise!;

        var x = compromise.Groups.Select(group => 1 / (group.Stress.First + 273.15)).ToArray();
        Near.Relative((x[0] + x[2]) / 2, x[1], 1e-12);
        Assert.Equal(300, compromise.Units);
        Assert.Equal(60, Adhesive.Solve().Compromise!.Groups[1].Units);
        Assert.True(compromise.Groups[1].Units >= 60);
        Assert.All(compromise.Groups, group => Assert.True(group.ExpectedFailures >= 30 - 1e-9));
        Assert.True(plan.HasOnlyTwoLevels && compromise.VarianceOfLog > plan.VarianceOfLog);
        Assert.Null(compromise.Compromise);
    }

    [Fact]
    public void The_mean_variance_is_over_values_uniform_as_named_and_is_made_least()
    {
        var values = PlanningValues.Between(Model, ("shape", 1 / 0.6), (R50, 0.999), (R120, Choice.Between(0.05, 0.6)));
        var plan = (Adhesive with { Values = values, Robust = Robustness.Average }).Solve();

        double Mean(TestPlan test) =>
            Enumerable
                .Range(0, 200)
                .Select(i => Model.At(("shape", 1 / 0.6), (R50, 0.999), (R120, 0.05 + 0.55 * (i + 0.5) / 200)))
                .Average(truth => truth.ExpectedInformation(test).VarianceOfLog(B10));

        Near.Relative(Mean(plan.Plan), plan.MeanVarianceOfLog!.Value, 1e-5);
        Assert.True(Mean(plan.Plan) < Mean((Adhesive with { Values = values.Centre }).Solve().Plan));
    }

    [Fact]
    public void The_worst_efficiency_is_the_least_over_the_range()
    {
        var values = PlanningValues.Between(
            Model,
            ("shape", 1 / 0.6),
            (R50, Choice.Between(0.99, 0.9999)),
            (R120, 0.1)
        );
        var plan = (Adhesive with { Values = values, Robust = Robustness.Worst }).Solve();

        double Efficiency(double reliability)
        {
            var truth = Model.At(("shape", 1 / 0.6), (R50, reliability), (R120, 0.1));
            var best = (Adhesive with { Values = truth, Units = 30_000 }).Solve().VarianceOfLog * 100;
            return best / truth.ExpectedInformation(plan.Plan).VarianceOfLog(B10);
        }

        // At the best plan, the two ends are equally bad.
        Near.Relative(Efficiency(0.99), plan.WorstEfficiency!.Value, 1e-5);
        Near.Relative(Efficiency(0.9999), plan.WorstEfficiency!.Value, 1e-5);
        Assert.True(Efficiency(0.999) > plan.WorstEfficiency);
    }

    [Fact]
    public void An_earlier_test_in_steps_gives_values_for_one_at_constant_stress()
    {
        var stepped = Family.Weibull.With(Acceleration.Arrhenius(50).InSteps([150], [100, 120]));
        var pilot = stepped
            .At(("shape", 1 / 0.6), (R50, 0.999), (R120, 0.1))
            .Simulate(Scheme.Complete(200), new SeededRandom(3));
        var fit = stepped.Fit(pilot);
        var plan = (Adhesive with { Values = PlanningValues.From(fit) }).Solve();

        Assert.Null(plan.Steps);
        Near.Relative(fit.Point[B10], plan.Value, 1e-12);
    }

    [Fact]
    public void A_posterior_is_averaged_over_its_draws()
    {
        var pilot = Truth.Simulate(Adhesive.Solve().Plan, new SeededRandom(3));
        var posterior = Model.Posterior(pilot, Prior.Weak(Model, pilot), seed: 1);
        var plan = (Adhesive with { Values = PlanningValues.From(posterior, draws: 20) }).Solve();

        var mean = posterior.Points(20).Average(draw => draw.ExpectedInformation(plan.Plan).VarianceOfLog(B10));
        Near.Relative(mean, plan.MeanVarianceOfLog!.Value, 1e-7);
    }

    [Fact]
    public void Only_the_limits_that_clash_are_named()
    {
        var dear = new Budget(4000) { PerUnit = 10, PerFailure = 10 };
        var problem = Adhesive with { LeastFailures = 60, Duration = 200, Budget = dear };

        var message = Assert.Throws<InvalidInputException>(problem.Solve).Message;
        Assert.Contains("leastFailures 60 and budget 4000", message, StringComparison.Ordinal);
        Assert.DoesNotContain("duration", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_precision_that_the_budget_cannot_buy_is_refused()
    {
        var problem = Adhesive with
        {
            Units = null,
            Precision = 1.5,
            Budget = new Budget(5000) { PerUnit = 10 },
        };

        var message = Assert.Throws<InvalidInputException>(problem.Solve).Message;
        Assert.Contains("precision 1.5 clashes with budget 5000", message, StringComparison.Ordinal);
    }

    private static PlanGroup Group(Choice stress) => new(stress) { StopTime = 183 };
}
