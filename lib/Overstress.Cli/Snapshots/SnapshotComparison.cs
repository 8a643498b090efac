using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Snapshots;

/// <summary>Finds where a run departs from a snapshot, and words each place with both values.</summary>
internal sealed class SnapshotComparison(Tolerances tolerances)
{
    public IEnumerable<string> Differences(Snapshot stored, Notebook executed)
    {
        var cells = executed.CodeCells;
        return stored.Cells.Count != cells.Count
            ? [$"the snapshot has {stored.Cells.Count} code cells, the notebook {cells.Count}"]
            : cells
                .Zip(stored.Cells)
                .SelectMany(pair =>
                    Lines(pair.Second, OutputDigest.Of(pair.First))
                        .Select(difference => $"{pair.First.Label}, {difference}")
                );
    }

    private IEnumerable<string> Lines(JsonArray stored, JsonArray computed)
    {
        for (var index = 0; index < Math.Max(stored.Count, computed.Count); index++)
        {
            var (before, now) = (
                stored.ElementAtOrDefault(index)?.AsArray(),
                computed.ElementAtOrDefault(index)?.AsArray()
            );
            if (before is null || now is null || before.Count != now.Count || !JsonNode.DeepEquals(before[0], now[0]))
            {
                // From here the lines are out of step, and each further one would only repeat the news.
                yield return Both($"output line {index + 1}", before, now);
                yield break;
            }

            foreach (
                var difference in Enumerable
                    .Range(1, now.Count - 1)
                    .SelectMany(column =>
                        Values(now.Count > 2 ? $"{now[0]}, column {column}" : $"{now[0]}", before[column], now[column])
                    )
            )
            {
                yield return difference;
            }
        }
    }

    private IEnumerable<string> Values(string place, JsonNode? stored, JsonNode? computed) =>
        (stored, computed) switch
        {
            (JsonObject before, JsonObject now) => before
                .Concat(now)
                .Select(field => field.Key)
                .Distinct()
                .Where(key => key != "shown" || !RoundedAlike(before, now))
                .OrderBy(key => key == "shown")
                .SelectMany(key => Values($"{place}, {key}", before[key], now[key]))
                .Take(1),
            (JsonArray before, JsonArray now) when before.Count == now.Count => before.SelectMany(
                (item, index) => Values($"{place}[{index}]", item, now[index])
            ),
            (JsonArray before, JsonArray now) => [$"{place}: stored {before.Count} values, computed {now.Count}"],
            _ => Agree(stored, computed) ? [] : [Both(place, stored, computed)],
        };

    // Where the full value moved, that is judged instead: its rounded form may have moved by more.
    private static bool RoundedAlike(JsonObject stored, JsonObject computed) =>
        !JsonNode.DeepEquals(stored["value"], computed["value"])
        && Tolerances.SameWords($"{stored["shown"]}", $"{computed["shown"]}");

    private bool Agree(JsonNode? stored, JsonNode? computed) =>
        (stored?.GetValueKind(), computed?.GetValueKind()) switch
        {
            (JsonValueKind.Number, JsonValueKind.Number) => tolerances.Agree((double)stored!, (double)computed!),
            (JsonValueKind.String, JsonValueKind.String) => tolerances.Agree((string)stored!, (string)computed!),
            _ => JsonNode.DeepEquals(stored, computed),
        };

    private static string Both(string place, JsonNode? stored, JsonNode? computed)
    {
        var (before, now) = (Show(stored), Show(computed));
        var skipped = Math.Max(0, before.AsSpan().CommonPrefixLength(now) - 80);
        return $"{place}: stored {Excerpt(before, skipped)}, computed {Excerpt(now, skipped)}";
    }

    private static string Show(JsonNode? value) => value is null ? "nothing" : JupyterJson.Write(value, depth: 0);

    private static string Excerpt(string text, int start) =>
        (start > 0 ? "…" : "") + (text.Length - start > 200 ? text[start..(start + 200)] + "…" : text[start..]);
}
