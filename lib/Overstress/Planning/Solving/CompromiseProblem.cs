namespace Overstress;

/// <summary>
/// The problem of adding a middle level, with a fifth of the units, to a plan of two (Meeker and Hahn 1985). What was
/// open is searched again, under the same limits.
/// </summary>
internal static class CompromiseProblem
{
    private const double MiddleShare = 0.2;

    /// <summary>Null if the plan has too few units for three levels.</summary>
    public static PlanningProblem? For(PlanningProblem problem, IReadOnlyList<PlannedGroup> planned)
    {
        var all = problem.Groups.Zip(planned, (posed, chosen) => new Level(posed, chosen)).ToList();
        var used = all.Where(level => level.Units > 0).OrderBy(level => level.Chosen.Stress).ToList();
        var (low, high) = (used[0], used[^1]);
        var total = used.Sum(level => level.Units);
        var middleUnits = (int)
            Math.Max(Math.Round(MiddleShare * total), Math.Max(Math.Ceiling(problem.LeastFailures ?? 0), 1));
        var outerUnits = total - middleUnits;
        if (outerUnits < 2)
        {
            return null;
        }

        // A level that the problem offered, and the search left empty, is the one that the laboratory has.
        var offered = all.Find(level =>
            level.IsAtGivenStress
            && level.Chosen.Stress > low.Chosen.Stress
            && level.Chosen.Stress < high.Chosen.Stress
            && level.Units == 0
        );
        var middle = offered?.Posed ?? low.Resized(middleUnits) with { Stress = Choice.Midway };
        var mayGrow = problem.LeastFailures > 0 && !middle.CountsFailures;
        middle = middle with { Units = Choice.Between(middleUnits, mayGrow ? outerUnits : middleUnits) };

        var canShare = low.CanHaveAnyUnits && high.CanHaveAnyUnits;
        var lowUnits = Math.Clamp((int)Math.Round((double)outerUnits * low.Units / total), 1, outerUnits - 1);
        var isTotalOpen = canShare && problem.Budget is not null && problem.Units is null && problem.Precision is null;
        return problem with
        {
            Groups = canShare
                ? [low.WithOpenUnits(outerUnits), middle, high.WithOpenUnits(outerUnits)]
                : [low.Resized(lowUnits), middle, high.Resized(outerUnits - lowUnits)],
            Units = isTotalOpen ? null : total,
            Precision = null,
        };
    }

    /// <summary>A group as the problem posed it, and as the search chose it.</summary>
    private sealed record Level(PlanGroup Posed, PlannedGroup Chosen)
    {
        public int Units => Chosen.Units / Chosen.GroupSize;

        public bool IsAtGivenStress => !Posed.StressAt(0).IsOpen && Posed.IsProportional;

        public bool CanHaveAnyUnits => Posed.IsProportional || (Posed.AnyRemovals && Posed.Failures is null);

        /// <summary>A midway stress has lost its neighbours, so it stays where it was.</summary>
        private PlanGroup Placed => Posed.StressAt(0).IsMidway ? Posed with { Stress = Chosen.Stress.First } : Posed;

        public PlanGroup WithOpenUnits(int most)
        {
            var allowed = Posed.Units is { IsOpen: true } range ? Math.Min(range.To, most) : most;
            return Placed with { Units = Choice.Between(1, Posed.AnyRemovals ? Units : allowed) };
        }

        /// <summary>The group with other units, and its failures and removals in proportion.</summary>
        public PlanGroup Resized(int units)
        {
            var share = (double)units / Units;
            var resized = Placed with { Units = units };
            if (!Posed.CountsFailures)
            {
                return resized with { Removals = Posed.Removals?.Select(removed => (int)(share * removed)).ToArray() };
            }

            if (CanHaveAnyUnits)
            {
                return resized;
            }

            var failures = Math.Clamp(Math.Round(share * Chosen.Failures!.Value), 1, units);
            return resized with { Failures = failures, Removals = null };
        }
    }
}
