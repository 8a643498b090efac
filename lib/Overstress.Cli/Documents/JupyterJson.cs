using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Overstress.Cli.Documents;

/// <summary>JSON exactly as Jupyter writes it, so that saving a notebook there changes no line needlessly.</summary>
internal static class JupyterJson
{
    /// <summary>Sorted keys and unescaped Unicode. Values below <paramref name="depth"/> stay on one line.</summary>
    public static string Write(JsonNode? node, int depth = int.MaxValue)
    {
        var json = new StringBuilder();
        Append(json, node, level: 0, depth);
        return json.ToString();
    }

    /// <summary>The text of a field that nbformat allows to be a string or a list of lines.</summary>
    public static string Text(JsonNode? field)
    {
        if (field is JsonArray lines)
        {
            return string.Concat(lines.Select(line => (string?)line));
        }

        return (string?)field ?? "";
    }

    /// <summary>A list of lines, each with its line end.</summary>
    public static JsonArray Lines(string text)
    {
        var lines = new JsonArray();
        var start = 0;
        while (start < text.Length)
        {
            var newline = text.IndexOf('\n', start);
            var end = newline < 0 ? text.Length : newline + 1;
            lines.Add((JsonNode)text[start..end]);
            start = end;
        }

        return lines;
    }

    private static void Append(StringBuilder json, JsonNode? node, int level, int depth)
    {
        switch (node)
        {
            case JsonObject fields:
                var sorted = fields.OrderBy(field => field.Key, StringComparer.Ordinal);
                json.Append('{');
                AppendMembers(json, [.. sorted.Select(field => new Member(field.Key, field.Value))], level, depth);
                json.Append('}');
                break;
            case JsonArray items:
                json.Append('[');
                AppendMembers(json, [.. items.Select(item => new Member(Key: null, item))], level, depth);
                json.Append(']');
                break;
            case JsonValue value when value.GetValueKind() == JsonValueKind.String:
                AppendString(json, value.GetValue<string>());
                break;
            default:
                json.Append(node?.ToJsonString() ?? "null");
                break;
        }
    }

    private static void AppendMembers(StringBuilder json, Member[] members, int level, int depth)
    {
        var isIndented = level < depth;
        foreach (var (index, member) in members.Index())
        {
            if (index > 0)
            {
                json.Append(',');
            }

            if (isIndented)
            {
                StartLine(json, level + 1);
            }

            if (member.Key is not null)
            {
                AppendString(json, member.Key);
                json.Append(isIndented ? ": " : ":");
            }

            Append(json, member.Value, level + 1, depth);
        }

        if (isIndented && members.Length > 0)
        {
            StartLine(json, level);
        }
    }

    private static void StartLine(StringBuilder json, int level) => json.Append('\n').Append(' ', level);

    // System.Text.Json escapes more than Python does, even with its most relaxed encoder.
    private static void AppendString(StringBuilder json, string text)
    {
        json.Append('"');
        foreach (var character in text)
        {
            var escape = EscapeOf(character);
            if (escape is null)
            {
                json.Append(character);
            }
            else
            {
                json.Append(escape);
            }
        }

        json.Append('"');
    }

    private static string? EscapeOf(char character) =>
        character switch
        {
            '"' => "\\\"",
            '\\' => @"\\",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            '\b' => @"\b",
            '\f' => @"\f",
            < ' ' => string.Create(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}"),
            _ => null,
        };

    /// <summary>A field of an object, or with no key an item of a list.</summary>
    private readonly record struct Member(string? Key, JsonNode? Value);
}
