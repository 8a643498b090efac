namespace Overstress.Tests;

/// <summary>
/// Small planning problems, with every kind of group and limit, that can be solved by trying every plan.
/// </summary>
internal sealed class RandomProblems(int seed)
{
    private static readonly Family[] Families =
    [
        Family.Exponential,
        Family.Weibull,
        Family.Lognormal,
        Family.Loglogistic,
        Family.InverseWeibull,
    ];

    private readonly SeededRandom random = new(seed);

    /// <summary>Two groups of any kinds, with a few units each.</summary>
    public PlanningProblem WithAnyGroups()
    {
        var isShared = Happens(0.4);
        var low = AnyGroup(Choice.Between(24, 32, step: 4), isShared);
        var high = AnyGroup(40, isShared);
        var problem = new PlanningProblem(Truth(), Target(), low, high) { Units = isShared ? random.Next(5, 8) : null };
        return WithLimits(problem, typicalUnits: 7);
    }

    /// <summary>Three or four groups that are stopped at a time or inspected, and share their units.</summary>
    public PlanningProblem WithSharedUnits()
    {
        var hasFour = Happens(0.3);
        List<Choice> stresses = [Choice.Between(22, 28, step: 3), 31, 40];
        if (hasFour)
        {
            stresses.Insert(2, 35);
        }

        var units = hasFour ? random.Next(8, 16) : random.Next(10, 60);
        var groups = stresses.Select(stress => TimedGroup(new PlanGroup(stress)));
        return WithLimits(new PlanningProblem(Truth(), Target(), groups) { Units = units }, units);
    }

    /// <summary>Three groups under two stresses, which share their units.</summary>
    public PlanningProblem WithTwoStresses()
    {
        var model = Family.Weibull.With(Acceleration.By(Link.InversePower, Link.Arrhenius(), use: (20, 40)));
        var truth = model.At(
            (Quantity.Scale((40, 100)), 50),
            ("slope", -Between(2, 4)),
            ("slope2", Between(2000, 4000)),
            ("shape", Between(1, 3))
        );
        PlanGroup[] groups =
        [
            new(Choice.Between(24, 32, step: 8), 100),
            new(40, Choice.Between(50, 80, step: 30)),
            new(40, 100),
        ];
        var units = random.Next(10, 60);
        return WithLimits(new PlanningProblem(truth, Target(), groups.Select(TimedGroup)) { Units = units }, units);
    }

    private double Between(double from, double to) => double.Lerp(from, to, random.NextDouble());

    private bool Happens(double chance) => random.NextDouble() < chance;

    private Quantity Target() => Quantity.Life(Between(1, 50));

    private ModelPoint Truth()
    {
        var family = Families[random.Next(Families.Length)];
        List<(Quantity, double)> values = [(Quantity.Scale(40), 50), ("slope", -Between(3, 6))];
        foreach (var shape in family.ShapeNames)
        {
            values.Add((shape, family == Family.Lognormal ? Between(0.4, 1) : Between(2, 3)));
        }

        return family.With(Acceleration.InversePower(use: 20)).At(values);
    }

    private PlanGroup TimedGroup(PlanGroup group)
    {
        var end = Between(150, 600);
        return Happens(0.6) ? group with { StopTime = end } : group with { Inspections = [end / 8, end / 3, end] };
    }

    private PlanGroup AnyGroup(Choice stress, bool isShared)
    {
        var group = new PlanGroup(stress) { Units = isShared ? null : Choice.Between(2, random.Next(3, 6)) };
        return random.Next(8) switch
        {
            0 => group,
            1 => TimedGroup(group),
            2 => group with { StopTime = Choice.Between(100, 500, step: 200) },
            3 => group with { Failures = Choice.Between(1, 4) },
            4 => group with { Failures = 2, AnyRemovals = true, GroupSize = random.Next(1, 3) },
            5 => group with { Inspections = [30, 100, 400], Shares = [0.34, 0.5] },
            _ => group with { AnyRemovals = true },
        };
    }

    private PlanningProblem WithLimits(PlanningProblem problem, int typicalUnits)
    {
        var budget = new Budget(typicalUnits * Between(40, 90) + 100)
        {
            PerUnit = Between(10, 40),
            PerFailure = Between(0, 60),
            PerTime = Between(0, 0.2),
        };
        return problem with
        {
            LeastFailures = Happens(0.4) ? Between(0.5, 2.5) : null,
            Duration = Happens(0.4) ? Between(150, 700) : null,
            Budget = Happens(0.5) ? budget : null,
        };
    }
}
