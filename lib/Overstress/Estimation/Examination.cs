namespace Overstress;

/// <summary>The exact search for a direction in which a likelihood cannot fall, put in the user's terms. See <see cref="Existence"/>.</summary>
internal sealed class Examination
{
    private readonly Design design;
    private readonly LifeModel model;
    private readonly LifeTest test;
    private readonly Bounds[] levels;
    private readonly int[] free;
    private readonly bool hasExactFailure;

    /// <param name="likelihood">What to examine.</param>
    /// <param name="stride">Looks only at levels this far apart.</param>
    public Examination(CauseLikelihood likelihood, int stride = 1)
    {
        (design, model, test, hasExactFailure) = (
            likelihood.Design,
            likelihood.Model,
            likelihood.Test,
            likelihood.Test.Levels.Any(level => level.Failures > 0)
        );
        free = [.. model.Free.Where(j => j < design.Width)];
        levels =
        [
            .. Enumerable
                .Range(0, test.Levels.Length)
                .Where(i => i % stride == 0)
                .Select(i => BoundsOf(test.Levels[i], i)),
        ];
        if (model.Acceleration.Steps is { } steps)
        {
            levels = [.. StepBounds(steps, likelihood.Test.Levels)];
        }
    }

    private bool ShapesAreFree => model.Free.Count(j => j >= design.Width) == model.Size - design.Width;

    public Obstacle? Obstacle()
    {
        if (model.Dimension > 0 && !levels.Any(level => level.HasFailure))
        {
            return new(
                FitStatus.NoMaximum,
                "scale → ∞",
                "No unit failed, so the likelihood keeps rising as life grows without bound. Test for longer or at a higher stress, or bring in a prior.",
                0
            );
        }

        return !Cone.Spans(levels.Select(Row), free.Length) ? Unidentified()
            : Cone.Direction([.. Constraints(withShape: false)]) is { } direction ? Unbounded(direction)
            : model.Family.Concentrates is { } concentrates
            && ShapesAreFree
            && model.Acceleration is { Steps: null, ScalesHazard: false }
                ? Degenerate(concentrates)
            : null;
    }

    private static Bounds BoundsOf(StressLevel level, int index)
    {
        var (working, failed) = (double.NegativeInfinity, double.PositiveInfinity);
        for (var i = 0; i < level.Count; i++)
        {
            (working, failed) = (
                Math.Max(working, level.LogTimes[i]),
                level.Failed[i] > 0 ? Math.Min(failed, level.LogTimes[i]) : failed
            );
        }

        foreach (var row in level.Intervals)
        {
            (working, failed) = (Math.Max(working, row.LogLower), Math.Min(failed, row.LogUpper));
        }

        return new(index, level.Stress, working, failed);
    }

    // A failure depends on the exposure in every step before its own, so only the steps after the last failure are loose.
    private IEnumerable<Bounds> StepBounds(StressSteps steps, StressLevel[] rows)
    {
        var failures = rows.SelectMany(level =>
            level.LogTimes.Where((_, i) => level.Failed[i] > 0).Concat(level.Intervals.Select(row => row.LogUpper))
        );
        var lastFailing = failures.Select(steps.StepAt).DefaultIfEmpty(-1).Max();
        var lastSurvived = levels
            .Where(level => level.HasSurvival)
            .Select(level => steps.StepAt(level.Working))
            .DefaultIfEmpty(-1)
            .Max();
        return Enumerable
            .Range(0, Math.Max(lastFailing, lastSurvived) + 1)
            .Select(step => new Bounds(
                step,
                steps.Stresses[step],
                step <= lastSurvived ? 0 : double.NegativeInfinity,
                step <= lastFailing ? 0 : double.PositiveInfinity
            ));
    }

    private double[] Row(Bounds level) => Array.ConvertAll(free, j => design.Row(level.Index)[j]);

    // Each row, times a direction in (coefficients, k), must not be negative.
    private IEnumerable<double[]> Constraints(bool withShape)
    {
        var held = new double[model.Size];
        design.Expand(new double[model.Dimension], held);
        var centre = free is [0, ..] ? levels.Where(level => level.HasFailure).Average(level => level.Failed) : 0;
        foreach (var level in levels)
        {
            var origin = centre + design.Offsets[level.Index] + Vectors.Dot(design.Row(level.Index), held);
            foreach (
                var (logTime, sign) in new[] { (level.Working, 1), (level.Failed, -1) }.Where(end =>
                    double.IsFinite(end.Item1)
                )
            )
            {
                yield return
                [
                    .. Row(level).Select(x => sign * x),
                    .. withShape ? [sign * (origin - logTime)] : Array.Empty<double>(),
                ];
            }
        }
    }

    private string List(IEnumerable<Bounds> some, string conjunction = "and")
    {
        var names = some.Select(level => model.Acceleration.Describe(level.Stress)).Distinct().ToArray();
        return names.Length > 6 ? $"{names[0]}, {names[1]} {conjunction} {names.Length - 2} other levels"
            : names.Length > 1 ? $"{string.Join(", ", names[..^1])} {conjunction} {names[^1]}"
            : string.Concat(names);
    }

