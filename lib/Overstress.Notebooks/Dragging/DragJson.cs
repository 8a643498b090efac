using System.Text.Encodings.Web;
using System.Text.Json;

namespace Overstress.Notebooks;

/// <summary>How the data of a <see cref="DraggablePrior"/> are written for its script.</summary>
internal static class DragJson
{
    /// <summary>The default encoder would take six characters for each plus sign of base 64.</summary>
    public static JsonSerializerOptions Options { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };

    /// <summary>Safe inside a script element, which only a "&lt;" could end.</summary>
    public static string Write(object data) =>
        JsonSerializer.Serialize(data, Options).Replace("<", "\\u003c", StringComparison.Ordinal);
}
