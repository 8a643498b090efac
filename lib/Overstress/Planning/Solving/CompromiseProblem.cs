namespace Overstress;

/// <summary>
/// The problem of adding a middle level, with a fifth of the units, to a plan of two (Meeker and Hahn 1985). What was
/// open is searched again, under the same limits.
/// </summary>
internal static class CompromiseProblem
{
    private const double MiddleShare = 0.2;

    /// <summary>A level that expects this many failures has at least one in 95% of tests.</summary>
    private const double FailuresToCheck = 3;

    /// <summary>Null if the plan has too few units for three levels.</summary>
    public static PlanningProblem? For(PlanningProblem problem, IReadOnlyList<PlannedGroup> planned)
    {
        var leastFailures = (int)Math.Ceiling(problem.LeastFailures ?? 0);
        var all = problem.Groups.Zip(planned, (posed, chosen) => new Level(posed, chosen, leastFailures)).ToList();
        var used = all.Where(level => level.Units > 0).OrderBy(level => level.Stress).ToList();
        var (low, high) = (used[0], used[^1]);
        var total = used.Sum(level => level.Units);
        var middleUnits = Math.Max((int)Math.Round(MiddleShare * total), Math.Max(leastFailures, 1));
        var outerUnits = total - middleUnits;
        if (outerUnits < low.FewestUnits + high.FewestUnits)
        {
            return null;
        }

        var middle = Middle(problem, all, low, high, middleUnits);
        var mayGrow = problem.LeastFailures > 0 && !middle.CountsFailures;
        middle = middle with { Units = Choice.Between(middleUnits, mayGrow ? outerUnits : middleUnits) };

        var canShare = low.CanHaveAnyUnits && high.CanHaveAnyUnits;
        var inProportion = (int)Math.Round((double)outerUnits * low.Units / total);
        var lowUnits = Math.Clamp(inProportion, low.FewestUnits, outerUnits - high.FewestUnits);
        var isTotalOpen = canShare && problem.Budget is not null && problem.Units is null && problem.Precision is null;
        return problem with
        {
            Groups = canShare
                ? [low.WithOpenUnits(outerUnits), middle, high.WithOpenUnits(outerUnits)]
                : [low.WithUnits(lowUnits), middle, high.WithUnits(outerUnits - lowUnits)],
            Units = isTotalOpen ? null : total,
            Precision = null,
        };
    }

    private static PlanGroup Middle(PlanningProblem problem, List<Level> all, Level low, Level high, int units)
    {
        // A level that the problem offered, and the search left empty, is one that the laboratory has.
        var centre = (low.Stress + high.Stress) / 2;
        var offered = all.Where(level => level.IsAtGivenStress && level.Units == 0)
            .Where(level => level.Stress > low.Stress && level.Stress < high.Stress)
            .MinBy(level => Math.Abs(level.Stress - centre));
        var middle = offered?.Posed ?? low.Resized(units) with { Stress = Choice.Midway };
        if (middle.StopTime is not { IsOpen: true } times)
        {
            return middle;
        }

        // Left wholly open, a time that has a price would be cut until the level could check nothing.
        var stress = offered?.Stress ?? problem.Model.Acceleration.Links[0].Between(low.Stress, high.Stress, 0.5);
        var shareFailed = Math.Min(FailuresToCheck / units, 0.5);
        var shortest = Math.Exp(problem.Values.Centre.OnTest(stress).LogTimeAt(-Math.Log(1 - shareFailed)));
        return middle with { StopTime = NoSoonerThan(shortest, times) };
    }

    /// <summary>The part of a range that is not before a time, or else its last value.</summary>
    private static Choice NoSoonerThan(double time, Choice range)
    {
        var first = Math.Clamp(time, range.From, range.To);
        if (range.Step is { } step)
        {
            first = range.AfterSteps(Math.Min(Math.Ceiling((first - range.From) / step), range.Count - 1));
        }

        return Choice.Between(Math.Min(first, range.To), range.To, range.Step);
    }

    /// <summary>A group as the problem posed it, and as the search chose it.</summary>
    private sealed record Level(PlanGroup Posed, PlannedGroup Chosen, int LeastFailures)
    {
        public double Stress => Chosen.Stress.First;

        public int Units => Chosen.Units / Chosen.GroupSize;

        public bool IsAtGivenStress => !Posed.StressAt(0).IsOpen && Posed.IsProportional;

        public bool CanHaveAnyUnits => ScalesItself || (HasOwnFailures && Posed.OwnUnits is null or { IsOpen: true });

        public int FewestUnits => HasOwnFailures ? (int)Posed.Failures!.From : 1;

        private bool HasOwnFailures => Posed is { Failures: not null, Removals: null };

        /// <summary>Whether the group, as it was posed, suits any number of units.</summary>
        private bool ScalesItself => Posed.IsProportional || (Posed.AnyRemovals && Posed.Failures is null);

        /// <summary>A midway stress has lost its neighbours, so it stays where it was.</summary>
        private PlanGroup Placed => Posed.StressAt(0).IsMidway ? Posed with { Stress = Stress } : Posed;

        public PlanGroup WithOpenUnits(int most)
        {
            var allowed = Posed.Units is { IsOpen: true } range ? Math.Min(range.To, most) : most;
            return Placed with { Units = Choice.Between(FewestUnits, Posed.AnyRemovals ? Units : allowed) };
        }

        /// <summary>The group with other units. Any failures that the problem gave stay as they are.</summary>
        public PlanGroup WithUnits(int units) => HasOwnFailures ? Placed with { Units = units } : Resized(units);

        /// <summary>The group with other units, and its failures and removals in proportion.</summary>
        public PlanGroup Resized(int units)
        {
            var share = (double)units / Units;
            var resized = Placed with { Units = units };
            if (!Posed.CountsFailures)
            {
                return resized with { Removals = Posed.Removals?.Select(removed => (int)(share * removed)).ToArray() };
            }

            if (ScalesItself)
            {
                return resized;
            }

            var inProportion = Math.Round(share * Chosen.Failures!.Value);
            var failures = Math.Clamp(Math.Max(inProportion, LeastFailures), 1, units);
            var most = Posed.Failures is { IsOpen: true } ? units : failures;
            return resized with { Failures = Choice.Between(failures, most), Removals = null };
        }
    }
}
