namespace Overstress;

/// <summary>
/// A reproducible stream of random numbers (xoshiro256++, Blackman and Vigna 2021) named by a seed and two indices.
/// Each replication of a study has its own, so results do not depend on cores, order or sharding. Not thread-safe.
/// </summary>
public sealed class SeededRandom : Random
{
    /// <summary>Stands in for a draw in the padding of a vector. Any number with a finite logarithm would do.</summary>
    internal const double PaddingUniform = 0.5;

    private Xoshiro generator;

    /// <summary>Opens the stream with this name. Different names give unrelated streams.</summary>
    public SeededRandom(long seed, long cell = 0, long replication = 0)
    {
        var key = Xoshiro.Mix((ulong)seed);
        key = Xoshiro.Mix(key ^ (ulong)cell);
        key = Xoshiro.Mix(key ^ (ulong)replication);
        generator = new Xoshiro(key);
    }

    /// <summary>A uniform number strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override double NextDouble() => generator.NextUniform();

    /// <inheritdoc/>
    public override int Next() => (int)Below(int.MaxValue);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override int Next(int maxValue) => Next(0, maxValue);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override int Next(int minValue, int maxValue) => (int)NextInt64(minValue, maxValue);

    /// <inheritdoc/>
    public override long NextInt64() => (long)Below(long.MaxValue);

    /// <inheritdoc/>
    public override long NextInt64(long maxValue) => NextInt64(0, maxValue);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override long NextInt64(long minValue, long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxValue, minValue);
        return minValue + (long)Below((ulong)(maxValue - minValue));
    }

    /// <inheritdoc/>
    public override void NextBytes(byte[] buffer) => NextBytes(buffer.AsSpan());

    /// <inheritdoc/>
    public override void NextBytes(Span<byte> buffer)
    {
        foreach (ref var value in buffer)
        {
            value = (byte)(generator.NextBits() >> 56); // The top 8 of the 64 bits.
        }
    }

    /// <summary>
    /// Fills whole vectors with unit exponentials, −log U. It draws <paramref name="count"/> numbers whatever the
    /// vector width, so a seed gives the same sample on every processor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void FillExponential(Span<double> padded, int count)
    {
        FillUniform(padded[..count]);
        for (var i = count; i < padded.Length; i++)
        {
            padded[i] = PaddingUniform;
        }

        foreach (ref var vector in LaneMath.Vectors(padded))
        {
            vector = -LaneMath.Log(vector);
        }
    }

    /// <summary>Fills a span as <see cref="NextDouble"/> would.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void FillUniform(Span<double> values)
    {
        // A local copy stays in the processor's registers.
        var local = generator;
        foreach (ref var value in values)
        {
            value = local.NextUniform();
        }

        generator = local;
    }

    /// <inheritdoc/>
    protected override double Sample() => NextDouble();

    /// <summary>A whole number from 0 to bound − 1: the upper half of the 128-bit product bits × bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Below(ulong bound) => Math.BigMul(generator.NextBits(), bound, out _);
}
