namespace Overstress;

/// <summary>Failures within intervals, spread over the nodes of some panels as the model expects them.</summary>
internal interface IFailureSpread
{
    ReadOnlySpan<QuadraturePanel> Panels { get; }

    /// <summary>How many failed of each cause.</summary>
    double[] Failures { get; }

    /// <summary>Writes how many of a cause's failures are expected at each slot of each panel in turn.</summary>
    void WriteWeights(int cause, Span<Lanes> weights);
}
