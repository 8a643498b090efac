using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Snapshots;

/// <summary>Finds where a run departs from a snapshot, and words each place with both values.</summary>
internal sealed class SnapshotComparison(Tolerances tolerances)
{
    // A long value is shown in part, from a little before the place where the two first differ.
    private const int LongestExcerpt = 200;
    private const int ShownBeforeDifference = 80;

    public IEnumerable<string> Differences(Snapshot stored, Notebook executed)
    {
        var cells = executed.CodeCells;
        if (stored.Cells.Count != cells.Count)
        {
            yield return $"the snapshot has {stored.Cells.Count} code cells, the notebook {cells.Count}";
            yield break;
        }

        foreach (var (cell, storedLines) in cells.Zip(stored.Cells))
        {
            foreach (var difference in InCell(storedLines, OutputDigest.Of(cell)))
            {
                yield return $"{cell.Label}, {difference}";
            }
        }
    }

    private List<string> InCell(JsonArray stored, JsonArray computed)
    {
        var differences = new List<string>();
        for (var index = 0; index < Math.Max(stored.Count, computed.Count); index++)
        {
            var storedLine = stored.ElementAtOrDefault(index)?.AsArray();
            var computedLine = computed.ElementAtOrDefault(index)?.AsArray();
            if (storedLine is null || computedLine is null || !HaveSameLabelAndLength(storedLine, computedLine))
            {
                // From here the lines are out of step, and each further one would only repeat the news.
                differences.Add(Both($"output line {index + 1}", storedLine, computedLine));
                break;
            }

            differences.AddRange(InLine(storedLine, computedLine));
        }

        return differences;
    }

    private static bool HaveSameLabelAndLength(JsonArray stored, JsonArray computed) =>
        stored.Count == computed.Count && JsonNode.DeepEquals(stored[0], computed[0]);

    private IEnumerable<string> InLine(JsonArray stored, JsonArray computed)
    {
        var label = computed[0];
        var columns = computed.Count - 1;
        string Place(int column) => columns > 1 ? $"{label}, column {column}" : $"{label}";
        return Enumerable
            .Range(1, columns)
            .SelectMany(column => InValue(Place(column), stored[column], computed[column]));
    }

    private IEnumerable<string> InValue(string place, JsonNode? stored, JsonNode? computed)
    {
        if (stored is JsonObject storedFields && computed is JsonObject computedFields)
        {
            return FirstInObject(place, storedFields, computedFields);
        }

        if (stored is JsonArray storedItems && computed is JsonArray computedItems)
        {
            return InList(place, storedItems, computedItems);
        }

        return Agree(stored, computed) ? [] : [Both(place, stored, computed)];
    }

    private IEnumerable<string> FirstInObject(string place, JsonObject stored, JsonObject computed)
    {
        // The rounded form comes last, since the full value says more.
        var keys = stored.Concat(computed).Select(field => field.Key).Distinct().ToList();
        var hasRoundedForm = keys.Remove("shown");
        if (hasRoundedForm && !RoundedAlike(stored, computed))
        {
            keys.Add("shown");
        }

        return keys.SelectMany(key => InValue($"{place}, {key}", stored[key], computed[key])).Take(1);
    }

    private IEnumerable<string> InList(string place, JsonArray stored, JsonArray computed)
    {
        if (stored.Count != computed.Count)
        {
            return [$"{place}: stored {stored.Count} values, computed {computed.Count}"];
        }

        return stored.SelectMany((item, index) => InValue($"{place}[{index}]", item, computed[index]));
    }

    // Where the full value moved, that is judged instead: its rounded form may have moved by more.
    private static bool RoundedAlike(JsonObject stored, JsonObject computed) =>
        !JsonNode.DeepEquals(stored["value"], computed["value"])
        && Tolerances.SameWords($"{stored["shown"]}", $"{computed["shown"]}");

    private bool Agree(JsonNode? stored, JsonNode? computed)
    {
        var kind = stored?.GetValueKind();
        if (kind != computed?.GetValueKind())
        {
            return false;
        }

        return kind switch
        {
            JsonValueKind.Number => tolerances.Agree((double)stored!, (double)computed!),
            JsonValueKind.String => tolerances.Agree((string)stored!, (string)computed!),
            _ => JsonNode.DeepEquals(stored, computed),
        };
    }

    private static string Both(string place, JsonNode? stored, JsonNode? computed)
    {
        var storedText = Show(stored);
        var computedText = Show(computed);
        var firstDifference = storedText.AsSpan().CommonPrefixLength(computedText);
        var start = Math.Max(0, firstDifference - ShownBeforeDifference);
        return $"{place}: stored {Excerpt(storedText, start)}, computed {Excerpt(computedText, start)}";
    }

    private static string Show(JsonNode? value) => value is null ? "nothing" : JupyterJson.Write(value, depth: 0);

    private static string Excerpt(string text, int start)
    {
        var rest = text[start..];
        var excerpt = rest.Length > LongestExcerpt ? rest[..LongestExcerpt] + "…" : rest;
        return start > 0 ? "…" + excerpt : excerpt;
    }
}
