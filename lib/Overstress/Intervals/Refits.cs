namespace Overstress;

/// <summary>The fits of a model to many resampled tests, in the order drawn.</summary>
internal sealed class Refits(int count, RefitBlock[] blocks)
{
    /// <summary>
    /// The resamples that share one random stream. The same seed must give the same resamples, so it is fixed.
    /// </summary>
    private const int Batch = 32;

    /// <summary>Lanes fall idle at the end of a block, so one that fills them takes this many batches.</summary>
    private const int BatchesInLanes = 4;

    private const int MostResamples = 10_000_000;

    public int Count => count;

    public IReadOnlyList<RefitBlock> Blocks => blocks;

    public IEnumerable<FailedRefit> Failures => blocks.SelectMany(block => block.Failures.OfType<FailedRefit>());

    public static Refits Run(Fit fit, int resamples, long seed, Resampling resampling, CancellationToken cancellation)
    {
        if (resamples is < 2 or > MostResamples)
        {
            throw new InvalidInputException(
                $"A bootstrap cannot use {resamples} resamples. Give from 2 to 10 million; 1000 is usual."
            );
        }

        var usesLanes = CauseRefits.Suit(fit) && resampling.Units <= LaneLikelihood.MostRows;
        var blockSize = usesLanes ? BatchesInLanes * Batch : Batch;
        var blocks = new RefitBlock[(resamples + blockSize - 1) / blockSize];
        Cores.For(blocks.Length, block => blocks[block] = RunBlock(block * blockSize), cancellation);
        return new Refits(resamples, blocks);

        RefitBlock RunBlock(int first)
        {
            var size = Math.Min(blockSize, resamples - first);
            var streams = new SeededRandom[(size + Batch - 1) / Batch];
            for (var batch = 0; batch < streams.Length; batch++)
            {
                streams[batch] = new SeededRandom(seed, RandomStreams.Bootstrap, first / Batch + batch);
            }

            return usesLanes
                ? FitTogether(fit, resampling, size, index => streams[index / Batch])
                : RefitBlock.OneByOne(fit, size, index => resampling.Draw(streams[index / Batch]));
        }
    }

    private static RefitBlock FitTogether(Fit fit, Resampling resampling, int size, Func<int, SeededRandom> streamOf)
    {
        if (resampling.Progressive is var (plan, lives))
        {
            using var replays = new ProgressiveResamples(plan, lives, size, streamOf);
            return RefitBlock.Together(fit, replays);
        }

        LifeTest[] tests = [.. Enumerable.Range(0, size).Select(index => resampling.Draw(streamOf(index)))];
        return RefitBlock.Together(fit, new WholeResamples(tests));
    }
}
