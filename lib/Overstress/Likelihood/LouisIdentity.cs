namespace Overstress;

/// <summary>
/// The derivatives of the terms of failures within intervals, by Louis's (1982) identity. The failures are spread over
/// the nodes of their quadrature as the model expects them. The gradient is theirs as known times, and the information
/// is theirs less the <see cref="MissingInformation"/>.
/// </summary>
internal sealed class LouisIdentity
{
    private readonly int dimension;
    private readonly CauseJacobian[] jacobians;
    private readonly MissingInformation missing;

    /// <summary>For each level so far, each cause's sums.</summary>
    private readonly List<CauseDerivatives[]> levels = [];

    private Lanes[] weights = [];

    // For each coordinate in turn, an entry for each vector of a cell's nodes. They are kept from cell to cell.
    private Lanes[] ofLogHazards = [];
    private Lanes[] ofCumulatives = [];

    public LouisIdentity(JointLikelihood likelihood, ReadOnlySpan<double> x)
    {
        dimension = x.Length;
        missing = new MissingInformation(dimension);
        jacobians = new CauseJacobian[likelihood.Causes.Length];
        for (var c = 0; c < jacobians.Length; c++)
        {
            jacobians[c] = new CauseJacobian(likelihood.Causes[c], x[likelihood.CoordinateRange(c)]);
        }
    }

    /// <summary>The failures that are added next have these hazards, one for each cause.</summary>
    public void BeginLevel(CauseHazard[] hazards)
    {
        var sums = new CauseDerivatives[hazards.Length];
        for (var c = 0; c < sums.Length; c++)
        {
            sums[c] = new CauseDerivatives(hazards[c], jacobians[c]);
        }

        levels.Add(sums);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(IFailureSpread spread)
    {
        var causes = jacobians.Length;
        var vectors = spread.Panels.Length * KronrodRule.VectorsPerPanel;
        if (weights.Length < causes * vectors)
        {
            weights = GC.AllocateUninitializedArray<Lanes>(causes * vectors);
            ofLogHazards = GC.AllocateUninitializedArray<Lanes>(dimension * vectors);
            ofCumulatives = GC.AllocateUninitializedArray<Lanes>(dimension * vectors);
        }

        for (var c = 0; c < causes; c++)
        {
            spread.WriteWeights(c, weights.AsSpan(c * vectors, vectors));
        }

        for (var v = 0; v < vectors; v++)
        {
            AddNodes(spread.Panels[v / KronrodRule.VectorsPerPanel], v, vectors);
        }

        var first = 0;
        for (var c = 0; c < causes; c++)
        {
            var own = first..(first + jacobians[c].Dimension);
            if (spread.Failures[c] > 0)
            {
                missing.Add(spread, c, own, weights.AsSpan(c * vectors, vectors), ofLogHazards, ofCumulatives);
            }

            first = own.End.Value;
        }
    }

    /// <summary>Adds the derivatives for all the failures so far.</summary>
    public void AddDerivatives(Span<double> gradient, Span<double> information)
    {
        foreach (var level in levels)
        {
            var first = 0;
            foreach (var cause in level)
            {
                cause.AddTo(gradient, information, first);
                first += cause.Dimension;
            }
        }

        missing.SubtractFrom(information);
    }

    /// <summary>Adds one vector of nodes to every cause's sums.</summary>
    /// <param name="panel">The panel that it lies in.</param>
    /// <param name="v">Its position among the vectors of all panels.</param>
    /// <param name="vectors">How many of those there are.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNodes(QuadraturePanel panel, int v, int vectors)
    {
        var causes = levels[^1];
        var readings = new Lanes(panel.Readings[(v % KronrodRule.VectorsPerPanel * Lanes.Count)..]);
        var leaving = Lanes.Zero;
        for (var c = 0; c < causes.Length; c++)
        {
            leaving += weights[c * vectors + v];
        }

        var first = 0;
        for (var c = 0; c < causes.Length; c++)
        {
            if (causes[c].Dimension == 0)
            {
                continue;
            }

            var nodes = new WeightedNodes(readings, panel.Stage(c), panel.Clock, weights[c * vectors + v], leaving);
            var offset = first * vectors + v;
            causes[c].Add(nodes, ofLogHazards.AsSpan(offset), ofCumulatives.AsSpan(offset), stride: vectors);
            first += causes[c].Dimension;
        }
    }
}
