using System.Text.Json;

namespace Overstress;

/// <summary>
/// Looks at JSON that has not been checked yet. What is missing or of the wrong kind is taken as empty.
/// </summary>
internal static class UncheckedJson
{
    public static JsonElement Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var member) ? member : default;

    public static bool Has(JsonElement parent, string name) =>
        Member(parent, name).ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public static List<JsonElement> Items(JsonElement list) =>
        list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : [];

    public static List<string> Names(JsonElement parent) =>
        parent.ValueKind == JsonValueKind.Object ? [.. parent.EnumerateObject().Select(member => member.Name)] : [];

    /// <summary>The length of a list, as a double so that products of lengths cannot overflow.</summary>
    public static double Length(JsonElement list, int least = 0) =>
        Math.Max(list.ValueKind == JsonValueKind.Array ? list.GetArrayLength() : 0, least);

    /// <summary>A member that is a number from 0 to the largest <see cref="int"/>; otherwise null.</summary>
    public static double? Count(JsonElement parent, string name)
    {
        var member = Member(parent, name);
        if (member.ValueKind != JsonValueKind.Number || !member.TryGetDouble(out var number))
        {
            return null;
        }

        return number is >= 0 and <= int.MaxValue ? number : null;
    }

    /// <summary>A member's text, or its JSON if it is not text.</summary>
    public static string Text(JsonElement parent, string name) => Member(parent, name).ToString();
}
