using System.Text.Json.Nodes;

namespace Overstress.Notebooks;

/// <summary>
/// Stores only what differs between frames. <c>paths</c> lists the places in a frame that are not the same in all,
/// <c>values</c> holds each distinct value once, and <c>frames</c> gives for each frame the index of its value at each
/// path. slider.js and the runner's digest of outputs read this.
/// </summary>
internal static class FrameChanges
{
    public static JsonObject Of(JsonNode[] frames)
    {
        var changes = Differences(path: [], frames).ToArray();
        var values = new JsonArray();
        var indexOfValue = new Dictionary<string, int>();

        int Stored(JsonNode? value)
        {
            var text = value?.ToJsonString() ?? "null";
            if (indexOfValue.TryAdd(text, values.Count))
            {
                values.Add(value?.DeepClone());
            }

            return indexOfValue[text];
        }

        JsonNode IndicesIn(int frame) => ArrayOf(changes.Select(change => (JsonNode)Stored(change.Versions[frame])));

        return new JsonObject
        {
            ["paths"] = ArrayOf(changes.Select(change => ArrayOf(change.Path.Select(step => (JsonNode)step)))),
            ["frames"] = ArrayOf(Enumerable.Range(0, frames.Length).Select(IndicesIn)),
            ["values"] = values,
        };
    }

    public static JsonArray ArrayOf(IEnumerable<JsonNode?> items) => new([.. items]);

    private static IEnumerable<Change> Differences(string[] path, JsonNode?[] versions)
    {
        if (versions.All(version => JsonNode.DeepEquals(version, versions[0])))
        {
            return [];
        }

        var parts = Array.ConvertAll(versions, Parts);
        var keys = parts[0].Keys;
        var haveSameParts = keys.Count > 0 && parts.All(each => each.Keys.SequenceEqual(keys));
        if (!haveSameParts)
        {
            return [new Change(path, versions)];
        }

        return keys.SelectMany(key => Differences([.. path, key], Array.ConvertAll(parts, each => each[key])));
    }

    /// <summary>The fields of an object, or the objects in a list. Any other list is stored whole.</summary>
    private static OrderedDictionary<string, JsonNode?> Parts(JsonNode? node) =>
        node switch
        {
            JsonObject fields => new(fields),
            JsonArray items when items.All(item => item is JsonObject) => new(items.Select(ByIndex)),
            _ => [],
        };

    private static KeyValuePair<string, JsonNode?> ByIndex(JsonNode? item, int index) =>
        new(FormattableString.Invariant($"{index}"), item);

    private sealed record Change(string[] Path, JsonNode?[] Versions);
}
