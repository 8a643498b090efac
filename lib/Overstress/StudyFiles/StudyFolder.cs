namespace Overstress;

/// <summary>
/// A folder in which a study is run in parts, perhaps on many machines, and then joined. A part keeps every replication's answers,
/// so the joined result is the same, to the last bit, however the work was split.
/// </summary>
/// <param name="path">The folder.</param>
public sealed class StudyFolder(string path)
{
    private const int NamesShown = 20;

    /// <summary>Whether any part has been begun here.</summary>
    public bool HasParts => Parts.Length > 0;

    private string[] Parts =>
        Directory.Exists(path) ? [.. Directory.GetFiles(path, "*.part").Order(StringComparer.Ordinal)] : [];

    /// <summary>Runs one part, saving each block of replications as it is done. Run again, it goes on from the last sound block.</summary>
    /// <param name="file">The study.</param>
    /// <param name="shard">Which part, from 1.</param>
    /// <param name="shards">Of how many.</param>
    /// <param name="progress">Told the share of this part that is done, starting with what was already saved.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">The folder holds other work, which is left as it is.</exception>
    /// <exception cref="IOException">The part cannot be written, or another process is writing it.</exception>
    public void Run(
        StudyFile file,
        int shard = 1,
        int shards = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        if (shard < 1 || shard > shards)
        {
            throw new InvalidInputException($"There is no part {shard} of {shards}. Count the parts from 1.");
        }

        var (header, layout, own) = (
            PartHeader.Of(file, shard, shards),
            new PartLayout(file.Study),
            Path.Combine(path, PartName(shard, shards))
        );
        foreach (var other in Parts.Where(other => !other.EndsWith($"-of-{shards}.part", StringComparison.Ordinal)))
        {
            throw new InvalidInputException(
                $"{other} is not of a split into {shards} parts. Run with the same split as before, or use another folder."
            );
        }

        Directory.CreateDirectory(path);
        using var part = new FileStream(
            own,
            FileMode.OpenOrCreate,
            FileAccess.ReadWrite,
            FileShare.None,
            bufferSize: 0
        );
        Begin(part, header);
        var blocks = layout.Blocks(shard, shards).ToArray();
        var saved = layout.Scan(part, shard, shards).Count;
        part.SetLength(part.Position);
        for (var next = saved; next < blocks.Length; next++)
        {
            progress?.Report((double)next / blocks.Length);
            part.Write(
                layout.Encode(
                    blocks[next],
                    file.Study.Replicate(blocks[next].Cell, blocks[next].First, blocks[next].Count, null, cancellation)
                )
            );
        }

        part.Flush(flushToDisk: true);
        progress?.Report(1);
    }

