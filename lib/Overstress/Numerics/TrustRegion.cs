namespace Overstress;

/// <summary>
/// Newton's method kept within a radius (Levenberg and Marquardt): the step is (I + λ·1)⁻¹g, with the damping λ just
/// large enough. It is slower than <see cref="Newton"/>, but a flat direction cannot take over its steps, and it
/// follows a ridge that bends.
/// </summary>
internal sealed class TrustRegion
{
    /// <summary>This many steps in a row, each rising by less than the tolerance, end the search.</summary>
    private const int IdleSteps = 5;
    private const double SmallestRadius = 1e-13;
    private const double SmallestDamping = 1e-14;

    /// <summary>A step that delivers less than this share of the promised rise shrinks the radius.</summary>
    private const double PoorStep = 0.25;

    /// <summary>A damped step that delivers more than this share widens it.</summary>
    private const double GoodStep = 0.6;

    private readonly IObjective objective;
    private readonly double[] step;
    private readonly double[] factor;
    private Evaluation current;
    private Evaluation trial;
    private double radius;
    private double damping;

    public TrustRegion(IObjective objective, double[] start, double radius = 1)
    {
        this.objective = objective;
        this.radius = radius;
        step = new double[start.Length];
        factor = new double[start.Length * start.Length];
        current = new Evaluation(start.Length);
        trial = new Evaluation(start.Length);
        start.CopyTo(current.Point);
        current.Evaluate(objective);
    }

    /// <summary>The highest point so far. Later steps overwrite the array.</summary>
    public double[] Point => current.Point;

    /// <summary>−∞ if the function is undefined at the start.</summary>
    public double Value => current.Value;

    /// <summary>Minus the Hessian at the point.</summary>
    public double[] Information => current.Information;

    /// <summary>Climbs until a step gains less than the tolerance, or the caller has seen enough.</summary>
    /// <param name="tolerance">A rise too small to matter.</param>
    /// <param name="maxSteps">The most evaluations to make.</param>
    /// <param name="isEnough">Asked after each move, while the function's last evaluation is that of the point.</param>
    /// <returns>False if the steps ran out.</returns>
    public bool Climb(double tolerance, int maxSteps, Func<bool>? isEnough = null)
    {
        var idle = 0;
        for (var round = 0; round < maxSteps; round++)
        {
            if (!double.IsFinite(Value) || radius < SmallestRadius || !TryChooseStep())
            {
                return true;
            }

            // The quadratic model rises by gᵀs − sᵀIs / 2, and Is = g − λs.
            var promised = (Vectors.Dot(current.Gradient, step) + damping * Vectors.Dot(step, step)) / 2;
            if (damping == 0 && promised < tolerance)
            {
                return true;
            }

            Vectors.AddMultiple(Point, step, 1, trial.Point);
            trial.Evaluate(objective);
            var rise = trial.Value - Value;
            AdjustRadius(rise / promised);
            if (rise > 0)
            {
                (current, trial) = (trial, current);
                if (isEnough is not null && isEnough())
                {
                    return true;
                }
            }

            idle = promised < tolerance ? idle + 1 : 0;
            if (idle == IdleSteps)
            {
                return true;
            }
        }

        return false;
    }

    private void AdjustRadius(double delivered)
    {
        if (!(delivered > PoorStep))
        {
            radius = Vectors.MaxNorm(step) * (delivered > 0 ? 0.5 : 0.3);
        }
        else if (delivered > GoodStep && damping > 0)
        {
            radius = Math.Max(radius, 3 * Vectors.MaxNorm(step));
        }
    }

    /// <summary>
    /// Newton's own step if it is uphill and within the radius; otherwise the least damped one that is.
    /// </summary>
    private bool TryChooseStep()
    {
        var firstDamping = Math.Max(damping / 256, SmallestDamping);
        damping = 0;
        if (TryStep())
        {
            return true;
        }

        for (damping = firstDamping; double.IsFinite(damping); damping *= 2)
        {
            if (TryStep())
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryStep()
    {
        var n = step.Length;
        Information.CopyTo(factor, 0);
        for (var j = 0; j < n; j++)
        {
            factor[j * n + j] += damping;
        }

        if (!Cholesky.Factor(factor, n))
        {
            return false;
        }

        current.Gradient.CopyTo(step, 0);
        Cholesky.Solve(factor, step);
        return Vectors.MaxNorm(step) <= radius;
    }

    private sealed class Evaluation(int size)
    {
        public double[] Point { get; } = new double[size];

        public double[] Gradient { get; } = new double[size];

        public double[] Information { get; } = new double[size * size];

        public double Value { get; private set; }

        public void Evaluate(IObjective objective)
        {
            var value = objective.Derivatives(Point, Gradient, Information);
            var isUsable = double.IsFinite(value + Vectors.Sum(Gradient) + Vectors.Sum(Information));
            Value = isUsable ? value : double.NegativeInfinity;
        }
    }
}
