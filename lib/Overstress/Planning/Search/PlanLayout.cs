namespace Overstress;

/// <summary>A plan's groups at one position, where only their allotments are left to choose.</summary>
internal sealed class PlanLayout(PlanJudge judge, double[] position, Settings settings, GroupYields[] groups)
{
    /// <summary>A unit too many or too few outweighs any other excess, so a search mends the total first.</summary>
    public const double ExcessOfWrongUnit = 1e200;

    /// <summary>A test has one scheme at each stress, so two groups at one stress count as this excess.</summary>
    private const double ExcessOfSharedStress = 1;

    private readonly double[] sum = new double[judge.Criterion.Length];

    public PlanJudge Judge => judge;

    public Settings Settings => settings;

    public GroupYields[] Groups => groups;

    public Candidate With(Allotment[] allotments) => new(position, allotments, MeritOf(allotments));

    /// <summary>The information of the whole plan.</summary>
    public double[] Information(Allotment[] allotments)
    {
        var information = new double[sum.Length];
        for (var i = 0; i < groups.Length; i++)
        {
            groups[i].Of(allotments[i]).AddTo(information);
        }

        return information;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Merit MeritOf(Allotment[] allotments)
    {
        judge.Effort.Spend(judge.Criterion.Work + 50 * groups.Length);
        Array.Clear(sum);
        var excess = 0.0;
        var cost = 0.0;
        var units = 0L;
        for (var i = 0; i < groups.Length; i++)
        {
            var yield = groups[i].Of(allotments[i]);
            yield.AddTo(sum);
            excess += judge.Limits.ExcessOfGroup(yield.Failures, yield.Duration);
            excess += SharesStress(allotments, i) ? ExcessOfSharedStress : 0;
            cost += yield.Cost;
            units += allotments[i].Units;
        }

        excess += judge.Limits.ExcessOfCost(cost);
        excess += ExcessOfWrongUnit * Math.Abs(units - (judge.Space.Total ?? units));
        return new Merit(excess, judge.Criterion.Value(sum));
    }

    private bool SharesStress(Allotment[] allotments, int group)
    {
        for (var earlier = 0; earlier < group && allotments[group].Units > 0; earlier++)
        {
            if (allotments[earlier].Units > 0 && groups[earlier].Stress == groups[group].Stress)
            {
                return true;
            }
        }

        return false;
    }
}
