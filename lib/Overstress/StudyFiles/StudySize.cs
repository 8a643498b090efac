using System.Text.Json;

namespace Overstress;

/// <summary>
/// Bounds a whole study before any of it is built. A scheme that stops at a number of failures keeps about 30 bytes for
/// each of them, so a small file could ask for any amount of memory.
/// </summary>
internal static class StudySize
{
    private const int MostMillionsOfFailures = 100;

    /// <summary>
    /// A field that is missing or of the wrong kind counts for nothing. It is reported when it is read.
    /// </summary>
    public static void RefuseIfTooLarge(Field cells)
    {
        var groups = Items(cells.Json).SelectMany(cell => Items(Member(cell, "plan")));
        var millions = groups.Sum(PlannedFailures) / 1e6;
        if (millions > MostMillionsOfFailures)
        {
            throw cells.Error(
                Invariant($"together they plan {millions:G4} million failures, above the limit of ")
                    + $"{MostMillionsOfFailures} million. Give fewer units, or split the settings over several studies."
            );
        }
    }

    private static double PlannedFailures(JsonElement group)
    {
        var stopsOtherwise = Member(group, "stopTime").ValueKind == JsonValueKind.Number;
        var removals = Member(group, "removals");
        if (stopsOtherwise || removals.ValueKind == JsonValueKind.Array)
        {
            return Items(removals).Count;
        }

        var units = Math.Min(Number(group, "units") ?? 0, SchemeFields.MostUnits);
        return Math.Min(Number(group, "failures") ?? units, units);
    }

    private static List<JsonElement> Items(JsonElement list) =>
        list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : [];

    private static JsonElement Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var member) ? member : default;

    private static double? Number(JsonElement parent, string name)
    {
        var member = Member(parent, name);
        return member.ValueKind == JsonValueKind.Number && member.TryGetDouble(out var number) ? number : null;
    }
}
