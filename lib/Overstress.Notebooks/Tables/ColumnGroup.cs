namespace Overstress.Notebooks;

/// <summary>Neighbouring columns under one header. Its name is empty over columns that are in no group.</summary>
internal sealed record ColumnGroup(string Name, int First, int Count)
{
    /// <summary>The rows of headers that stand above the columns' own names, from the top down.</summary>
    public static IEnumerable<List<ColumnGroup>> Levels(ShownColumn[] columns)
    {
        var depth = columns.Select(column => column.Header.Length).DefaultIfEmpty(1).Max();
        var paths = Array.ConvertAll(columns, column => Padded(column.Header, depth));
        return Enumerable.Range(1, depth - 1).Select(level => AtLevel(paths, level));
    }

    /// <summary>Blank groups go just above the name, so that every name stands in the last row.</summary>
    private static string[] Padded(string[] header, int depth)
    {
        var groups = header[..^1];
        var blanks = Enumerable.Repeat("", depth - header.Length);
        return [.. groups, .. blanks, header[^1]];
    }

    /// <summary>Neighbouring columns whose paths agree down to this level share one header.</summary>
    private static List<ColumnGroup> AtLevel(string[][] paths, int level)
    {
        var groups = new List<ColumnGroup>();
        var first = 0;
        while (first < paths.Length)
        {
            var shared = paths[first][..level];
            var count = paths.Skip(first).TakeWhile(path => path.Take(level).SequenceEqual(shared)).Count();
            groups.Add(new ColumnGroup(shared[^1], first, count));
            first += count;
        }

        return groups;
    }
}
