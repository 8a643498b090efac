namespace Overstress.Tests;

public class PlanSearchTests
{
    private const int Count = 40;

    [Fact]
    public void Groups_of_every_kind_get_the_plan_that_enumeration_finds() =>
        AgreesWithEnumeration(Count, problems => problems.WithAnyGroups());

    [Fact]
    public void Shared_units_get_the_plan_that_enumeration_finds() =>
        AgreesWithEnumeration(Count / 2, problems => problems.WithSharedUnits());

    [Fact]
    public void Two_stresses_get_the_plan_that_enumeration_finds() =>
        AgreesWithEnumeration(Count / 4, problems => problems.WithTwoStresses());

    [Fact]
    public void A_continuous_stress_does_at_least_as_well_as_any_on_a_fine_grid()
    {
        for (var seed = 0; seed < Count / 2; seed++)
        {
            var problems = new RandomProblems(seed);
            var problem = seed % 2 == 0 ? problems.WithAnyGroups() : problems.WithSharedUnits();
            var range = problem.Groups[0].Stress!;
            var onGrid = VarianceOf(WithLowStress(problem, Choice.Between(range.From, range.To, step: 0.125)));
            var continuous = VarianceOf(WithLowStress(problem, Choice.Between(range.From, range.To)));

            Assert.True(continuous <= onGrid * (1 + 1e-5), $"Seed {seed}: {continuous} against {onGrid} on the grid.");
        }
    }

    [Fact]
    public void A_search_too_large_to_finish_says_so_and_beats_the_usual_patterns()
    {
        var truth = Family.Weibull.With(Acceleration.None).At(("scale", 100), ("shape", 2));
        var target = Quantity.Life(90);
        var plan = new PlanningProblem(
            truth,
            target,
            new PlanGroup
            {
                Units = 60,
                Failures = 12,
                AnyRemovals = true,
            }
        ).Solve();

        Assert.Equal(PlanSearch.Partial, plan.Search);
        foreach (var pattern in Enum.GetValues<RemovalPattern>())
        {
            var usual = truth.ExpectedInformation(Scheme.Progressive(60, 12, pattern)).VarianceOfLog(target);
            Assert.True(plan.VarianceOfLog <= usual * (1 + 1e-9), $"{pattern}");
        }
    }

    private static PlanningProblem WithLowStress(PlanningProblem problem, Choice stress) =>
        problem with
        {
            Groups = [problem.Groups[0] with { Stress = stress }, .. problem.Groups.Skip(1)],
        };

    private static double VarianceOf(PlanningProblem problem)
    {
        try
        {
            return problem.Solve().VarianceOfLog;
        }
        catch (InvalidInputException)
        {
            return double.PositiveInfinity;
        }
    }

    private static void AgreesWithEnumeration(int count, Func<RandomProblems, PlanningProblem> make)
    {
        var solved = 0;
        for (var seed = 0; seed < count; seed++)
        {
            var problem = make(new RandomProblems(seed));
            var least = new PlanEnumeration(problem).LeastVariance();
            if (double.IsInfinity(least))
            {
                Assert.True(double.IsInfinity(VarianceOf(problem)), $"Seed {seed} has no plan.");
                continue;
            }

            var plan = problem.Solve();
            Near.Relative(least, plan.VarianceOfLog, 1e-7, $"Seed {seed}:");
            Assert.Equal(PlanSearch.Exhaustive, plan.Search);
            solved++;
        }

        Assert.True(solved >= count / 2, $"Only {solved} of the problems have a plan.");
    }
}
