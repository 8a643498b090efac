namespace Overstress;

/// <summary>The groups that are still on a simulated test, numbered from 0.</summary>
internal struct RunningGroups
{
    private const int TakenOff = -1;

    // The running groups fill the first places.
    private readonly int[] groupAt;
    private readonly int[] placeOf;
    private int count;

    public RunningGroups(int groups)
    {
        groupAt = [.. Enumerable.Range(0, groups)];
        placeOf = [.. groupAt];
        count = groups;
    }

    public readonly bool Contains(int group) => placeOf[group] != TakenOff;

    public readonly int Pick(SeededRandom random) => groupAt[random.Next(count)];

    /// <summary>The last of the running groups moves into its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeOff(int group)
    {
        count--;
        var last = groupAt[count];
        groupAt[placeOf[group]] = last;
        placeOf[last] = placeOf[group];
        placeOf[group] = TakenOff;
    }
}
