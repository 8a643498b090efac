namespace Overstress;

/// <summary>
/// Adds up each lane's gradient and information in the coordinates, as <see cref="ChainRule"/> does for one point.
/// </summary>
internal readonly ref struct LaneChainRule
{
    private readonly Span<Lanes> gradient;
    private readonly Span<Lanes> information;
    private readonly ReadOnlySpan<int> free;
    private readonly int firstShape;

    /// <param name="gradient">Cleared here.</param>
    /// <param name="information">Row-major and cleared here; only the lower triangle is written.</param>
    /// <param name="free">The position of each coordinate among the parameters.</param>
    /// <param name="firstShape">The number of coefficients, which come before the shapes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneChainRule(Span<Lanes> gradient, Span<Lanes> information, ReadOnlySpan<int> free, int firstShape)
    {
        this.gradient = gradient;
        this.information = information;
        this.free = free;
        this.firstShape = firstShape;
        gradient.Clear();
        information.Clear();
    }

    /// <summary>Adds a term f(z, a, b), where z = log t − row · β + s(a, b).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Jet3 f, in Jet3 s, ReadOnlySpan<double> row)
    {
        // A shape i also acts through z, so ∂/∂i becomes ∂/∂i + sᵢ ∂/∂z.
        var za = f.Za + f.Zz * s.A;
        var zb = f.Zb + f.Zz * s.B;
        var aa = f.Aa + (f.Za + za) * s.A + f.Z * s.Aa;
        var ab = f.Ab + f.Zb * s.A + za * s.B + f.Z * s.Ab;
        var bb = f.Bb + (f.Zb + zb) * s.B + f.Z * s.Bb;
        for (var i = 0; i < free.Length; i++)
        {
            if (free[i] < firstShape)
            {
                var x = row[free[i]];
                AddRow(i, slope: -x * f.Z, withZ: -x * f.Zz, withA: Lanes.Zero, withB: Lanes.Zero, row);
            }
            else if (free[i] == firstShape)
            {
                AddRow(i, slope: f.A + f.Z * s.A, withZ: za, withA: aa, withB: Lanes.Zero, row);
            }
            else
            {
                AddRow(i, slope: f.B + f.Z * s.B, withZ: zb, withA: ab, withB: bb, row);
            }
        }
    }

    /// <summary>Adds the slope in coordinate i, and that slope's own derivatives in z, a and b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddRow(int i, Lanes slope, Lanes withZ, Lanes withA, Lanes withB, ReadOnlySpan<double> row)
    {
        gradient[i] += slope;
        for (var j = 0; j <= i; j++)
        {
            ref var entry = ref information[i * free.Length + j];
            if (free[j] < firstShape)
            {
                entry += withZ * row[free[j]];
            }
            else
            {
                entry -= free[j] == firstShape ? withA : withB;
            }
        }
    }
}
