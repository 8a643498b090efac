using System.Text.Json;

namespace Overstress;

/// <summary>JSON as people write it, with comments and trailing commas.</summary>
internal static class JsonText
{
    private static readonly JsonDocumentOptions JsonOptions = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
    };

    /// <summary>Parses the text of the file with this name.</summary>
    public static JsonDocument Parse(string text, string name)
    {
        try
        {
            return JsonDocument.Parse(text, JsonOptions);
        }
        catch (JsonException error)
        {
            // The reader's own message ends with a position that counts lines from 0.
            var problem = error.Message.Split(" LineNumber")[0];
            var place = error.LineNumber is null ? "" : $" at line {error.LineNumber + 1}";
            throw new InvalidInputException($"{name} is not valid JSON{place}: {problem} Correct it there.", error);
        }
    }
}
