namespace Overstress;

/// <summary>Adds blocks to one part, after those already saved. No other process can open it meanwhile.</summary>
internal sealed class PartWriter : IDisposable
{
    private readonly FileStream part;
    private string lastRelease;

    private PartWriter(FileStream part, List<SavedBlock> saved, string lastRelease)
    {
        this.part = part;
        this.lastRelease = lastRelease;
        AlreadySaved = saved;
    }

    public IReadOnlyList<SavedBlock> AlreadySaved { get; }

    /// <summary>Begins the part, or opens it and cuts off whatever follows its sound blocks.</summary>
    public static PartWriter Open(string path, StudyFile file, int shard, int shards)
    {
        // With no buffer, a block is with the system as soon as it is written, and a kill cannot lose it.
        var part = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        try
        {
            var header = Begin(part, PartHeader.Of(file, shard, shards));
            var saved = SavedBlock.Scan(part, header, file.Study);
            part.SetLength(part.Position);
            var lastRelease = saved.Count > 0 ? saved[^1].Release : header.Release;
            return new PartWriter(part, saved, lastRelease);
        }
        catch
        {
            part.Dispose();
            throw;
        }
    }

    public void Append(Block block, Answer[] answers)
    {
        if (lastRelease != PartHeader.CurrentRelease)
        {
            part.Write(HandoverRecord.Encode(PartHeader.CurrentRelease));
            lastRelease = PartHeader.CurrentRelease;
        }

        part.Write(BlockRecord.Encode(block, answers));
    }

    public void FlushToDisk() => part.Flush(flushToDisk: true);

    public void Dispose() => part.Dispose();

    /// <summary>Leaves the stream just after a header for the wanted work, writing one if none was finished.</summary>
    private static PartHeader Begin(FileStream part, PartHeader wanted)
    {
        if (wanted.WasNeverFinishedIn(part))
        {
            part.SetLength(0);
            part.Write(wanted.ToLine());
            return wanted;
        }

        part.Position = 0;
        var found = PartHeader.Read(part);
        if (found is null)
        {
            throw Refusal(part, "is not a part of this study");
        }

        if (found.Shard != wanted.Shard)
        {
            throw Refusal(part, $"holds part {found.Shard}");
        }

        var mismatch = found.Mismatch(wanted);
        if (mismatch is not null)
        {
            throw Refusal(part, mismatch);
        }

        return found;
    }

    private static InvalidInputException Refusal(FileStream part, string reason) =>
        new($"{part.Name} {reason}, and was left as it is. Use another folder, or delete it to start afresh.");
}
