using System.Text.RegularExpressions;

namespace Overstress.Cli.Tests.Architecture;

/// <summary>The order of one project's folders, as the diagram in docs/architecture.md draws it.</summary>
internal sealed class FloorPlan
{
    /// <summary>The name, in the diagram, of the files that lie directly in a project's folder.</summary>
    private const string TopFolder = ".";

    private readonly Dictionary<string, Place> places = [];

    /// <param name="floors">From the top down, such as "Intervals, Bayes (Priors → Sampling)".</param>
    public FloorPlan(params string[] floors)
    {
        foreach (var (fromTop, line) in floors.Index())
        {
            foreach (Match entry in Regex.Matches(line, @"(?<name>[\w.]+)(?: \((?<inner>[^)]+)\))?"))
            {
                var name = entry.Groups["name"].Value;
                var inner = entry.Groups["inner"].Value.Split(" → ", StringSplitOptions.RemoveEmptyEntries);
                places.Add(name, new Place(-fromTop, name, inner.Length));
                foreach (var (rank, subfolder) in inner.Index())
                {
                    places.Add($"{name}/{subfolder}", new Place(-fromTop, name, rank));
                }
            }
        }
    }

    public IEnumerable<string> Folders => places.Keys;

    /// <summary>
    /// In the diagram a project's name heads its floors, and each floor's folders stand before a bar.
    /// </summary>
    public static FloorPlan Read(string manualPage, string project)
    {
        var floors = File.ReadLines(manualPage)
            .SkipWhile(line => line != $"lib/{project}")
            .Skip(1)
            .TakeWhile(line => line.Contains('│'))
            .Select(line => line.Split('│')[0]);
        return new FloorPlan([.. floors]);
    }

    public static string FolderOf(string file) => file.Contains('/') ? file[..file.LastIndexOf('/')] : TopFolder;

    /// <summary>A folder that is not in the plan may use nothing else, and nothing else may use it.</summary>
    public bool MayUse(string userFile, string usedFile)
    {
        var userFolder = FolderOf(userFile);
        var usedFolder = FolderOf(usedFile);
        if (userFolder == usedFolder)
        {
            return true;
        }

        if (!places.TryGetValue(userFolder, out var user) || !places.TryGetValue(usedFolder, out var used))
        {
            return false;
        }

        return user.Parent == used.Parent ? used.RankInParent < user.RankInParent : used.Floor < user.Floor;
    }

    private sealed record Place(int Floor, string Parent, int RankInParent);
}
