namespace Overstress;

/// <summary>A run of one cell's replications: the unit of work that is shared out, saved and checked.</summary>
internal readonly record struct Block(long Index, int Cell, int First, int Count);

/// <summary>
/// How a study is cut into blocks. It depends on the study alone, so that any release can go on with any other's part.
/// </summary>
internal sealed class PartLayout(Study study)
{
    // Enough blocks to share out evenly, each large enough to keep the cores busy and small enough to lose in a kill.
    private const int BlocksWantedInCell = 200;
    private const int SmallestBlock = 32;
    private const int LargestBlock = 1000;

    private readonly int blockSize = Math.Clamp(study.Replications / BlocksWantedInCell, SmallestBlock, LargestBlock);

    public static string FileName(int shard, int shards) => $"{shard}-of-{shards}.part";

    /// <summary>The blocks of a shard. They are dealt round like cards, so that slow cells are shared evenly.</summary>
    public IEnumerable<Block> Blocks(int shard, int shards)
    {
        var blocksInCell = (study.Replications + blockSize - 1) / blockSize;
        var blocksInStudy = (long)study.Cells.Count * blocksInCell;
        for (long index = shard - 1; index < blocksInStudy; index += shards)
        {
            var cell = (int)(index / blocksInCell);
            var first = (int)(index % blocksInCell) * blockSize;
            var count = Math.Min(blockSize, study.Replications - first);
            yield return new Block(index, cell, first, count);
        }
    }
}
