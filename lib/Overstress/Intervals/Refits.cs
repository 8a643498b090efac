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

    public static Refits Run(
        Fit fit,
        int resamples,
        long seed,
        Func<SeededRandom, LifeTest> resample,
        CancellationToken cancellation
    )
    {
        if (resamples is < 2 or > MostResamples)
        {
            throw new InvalidInputException(
                $"A bootstrap cannot use {resamples} resamples. Give from 2 to 10 million; 1000 is usual."
            );
        }

        var blockSize = CauseRefits.Suit(fit) ? BatchesInLanes * Batch : Batch;
        var blocks = new RefitBlock[(resamples + blockSize - 1) / blockSize];
        Cores.For(blocks.Length, RunBlock, cancellation);
        return new Refits(resamples, blocks);

        void RunBlock(int block)
        {
            var first = block * blockSize;
            SeededRandom? random = null;
            blocks[block] = new RefitBlock(fit, Math.Min(blockSize, resamples - first), Next);

            LifeTest Next(int index)
            {
                if (index % Batch == 0)
                {
                    random = new SeededRandom(seed, RandomStreams.Bootstrap, (first + index) / Batch);
                }

                return resample(random!);
            }
        }
    }
}
