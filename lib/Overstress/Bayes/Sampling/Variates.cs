using System.Numerics;

namespace Overstress;

/// <summary>Normal and exponential variates, made a batch at a time on vectors. The batch does not depend on the vector width.</summary>
internal sealed class Variates(SeededRandom random)
{
    private const int Batch = 256;

    private readonly double[] normals = new double[2 * Batch],
        exponentials = new double[Batch];
    private int nextNormal = 2 * Batch,
        nextExponential = Batch;

    public double Uniform() => random.NextDouble();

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Normals(int count)
    {
        if (nextNormal + count > normals.Length)
        {
            Refill();
        }

        return normals.AsSpan((nextNormal += count) - count, count);
    }

    // Box and Muller.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refill()
    {
        random.FillExponential(normals.AsSpan(0, Batch), Batch);
        for (var i = Batch; i < normals.Length; i++)
        {
            normals[i] = Math.Tau * random.NextDouble();
        }

        var vectors = LaneMath.Vectors(normals);
        for (var (i, half) = (0, vectors.Length / 2); i < half; i++)
        {
            var (radius, (sin, cos)) = (Vector.SquareRoot(2 * vectors[i]), Vector.SinCos(vectors[half + i]));
            (vectors[i], vectors[half + i]) = (radius * cos, radius * sin);
        }

        nextNormal = 0;
    }
}
