namespace Overstress.Tests;

/// <summary>Problems too large to enumerate, held against plans that they allow.</summary>
public class WiderSearchTests
{
    private static readonly Quantity B10 = Quantity.Life(10);
    private static readonly ModelPoint Truth = Family
        .Weibull.With(Acceleration.Arrhenius(use: 40))
        .At(("shape", 2), ("scale", 80_000), ("slope", 8000));

    private static readonly PlanningProblem AnyRemovals = Problem(
        new PlanGroup(Choice.Between(60, 100, step: 5)) { AnyRemovals = true },
        new PlanGroup(130) { AnyRemovals = true }
    ) with
    {
        Duration = 800,
    };

    [Theory]
    [InlineData(24, 1500)]
    [InlineData(60, 800)]
    public void Any_removals_do_as_well_as_the_best_plan_of_Type_II(int units, double duration)
    {
        var wide = AnyRemovals with { Units = units, Duration = duration };
        var plain = wide.Groups.Select(group =>
            group with
            {
                AnyRemovals = false,
                Failures = Choice.Between(1, units),
            }
        );
        var typeII = (wide with { Groups = [.. plain] }).Solve();

        Assert.Equal(PlanSearch.Exhaustive, typeII.Search);
        Assert.InRange(wide.Solve().VarianceOfLog, 0, typeII.VarianceOfLog * (1 + 1e-9));
    }

    [Fact]
    public void A_precision_needs_no_more_units_than_a_plan_that_is_known_to_reach_it()
    {
        var limited = AnyRemovals with { Budget = new Budget(7000) { PerUnit = 100 } };
        PlanGroup[] known = [new(100) { Units = 41, Failures = 13 }, new(130) { Units = 19 }];
        Assert.InRange((limited with { Groups = known }).Solve().Precision, 1, 3.3);

        var plan = (limited with { Precision = 3.3 }).Solve();
        Assert.InRange(plan.Units, 1, 60);
        Assert.InRange(plan.Precision, 1, 3.3);
    }

    [Fact]
    public void Units_are_added_if_only_they_can_bring_the_failures_in_time()
    {
        var truth = Family.Exponential.With(Acceleration.None).At(("scale", 1000));
        var group = new PlanGroup { Failures = 1 };
        var problem = new PlanningProblem(truth, B10, group) { Precision = 8, Duration = 49 };

        // The first of n failures is expected at 1000 / n.
        Assert.Equal(21, problem.Solve().Units);
    }

    [Fact]
    public void An_unfinished_search_names_every_limit_and_rules_nothing_out()
    {
        var problem = AnyRemovals with
        {
            Precision = 3.3,
            Budget = new Budget(2000) { PerUnit = 100 },
        };

        var message = Assert.Throws<InvalidInputException>(problem.Solve).Message;
        Assert.StartsWith("No plan was found", message, StringComparison.Ordinal);
        Assert.Contains("duration 800 and budget 2000", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_compromise_searches_the_stop_time_of_its_middle_level()
    {
        var problem = Problem(
            new PlanGroup(Choice.Between(60, 130)) { StopTime = Choice.Between(100, 5000) },
            new PlanGroup(130) { StopTime = Choice.Between(10, 5000) }
        ) with
        {
            Budget = new Budget(20_000)
            {
                PerUnit = 100,
                PerFailure = 50,
                PerTime = 2,
            },
        };
        PlanGroup[] byHand =
        [
            new(76) { StopTime = 3800, Units = Choice.Between(40, 70) },
            new(Choice.Midway) { StopTime = 600, Units = 17 },
            new(130) { StopTime = 400, Units = Choice.Between(5, 20) },
        ];

        var compromise = problem.Solve().Compromise!;
        Assert.InRange(compromise.VarianceOfLog, 0, (problem with { Groups = byHand }).Solve().VarianceOfLog);
        Assert.InRange(compromise.Groups[1].ExpectedFailures, 2, 17);
    }

    [Theory]
    [InlineData(6)]
    [InlineData(12)]
    public void A_compromise_keeps_the_failures_that_were_fixed(int mostUnits)
    {
        var high = new PlanGroup(130) { Units = Choice.Between(6, mostUnits), Failures = 5 };
        var low = high with { Stress = 80, Units = Choice.Between(20, 14 + mostUnits) };

        var groups = Problem(low, high).Solve().Compromise!.Groups;
        Assert.Equal(5, groups[0].Failures);
        Assert.Equal(5, groups[2].Failures);
    }

    [Fact]
    public void A_compromise_searches_a_range_of_failures_again()
    {
        var low = new PlanGroup(100) { Failures = Choice.Between(1, 60) };
        var problem = Problem(low, low with { Stress = 130 }) with { Units = 60, Duration = 800 };
        PlanGroup[] byHand =
        [
            new(100) { Units = 33, Failures = 10 },
            new(Choice.Midway) { Units = 12, Failures = 8 },
            new(130) { Units = 15 },
        ];

        var known = (problem with { Groups = byHand }).Solve();
        Assert.InRange(problem.Solve().Compromise!.VarianceOfLog, 0, known.VarianceOfLog * (1 + 1e-9));
    }

    private static PlanningProblem Problem(PlanGroup low, PlanGroup high) => new(Truth, B10, low, high);
}