    /// <summary>Joins the parts, one cell at a time. The warning is null unless they were computed with different vector widths.</summary>
    /// <exception cref="InvalidInputException">A part is missing, repeated, unfinished, damaged or foreign; the message names each.</exception>
    public (StudyResult Result, string? Warning) Merge()
    {
        var parts = Array.ConvertAll(Parts, name =>
            (Path: name, Name: Path.GetFileName(name), Header: ReadHeader(name))
        );
        var readable = parts
            .Where(part => part.Header is not null)
            .Select(part => (part.Path, part.Name, Header: part.Header!))
            .ToArray();
        var usual = readable
            .Select(part => part.Header)
            .GroupBy(header => (header.Release, header.Digest, header.Shards))
            .MaxBy(group => group.Count())
            ?.First();
        List<string> faults =
        [
            .. parts
                .Where(part => part.Header is null)
                .Select(part => $"{part.Name} is cut short in its first line, or is not a part"),
        ];
        faults.AddRange(
            readable
                .Where(part => part.Header.Mismatch(usual!) is not null)
                .Select(part => $"{part.Name} {part.Header.Mismatch(usual!)}")
        );
        var kin = Array.FindAll(readable, part => part.Header.Mismatch(usual!) is null);
        if (kin.Length == 0)
        {
            throw parts.Length == 0
                ? new InvalidInputException(
                    $"There are no parts in '{path}'. Give the folder that the simulation wrote to."
                )
                : Refusal(faults);
        }

        var file = StudyFile.Parse(kin[0].Header.Study, kin[0].Name);
        var (layout, shards, blocks) = (
            new PartLayout(file.Study),
            kin[0].Header.Shards,
            new List<(Block Block, string Path, long Offset, int Width)>()
        );
        faults.AddRange(file.Digest == kin[0].Header.Digest ? [] : [$"{kin[0].Name} is damaged in its first line"]);
        faults.AddRange(
            kin.GroupBy(part => part.Header.Shard)
                .Where(same => same.Count() > 1)
                .Select(same => $"{string.Join(" and ", same.Select(part => part.Name))} are both part {same.Key}")
        );
        faults.AddRange(
            Enumerable
                .Range(1, shards)
                .Except(kin.Select(part => part.Header.Shard))
                .Select(shard => $"part {shard} of {shards} ({PartName(shard, shards)}) is missing")
        );
        foreach (var (location, name, header) in kin)
        {
            using var part = File.OpenRead(location);
            PartHeader.Read(part);
            var (found, expected) = (
                layout.Scan(part, header.Shard, shards),
                layout.Blocks(header.Shard, shards).Count()
            );
            faults.AddRange(
                found.Count < expected
                    ? [$"{name} is truncated or damaged: only {found.Count} of its {expected} blocks are sound"]
                : part.Position < part.Length ? [$"{name} goes on beyond its end"]
                : []
            );
            blocks.AddRange(found.Select(each => (each.Block, location, each.Offset, each.VectorWidth)));
        }

        if (faults.Count > 0)
        {
            throw Refusal(faults);
        }

        var rows = blocks
            .OrderBy(each => each.Block.Index)
            .GroupBy(each => each.Block.Cell)
            .SelectMany(cell =>
                file.Study.Summarise(
                    cell.Key,
                    [.. cell.SelectMany(each => ReadBlock(each.Path, each.Offset, layout.NewRecord(each.Block)))]
                )
            );
        var widths = blocks
            .GroupBy(each => each.Width, each => Path.GetFileName(each.Path))
            .OrderBy(width => width.Key)
            .ToArray();
        return (
            new(file.Study, [.. rows]),
            widths.Length < 2
                ? null
                : $"The parts were computed with different vector widths ({string.Join("; ", widths.Select(width => $"{width.Key} doubles: {string.Join(", ", width.Distinct().Take(NamesShown))}"))}). "
                    + "The results are sound, but their last digits may differ from those of a run on one kind of processor."
        );
    }

    private static string PartName(int shard, int shards) => $"{shard}-of-{shards}.part";

    private static PartHeader? ReadHeader(string name)
    {
        using var part = File.OpenRead(name);
        return PartHeader.Read(part);
    }

    private static IEnumerable<Answer> ReadBlock(string name, long offset, byte[] record)
    {
        using var part = File.OpenHandle(name);
        RandomAccess.Read(part, record, offset);
        return PartLayout.Decode(record);
    }

    /// <summary>Leaves the part just after a header that is this run's, writing one if none was ever finished.</summary>
    private static void Begin(FileStream part, PartHeader header)
    {
        var line = header.ToLine();
        var start = new byte[Math.Min(part.Length, line.Length)];
        part.ReadExactly(start);
        if (
            start.Length < line.Length
            && (line.AsSpan().StartsWith(start) || !start.AsSpan().ContainsAnyExcept((byte)0))
        )
        {
            part.Position = 0;
            part.Write(line);
            return;
        }

        part.Position = 0;
        var found = PartHeader.Read(part);
        if (
            (
                found is null ? "is not a part of this study"
                : found.Shard != header.Shard ? $"holds part {found.Shard}"
                : found.Mismatch(header)
            ) is
            { } mismatch
        )
        {
            throw new InvalidInputException(
                $"{part.Name} {mismatch}, and was left as it is. Use another folder, or delete it to start afresh."
            );
        }
    }

    private InvalidInputException Refusal(List<string> faults) =>
        new(
            $"The parts in '{path}' cannot be merged:\n  {string.Join("\n  ", faults.Take(NamesShown))}{(faults.Count > NamesShown ? $"\n  and {faults.Count - NamesShown} more" : "")}\n"
                + "Move repeated and foreign parts out of the folder. Run a missing or truncated one again with the same command, which resumes it."
        );
}
