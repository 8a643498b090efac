namespace Overstress;

/// <summary>
/// One group of a planning problem: its stress, its units and how it is stopped. With no way of stopping, its units
/// run until all have failed.
/// </summary>
public sealed partial record PlanGroup
{
    /// <summary>A group with no stress of its own: one sample, or a test in steps.</summary>
    public PlanGroup() { }

    /// <summary>A group at one stress, or at two.</summary>
    public PlanGroup(Choice stress, Choice? secondStress = null)
    {
        Stress = stress;
        SecondStress = secondStress;
    }

    /// <summary>The stress, or the first of two. <see cref="Choice.Midway"/> alone stands for both.</summary>
    public Choice? Stress { get; init; }

    /// <summary>The second of two stresses.</summary>
    public Choice? SecondStress { get; init; }

    /// <summary>The units on test. If null, the group shares those that the others leave, and may get none.</summary>
    public Choice? Units { get; init; }

    /// <summary>Type-I censoring: the time at which the group is stopped.</summary>
    public Choice? StopTime { get; init; }

    /// <summary>The times at which the units are looked at. The last ends the test.</summary>
    public IReadOnlyList<double>? Inspections { get; init; }

    /// <summary>Type-II or progressive censoring: the failures at which the group is stopped.</summary>
    public Choice? Failures { get; init; }

    /// <summary>The working units removed at each failure, or at each inspection but the last.</summary>
    public IReadOnlyList<int>? Removals { get; init; }

    /// <summary>The share of the working units that is removed at each inspection but the last.</summary>
    public IReadOnlyList<double>? Shares { get; init; }

    /// <summary>Whether the removals are searched, and the failures too unless they are given.</summary>
    public bool AnyRemovals { get; init; }

    /// <summary>Where the removals fall if they are neither listed nor searched. The default is Type-II.</summary>
    public RemovalPattern Pattern { get; init; } = RemovalPattern.Last;

    /// <summary>The chance of each removal, as in <see cref="Scheme.BinomialRemovals"/>.</summary>
    public double? RemovalProbability { get; init; }

    /// <summary>For first-failure censoring, the size of the sets that <see cref="Units"/> then counts.</summary>
    public int GroupSize { get; init; } = 1;

    /// <summary>Whether failures decide when units leave. Otherwise every unit is on its own.</summary>
    internal bool CountsFailures =>
        Inspections is null && (Failures is not null || Removals is not null || AnyRemovals || GroupSize > 1);

    /// <summary>Whether n units tell n times as much as one.</summary>
    internal bool IsProportional => !CountsFailures && Removals is null && Shares is null;

    /// <summary>The units, given or implied by a list of removals at failures; null if they are shared.</summary>
    internal Choice? OwnUnits
    {
        get
        {
            var isImplied = Units is null && CountsFailures && Removals is not null;
            return isImplied ? Removals!.Sum(removed => removed + 1.0) : Units;
        }
    }

    /// <summary>The first stress (0) or the second (1).</summary>
    internal Choice StressAt(int index)
    {
        if (index == 0)
        {
            return Stress ?? 0;
        }

        return SecondStress ?? (Stress == Choice.Midway ? Choice.Midway : 0);
    }

    /// <summary>The same group, with its units, failures and removals multiplied.</summary>
    internal PlanGroup Times(int multiple) =>
        this with
        {
            Units = Multiplied(Units, multiple),
            Failures = Multiplied(Failures, multiple),
            Removals = Removals?.SelectMany(removed => MultipliedRemoval(removed, multiple)).ToArray(),
        };

    private static Choice? Multiplied(Choice? count, int multiple) =>
        count is null ? null : Choice.Between(count.From * multiple, count.To * multiple, count.Step);

    /// <summary>A failure becomes several, and the last of them takes the removals. An inspection stays one.</summary>
    private int[] MultipliedRemoval(int removed, int multiple)
    {
        var removals = new int[CountsFailures ? multiple : 1];
        removals[^1] = removed * multiple;
        return removals;
    }
}
