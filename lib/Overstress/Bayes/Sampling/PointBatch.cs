namespace Overstress;

/// <summary>
/// Points at which the posterior and the proposal's density are wanted. Each lane of a vector takes one point.
/// </summary>
internal sealed class PointBatch
{
    private readonly PosteriorDensity target;
    private readonly int dimension;
    private readonly int parameterCount;

    private readonly double[] points;
    private readonly double[] parameters;
    private readonly LogPosterior[] logPosteriors;
    private readonly ProposalDensity[] proposals;

    public PointBatch(PosteriorDensity target, int capacity)
    {
        this.target = target;
        dimension = target.Dimension;
        parameterCount = target.ParameterCount;

        points = new double[capacity * dimension];
        parameters = new double[capacity * parameterCount];
        logPosteriors = new LogPosterior[capacity];
        proposals = new ProposalDensity[capacity];
    }

    /// <summary>The coordinates of a point, for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Point(int index) => points.AsSpan(index * dimension, dimension);

    /// <summary>Its unconstrained parameters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Parameters(int index) => parameters.AsSpan(index * parameterCount, parameterCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly LogPosterior LogPosterior(int index) => ref logPosteriors[index];

    /// <summary>The density of the mixture and of its wide copy, up to the same constant.</summary>
    public (double Own, double Wide) Densities(int index) => (proposals[index].Own, proposals[index].Wide);

    /// <summary>The log density of a chain's proposals, up to a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogProposal(int index) => proposals[index].LogOfChain;

    /// <summary>Works everything out at a run of points.</summary>
    public void Evaluate(int first, int count, MixtureProposal proposal)
    {
        for (var done = 0; done < count; done += Lanes.Count)
        {
            EvaluateTogether(first + done, Math.Min(Lanes.Count, count - done), proposal);
        }
    }

    /// <summary>Copies a point with all that is known of it.</summary>
    public void Copy(int from, int to)
    {
        Point(from).CopyTo(Point(to));
        Parameters(from).CopyTo(Parameters(to));
        logPosteriors[to] = logPosteriors[from];
        proposals[to] = proposals[from];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateTogether(int first, int count, MixtureProposal proposal)
    {
        // Spare lanes repeat the last point.
        Span<Lanes> coordinates = stackalloc Lanes[dimension];
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            LaneVectors.Put(Point(first + Math.Min(lane, count - 1)), coordinates, lane);
        }

        var (own, wide) = proposal.Densities(coordinates);
        var logOfChain = LaneMath.Log(own * (1 - MixtureProposal.WideShare) + wide * MixtureProposal.WideShare);
        for (var lane = 0; lane < count; lane++)
        {
            proposals[first + lane] = new ProposalDensity(own[lane], wide[lane], logOfChain[lane]);
        }

        if (target.FillsLanes && count > 1)
        {
            var theirParameters = parameters.AsSpan(first * parameterCount, count * parameterCount);
            target.AtEach(coordinates, theirParameters, logPosteriors.AsSpan(first, count));
            return;
        }

        for (var i = first; i < first + count; i++)
        {
            logPosteriors[i] = target.At(Point(i), Parameters(i));
        }
    }

    private readonly record struct ProposalDensity(double Own, double Wide, double LogOfChain);
}
