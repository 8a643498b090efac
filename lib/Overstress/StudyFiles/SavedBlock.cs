namespace Overstress;

/// <summary>A sound block in a part: where its record lies, and what computed it.</summary>
internal sealed record SavedBlock(Block Block, string Path, long Offset, int Size, int VectorWidth, string Release)
{
    /// <summary>The sound blocks that follow the header, up to any damage. The stream is left at their end.</summary>
    public static List<SavedBlock> Scan(FileStream part, PartHeader header, Study study)
    {
        var saved = new List<SavedBlock>();
        var release = header.Release;
        foreach (var block in new PartLayout(study).Blocks(header.Shard, header.Shards))
        {
            var endOfSoundBlocks = part.Position;
            release = HandoverRecord.Read(part) ?? release;

            var offset = part.Position;
            var record = new byte[BlockRecord.Size(answers: block.Count * study.AnswersEach)];
            var bytesRead = part.ReadAtLeast(record, record.Length, throwOnEndOfStream: false);
            if (bytesRead < record.Length || !BlockRecord.IsSound(record, block))
            {
                // A handover with no block after it goes too: that release saved nothing.
                part.Position = endOfSoundBlocks;
                break;
            }

            saved.Add(
                new SavedBlock(block, part.Name, offset, record.Length, BlockRecord.VectorWidth(record), release)
            );
        }

        return saved;
    }

    public IEnumerable<Answer> ReadAnswers()
    {
        using var part = File.OpenHandle(Path);
        var record = new byte[Size];
        RandomAccess.Read(part, record, Offset);
        return BlockRecord.Decode(record);
    }
}
