using System.Numerics;

namespace Overstress;

/// <summary>
/// A reproducible stream of random numbers (xoshiro256++, Blackman and Vigna 2021) named by a seed and two indices.
/// Each replication of a study has its own, so results do not depend on cores, order or sharding. Not thread-safe.
/// </summary>
public sealed class SeededRandom : Random
{
    /// <summary>The random bits in a uniform number: as many as leave room in a double for half a step.</summary>
    private const int UniformBits = 52;

    private const double UniformStep = 1.0 / (1L << UniformBits);

    /// <summary>Stands in for a draw in the padding of a vector. Any number with a finite logarithm would do.</summary>
    private const double PaddingUniform = 0.5;

    // The generator's state, under its authors' names.
    private ulong s0;
    private ulong s1;
    private ulong s2;
    private ulong s3;

    /// <summary>Opens the stream with this name. Different names give unrelated streams.</summary>
    public SeededRandom(long seed, long cell = 0, long replication = 0)
    {
        var key = Mix((ulong)seed);
        key = Mix(key ^ (ulong)cell);
        key = Mix(key ^ (ulong)replication);

        s0 = Mix(key);
        s1 = Mix(s0);
        s2 = Mix(s1);
        s3 = Mix(s2);
    }

    /// <summary>A uniform number strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override double NextDouble()
    {
        // The middle of one of 2⁵² equal steps, so never 0 or 1.
        var step = (long)(NextBits() >> (64 - UniformBits));
        return (step + 0.5) * UniformStep;
    }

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
            value = (byte)(NextBits() >> 56); // The top 8 of the 64 bits.
        }
    }

    /// <summary>
    /// Fills whole vectors with unit exponentials, −log U. It draws <paramref name="count"/> numbers whatever the
    /// vector width, so a seed gives the same sample on every processor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void FillExponential(Span<double> padded, int count)
    {
        for (var i = 0; i < padded.Length; i++)
        {
            padded[i] = i < count ? NextDouble() : PaddingUniform;
        }

        foreach (ref var vector in LaneMath.Vectors(padded))
        {
            vector = -LaneMath.Log(vector);
        }
    }

    /// <inheritdoc/>
    protected override double Sample() => NextDouble();

    /// <summary>One step of SplitMix64, with its published constants: it scatters numbers that are close.</summary>
    private static ulong Mix(ulong x)
    {
        x += 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }

    /// <summary>A whole number from 0 to bound − 1: the upper half of the 128-bit product bits × bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Below(ulong bound) => Math.BigMul(NextBits(), bound, out _);

    /// <summary>One step of xoshiro256++, with its published shifts and rotations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextBits()
    {
        var result = BitOperations.RotateLeft(s0 + s3, 23) + s0;
        var shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = BitOperations.RotateLeft(s3, 45);
        return result;
    }
}
