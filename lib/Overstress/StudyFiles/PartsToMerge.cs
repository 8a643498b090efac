namespace Overstress;

/// <summary>Checks that a folder's parts are all of one study and the whole of it, and finds their blocks.</summary>
internal sealed class PartsToMerge
{
    private const int FaultsShown = 20;
    private const string MoveOut = "Move repeated, unreadable and foreign parts out of the folder.";
    private const string MergeWithNewer = "Merge with a version that reads every part.";

    private readonly string folder;

    /// <summary>They are gathered, so that one refusal names everything that needs mending.</summary>
    private readonly List<string> faults = [];

    /// <summary>What mends the faults, each said once.</summary>
    private readonly List<string> remedies = [];

    private bool hasNewerFormat;

    private PartsToMerge(string folder) => this.folder = folder;

    /// <summary>The study, and each of its blocks once, part by part.</summary>
    /// <exception cref="InvalidInputException">A part is missing, repeated, unfinished, damaged or foreign.</exception>
    public static (Study Study, List<SavedBlock> Blocks) Check(string folder, string[] paths)
    {
        if (paths.Length == 0)
        {
            throw new InvalidInputException(
                $"There are no parts in '{folder}'. Give the folder that the simulation wrote to."
            );
        }

        return new PartsToMerge(folder).Check(paths);
    }

    private (Study Study, List<SavedBlock> Blocks) Check(string[] paths)
    {
        var readable = ReadHeaders(paths);
        if (readable.Count == 0)
        {
            throw Refusal();
        }

        var parts = WithoutForeignParts(readable);
        var study = ReadStudy(parts[0]);
        NoteRepeatedParts(parts);
        NoteMissingParts(parts);
        var blocks = parts.SelectMany(part => ScanBlocks(part, study)).ToList();
        if (faults.Count > 0)
        {
            throw Refusal();
        }

        return (study, blocks);
    }

    private List<Part> ReadHeaders(string[] paths)
    {
        var parts = new List<Part>();
        foreach (var path in paths)
        {
            using var stream = File.OpenRead(path);
            try
            {
                var header = PartHeader.Read(stream);
                if (header is null)
                {
                    Note($"{Path.GetFileName(path)} is cut short in its first line, or is not a part", MoveOut);
                    continue;
                }

                parts.Add(new Part(path, header, FirstBlockAt: stream.Position));
            }
            catch (InvalidInputException newerFormat)
            {
                Note(newerFormat.Message, MergeWithNewer);
                hasNewerFormat = true;
            }
        }

        return parts;
    }

    /// <summary>The study and the split that most parts have are taken to be the ones meant.</summary>
    private List<Part> WithoutForeignParts(List<Part> parts)
    {
        var byWork = parts.GroupBy(part => (part.Header.Digest, part.Header.Shards));
        var commonest = byWork.MaxBy(group => group.Count())!.First().Header;

        var kept = new List<Part>();
        foreach (var part in parts)
        {
            var mismatch = part.Header.Mismatch(commonest);
            if (mismatch is null)
            {
                kept.Add(part);
            }
            else
            {
                Note($"{part.Name} {mismatch}", MoveOut);
            }
        }

        return kept;
    }

    private Study ReadStudy(Part part)
    {
        var file = StudyFile.Parse(part.Header.Study, part.Name);
        if (file.Digest != part.Header.Digest)
        {
            Note($"{part.Name} is damaged in its first line", MoveOut);
        }

        return file.Study;
    }

    private void NoteRepeatedParts(List<Part> parts)
    {
        foreach (var copies in parts.GroupBy(part => part.Header.Shard).Where(group => group.Count() > 1))
        {
            var names = string.Join(" and ", copies.Select(part => part.Name));
            Note($"{names} are both part {copies.Key}", MoveOut);
        }
    }

    private void NoteMissingParts(List<Part> parts)
    {
        var shards = parts[0].Header.Shards;
        var present = parts.Select(part => part.Header.Shard);
        foreach (var shard in Enumerable.Range(1, shards).Except(present))
        {
            Note($"part {shard} of {shards} ({PartLayout.FileName(shard, shards)}) is missing", Resume(shards));
        }
    }

    private List<SavedBlock> ScanBlocks(Part part, Study study)
    {
        using var stream = File.OpenRead(part.FilePath);
        stream.Position = part.FirstBlockAt;
        var sound = SavedBlock.Scan(stream, part.Header, study);
        var expected = new PartLayout(study).Blocks(part.Header.Shard, part.Header.Shards).Count();
        if (sound.Count < expected)
        {
            var fault = $"{part.Name} is truncated or damaged: only {sound.Count} of its {expected} blocks are sound";
            Note(fault, Resume(part.Header.Shards));
        }
        else if (stream.Position < stream.Length)
        {
            Note($"{part.Name} goes on beyond its end", Resume(part.Header.Shards));
        }

        return sound;
    }

    private string Resume(int shards) =>
        "Run each missing, truncated or damaged part N again, which resumes it: "
        + $"simulate STUDY.json --out \"{folder}\" --shard N/{shards}";

    private void Note(string fault, string remedy)
    {
        faults.Add(fault);
        remedies.Add(remedy);
    }

    private InvalidInputException Refusal()
    {
        List<string> lines = [$"The parts in '{folder}' cannot be merged:"];
        lines.AddRange(faults.Take(FaultsShown).Select(fault => $"  {fault}"));
        if (faults.Count > FaultsShown)
        {
            lines.Add($"  and {faults.Count - FaultsShown} more");
        }

        // Running a part again would be refused while one in a newer format is there, so that is mended first.
        lines.Add(hasNewerFormat ? MergeWithNewer : string.Join('\n', remedies.Distinct()));
        return new InvalidInputException(string.Join('\n', lines));
    }

    private sealed record Part(string FilePath, PartHeader Header, long FirstBlockAt)
    {
        public string Name => Path.GetFileName(FilePath);
    }
}
