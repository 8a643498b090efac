using System.Buffers.Binary;
using System.Security.Cryptography;

namespace Overstress;

/// <summary>A run of one cell's replications: the unit of work that is shared out, saved and checked.</summary>
internal readonly record struct Block(long Index, int Cell, int First, int Count);

/// <summary>
/// How a study is cut into blocks, and how a block is stored: its index (8 bytes), the vector width (1), then for each answer three
/// doubles and a status (25), and the start of the SHA-256 of all that (8). Numbers are little-endian.
/// </summary>
internal sealed class PartLayout(Study study)
{
    private const int Lead = 9,
        AnswerSize = 25,
        CheckSize = 8;

    private readonly int blockSize = Math.Clamp(study.Replications / 200, 32, 1000);

    public int BlocksInACell => (study.Replications + blockSize - 1) / blockSize;

    public static int VectorWidth(byte[] record) => record[Lead - 1];

    public static bool IsSound(byte[] record, Block block) =>
        BinaryPrimitives.ReadInt64LittleEndian(record) == block.Index
        && SHA256.HashData(record.AsSpan(..^CheckSize)).AsSpan(0, CheckSize).SequenceEqual(record.AsSpan(^CheckSize..));

    public static IEnumerable<Answer> Decode(byte[] record)
    {
        double At(int offset) => BinaryPrimitives.ReadDoubleLittleEndian(record.AsSpan(offset));
        for (var offset = Lead; offset < record.Length - CheckSize; offset += AnswerSize)
        {
            yield return new(At(offset), At(offset + 8), At(offset + 16), (FitStatus)record[offset + 24]);
        }
    }

    /// <summary>The blocks of a shard. They are dealt round like cards, so that slow cells are shared evenly.</summary>
    public IEnumerable<Block> Blocks(int shard, int shards)
    {
        for (long index = shard - 1; index < (long)study.Cells.Count * BlocksInACell; index += shards)
        {
            var first = (int)(index % BlocksInACell) * blockSize;
            yield return new(
                index,
                (int)(index / BlocksInACell),
                first,
                Math.Min(blockSize, study.Replications - first)
            );
        }
    }

    public byte[] NewRecord(Block block) => new byte[Lead + block.Count * study.AnswersEach * AnswerSize + CheckSize];

    public byte[] Encode(Block block, Answer[] answers)
    {
        var record = NewRecord(block);
        BinaryPrimitives.WriteInt64LittleEndian(record, block.Index);
        record[Lead - 1] = (byte)Lanes.Count;
        foreach (var (i, answer) in answers.Index())
        {
            var place = record.AsSpan(Lead + i * AnswerSize);
            BinaryPrimitives.WriteDoubleLittleEndian(place, answer.Estimate);
            BinaryPrimitives.WriteDoubleLittleEndian(place[8..], answer.Lower);
            BinaryPrimitives.WriteDoubleLittleEndian(place[16..], answer.Upper);
            place[24] = (byte)answer.Status;
        }

        SHA256.HashData(record.AsSpan(..^CheckSize)).AsSpan(0, CheckSize).CopyTo(record.AsSpan(^CheckSize..));
        return record;
    }

    /// <summary>The sound blocks at the start of a part, each with where it lies and its vector width. The stream is left at their end.</summary>
    public List<(Block Block, long Offset, int VectorWidth)> Scan(Stream part, int shard, int shards)
    {
        var found = new List<(Block, long, int)>();
        foreach (var block in Blocks(shard, shards))
        {
            var (record, offset) = (NewRecord(block), part.Position);
            if (
                part.ReadAtLeast(record, record.Length, throwOnEndOfStream: false) < record.Length
                || !IsSound(record, block)
            )
            {
                part.Position = offset;
                break;
            }

            found.Add((block, offset, VectorWidth(record)));
        }

        return found;
    }
}
