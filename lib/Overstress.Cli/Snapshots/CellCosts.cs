using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Snapshots;

/// <summary>
/// The processor seconds that a notebook's slow cells took under the paper profile, by the fingerprint of their code.
/// They serve only to estimate the time left, and have their own file so that outputs do not vary from run to run.
/// </summary>
internal sealed record CellCosts(IReadOnlyDictionary<string, double> Seconds)
{
    private const int Version = 1;

    /// <summary>A cell that costs less is mostly compiling, as every cell is.</summary>
    private const double LeastSlowSeconds = 2;

    /// <summary>Costs that moved by less than this share of the total stay, to spare version control.</summary>
    private const double ShareWorthStoring = 0.25;

    /// <summary>Null if none are stored. A broken file counts as none, since no result depends on it.</summary>
    public static CellCosts? Read(Notebook notebook)
    {
        try
        {
            var stored = JsonSerializer.Deserialize<StoredCosts>(
                File.ReadAllText(PathFor(notebook)),
                JsonSerializerOptions.Web
            );
            var seconds = stored?.Version == Version ? stored.ProcessorSeconds : null;
            var isSound = seconds is not null && seconds.Values.All(cost => cost is >= 0 and < int.MaxValue);
            return isSound ? new CellCosts(seconds!) : null;
        }
        catch (Exception problem) when (problem is JsonException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Stores the costs of the slow cells, unless those that are stored are near enough.</summary>
    public void Update(Notebook notebook)
    {
        var stored = Read(notebook);
        if (stored is not null && IsNear(stored))
        {
            return;
        }

        var slow = new JsonObject();
        foreach (var (fingerprint, seconds) in Seconds.Where(cell => cell.Value >= LeastSlowSeconds))
        {
            slow[fingerprint] = Math.Round(seconds);
        }

        var file = new JsonObject { ["version"] = Version, ["processorSeconds"] = slow };
        WholeFile.Write(PathFor(notebook), JupyterJson.Write(file) + "\n");
    }

    private static string PathFor(Notebook notebook) => Snapshot.PathFor(notebook, "costs");

    private bool IsNear(CellCosts stored)
    {
        var cells = Seconds.Keys.Union(stored.Seconds.Keys);
        var moved = cells.Sum(cell => Math.Abs(SlowCost(cell) - stored.SlowCost(cell)));
        return moved <= ShareWorthStoring * Seconds.Values.Sum();
    }

    // All quick cells count alike, so that one which crosses the line is no great change.
    private double SlowCost(string fingerprint) => Math.Max(Seconds.GetValueOrDefault(fingerprint), LeastSlowSeconds);

    private sealed record StoredCosts(int Version, Dictionary<string, double>? ProcessorSeconds);
}
