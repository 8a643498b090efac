namespace Overstress;

/// <summary>The allotments that lie near one, for a search that goes step by step.</summary>
internal static class GroupMoves
{
    /// <summary>The group with other units, and otherwise as like as it can be; null if that is not allowed.</summary>
    public static Allotment? Resized(this GroupOptions options, Allotment own, int units)
    {
        var failures = own.Units == 0 ? (units + 1) / 2 : own.Failures;
        if (options.Allot(units, failures) is not { } resized)
        {
            return null;
        }

        var keepsRemovals = own.Removals is not null && resized.Failures == own.Failures;
        return keepsRemovals ? resized with { Removals = WithTotal(own.Removals!, units - own.Failures) } : resized;
    }

    /// <summary>Other failures or removals, a stride away. A failure may come or go together with its unit.</summary>
    public static IEnumerable<Allotment> Reshaped(this GroupOptions options, Allotment own, int stride)
    {
        if (!options.HasOpenShape || own.Units == 0)
        {
            yield break;
        }

        var change = stride * options.FailuresAmong(own.Units).Step;
        foreach (var signed in new[] { change, -change })
        {
            foreach (var units in new[] { own.Units, own.Units + signed })
            {
                if (options.Allot(units, own.Failures + signed) is { Units: > 0 } changed)
                {
                    yield return WithEarlyRemovalsOf(own, changed);
                }
            }
        }

        foreach (var removals in MovedRemovals(own.Removals ?? [], stride))
        {
            yield return own with
            {
                Removals = removals,
            };
        }
    }

    /// <summary>Some of the units that leave at one failure leave at the first, the last or an adjacent one.</summary>
    private static IEnumerable<int[]> MovedRemovals(int[] removals, int stride)
    {
        for (var source = 0; source < removals.Length; source++)
        {
            if (removals[source] == 0)
            {
                continue;
            }

            int[] targets = [0, source - stride, source - 1, source + 1, source + stride, removals.Length - 1];
            int[] counts = [Math.Min(stride, removals[source]), removals[source]];
            foreach (
                var target in targets.Distinct().Where(each => each != source && each >= 0 && each < removals.Length)
            )
            {
                foreach (var count in counts.Distinct())
                {
                    int[] moved = [.. removals];
                    moved[source] -= count;
                    moved[target] += count;
                    yield return moved;
                }
            }
        }
    }

    private static Allotment WithEarlyRemovalsOf(Allotment own, Allotment changed)
    {
        if (own.Removals is null)
        {
            return changed;
        }

        var removals = new int[changed.Failures];
        Array.Copy(own.Removals, removals, Math.Min(own.Failures, changed.Failures) - 1);
        removals[^1] = own.Removals[^1];
        return changed with { Removals = WithTotal(removals, changed.Units - changed.Failures) };
    }

    /// <summary>The same removals, with the difference made up where most units leave.</summary>
    private static int[] WithTotal(int[] removals, int total)
    {
        int[] changed = [.. removals];
        for (var missing = total - changed.Sum(); missing != 0; missing = total - changed.Sum())
        {
            var largest = Array.LastIndexOf(changed, changed.Max());
            changed[largest] = Math.Max(changed[largest] + missing, 0);
        }

        return changed;
    }
}
