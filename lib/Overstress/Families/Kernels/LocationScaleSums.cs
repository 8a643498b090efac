namespace Overstress;

/// <summary>
/// The sums over rows that a <see cref="LocationScaleKernel{TLaw}"/> needs. With the law's own hazards, a row gives
/// g(u) = failed·log h(u) − leaving·H(u). Over d failures, the log-likelihood is Σ g(u) + d·log k − Σ failed·log t.
/// </summary>
internal struct LocationScaleSums
{
    private Lanes failures; // d
    private Lanes value; // Σ g − failed·log t
    private Lanes slope; // Σ g′
    private Lanes slopeU; // Σ g′u
    private Lanes curvature; // Σ g″
    private Lanes curvatureU; // Σ g″u
    private Lanes curvatureUu; // Σ g″u²

    /// <summary>Adds a row, whose hazards are jets in u.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Lanes logTime, Lanes failed, Lanes leaving, Lanes u, Jet1 logHazard, Jet1 cumulativeHazard)
    {
        // A row with no failure takes 0 for its first term, even where log h is infinite.
        var g =
            Jet1.Select(LaneMath.Above(failed, 0), logHazard.Times(failed), elsewhere: default)
            - cumulativeHazard.Times(leaving);
        failures += failed;
        value += g.Value - failed * logTime;
        slope += g.Z;
        slopeU += g.Z * u;
        curvature += g.Zz;
        curvatureU += g.Zz * u;
        curvatureUu += g.Zz * u * u;
    }

    /// <summary>The chain rule for k = exp(p·a), where ∂u/∂z = k, ∂u/∂a = p·u and p² = 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Jet3 LogLikelihood(Lanes k, int p, Lanes a) =>
        new Jet2(
            value: value + failures * p * a,
            z: k * slope,
            a: p * (slopeU + failures),
            zz: k * k * curvature,
            za: p * k * (slope + curvatureU),
            aa: slopeU + curvatureUu
        ).ToJet3();
}
