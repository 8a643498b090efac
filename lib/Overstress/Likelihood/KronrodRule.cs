namespace Overstress;

/// <summary>
/// The 15-point Gauss-Kronrod rule and the 7-point Gauss rule within its nodes, from QUADPACK's qk15 (Piessens and
/// others 1983), moved to [0, 1].
/// </summary>
internal static class KronrodRule
{
    /// <summary>The 15 nodes, and then the lower end with no weight, which fills the last vector.</summary>
    public const int Slots = 16;

    public const int FirstNode = 0;
    public const int LastNode = 14;
    public const int LowerEnd = 15;

    // On [−1, 1]: the left half, and last the centre.
    private static readonly double[] LeftNodes =
    [
        -0.991455371120812639,
        -0.949107912342758525,
        -0.864864423359769073,
        -0.741531185599394440,
        -0.586087235467691130,
        -0.405845151377397167,
        -0.207784955007898468,
        0,
    ];

    private static readonly double[] LeftWeights =
    [
        0.022935322010529225,
        0.063092092629978553,
        0.104790010322250184,
        0.140653259715525919,
        0.169004726639267903,
        0.190350578064785410,
        0.204432940075298892,
        0.209482141084727828,
    ];

    private static readonly double[] LeftGaussWeights =
    [
        0,
        0.129484966168869693,
        0,
        0.279705391489276668,
        0,
        0.381830050505118945,
        0,
        0.417959183673469388,
    ];

    public static int VectorsPerPanel => Slots / Lanes.Count;

    public static double[] Nodes { get; } = Mirrored(LeftNodes, node => (1 + node) / 2, node => (1 - node) / 2);

    public static double[] Weights { get; } = HalfOfEach(LeftWeights);

    public static double[] GaussWeights { get; } = HalfOfEach(LeftGaussWeights);

    /// <summary>
    /// Writes what to multiply each weight by, so that the rule gives the integral over a part of [0, 1] of the
    /// polynomial through the nodes. That is found by the rule itself, so a narrow part loses no digits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void WriteFactorsOfPart(double start, double width, Span<double> factors)
    {
        factors.Clear();
        for (var i = FirstNode; i <= LastNode; i++)
        {
            var integral = 0.0;
            for (var k = FirstNode; k <= LastNode; k++)
            {
                integral += Weights[k] * ProductWithout(i, start + width * Nodes[k]);
            }

            factors[i] = width * integral / ProductWithout(i, Nodes[i]) / Weights[i];
        }
    }

    /// <summary>Π (x − node) over all nodes but one: that one's Lagrange polynomial, up to a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ProductWithout(int node, double x)
    {
        var product = 1.0;
        for (var j = FirstNode; j <= LastNode; j++)
        {
            product *= j == node ? 1 : x - Nodes[j];
        }

        return product;
    }

    private static double[] HalfOfEach(double[] left) => Mirrored(left, weight => weight / 2, weight => weight / 2);

    private static double[] Mirrored(double[] left, Func<double, double> onLeft, Func<double, double> onRight)
    {
        var whole = new double[Slots];
        for (var i = 0; i < left.Length; i++)
        {
            whole[FirstNode + i] = onLeft(left[i]);
            whole[LastNode - i] = onRight(left[i]);
        }

        return whole;
    }
}
