namespace Overstress;

/// <summary>Finds one cause's highest maximum, or finds out that the supremum lies elsewhere: at a limit, or along a ridge.</summary>
internal static class MaximumSearch
{
    /// <summary>A refit stops within 1e-4 standard errors and then takes one more step, which leaves about 1e-8.</summary>
    private const double RefitTolerance = 1e-8;

    /// <summary>Log-likelihoods closer than this are taken as equal.</summary>
    private const double Tie = 1e-7;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Fit Run(CauseLikelihood likelihood, double[]? parent, double toBeat = double.NegativeInfinity)
    {
        var model = likelihood.Model;
        var obstacle = Existence.Check(likelihood);
        if (obstacle?.Supremum is { } supremum)
        {
            return new(likelihood, obstacle.Status, supremum, [])
            {
                RisesAs = obstacle.RisesAs,
                Reason = obstacle.Reason,
            };
        }

        var mayHaveRivals =
            model.Acceleration.Steps is not null || model.Family.Barrier is not null || HasLimits(model);
        if (
            parent is not null
            && obstacle is null
            && !mayHaveRivals
            && Newton.Maximise(likelihood, parent, RefitTolerance) is { Outcome: AscentOutcome.Converged } refit
        )
        {
            return new(likelihood, FitStatus.Estimated, refit.Value, [refit]);
        }

        var ends = new List<Ascent>();
        var starts = StartingPoints.For(likelihood);
        if (parent is not null)
        {
            starts.Add(parent);
        }

        if (parent is null && model.Family is { Limits.Count: > 0, ShapeNames.Count: > 1 } && !HasLimits(model))
        {
            // With a parameter held, the family's limits do not apply, but there may be other ridges towards them.
            starts.AddRange(StartingPoints.FarShapes(likelihood));
        }

        foreach (var start in starts)
        {
            Record(
                ends,
                model.Family.Barrier is { } barrier
                    ? AlongEdge(likelihood, barrier, start, toBeat)
                    : Climb(likelihood, start)
            );
        }

        if (ends[0].Outcome == AscentOutcome.Failed && model.Family.Barrier is null)
        {
            foreach (var start in StartingPoints.Wider(likelihood))
            {
                Record(ends, Climb(likelihood, start));
            }
        }

        if (obstacle is not null)
        {
            return new(likelihood, obstacle.Status, ends[0].Value, [.. ends])
            {
                RisesAs = obstacle.RisesAs,
                Reason = obstacle.Reason,
            };
        }

        return (HasLimits(model) ? AtLimit(likelihood, ends) : null) ?? Conclude(likelihood, [.. ends]);
    }

    public static string Runs(Parameter parameter, bool upwards) =>
        $"{parameter.Name} → {(upwards ? "∞" : parameter.IsPositive ? "0" : "−∞")}";

    // A limit is reached only with the scale and every shape free to run.
    private static bool HasLimits(LifeModel model) =>
        model.Family.Limits.Count > 0
        && model.Free is [0, ..]
        && model.Free.Count(j => j >= model.FirstShape) == model.Size - model.FirstShape;

    private static Ascent Climb(CauseLikelihood likelihood, double[] start) =>
        Newton.Maximise(likelihood, start) is { Value: > double.NegativeInfinity } end
            ? end
            : Newton.Maximise(likelihood, StartingPoints.Feasible(likelihood, start));

    /// <summary>Keeps the distinct ends, highest first; a maximum goes before an unfinished search that only ties with it.</summary>
    private static void Record(List<Ascent> ends, Ascent end)
    {
        var place = 0;
        foreach (var other in ends)
        {
            if (
                end.Outcome == other.Outcome
                && Math.Abs(end.Value - other.Value) < Tie
                && (end.Outcome != AscentOutcome.Converged || Vectors.MaxDistance(end.Point, other.Point) < 1e-3)
            )
            {
                return;
            }

            place += Merit(other) >= Merit(end) ? 1 : 0;
        }

        ends.Insert(place, end);

        static double Merit(Ascent end) => end.Value + (end.Outcome == AscentOutcome.Converged ? Tie : 0);
    }

