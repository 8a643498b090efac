using System.Reflection;
using System.Text;
using System.Text.Json;

namespace Overstress;

/// <summary>The first line of a part: JSON that says which work it holds, with the whole study so that merging needs nothing else.</summary>
internal sealed record PartHeader(
    int Format,
    string Release,
    string Digest,
    long Seed,
    int Shard,
    int Shards,
    int VectorWidth,
    string Study
)
{
    public const int CurrentFormat = 1;

    /// <summary>Another release may compute other last digits, or lay answers out in another order.</summary>
    public static string CurrentRelease { get; } =
        typeof(PartHeader).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static PartHeader Of(StudyFile file, int shard, int shards) =>
        new(CurrentFormat, CurrentRelease, file.Digest, file.Study.Seed, shard, shards, Lanes.Count, file.Text);

    /// <summary>Reads up to the end of the first line; null if that is no header.</summary>
    public static PartHeader? Read(Stream part)
    {
        var line = new List<byte>();
        for (int next; (next = part.ReadByte()) != '\n'; line.Add((byte)next))
        {
            if (next < 0 || (line.Count == 0 && next != '{'))
            {
                return null;
            }
        }

        try
        {
            return
                JsonSerializer.Deserialize<PartHeader>(line.ToArray(), JsonSerializerOptions.Web)
                    is { Release: not null, Digest: not null, Study: not null, Shard: > 0 } header
                && header.Shard <= header.Shards
                ? header
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public byte[] ToLine() => Encoding.UTF8.GetBytes(JsonSerializer.Serialize(this, JsonSerializerOptions.Web) + "\n");

    /// <summary>Why this part does not belong with another; null if it does.</summary>
    public string? Mismatch(PartHeader other) =>
        Format != CurrentFormat || Release != CurrentRelease
            ? $"was made by version {Release} (format {Format}), and this is {CurrentRelease}"
        : Seed != other.Seed ? $"has the seed {Seed}, not {other.Seed}"
        : Digest != other.Digest ? "is of another study"
        : Shards != other.Shards ? $"is of a split into {Shards} parts, not {other.Shards}"
        : null;
}
