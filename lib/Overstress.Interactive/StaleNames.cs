using System.Text.RegularExpressions;

namespace Overstress.Interactive;

/// <summary>The names that a cell should have set but did not, and what was computed from their old values.</summary>
internal sealed partial class StaleNames
{
    private readonly HashSet<string> stale = [];

    /// <summary>Each name that a cell has set, with the names of earlier cells that this cell mentioned.</summary>
    private readonly Dictionary<string, string[]> sources = [];

    public bool Any => stale.Count > 0;

    /// <summary>Notes a cell that ran.</summary>
    /// <param name="code">The cell.</param>
    /// <param name="declared">The names that it declares for later cells.</param>
    public void Ran(string code, IEnumerable<string> declared)
    {
        var set = SetBy(code, declared);
        var mentioned = Word().Matches(code).Select(word => word.Value);
        string[] earlier = [.. mentioned.Where(sources.ContainsKey).Except(set)];
        foreach (var name in set)
        {
            sources[name] = earlier;
        }

        stale.ExceptWith(set);
    }

    /// <summary>Notes a cell that failed, or was not run.</summary>
    public void Failed(string code, IEnumerable<string> declared) => stale.UnionWith(SetBy(code, declared));

    /// <summary>The names that a cell declares, and the earlier ones that it assigns to.</summary>
    /// <remarks>These are found in the text, since a stray brace or quotation mark hides them from the parser.</remarks>
    public HashSet<string> SetBy(string code, IEnumerable<string> declared)
    {
        var assigned = Assigned().Matches(code).Select(name => name.Value);
        return [.. declared, .. assigned.Where(sources.ContainsKey)];
    }

    /// <summary>The stale name that this one is, or was computed from. Null if there is none.</summary>
    /// <param name="name">A name that a cell uses.</param>
    /// <param name="renewed">The names that the same cell sets afresh.</param>
    public string? Behind(string name, IEnumerable<string> renewed)
    {
        HashSet<string> seen = [.. renewed];
        var waiting = new Queue<string>([name]);
        while (waiting.TryDequeue(out var next))
        {
            if (!seen.Add(next))
            {
                continue;
            }

            if (stale.Contains(next))
            {
                return next;
            }

            Array.ForEach(sources.GetValueOrDefault(next) ?? [], waiting.Enqueue);
        }

        return null;
    }

    // A word after a dot is a member, not a name of the notebook.
    [GeneratedRegex(@"(?<![\w.])\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<![\w.])\w+(?=\s*[-+*/]?=(?![=>]))")]
    private static partial Regex Assigned();
}
