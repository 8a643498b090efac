using System.Reflection;
using System.Text;
using System.Text.Json;

namespace Overstress;

/// <summary>
/// The first line of a part: JSON that says which work it holds, with the whole study so that merging needs nothing
/// else. <see cref="Format"/> alone decides whether a part can be read. <see cref="Release"/> is the one that began it.
/// </summary>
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
    /// <summary>
    /// It covers this line, <see cref="PartLayout"/>, <see cref="BlockRecord"/>, <see cref="HandoverRecord"/> and the
    /// order of a replication's answers. A change to any of them needs a new number, and a reader for the old one.
    /// </summary>
    public const int CurrentFormat = 1;

    /// <summary>The version with its commit, since two commits of one version may compute different answers.</summary>
    public static string CurrentRelease { get; } =
        typeof(PartHeader).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>How a header of this format begins, whichever release wrote it.</summary>
    private static byte[] Opening => Encoding.UTF8.GetBytes($"{{\"format\":{CurrentFormat},\"release\":\"");

    /// <summary>The study's text has no layout, so the option has one spelling in it.</summary>
    private bool HasCommonRandomNumbers => Study.Contains("\"commonRandomNumbers\":true", StringComparison.Ordinal);

    public static PartHeader Of(StudyFile file, int shard, int shards) =>
        new(CurrentFormat, CurrentRelease, file.Digest, file.Study.Seed, shard, shards, Lanes.Count, file.Text);

    /// <summary>Reads up to the end of the first line; null if that is no header.</summary>
    /// <exception cref="InvalidInputException">The part is in a format that only a later release knows.</exception>
    public static PartHeader? Read(FileStream part)
    {
        var line = ReadFirstLine(part);
        if (line is null)
        {
            return null;
        }

        try
        {
            RefuseNewerFormat(line, part.Name);
            var header = JsonSerializer.Deserialize<PartHeader>(line, JsonSerializerOptions.Web)!;
            return header.IsComplete() ? header : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public byte[] ToLine() => Encoding.UTF8.GetBytes(JsonSerializer.Serialize(this, JsonSerializerOptions.Web) + "\n");

    /// <summary>Whether a file is only the beginning of a header, from any release, and so holds no work.</summary>
    public bool WasNeverFinishedIn(Stream part)
    {
        // Another release's name may be longer than ours.
        const int RoomForRelease = 256;
        if (part.Length >= ToLine().Length + RoomForRelease)
        {
            return false;
        }

        var content = new byte[part.Length];
        part.Position = 0;
        part.ReadExactly(content);

        // After a power cut, a file system may show zeros in place of what was last written.
        var isBlank = content.All(value => value == 0);
        var opensLikeHeader = content.StartsWith(Opening) || Opening.StartsWith(content);
        return isBlank || (opensLikeHeader && !content.Contains((byte)'\n'));
    }

    /// <summary>Why this part does not belong with another; null if it does.</summary>
    public string? Mismatch(PartHeader other)
    {
        if (Seed != other.Seed)
        {
            return $"has the seed {Seed}, not {other.Seed}";
        }

        if (HasCommonRandomNumbers != other.HasCommonRandomNumbers)
        {
            return $"is of another study, made {(HasCommonRandomNumbers ? "with" : "without")} common random numbers";
        }

        if (Digest != other.Digest)
        {
            return "is of another study";
        }

        if (Shards != other.Shards)
        {
            return $"is of a split into {Shards} parts, not {other.Shards}";
        }

        return null;
    }

    /// <summary>The first line, if it is finished and opens as a JSON object does.</summary>
    private static byte[]? ReadFirstLine(Stream part)
    {
        const int EndOfFile = -1;
        var next = part.ReadByte();
        if (next != '{')
        {
            return null;
        }

        var line = new List<byte>();
        while (next != '\n')
        {
            if (next == EndOfFile)
            {
                return null;
            }

            line.Add((byte)next);
            next = part.ReadByte();
        }

        return [.. line];
    }

    // Only these two fields are read, since a later format may have changed any other.
    private static void RefuseNewerFormat(byte[] line, string path)
    {
        var origin = JsonSerializer.Deserialize<Origin>(line, JsonSerializerOptions.Web)!;
        if (origin.Format > CurrentFormat)
        {
            var release = origin.Release ?? "(not named)";
            throw new InvalidInputException(
                $"{Path.GetFileName(path)} was made by version {release} in format {origin.Format}, "
                    + $"and this is {CurrentRelease}, which reads format {CurrentFormat}. "
                    + "Resume and merge it with the version that made it, or a later one."
            );
        }
    }

    private bool IsComplete()
    {
        var hasTexts = Release is not null && Digest is not null && Study is not null;
        return Format == CurrentFormat && hasTexts && Shard >= 1 && Shard <= Shards;
    }

    private sealed record Origin(int Format, string? Release);
}
