namespace Overstress;

/// <summary>
/// Moves along a limit on the duration. A group that stops at a failure lasts about as long if the same share of it
/// fails, so one more failure may need several more units at once.
/// </summary>
internal static class DurationMoves
{
    /// <summary>One group gains or loses failures, and units in proportion. Another makes up any total.</summary>
    public static IEnumerable<Allotment[]> From(Allotment[] from, int stride, PlanSpace space)
    {
        var groups = space.Groups;
        foreach (var changer in Enumerable.Range(0, groups.Length))
        {
            foreach (var changed in InProportion(groups[changer], from[changer], stride))
            {
                Allotment[] moved = [.. from];
                moved[changer] = changed;
                if (space.Total is null)
                {
                    yield return moved;
                    continue;
                }

                var freed = from[changer].Units - changed.Units;
                foreach (var taker in Enumerable.Range(0, groups.Length).Where(group => group != changer))
                {
                    if (WithSameShare(groups[taker], from[taker], from[taker].Units + freed) is { } taking)
                    {
                        Allotment[] balanced = [.. moved];
                        balanced[taker] = taking;
                        yield return balanced;
                    }
                }
            }
        }
    }

    private static IEnumerable<Allotment> InProportion(GroupOptions options, Allotment own, int stride)
    {
        if (!options.HasOpenShape || own.Units == 0)
        {
            yield break;
        }

        var change = (double)stride * options.FailuresAmong(own.Units).Step;
        foreach (var failures in new[] { own.Failures + change, own.Failures - change }.Where(each => each > 0))
        {
            // The share is only a guide to the duration, so the units are rounded both ways.
            var fewer = options.Units.Floor(failures * own.Units / own.Failures);
            foreach (var units in new[] { fewer, fewer + options.Units.Step })
            {
                if (options.Allot(units, (int)Math.Min(failures, units)) is { } changed)
                {
                    yield return changed;
                }
            }
        }
    }

    private static Allotment? WithSameShare(GroupOptions options, Allotment own, int units) =>
        options.HasOpenShape && own.Units > 0
            ? options.Allot(units, (int)((long)own.Failures * units / own.Units))
            : options.Resized(own, units);
}
