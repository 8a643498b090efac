using System.Numerics;

namespace Overstress;

/// <summary>The generator xoshiro256++ (Blackman and Vigna 2021), with its state under its authors' names.</summary>
internal struct Xoshiro
{
    /// <summary>The random bits in a uniform number: as many as leave room in a double for half a step.</summary>
    private const int UniformBits = 52;

    private const double UniformStep = 1.0 / (1L << UniformBits);

    private ulong s0;
    private ulong s1;
    private ulong s2;
    private ulong s3;

    public Xoshiro(ulong key)
    {
        s0 = Mix(key);
        s1 = Mix(s0);
        s2 = Mix(s1);
        s3 = Mix(s2);
    }

    /// <summary>One step of SplitMix64, with its published constants: it scatters numbers that are close.</summary>
    public static ulong Mix(ulong x)
    {
        x += 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }

    /// <summary>The middle of one of 2⁵² equal steps from 0 to 1, so never 0 or 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextUniform()
    {
        var step = (long)(NextBits() >> (64 - UniformBits));
        return (step + 0.5) * UniformStep;
    }

    /// <summary>One step, with the published shifts and rotations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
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