    private static Fit? AtLimit(CauseLikelihood likelihood, List<Ascent> ends)
    {
        (FamilyLimit Limit, Fit Fit)? best = null;
        foreach (var limit in likelihood.Model.Family.Limits)
        {
            var limiting = new CauseLikelihood(likelihood.Design.On(limit.Family), likelihood.Test);

            // A limit far below the best so far cannot hide a higher maximum beside it.
            var contender = ends[0].Value - 2;
            var fit = Run(limiting, null, contender);
            if (fit.Ends is [var end, ..] && end.Value > contender)
            {
                var shapes = limit.Family.ShapeNames.Count;
                Record(ends, Climb(likelihood, [.. end.Point[..^shapes], .. limit.Approach(end.Point[^shapes..])]));
            }

            best = fit.LogLikelihood > (best?.Fit.LogLikelihood ?? double.NegativeInfinity) + Tie ? (limit, fit) : best;
        }

        // A search that ran off towards a limit with an edge may end a little above that limit's own fit.
        var margin = ends[0].Outcome == AscentOutcome.Converged ? 1e-9 : 1e-5;
        if (best is not var (winner, winning) || ends[0].Value > winning.LogLikelihood + margin)
        {
            return null;
        }

        return new(likelihood, FitStatus.NoMaximum, winning.LogLikelihood, [.. ends])
        {
            RisesAs = winner.Direction,
            Limit = winning.AsLimitOf(likelihood.Model.Family),
            Reason =
                $"The likelihood keeps rising as {winner.Direction}, where the {likelihood.Model.Family} family tends to the {winner.Family} model. "
                + "Use that limit, whose log-likelihood is the supremum, or a family with fewer shapes.",
        };
    }

    /// <summary>
    /// Where lives have a bounded range the maximum may lie on its edge, which Newton's method cannot follow. A fading log
    /// barrier can: each stage ends within its weight per failure of the supremum.
    /// </summary>
    private static Ascent AlongEdge(
        CauseLikelihood likelihood,
        Func<double, FamilyKernel> barrier,
        double[] start,
        double toBeat
    )
    {
        var (point, failures) = (StartingPoints.Feasible(likelihood, start), likelihood.Test.Failures);
        for (var weight = 0.1; ; weight /= 100)
        {
            var end = Newton.Maximise(
                new CauseLikelihood(likelihood.Design, likelihood.Test, barrier(weight)),
                point,
                RefitTolerance * weight
            );
            (point, var value) = (end.Point, likelihood.Value(end.Point));
            if (value + weight * failures < toBeat || !double.IsFinite(value))
            {
                return end with { Value = value, Outcome = AscentOutcome.Failed };
            }

            if (weight < 1e-8)
            {
                var inside = Newton.Maximise(likelihood, point);
                return inside.Outcome == AscentOutcome.Converged || end.Outcome == AscentOutcome.RunsOff
                    ? inside
                    : end with
                    {
                        Value = value,
                        Outcome = AscentOutcome.Converged,
                        Factor = Array.ConvertAll(end.Factor, _ => double.NaN),
                    };
            }
        }
    }

    private static Fit Conclude(CauseLikelihood likelihood, Ascent[] ends) =>
        ends[0].Outcome switch
        {
            AscentOutcome.Converged => new(likelihood, FitStatus.Estimated, ends[0].Value, ends)
            {
                Reason = ends[0].Factor is [double.NaN, ..]
                    ? "The maximum has a failure on the edge of the range of lives, so standard errors do not apply."
                    : null,
            },
            AscentOutcome.RunsOff => RunningOff(likelihood, ends),
            _ => new(likelihood, FitStatus.NotConverged, double.NaN, [])
            {
                Reason =
                    $"The search for a maximum of the {likelihood.Model.Family} likelihood did not settle. Try a family with fewer shapes, or hold a parameter at a known value.",
            },
        };

    private static Fit RunningOff(CauseLikelihood likelihood, Ascent[] ends)
    {
        var (model, end) = (likelihood.Model, ends[0]);
        var start = StartingPoints.For(likelihood)[0];
        var moves = end.Point.Select((x, k) => (Index: model.Free[k], Size: x - start[k])).ToArray();

        // The scale follows whatever else runs off, so it is named only when it runs alone.
        var running = moves
            .Where(move => Math.Abs(move.Size) > 5 && move.Index > 0)
            .DefaultIfEmpty(moves.MaxBy(move => Math.Abs(move.Size)))
            .ToArray();
        if (Math.Abs(running[0].Size) < 2)
        {
            return new(likelihood, FitStatus.NotIdentifiable, end.Value, [])
            {
                Reason =
                    "The likelihood is flat along a ridge, so the data do not determine every parameter. Choose a family with fewer shapes, or hold a parameter at a known value.",
            };
        }

        var direction = string.Join(
            " and ",
            running.Select(move => Runs(model.ParameterAt(move.Index), move.Size > 0))
        );
        return new(likelihood, FitStatus.NoMaximum, end.Value, ends)
        {
            RisesAs = direction,
            Reason =
                $"The likelihood keeps rising as {direction}. More failures at distinct times would mend it; so may a family with fewer shapes, or holding that parameter at a known value.",
        };
    }
}
