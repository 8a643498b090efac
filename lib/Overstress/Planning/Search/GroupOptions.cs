using MathNet.Numerics;

namespace Overstress;

/// <summary>The units, failures and removals that one group may have, and the scheme that each choice makes.</summary>
internal sealed class GroupOptions
{
    /// <summary>
    /// The exact information of a group that counts its failures takes work that grows faster than its units.
    /// </summary>
    private const int MostCountedUnits = 20_000;

    private readonly Dictionary<Allotment, Scheme> schemes = [];
    private CourseGrid? grid;

    /// <param name="group">The group.</param>
    /// <param name="mostUnits">The most that the total or the budget leaves it, if it has no units of its own.</param>
    /// <param name="fineness">The parts into which a unit is divided: 1 unless units may be fractional.</param>
    public GroupOptions(PlanGroup group, int mostUnits, int fineness)
    {
        Group = group;
        Fineness = fineness;
        var units = group.OwnUnits is { } own ? WholeRange.Of(own) : new WholeRange(0, mostUnits, Step: 1);
        Units = fineness == 1 ? units : new WholeRange(units.Least * fineness, units.Most * fineness, Step: 1);
        if (group.CountsFailures && Units.Most > MostCountedUnits)
        {
            throw new InvalidInputException(
                $"A group that stops at a number of failures may have {MostCountedUnits} units, and this could have "
                    + $"{Units.Most}: too large to search. Give it fewer units, or a stopTime."
            );
        }
    }

    public PlanGroup Group { get; }

    public int Fineness { get; }

    public WholeRange Units { get; }

    /// <summary>Whether failures or removals are left to choose once the units are known.</summary>
    public bool HasOpenShape =>
        Group.AnyRemovals || Group.Failures is { From: var least, To: var most } && least < most;

    /// <summary>The number of allotments, or a number above the limit if there are more than that.</summary>
    public double CountUpTo(double limit)
    {
        if (!HasOpenShape)
        {
            return Units.Count;
        }

        // There are C(n − 1, m − 1) ways to place the removals.
        var count = 0.0;
        foreach (var units in Units.All.TakeWhile(_ => count <= limit))
        {
            var failures = FailuresAmong(units);
            count += Group.AnyRemovals
                ? failures.All.Sum(each => SpecialFunctions.Binomial(units - 1, each - 1))
                : failures.Count;
        }

        return count;
    }

    /// <summary>The failures at which this many units may be stopped.</summary>
    public WholeRange FailuresAmong(int units)
    {
        if (Group.Failures is not null)
        {
            return WholeRange.Of(Group.Failures).UpTo(units);
        }

        var failures = Group.Removals?.Count ?? units;
        return new WholeRange(Group.AnyRemovals ? 1 : failures, failures, Step: 1).UpTo(units);
    }

    /// <summary>Every allotment, if the removals are not searched.</summary>
    public IEnumerable<Allotment> All()
    {
        foreach (var units in Units.All)
        {
            if (units == 0 || !Group.CountsFailures)
            {
                if (Allot(units, failures: 0) is { } allotment)
                {
                    yield return allotment;
                }

                continue;
            }

            foreach (var failures in FailuresAmong(units).All)
            {
                yield return new Allotment(units, failures);
            }
        }
    }

    /// <summary>The fewest units with which the group can run.</summary>
    public int FewestToRun()
    {
        var needed = Group.CountsFailures ? Group.Failures?.From ?? 1 : Group.Removals?.Sum() ?? 1;
        return Units.Floor(Math.Max(needed, 1) + Units.Step - 1);
    }

    /// <summary>This many units, with about this many failures and any removals last; null if not allowed.</summary>
    public Allotment? Allot(int units, int failures)
    {
        if (!Units.Contains(units))
        {
            return null;
        }

        if (units == 0 || !Group.CountsFailures)
        {
            var canRun = units == 0 || Group.Removals is null || units >= FewestToRun();
            return canRun ? new Allotment(units) : null;
        }

        var allowed = FailuresAmong(units);
        if (allowed.Count == 0)
        {
            return null;
        }

        var count = allowed.Floor(failures);
        var removals = Group.AnyRemovals ? RemovalPatterns.Lay(units, count, RemovalPattern.Last) : null;
        return new Allotment(units, count, removals);
    }

    /// <summary>The scheme of an allotment that is not empty. A fraction of a unit counts as one.</summary>
    public Scheme SchemeOf(Allotment allotment, double stopTime)
    {
        if (!Group.CountsFailures)
        {
            return TimedScheme((allotment.Units + Fineness - 1) / Fineness, stopTime);
        }

        // A scheme keeps the course of its risk set, which is costly to find.
        if (!schemes.TryGetValue(allotment, out var scheme))
        {
            const int MostKept = 2000;
            if (schemes.Count > MostKept)
            {
                schemes.Clear();
            }

            schemes[allotment] = scheme = CountedScheme(allotment);
        }

        return scheme;
    }

    /// <summary>The grid of a group that counts its failures. A life whose hazard jumps needs one of its own.</summary>
    public CourseGrid GridFor(LifeDistribution life) =>
        life.Jumps.Any() ? new CourseGrid(this, life) : grid ??= new CourseGrid(this, life);

    private Scheme TimedScheme(int units, double stopTime)
    {
        if (Group.Inspections is not null)
        {
            return Scheme.Inspections(units, Group.Inspections, Group.Removals, Group.Shares);
        }

        return double.IsFinite(stopTime) ? Scheme.TypeI(units, stopTime) : Scheme.Complete(units);
    }

    private Scheme CountedScheme(Allotment allotment)
    {
        if (Group.RemovalProbability is { } probability)
        {
            return Scheme.BinomialRemovals(allotment.Units, allotment.Failures, probability);
        }

        var removals = allotment.Removals
            ?? Group.Removals
            ?? RemovalPatterns.Lay(allotment.Units, allotment.Failures, Group.Pattern);
        return Scheme.Progressive(allotment.Units, removals).FirstFailure(Group.GroupSize);
    }
}
