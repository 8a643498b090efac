using System.Numerics;

namespace Overstress;

/// <summary>
/// Normal and exponential variates, made a batch at a time on vectors. The batch does not depend on the vector width.
/// </summary>
internal sealed class Variates(SeededRandom random)
{
    private const int Batch = 256;

    private readonly double[] normals = new double[2 * Batch];
    private readonly double[] exponentials = new double[Batch];

    // Both batches start as used up.
    private int nextNormal = 2 * Batch;
    private int nextExponential = Batch;

    public double Uniform() => random.NextDouble();

    /// <summary>An exponential variate with mean 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Exponential()
    {
        if (nextExponential == Batch)
        {
            random.FillExponential(exponentials, Batch);
            nextExponential = 0;
        }

        return exponentials[nextExponential++];
    }

    /// <summary>Standard normal variates, which the next call may overwrite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Normals(int count)
    {
        if (nextNormal + count > normals.Length)
        {
            RefillNormals();
        }

        var first = nextNormal;
        nextNormal += count;
        return normals.AsSpan(first, count);
    }

    // Box and Muller: for an exponential E and a uniform angle θ, √(2E) cos θ and √(2E) sin θ are independent normals.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RefillNormals()
    {
        // The first half of the batch holds each E, and the second half each θ / 2π, until the normals replace them.
        random.FillExponential(normals.AsSpan(0, Batch), Batch);
        random.FillUniform(normals.AsSpan(Batch));

        var vectors = LaneMath.Vectors(normals);
        var half = vectors.Length / 2;
        for (var i = 0; i < half; i++)
        {
            var radius = Vector.SquareRoot(2 * vectors[i]);
            var (sin, cos) = Vector.SinCos(Math.Tau * vectors[half + i]);
            vectors[i] = radius * cos;
            vectors[half + i] = radius * sin;
        }

        nextNormal = 0;
    }
}
