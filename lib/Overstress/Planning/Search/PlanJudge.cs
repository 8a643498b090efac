namespace Overstress;

/// <summary>
/// One search's space, criterion, limits and effort. It remembers what each group yields at the settings that it has
/// met, so it serves one thread.
/// </summary>
internal sealed class PlanJudge(PlanSpace space, Criterion criterion, Limits limits, Effort effort)
{
    /// <summary>The most settings remembered for one group, and the most yields that those may list.</summary>
    private const int MostSettingsKept = 1000;
    private const double MostYieldsKept = 300_000;

    private const double WorkOfSettings = 5_000;

    private readonly Dictionary<(Stress, double), GroupYields>[] known =
    [
        .. space.Groups.Select(_ => new Dictionary<(Stress, double), GroupYields>()),
    ];
    private readonly double[] counts = Array.ConvertAll(space.Groups, group => group.CountUpTo(MostYieldsKept));

    public PlanSpace Space => space;

    public Criterion Criterion => criterion;

    public Limits Limits => limits;

    public Effort Effort => effort;

    /// <summary>The allotments of all groups, added up; infinite if they are too many to list.</summary>
    public double Allotments
    {
        get
        {
            // A proportional group's yields share one matrix, and any other's each hold one for every scenario.
            const double MostNumbersKept = 8_000_000;
            var numbers = counts.Where((_, i) => !space.Groups[i].Group.IsProportional).Sum() * criterion.Length;
            return counts.Max() > MostYieldsKept || numbers > MostNumbersKept ? double.PositiveInfinity : counts.Sum();
        }
    }

    /// <summary>The groups at a position; null if its step times do not rise.</summary>
    public PlanLayout? At(double[] position)
    {
        effort.Spend(WorkOfSettings);
        if (space.At(position) is not { } settings)
        {
            return null;
        }

        var groups = new GroupYields[known.Length];
        for (var i = 0; i < groups.Length; i++)
        {
            groups[i] = YieldsOf(i, settings);
        }

        return new PlanLayout(this, position, settings, groups);
    }

    private GroupYields YieldsOf(int group, Settings settings)
    {
        var key = (settings.Stresses[group], settings.StopTimes[group]);
        if (settings.Steps is null && known[group].TryGetValue(key, out var found))
        {
            return found;
        }

        var kept = known[group].Count;
        if (kept > MostSettingsKept || kept * counts[group] > MostYieldsKept)
        {
            known[group].Clear();
        }

        return known[group][key] = space.Groups[group].Group.CountsFailures
            ? new CountedYields(this, group, settings)
            : new TimedYields(this, group, settings);
    }
}
