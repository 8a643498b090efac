namespace Overstress;

/// <summary>A smooth function to maximise.</summary>
internal interface IObjective
{
    /// <summary>The value, its gradient, and minus its Hessian (row-major). The value is not finite where it is undefined.</summary>
    double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information);
}

internal enum AscentOutcome
{
    Converged,

    /// <summary>The function goes on rising, ever more slowly or without bound, as the point moves off.</summary>
    RunsOff,
    Failed,
}

/// <summary>Where a search ended, the Cholesky factor of the information there, and the way it was heading.</summary>
internal sealed record Ascent(AscentOutcome Outcome, double Value, double[] Point, double[] Factor, double[] LastStep);

/// <summary>Newton's method with a line search, which tells a maximum from a ridge that never stops rising.</summary>
internal static class Newton
{
    /// <summary>Stops within 1e-6 standard errors of the maximum, and then takes one more step.</summary>
    public const double Strict = 1e-12;

    private const int MaxSteps = 200;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Ascent Maximise(IObjective objective, ReadOnlySpan<double> start, double tolerance = Strict)
    {
        var n = start.Length;
        double[] x = start.ToArray(),
            factor = new double[n * n],
            step = new double[n];
        Span<double> gradient = stackalloc double[n],
            trial = stackalloc double[n];
        var value = objective.Derivatives(x, gradient, factor);
        var (outcome, reach, idleSteps) = (AscentOutcome.Failed, 3.0, 0);
        for (var round = 0; round < MaxSteps && double.IsFinite(value); round++)
        {
            var definite = Cholesky.Factor(factor, n);
            gradient.CopyTo(step);
            Cholesky.Solve(factor, step);
            var (gain, size) = (Vectors.Dot(gradient, step), Vectors.MaxNorm(step));
            if (definite && gain < tolerance && size < 1e-3)
            {
                Vectors.AddMultiple(x, step, 1, x);
                return new(AscentOutcome.Converged, value + gain / 2, x, factor, step);
            }

            // At a maximum the steps shrink with the gains. On a ridge the gains vanish while the steps stay long.
            idleSteps = gain < 1e-11 && (size > 0.02 || !definite) ? idleSteps + 1 : 0;
            if (idleSteps == 3 || Vectors.MaxDistance(x, start) > 500)
            {
                outcome = AscentOutcome.RunsOff;
                break;
            }

            var (share, rounding, found) = (Math.Min(1, reach / size), 1e-13 * (10 + Math.Abs(value)), false);
            for (var cut = 0; cut < 30 && !found && double.IsFinite(size); cut++)
            {
                Vectors.AddMultiple(x, step, share, trial);
                var next = objective.Derivatives(trial, gradient, factor);
                found = next >= value + 1e-4 * share * gain - rounding && double.IsFinite(next + Vectors.Sum(factor));
                if (found)
                {
                    trial.CopyTo(x);
                    (value, reach) = (next, cut == 0 && share < 1 ? 2 * reach : reach);
                }

                share *= cut == 0 ? 0.5 : 0.3;
            }

            if (!found)
            {
                outcome =
                    definite && gain < 1e-8 && size < 1e-3 ? AscentOutcome.Converged
                    : gain < 1e-8 ? AscentOutcome.RunsOff
                    : outcome;
                objective.Derivatives(x, gradient, factor);
                Cholesky.Factor(factor, n);
                break;
            }
        }

        outcome =
            outcome == AscentOutcome.Failed && Vectors.MaxDistance(x, start) > 10 ? AscentOutcome.RunsOff : outcome;
        return new(outcome, double.IsFinite(value) ? value : double.NegativeInfinity, x, factor, step);
    }
}
