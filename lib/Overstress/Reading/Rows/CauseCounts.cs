namespace Overstress;

/// <summary>Lists the causes that were found with their numbers of units, so that a false one stands out.</summary>
internal static class CauseCounts
{
    private const int MostListed = 20;

    /// <summary>Such as "failed: 2 × 'Leak', 1 × 'Wear'; still running: 10 × 'Did not fail'".</summary>
    public static string? Describe(LifeColumns columns)
    {
        var causes = columns.Causes!;
        var (failed, running) = Count(columns, causes);
        var parts = new List<string>();
        if (Array.Exists(failed, units => units > 0))
        {
            parts.Add($"failed: {List(causes, failed)}");
        }

        // With a status, what stands in the place of a survivor's cause decides nothing.
        if (columns.Statuses[0].Role == Role.Mode && Array.Exists(running, units => units > 0))
        {
            parts.Add($"still running: {List(causes, running)}");
        }

        return parts.Count > 0 ? string.Join("; ", parts) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double[] Failed, double[] Running) Count(LifeColumns columns, WordColumn causes)
    {
        var fates = new FateReader(columns);
        var lives = new LifeBoundsReader(columns);
        var counts = columns.Numbers(Role.Count);
        var failed = new double[causes.Levels.Count];
        var running = new double[causes.Levels.Count];
        for (var index = 0; index < columns.RowCount; index++)
        {
            var life = lives.Read(index, fates.Read(index, lives.HasIntervalEnd(index)));
            var units = life.IsSurvivor ? running : failed;
            units[causes.CodeAt(index)] += counts?[index] ?? 1;
        }

        return (failed, running);
    }

    private static string List(WordColumn causes, double[] units)
    {
        var codes = Enumerable.Range(0, units.Length).Where(code => units[code] > 0).ToList();
        var listed = codes.OrderByDescending(code => units[code]).Take(MostListed).Select(Mention);
        var more = codes.Count > MostListed ? $" and {codes.Count - MostListed} other causes" : "";
        return string.Join(", ", listed) + more;

        string Mention(int code)
        {
            var cause = causes.Levels[code].Text;
            return Invariant(
                $"{units[code]:G10} {(cause.Length > 0 ? $"× {UserText.Quote(cause)}" : "with no cause")}"
            );
        }
    }
}
