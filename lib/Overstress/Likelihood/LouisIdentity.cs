namespace Overstress;

/// <summary>
/// The derivatives of the terms of failures within intervals, by Louis's (1982) identity. The gradient is that of the
/// <see cref="ExpectedFailures"/> as known times, and the information is theirs less the
/// <see cref="MissingInformation"/>.
/// </summary>
internal sealed class LouisIdentity
{
    private readonly JointLikelihood likelihood;
    private readonly MissingInformation missing;

    // For each level. A likelihood takes no negative counts, so nodes of negative weight make a test of their own.
    private readonly ExpectedFailures[] positive;
    private readonly ExpectedFailures[] negative;
    private double[] weights = [];

    public LouisIdentity(JointLikelihood likelihood)
    {
        this.likelihood = likelihood;
        missing = new MissingInformation(likelihood.Model.ParameterCount);
        var causes = likelihood.Causes.Length;
        positive = Array.ConvertAll(likelihood.Test.Levels, level => new ExpectedFailures(
            level.Stress,
            causes,
            sign: 1
        ));
        negative = Array.ConvertAll(likelihood.Test.Levels, level => new ExpectedFailures(
            level.Stress,
            causes,
            sign: -1
        ));
    }

    /// <param name="spread">Some failures.</param>
    /// <param name="level">The position of their stress level.</param>
    /// <param name="hazards">Every cause, at that stress.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(IFailureSpread spread, int level, CauseHazard[] hazards)
    {
        var slots = spread.Panels.Length * KronrodRule.Slots;
        if (weights.Length < hazards.Length * slots)
        {
            weights = GC.AllocateUninitializedArray<double>(hazards.Length * slots);
        }

        for (var c = 0; c < hazards.Length; c++)
        {
            spread.WriteWeights(c, LaneMath.Vectors(weights.AsSpan(c * slots, slots)));
        }

        missing.Add(spread, hazards, LaneMath.Vectors(weights.AsSpan(0, hazards.Length * slots)));
        positive[level].Add(spread.Panels, weights);
        if (spread is SharedIntegral)
        {
            negative[level].Add(spread.Panels, weights);
        }
    }

    /// <summary>Adds the derivatives for all the failures so far, in the coordinates x.</summary>
    public void AddDerivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        AddDerivativesOf(positive, x, gradient, information);
        AddDerivativesOf(negative, x, gradient, information);
        missing.SubtractFrom(information, likelihood, x);
    }

    private void AddDerivativesOf(
        ExpectedFailures[] levels,
        ReadOnlySpan<double> x,
        Span<double> gradient,
        Span<double> information
    )
    {
        if (Array.TrueForAll(levels, level => level.IsEmpty))
        {
            return;
        }

        var parts = likelihood.EachCauseFor(c => new LifeTest(
            Array.ConvertAll(levels, level => level.ForCause(c)),
            plan: null
        ));
        Span<double> ownGradient = stackalloc double[gradient.Length];
        Span<double> ownInformation = stackalloc double[information.Length];
        new CompetingLikelihood(likelihood.Model, likelihood.Test, parts).Derivatives(x, ownGradient, ownInformation);
        Vectors.AddMultiple(gradient, ownGradient, levels[0].Sign, gradient);
        Vectors.AddMultiple(information, ownInformation, levels[0].Sign, information);
    }
}
