using System.Numerics;

namespace Overstress;

/// <summary>
/// A reproducible stream of random numbers (xoshiro256++, Blackman and Vigna 2021) named by a seed and two indices.
/// Each replication of a study has its own, so results do not depend on cores, order or sharding. Not thread-safe.
/// </summary>
public sealed class SeededRandom : Random
{
    private ulong s0,
        s1,
        s2,
        s3;

    /// <summary>Opens the stream with this name. Different names give unrelated streams.</summary>
    public SeededRandom(long seed, long cell = 0, long replication = 0)
    {
        var key = Mix(Mix(Mix((ulong)seed) ^ (ulong)cell) ^ (ulong)replication);
        s0 = Mix(key);
        s1 = Mix(s0);
        s2 = Mix(s1);
        s3 = Mix(s2);
    }

    /// <summary>A uniform number strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override double NextDouble() => ((long)(NextBits() >> 12) + 0.5) * (1.0 / (1L << 52));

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
            value = (byte)(NextBits() >> 56);
        }
    }

    /// <summary>Fills whole vectors with unit exponentials, drawing <paramref name="count"/> whatever the vector width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void FillExponential(Span<double> padded, int count)
    {
        for (var i = 0; i < padded.Length; i++)
        {
            padded[i] = i < count ? NextDouble() : 0.5;
        }

        foreach (ref var vector in LaneMath.Vectors(padded))
        {
            vector = -LaneMath.Log(vector);
        }
    }

    /// <inheritdoc/>
    protected override double Sample() => NextDouble();

    // One step of SplitMix64.
    private static ulong Mix(ulong x)
    {
        x += 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Below(ulong bound) => Math.BigMul(NextBits(), bound, out _);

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
