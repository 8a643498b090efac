using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Overstress.Cli.Documents;

/// <summary>
/// Parses JSON, and refuses at once what System.Text.Json would accept and then throw on when it is used: a repeated
/// key, and an escape such as \ud83d that is only half of a character.
/// </summary>
internal static class StrictJson
{
    /// <summary>The default of System.Text.Json.</summary>
    private const int UsualDepth = 64;

    /// <exception cref="JsonException">It is not valid. A <see cref="HalfCharacterException"/> is one such.</exception>
    public static JsonNode? Parse(string text, int maxDepth = UsualDepth)
    {
        var json = Encoding.UTF8.GetBytes(text);
        if (text.Contains(@"\ud", StringComparison.OrdinalIgnoreCase))
        {
            RefuseHalfCharacters(json);
        }

        var options = new JsonDocumentOptions { AllowDuplicateProperties = false, MaxDepth = maxDepth };
        return JsonNode.Parse(json, documentOptions: options);
    }

    private static void RefuseHalfCharacters(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json);
        try
        {
            while (reader.Read())
            {
                if (reader.ValueIsEscaped)
                {
                    _ = reader.GetString();
                }
            }
        }
        catch (InvalidOperationException problem)
        {
            var linesAbove = json[..(int)reader.TokenStartIndex].Count((byte)'\n');
            throw new HalfCharacterException(linesAbove, problem);
        }
    }

    /// <summary>A surrogate without its partner. As in any JsonException, lines count from 0.</summary>
    internal sealed class HalfCharacterException(int line, Exception cause)
        : JsonException(cause.Message, path: null, line, bytePositionInLine: null, cause);
}
