namespace Overstress;

/// <summary>
/// A run of Metropolis-Hastings steps, prepared together so that their proposals fill the lanes. No random number
/// depends on where the chain is, and nor does an independent proposal. A walk does, but it nearly always sets out from
/// a point that can be foreseen; where not, it is evaluated in its turn. So the chain is that of single steps.
/// </summary>
internal sealed class StepBlock(PosteriorDensity target, MixtureProposal proposal, int walkEvery)
{
    /// <summary>A multiple of the steps from one walk to the next, so that every block begins with a walk.</summary>
    public const int MostSteps = 320;

    /// <summary>A random-walk step is this many standard deviations long, over all the coordinates together.</summary>
    private const double WalkLength = 2;

    // The batch holds the independent proposals, then the walks, then the point that the block starts from.
    private const int FirstWalk = MostSteps;
    private const int Start = 2 * MostSteps;

    private const int Unforeseen = -1;

    private readonly PointBatch points = new(target, Start + 1);
    private readonly MultivariateT walkShape = proposal.MainComponent;
    private readonly double[] origin = new double[target.Dimension];
    private readonly double[] strides = new double[MostSteps / walkEvery * target.Dimension];

    /// <summary>For each walk, the point that it is expected to set out from.</summary>
    private readonly int[] foreseen = new int[MostSteps / walkEvery];

    /// <summary>For each step, the log of a uniform variate, which is minus an exponential one.</summary>
    private readonly double[] logUniforms = new double[MostSteps];

    /// <summary>The point that the chain is at.</summary>
    private int current = Start;

    // The steps, and the walks among them, that have been taken in this block.
    private int stepsTaken;
    private int walksTaken;

    /// <summary>The unconstrained parameters where the chain is.</summary>
    public ReadOnlySpan<double> Parameters => points.Parameters(current);

    public ref readonly LogPosterior LogPosterior => ref points.LogPosterior(current);

    private bool IsWalkNext => stepsTaken == walksTaken * walkEvery;

    public void StartAt(ReadOnlySpan<double> point)
    {
        point.CopyTo(points.Point(Start));
        points.Evaluate(Start, count: 1, proposal);
    }

    /// <summary>Draws and evaluates the proposals of the next steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepare(int steps, Variates random)
    {
        points.Copy(current, Start);
        Rewind();

        var walkSize = WalkLength / Math.Sqrt(origin.Length);
        var walks = 0;
        for (var step = 0; step < steps; step++)
        {
            if (step == walks * walkEvery)
            {
                walkShape.NormalStep(origin, walkSize, random, Stride(walks));
                foreseen[walks] = Unforeseen;
                walks++;
            }
            else
            {
                proposal.Draw(random, points.Point(step - walks), MixtureProposal.WideShare);
            }

            logUniforms[step] = -random.Exponential();
        }

        points.Evaluate(first: 0, count: steps - walks, proposal);
        if (target.FillsLanes && walks < steps)
        {
            ForeseeWalks(steps);
        }
    }

    /// <summary>Takes the next step, and says whether the chain moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Step() => IsWalkNext ? Walk() : ProposeIndependently();

    private Span<double> Stride(int walk) => strides.AsSpan(walk * origin.Length, origin.Length);

    private void Rewind()
    {
        current = Start;
        stepsTaken = 0;
        walksTaken = 0;
    }

    /// <summary>
    /// Rehearses the block with every walk refused. A few independent proposals after a walk, the real chain has mostly
    /// accepted the same one as the rehearsal, and so has joined it again.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ForeseeWalks(int steps)
    {
        while (stepsTaken < steps)
        {
            if (!IsWalkNext)
            {
                ProposeIndependently();
                continue;
            }

            foreseen[walksTaken] = current;
            WriteWalk(walksTaken);
            stepsTaken++;
            walksTaken++;
        }

        points.Evaluate(FirstWalk, walksTaken, proposal);
        Rewind();
    }

    private void WriteWalk(int walk) =>
        Vectors.AddMultiple(points.Point(current), Stride(walk), 1, points.Point(FirstWalk + walk));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ProposeIndependently()
    {
        var trial = stepsTaken - walksTaken;
        return Decide(trial, logProposalRatio: points.LogProposal(current) - points.LogProposal(trial));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Walk()
    {
        var walk = walksTaken++;
        if (foreseen[walk] != current)
        {
            WriteWalk(walk);
            points.Evaluate(FirstWalk + walk, count: 1, proposal);
        }

        // A walk is symmetric, so the proposal's density cancels.
        return Decide(FirstWalk + walk, logProposalRatio: 0);
    }

    /// <summary>
    /// Accepts with the chance p(trial) q(point) / (p(point) q(trial)), where p is the posterior and q the proposal.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Decide(int trial, double logProposalRatio)
    {
        var logRatio = points.LogPosterior(trial).Total - LogPosterior.Total + logProposalRatio;
        var isAccepted = logRatio > logUniforms[stepsTaken++];
        current = isAccepted ? trial : current;
        return isAccepted;
    }
}
