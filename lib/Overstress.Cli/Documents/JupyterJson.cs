using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Overstress.Cli.Documents;

/// <summary>JSON exactly as Jupyter writes it, so that saving a notebook there changes no line needlessly.</summary>
internal static class JupyterJson
{
    /// <summary>Sorted keys and unescaped Unicode. Values deeper than <paramref name="depth"/> stay on one line.</summary>
    public static string Write(JsonNode? node, int depth = int.MaxValue)
    {
        var json = new StringBuilder();
        Append(json, node, 0, depth);
        return json.ToString();
    }

    /// <summary>The text of a field that nbformat allows to be a string or a list of lines.</summary>
    public static string Text(JsonNode? field) =>
        field is JsonArray lines ? string.Concat(lines.Select(line => (string?)line)) : (string?)field ?? "";

    public static JsonArray Lines(string text)
    {
        var lines = new JsonArray();
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = text.IndexOf('\n', start) is >= 0 and var newline ? newline + 1 : text.Length;
            lines.Add((JsonNode)text[start..end]);
        }

        return lines;
    }

    private static void Append(StringBuilder json, JsonNode? node, int level, int depth)
    {
        switch (node)
        {
            case JsonObject fields:
                AppendAll(
                    '{',
                    fields
                        .OrderBy(field => field.Key, StringComparer.Ordinal)
                        .Select(field => ((string?)field.Key, field.Value)),
                    '}'
                );
                break;
            case JsonArray items:
                AppendAll('[', items.Select(item => ((string?)null, item)), ']');
                break;
            case JsonValue value when value.GetValueKind() == JsonValueKind.String:
                AppendString(json, value.GetValue<string>());
                break;
            default:
                json.Append(node?.ToJsonString() ?? "null");
                break;
        }

        void AppendAll(char open, IEnumerable<(string? Key, JsonNode? Value)> members, char close)
        {
            var (indented, any) = (level < depth, false);
            json.Append(open);
            foreach (var (key, value) in members)
            {
                json.Append(any ? "," : "").Append(indented ? "\n" + new string(' ', level + 1) : "");
                if (key is not null)
                {
                    AppendString(json, key);
                    json.Append(indented ? ": " : ":");
                }

                Append(json, value, level + 1, depth);
                any = true;
            }

            json.Append(indented && any ? "\n" + new string(' ', level) : "").Append(close);
        }
    }

    // System.Text.Json escapes more than Python does, even with its most relaxed encoder.
    private static void AppendString(StringBuilder json, string text)
    {
        json.Append('"');
        foreach (var character in text)
        {
            _ = "\"\\\n\r\t\b\f".IndexOf(character, StringComparison.Ordinal) switch
            {
                >= 0 and var known => json.Append('\\').Append("\"\\nrtbf"[known]),
                _ when character < ' ' => json.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}"),
                _ => json.Append(character),
            };
        }

        json.Append('"');
    }
}
