namespace Overstress;

/// <summary>
/// Where lives have a bounded range the maximum may lie on its edge, which Newton's method cannot follow. A fading log
/// barrier can: each stage ends within its weight per failure of the supremum.
/// </summary>
internal static class EdgeSearch
{
    private const double FirstWeight = 0.1;
    private const double Fading = 100;
    private const double NegligibleWeight = 1e-8;

    /// <summary>The gain at which a stage stops, for each unit of its weight.</summary>
    private const double StageTolerance = 1e-8;

    /// <summary>The likelihood with a barrier of this weight along its edge; null if it has no edge.</summary>
    public static Likelihood? WithBarrier(Likelihood likelihood, double weight)
    {
        if (likelihood is CompetingLikelihood competing and not JointLikelihood && competing.Causes.Any(HasEdge))
        {
            return new CompetingLikelihood(competing.Model, competing.Test, Array.ConvertAll(competing.Causes, Barred));
        }

        return likelihood is CauseLikelihood single && HasEdge(single) ? Barred(single) : null;

        static bool HasEdge(CauseLikelihood cause) => cause.Model.Family.KernelWithBarrier is not null;

        CauseLikelihood Barred(CauseLikelihood cause) =>
            new(cause.Map, cause.Test, cause.Model.Family.KernelWithBarrier?.Invoke(weight));
    }

    /// <param name="likelihood">Of a family that has a barrier.</param>
    /// <param name="start">Where to search from.</param>
    /// <param name="toBeat">The search gives up once it is sure to end below this.</param>
    public static Ascent Run(CauseLikelihood likelihood, double[] start, double toBeat)
    {
        var point = StartingPoints.Feasible(likelihood, start);
        var failures = likelihood.Test.Failures;
        for (var weight = FirstWeight; ; weight /= Fading)
        {
            var kernel = likelihood.Model.Family.KernelWithRoundedCorner!(weight);
            var barred = new CauseLikelihood(likelihood.Map, likelihood.Test, kernel);
            var stage = Newton.Maximise(barred, point, StageTolerance * weight);
            point = stage.Point;

            // A rounded corner lets an interval end just short of the edge, until a later stage sharpens it.
            var value = likelihood.Value(point);
            var isLast = weight < NegligibleWeight;
            if (!double.IsFinite(value) && double.IsFinite(stage.Value) && !isLast)
            {
                continue;
            }

            if (value + weight * failures < toBeat || !double.IsFinite(value))
            {
                return stage with { Value = value, Outcome = AscentOutcome.Failed };
            }

            if (isLast)
            {
                return Finish(likelihood, stage with { Value = value });
            }
        }
    }

    /// <summary>If the search converges without the barrier, the maximum is inside the range after all.</summary>
    private static Ascent Finish(CauseLikelihood likelihood, Ascent lastStage)
    {
        var inside = Newton.Maximise(likelihood, lastStage.Point);
        if (inside.Outcome == AscentOutcome.Converged)
        {
            return inside;
        }

        if (lastStage.Outcome == AscentOutcome.RunsOff)
        {
            return inside with { Outcome = AscentOutcome.RunsOff };
        }

        // With no information, every standard error comes out as NaN.
        var noFactor = Array.ConvertAll(lastStage.Factor, _ => double.NaN);
        return lastStage with { Outcome = AscentOutcome.Converged, IsOnEdge = true, Factor = noFactor };
    }
}
