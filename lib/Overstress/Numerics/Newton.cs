namespace Overstress;

/// <summary>
/// Newton's method with a line search, which tells a maximum from a ridge that never stops rising. With the gradient g
/// and the information I, the step is I⁻¹g, and the gain gᵀI⁻¹g is twice the rise that the step promises.
/// At a maximum the steps shrink with the gains. On a ridge the gains vanish while the steps stay long.
/// </summary>
internal ref struct Newton
{
    /// <summary>A gain that stops within 1e-6 standard errors of the maximum. One more step is then taken.</summary>
    public const double Strict = 1e-12;

    private const int MaxSteps = 200;
    private const int MaxCuts = 30;

    /// <summary>A step this short is near a maximum, and one this long is not.</summary>
    public const double ShortStep = 1e-3;
    private const double LongStep = 0.02;

    /// <summary>This many long steps in a row, each with less than this gain, show a ridge.</summary>
    private const int IdleStepsOnRidge = 3;
    private const double IdleGain = 1e-11;

    /// <summary>Below this gain, rounding error is enough to defeat the line search.</summary>
    private const double GainLostInRounding = 1e-8;

    /// <summary>
    /// A search this far from its start has run off, and so has one that fails at the lesser distance.
    /// </summary>
    private const double RunOffDistance = 500;
    private const double FailedFarDistance = 10;

    /// <summary>The share of the promised rise that a step must deliver (Armijo's rule).</summary>
    public const double SufficientRise = 1e-4;

    /// <summary>What the first cut, and each later one, leaves of a step that does not rise enough.</summary>
    public const double FirstCut = 0.5;
    public const double LaterCut = 0.3;

    /// <summary>The longest move allowed in any coordinate at first.</summary>
    public const double FirstReach = 3;

    private readonly IObjective objective;
    private readonly double[] point;
    private readonly double[] step;

    /// <summary>The information at the point, until it is overwritten by its Cholesky factor.</summary>
    private readonly double[] information;
    private readonly Span<double> gradient;
    private readonly Span<double> trial;
    private double value;

    /// <summary>
    /// The longest move allowed in any coordinate. It doubles whenever a move of that length succeeds.
    /// </summary>
    private double reach = FirstReach;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Newton(IObjective objective, scoped ReadOnlySpan<double> start, Span<double> scratch)
    {
        this.objective = objective;
        point = start.ToArray();
        step = new double[start.Length];
        information = new double[start.Length * start.Length];
        gradient = scratch[..start.Length];
        trial = scratch[start.Length..];
        value = objective.Derivatives(point, gradient, information);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Ascent Maximise(IObjective objective, ReadOnlySpan<double> start, double tolerance = Strict)
    {
        var search = new Newton(objective, start, stackalloc double[2 * start.Length]);
        var outcome = search.Climb(start, tolerance);
        if (outcome == AscentOutcome.Failed && Vectors.MaxDistance(search.point, start) > FailedFarDistance)
        {
            outcome = AscentOutcome.RunsOff;
        }

        var value = double.IsFinite(search.value) ? search.value : double.NegativeInfinity;
        return new Ascent(outcome, value, search.point, search.information, search.step);
    }

    /// <summary>What it means that no step along the Newton direction rises.</summary>
    private static AscentOutcome OutcomeWhenStuck(bool isDefinite, double gain, double stepLength)
    {
        if (!(gain < GainLostInRounding))
        {
            return AscentOutcome.Failed;
        }

        return isDefinite && stepLength < ShortStep ? AscentOutcome.Converged : AscentOutcome.RunsOff;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private AscentOutcome Climb(scoped ReadOnlySpan<double> start, double tolerance)
    {
        var idleSteps = 0;
        for (var round = 0; round < MaxSteps && double.IsFinite(value); round++)
        {
            var isDefinite = Cholesky.Factor(information, point.Length);
            gradient.CopyTo(step);
            Cholesky.Solve(information, step);
            var gain = Vectors.Dot(gradient, step);
            var stepLength = Vectors.MaxNorm(step);
            if (isDefinite && gain < tolerance && stepLength < ShortStep)
            {
                Vectors.AddMultiple(point, step, 1, point);
                value += gain / 2;
                return AscentOutcome.Converged;
            }

            var isIdle = gain < IdleGain && (stepLength > LongStep || !isDefinite);
            idleSteps = isIdle ? idleSteps + 1 : 0;
            if (idleSteps == IdleStepsOnRidge || Vectors.MaxDistance(point, start) > RunOffDistance)
            {
                return AscentOutcome.RunsOff;
            }

            if (!TryStep(gain, stepLength))
            {
                // The trials overwrote the information at the point.
                objective.Derivatives(point, gradient, information);
                Cholesky.Factor(information, point.Length);
                return OutcomeWhenStuck(isDefinite, gain, stepLength);
            }
        }

        return AscentOutcome.Failed;
    }

    /// <summary>Cuts the step back until it rises enough, and moves there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryStep(double gain, double stepLength)
    {
        if (!double.IsFinite(stepLength))
        {
            return false;
        }

        var share = Math.Min(1, reach / stepLength);
        var roundingError = 1e-13 * (10 + Math.Abs(value));
        for (var cut = 0; cut < MaxCuts; cut++)
        {
            Vectors.AddMultiple(point, step, share, trial);
            var trialValue = objective.Derivatives(trial, gradient, information);
            var risesEnough = trialValue >= value + SufficientRise * share * gain - roundingError;
            if (risesEnough && double.IsFinite(trialValue + Vectors.Sum(information)))
            {
                trial.CopyTo(point);
                value = trialValue;
                if (cut == 0 && share < 1)
                {
                    reach *= 2;
                }

                return true;
            }

            share *= cut == 0 ? FirstCut : LaterCut;
        }

        return false;
    }
}
