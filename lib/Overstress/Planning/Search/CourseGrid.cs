namespace Overstress;

/// <summary>
/// A grid that is fine enough for every allotment of a group that counts its failures, with the course of each one's
/// risk set on it. That course does not depend on the life, so it is found once for all stresses.
/// </summary>
internal sealed class CourseGrid
{
    private const double WidestPanel = 0.5;

    /// <summary>
    /// The time of the m-th failure has a relative spread of 1 / √m. A panel spans this many of those.
    /// </summary>
    private const double SpreadsInPanel = 2;

    /// <summary>The most numbers that the courses may hold, before they are forgotten.</summary>
    private const int MostKept = 4_000_000;

    private readonly GroupOptions options;
    private readonly Dictionary<Allotment, Course> courses = [];

    public CourseGrid(GroupOptions options, LifeDistribution life)
    {
        this.options = options;
        var units = Math.Max(options.Units.Most, 1);
        var panelWidth = Math.Min(WidestPanel, SpreadsInPanel / Math.Sqrt(options.FailuresAmong(units).Most));
        Nodes = new HazardGrid((double)units * options.Group.GroupSize, panelWidth, HazardGrid.LastHazard, life);
    }

    public HazardGrid Nodes { get; }

    public Course Of(Allotment allotment, LifeDistribution life, Effort effort)
    {
        if (courses.TryGetValue(allotment, out var course))
        {
            return course;
        }

        if (2L * courses.Count * Nodes.Count > MostKept)
        {
            courses.Clear();
        }

        effort.Spend(WorkOf(allotment));
        var riskSet = options.SchemeOf(allotment, double.PositiveInfinity).RiskSet(life);
        return courses[allotment] = new Course(
            Nodes.Tabulate(riskSet.ExpectedUnits),
            Nodes.Tabulate(riskSet.ChanceOfRunning)
        );
    }

    /// <summary>
    /// A risk set is a chain that is followed tick by tick, and then averaged over the ticks at each node.
    /// </summary>
    private double WorkOf(Allotment allotment)
    {
        const double WorkAtNode = 600;
        double units = allotment.Units;
        var removed = units - allotment.Failures + 1;
        var isTypeII =
            allotment.Removals is null && options.Group is { Pattern: RemovalPattern.Last, RemovalProbability: null };
        var ticks =
            units * (isTypeII ? Math.Log(units / removed) + HazardGrid.LastHazard / removed : HazardGrid.LastHazard);
        var states = Math.Min(allotment.Failures, 20 * Math.Sqrt(allotment.Failures));
        var transitions = options.Group.RemovalProbability is null ? 1 : removed * removed / 20;
        return WorkAtNode * Nodes.Count + ticks * states * transitions;
    }

    /// <summary>At each node, the units expected on test, and the chance that the test has not stopped.</summary>
    public sealed record Course(double[] Units, double[] Running);
}
