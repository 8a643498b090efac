using System.Numerics;

namespace Overstress;

// The same rules for the sum over a vector of terms, each of which has a row of its own.
internal readonly ref partial struct ChainRule
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Jet3 terms, scoped ReadOnlySpan<Lanes> rows)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            gradient[i] -= Vector.Dot(terms.Z, rows[i]);
            for (var j = 0; j <= i; j++)
            {
                Hessian(i, j) += Vector.Dot(terms.Zz * rows[i], rows[j]);
            }
        }

        var a = firstShape;
        if (a < gradient.Length)
        {
            gradient[a] += Vector.Sum(terms.A);
            Hessian(a, a) += Vector.Sum(terms.Aa);
            for (var j = 0; j < rows.Length; j++)
            {
                Hessian(a, j) -= Vector.Dot(terms.Za, rows[j]);
            }
        }

        var b = firstShape + 1;
        if (b < gradient.Length)
        {
            gradient[b] += Vector.Sum(terms.B);
            Hessian(b, a) += Vector.Sum(terms.Ab);
            Hessian(b, b) += Vector.Sum(terms.Bb);
            for (var j = 0; j < rows.Length; j++)
            {
                Hessian(b, j) -= Vector.Dot(terms.Zb, rows[j]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSquareOfSlopes(Lanes weights, scoped ReadOnlySpan<Lanes> x)
    {
        for (var i = 1; i < x.Length; i++)
        {
            for (var j = 1; j <= i; j++)
            {
                Hessian(i, j) += Vector.Dot(weights * x[i], x[j]);
            }
        }
    }
}