    private Obstacle Unidentified()
    {
        var untested = model.Acceleration.Levels.Except(levels.Select(level => level.Stress)).ToArray();
        var reason =
            model.Acceleration.Steps is not null && levels.Length < design.Count
                ? "The test ended before the stress changed, so the data say nothing of its effect. Change the stress earlier, or fit one sample."
            : untested.Length > 0
                ? $"No unit was tested at {string.Join(", ", untested)}, so its factor cannot be estimated. Leave that level out of the model."
            : levels.DistinctBy(level => level.Stress).Count() == 1
                ? $"Every unit was tested at {List(levels)}, so the data say nothing of how life changes with stress. Test at a second level, or fit one sample without a link."
            : $"The two stresses do not vary independently over {List(levels)}, so their effects cannot be told apart. Test another combination, or fit one stress.";
        return new(FitStatus.NotIdentifiable, null, reason, double.NaN);
    }

    private Obstacle Unbounded(double[] direction)
    {
        var moving = free.Index().Where(each => Math.Abs(direction[each.Index]) > 1e-6).ToArray();
        var (position, index) = moving.Any(each => each.Item > 0)
            ? moving.Where(each => each.Item > 0).MaxBy(each => Math.Abs(direction[each.Index]))
            : moving[0];
        var (parameter, rises) = (model.ParameterAt(index), direction[position] > 0);
        var longer = levels.Where(level => Vectors.Dot(Row(level), direction) > 1e-7).ToArray();
        var shorter = levels.Where(level => Vectors.Dot(Row(level), direction) < -1e-7).ToArray();
        var failing = levels.Where(level => level.HasFailure).DistinctBy(level => level.Stress).ToArray();
        var unlimited = $"so the {parameter.Name} has no {(rises ? "upper" : "lower")} limit";
        var reason =
            longer.Length == 0
                ? $"Every unit{(design.Width > 1 ? $" at {List(shorter)}" : "")} had failed by its first inspection, {unlimited}. Inspect earlier, so that some are seen working."
            : model.Acceleration.Steps is not null
                ? $"No unit failed after the stress changed to {List(longer)}, {unlimited}. Run that step for longer, or fit one sample to the time before it."
            : $"Only {List(failing)} {(failing.Length > 1 ? "have" : "has")} failures, {unlimited}: the likelihood keeps rising as life at {List(longer)} grows. "
                + $"One failure at {List(longer, "or")} would mend it; so would a known {parameter.Name} or a prior on it.";
        return new(FitStatus.NoMaximum, MaximumSearch.Runs(parameter, rises), reason, null);
    }

    private Obstacle? Degenerate(string concentrates)
    {
        List<double[]> constraints = [.. Constraints(withShape: true)];
        if (!hasExactFailure && !Cone.Spans(constraints, free.Length + 1))
        {
            return new(
                FitStatus.NotIdentifiable,
                null,
                "With one inspection time at each level, the data cannot separate the spread of lives from their size. Inspect at a second time, or hold the shape at a known value.",
                double.NaN
            );
        }

        constraints.Add([.. new double[free.Length], 1]);
        var where =
            design.Width > 1
                ? "One life-stress line passes through every failure, with no unit outlasting it"
                : "All failures can lie at one time, with no unit outlasting it";
        return Cone.Direction(constraints) is null
            ? Diffuse()
            : new(
                FitStatus.NoMaximum,
                concentrates,
                $"{where}, so the likelihood keeps rising as the spread of lives shrinks to nothing ({concentrates}). "
                    + "Failures at more distinct times would mend it; so would a known shape, or the exponential family.",
                hasExactFailure ? double.PositiveInfinity : double.NaN
            );
    }

    /// <summary>
    /// Where each unit was inspected only once, the likelihood stays finite at k = 0, where time plays no part. Being concave,
    /// it has a maximum only if it rises from there.
    /// </summary>
    private Obstacle? Diffuse()
    {
        if (
            model.Family.Spreads is not { } spreads
            || hasExactFailure
            || model.Dimension < model.Size
            || test.Levels.Any(level => level.Intervals.Any(row => double.IsFinite(row.LogLower)))
        )
        {
            return null;
        }

        var centre = test.MeanLogTime;
        LifeTest Squeezed(double k) =>
            new(
                [
                    .. test.Levels.Select(
                        (level, i) =>
                        {
                            double Squeeze(double logTime) =>
                                design.Offsets[i] + k * (logTime - design.Offsets[i] - centre);
                            return new StressLevel(
                                level.Stress,
                                level.Count,
                                Array.ConvertAll(level.LogTimes, Squeeze),
                                level.Failed,
                                level.Leaving,
                                Array.ConvertAll(level.Intervals, row => row with { LogUpper = Squeeze(row.LogUpper) })
                            );
                        }
                    ),
                ],
                null
            );

        var timeless = model.Fix(model.Family.ShapeNames[0], 1).Fit(Squeezed(0));
        return
            timeless.Status != FitStatus.Estimated
            || timeless.Point.LogLikelihood(Squeezed(1e-5)) > timeless.LogLikelihood + 1e-12
            ? null
            : new(
                FitStatus.NoMaximum,
                spreads,
                $"Units inspected later had failed no more often than those inspected earlier, so the likelihood keeps rising as lives spread out without bound ({spreads}). "
                    + "A failure seen between two inspections would mend it; so would a known shape.",
                timeless.LogLikelihood
            );
    }

    /// <summary>All that matters of a level: the last log time a unit is known to have worked, and the first by which one had failed.</summary>
    private readonly record struct Bounds(int Index, Stress Stress, double Working, double Failed)
    {
        public bool HasSurvival => double.IsFinite(Working);

        public bool HasFailure => double.IsFinite(Failed);
    }
}
