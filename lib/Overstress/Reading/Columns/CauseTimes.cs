namespace Overstress;

/// <summary>Which causes are given at the last time of their stress, when a test's survivors leave.</summary>
internal sealed class CauseTimes
{
    private readonly HashSet<int> seenEarlier = [];
    private readonly HashSet<int> severalAtEnd = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CauseTimes(LifeColumns columns)
    {
        var times = columns.Numbers(Role.Time);
        if (times is null)
        {
            return;
        }

        var counts = columns.Numbers(Role.Count);
        var firsts = columns.Numbers(Role.Stress);
        var seconds = columns.Numbers(Role.Stress2);
        var lastTimes = new Dictionary<Stress, double>();
        for (var index = 0; index < columns.RowCount; index++)
        {
            var stress = StressAt(index);
            lastTimes[stress] = Math.Max(lastTimes.GetValueOrDefault(stress), times[index]);
        }

        var unitsAtEnd = new Dictionary<(int Code, double Time), double>();
        for (var index = 0; index < columns.RowCount; index++)
        {
            var code = columns.Causes!.CodeAt(index);
            if (times[index] < lastTimes[StressAt(index)])
            {
                seenEarlier.Add(code);
            }
            else
            {
                var key = (code, times[index]);
                unitsAtEnd[key] = unitsAtEnd.GetValueOrDefault(key) + (counts?[index] ?? 1);
            }
        }

        severalAtEnd.UnionWith(unitsAtEnd.Where(each => each.Value > 1).Select(each => each.Key.Code));

        Stress StressAt(int index) => new(firsts?[index] ?? 0, seconds?[index] ?? 0);
    }

    /// <summary>Whether several units of a cause left together at the last time.</summary>
    public bool HasSeveralAtEnd(int code) => severalAtEnd.Contains(code);

    /// <summary>Whether they did, and none earlier. A table with one time for each stress shows nothing.</summary>
    public bool IsOnlyAtEnd(int code) => HasSeveralAtEnd(code) && !seenEarlier.Contains(code) && seenEarlier.Count > 0;
}
