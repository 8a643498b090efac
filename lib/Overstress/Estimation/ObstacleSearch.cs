namespace Overstress;

/// <summary>
/// The exact search for a direction in which a likelihood cannot fall, put in the user's terms. See
/// <see cref="Existence"/> for the argument.
/// </summary>
internal sealed class ObstacleSearch
{
    /// <summary>
    /// Along a direction of length 1, a smaller change in a parameter, or in a log life, is rounding.
    /// </summary>
    private const double StillParameter = 1e-6;
    private const double StillLife = 1e-7;

    private const int MostLevelsNamed = 6;

    private readonly CauseLikelihood likelihood;
    private readonly LifeModel model;
    private readonly DesignMatrix design;
    private readonly LevelEvidence[] levels;
    private readonly int[] freeCoefficients;

    /// <param name="likelihood">What to examine.</param>
    /// <param name="stride">Looks only at levels this far apart.</param>
    public ObstacleSearch(CauseLikelihood likelihood, int stride = 1)
    {
        this.likelihood = likelihood;
        model = likelihood.Model;
        design = likelihood.Design;
        freeCoefficients = Array.FindAll(model.Free, j => j < design.Columns);

        var tested = likelihood.Test.Levels;
        var sampled = Enumerable.Range(0, tested.Length).Where(i => i % stride == 0);
        levels = model.Acceleration.Steps is { } steps
            ? LevelEvidence.OfSteps(steps, tested)
            : [.. sampled.Select(i => LevelEvidence.Of(tested[i], i))];
    }

    private bool HasExactFailure => likelihood.Test.Levels.Any(level => level.Failures > 0);

    private bool HasFailureBetweenInspections =>
        likelihood.Test.Levels.Any(level => level.Intervals.Any(interval => double.IsFinite(interval.LogLower)));

    public Obstacle? Find()
    {
        if (model.Dimension > 0 && !levels.Any(level => level.HasFailure))
        {
            var scaleIsFree = freeCoefficients.Contains(0);
            return new Obstacle(
                FitStatus.NoMaximum,
                "scale → ∞",
                NoFailures.Reason(model),
                Supremum: scaleIsFree ? 0 : null
            );
        }

        if (!Cone.HasFullRank(levels.Select(FreeRow), freeCoefficients.Length))
        {
            return Obstacle.NotIdentifiable(WhyUnidentified());
        }

        var direction = Cone.Direction(Constraints(withShape: false));
        if (direction is not null)
        {
            return CoefficientRunsOff(direction);
        }

        var shapesAreFree = model.Dimension - freeCoefficients.Length == model.ParameterCount - design.Columns;
        var stressOnlySetsScale = model.Acceleration.Steps is null && !model.Acceleration.ScalesHazard;
        if (model.Family.NarrowsAs is { } narrowsAs && shapesAreFree && stressOnlySetsScale)
        {
            return ShapeRunsOff(narrowsAs);
        }

        return null;
    }

    private double[] FreeRow(LevelEvidence level) => Array.ConvertAll(freeCoefficients, j => design.Row(level.Row)[j]);

    /// <summary>
    /// Rows that must not be negative when multiplied by a direction in the free coefficients, and perhaps in k: life
    /// may only grow where a unit was seen working, and only shrink where one had failed.
    /// </summary>
    private List<double[]> Constraints(bool withShape)
    {
        // A free intercept absorbs any origin of log time, and one amid the failures keeps the rows well scaled.
        var hasIntercept = freeCoefficients.Contains(0);
        var centre = hasIntercept ? levels.Where(level => level.HasFailure).Average(level => level.FirstFailed) : 0;
        var held = likelihood.Map.ExpandedOrigin();
        var constraints = new List<double[]>();
        foreach (var level in levels)
        {
            var origin = centre + design.Offsets[level.Row] + Vectors.Dot(design.Row(level.Row), held);
            if (level.HasSurvival)
            {
                constraints.Add(Constraint(level, sign: 1, origin - level.LastWorking));
            }

            if (level.HasFailure)
            {
                constraints.Add(Constraint(level, sign: -1, origin - level.FirstFailed));
            }
        }

        return constraints;

        double[] Constraint(LevelEvidence level, int sign, double inShape)
        {
            double[] row = withShape ? [.. FreeRow(level), inShape] : FreeRow(level);
            return Array.ConvertAll(row, entry => sign * entry);
        }
    }

    private string WhyUnidentified()
    {
        if (model.Acceleration.Steps is not null && levels.Length < design.Rows)
        {
            return "The test ended before the stress changed, so the data say nothing of its effect. "
                + "Change the stress earlier, or fit one sample.";
        }

        var untested = model.Acceleration.Levels.Except(levels.Select(level => level.Stress)).ToArray();
        if (untested.Length > 0)
        {
            return $"No unit was tested at {string.Join(", ", untested)}, so its factor cannot be estimated. "
                + "Leave that level out of the model.";
        }

        if (levels.DistinctBy(level => level.Stress).Count() == 1)
        {
            return $"Every unit was tested at {Names(levels)}, so the data say nothing of how life changes with "
                + "stress. Test at a second level, hold the effect of stress at a known value (--fix), or fit one "
                + "sample without a link.";
        }

        return $"The two stresses do not vary independently over {Names(levels)}, so their effects cannot be told "
            + "apart. Test another combination, or fit one stress.";
    }

    private Obstacle CoefficientRunsOff(double[] direction)
    {
        // The scale follows whatever else runs off, so it is named only when it runs alone.
        var moving = Enumerable.Range(0, direction.Length).Where(k => Math.Abs(direction[k]) > StillParameter).ToList();
        var movingSlopes = moving.FindAll(k => freeCoefficients[k] > 0);
        var named = movingSlopes.Count > 0 ? movingSlopes.MaxBy(k => Math.Abs(direction[k])) : moving[0];

        var parameter = model.ParameterAt(freeCoefficients[named]);
        var rises = direction[named] > 0;
        var reason = WhyUnbounded(direction, parameter, rises);
        var obstacle = new Obstacle(FitStatus.NoMaximum, Obstacle.Direction(parameter, rises), reason, Supremum: null);
        var movesScale = moving.Exists(k => freeCoefficients[k] == 0);
        if (!model.Acceleration.ScalesHazard || !movesScale || movingSlopes.Count == 0)
        {
            return obstacle;
        }

        // A hazard factor makes up for a change of scale only in a family such as the Weibull. In a log-location-scale
        // family, the lower tail times a growing factor tends to a Weibull.
        var tendsToWeibull =
            model.Family.WidensAs is not null && direction[0] > 0 && model.Dimension == model.ParameterCount;
        return obstacle with
        {
            IsCertain = false,
            TendsTo = tendsToWeibull && model.Family != Family.Weibull ? Family.Weibull : null,
        };
    }

    private string WhyUnbounded(double[] direction, Parameter parameter, bool rises)
    {
        var unlimited = $"so the {InWords(parameter)} has no {(rises ? "upper" : "lower")} limit";
        var lengthened = Array.FindAll(levels, level => Vectors.Dot(FreeRow(level), direction) > StillLife);
        if (lengthened.Length == 0)
        {
            var shortened = levels.Where(level => Vectors.Dot(FreeRow(level), direction) < -StillLife);
            var where = design.Columns > 1 ? $" at {Names(shortened)}" : "";
            return $"Every unit{where} had failed by its first inspection, {unlimited}. "
                + "Inspect earlier, so that some are seen working.";
        }

        if (model.Acceleration.Steps is not null)
        {
            return $"No unit failed after the change to {Names(lengthened)}, {unlimited}. "
                + "Run that step for longer, or fit one sample to the time before it.";
        }

        var failing = levels.Where(level => level.HasFailure).DistinctBy(level => level.Stress).ToArray();
        return $"Only {Names(failing)} {(failing.Length > 1 ? "have" : "has")} failures, {unlimited}: "
            + $"the likelihood keeps rising as life at {Names(lengthened)} grows. "
            + RemedyForEmptyLevels(lengthened, parameter);
    }

    /// <summary>One failure settles one coefficient, so it is no remedy where several run off.</summary>
    private string RemedyForEmptyLevels(LevelEvidence[] lengthened, Parameter parameter)
    {
        var settling = levels.Where(level => level.HasFailure).Append(lengthened[0]);
        if (!Cone.HasFullRank(settling.Select(FreeRow), freeCoefficients.Length))
        {
            var empty = levels.Where(level => !level.HasFailure);
            return $"A failure at each of {Names(empty)} would mend it; "
                + "so would known effects of stress, or a prior on them.";
        }

        var known = InWords(parameter) == parameter.Name ? parameter.Name : $"value of {parameter.Name}";
        return $"One failure at {Names(lengthened, "or")} would mend it; so would a known {known} or a prior on it.";
    }

    /// <summary>Of several factors or slopes, a name such as factor2 does not say which one it is.</summary>
    private string InWords(Parameter parameter)
    {
        var acceleration = model.Acceleration;
        var position = Array.FindIndex(acceleration.Parameters, each => each.Name == parameter.Name);
        if (position < 0 || acceleration.Parameters.Length == 1)
        {
            return parameter.Name;
        }

        return acceleration.Links.Count == 0
            ? $"acceleration factor at {Name(acceleration.Levels[position + 1])} ({parameter.Name})"
            : $"slope in the {(position == 0 ? "first" : "second")} stress ({parameter.Name})";
    }

    /// <param name="narrowsAs">How the shapes run as the family closes in on a single time.</param>
    private Obstacle? ShapeRunsOff(string narrowsAs)
    {
        var constraints = Constraints(withShape: true);
        var restsOnOneTime = !HasExactFailure && !Cone.HasFullRank(constraints, freeCoefficients.Length + 1);
        if (restsOnOneTime && !HasFailureBetweenInspections)
        {
            const string OneInspection =
                "With one inspection time at each level, the data cannot separate the spread of lives from their size. "
                + "Inspect at a second time, or hold the shape at a known value.";
            return Obstacle.NotIdentifiable(likelihood.Test.SpacingsOf is null ? OneInspection : Spacings.LoneFailures);
        }

        // k may only grow.
        constraints.Add([.. new double[freeCoefficients.Length], 1]);
        if (Cone.Direction(constraints) is null)
        {
            return InspectedOnce.FindObstacle(likelihood);
        }

        var how =
            design.Columns > 1
                ? "One life-stress line passes through every failure"
                : "All failures can lie at one time";
        var reason =
            $"{how}, with no unit outlasting it, so the likelihood keeps rising as the spread of lives shrinks to "
            + $"nothing ({narrowsAs}). Failures at more distinct times would mend it; so would a known shape, or "
            + "the exponential family.";
        double? supremum = HasExactFailure ? double.PositiveInfinity : null;

        // The shares that had failed by one time leave only a log-location-scale family nothing to prefer.
        var isCertain = !restsOnOneTime || model.Family.WidensAs is not null;
        return new Obstacle(FitStatus.NoMaximum, narrowsAs, reason, supremum) { IsCertain = isCertain };
    }

    private string Names(IEnumerable<LevelEvidence> some, string conjunction = "and")
    {
        var names = some.Select(level => level.Stress).Distinct().Select(Name).ToArray();
        return names.Length switch
        {
            > MostLevelsNamed => $"{names[0]}, {names[1]} {conjunction} {names.Length - 2} other levels",
            > 1 => $"{string.Join(", ", names[..^1])} {conjunction} {names[^1]}",
            _ => string.Concat(names),
        };
    }

    /// <summary>A bare number would read as a count, so a stress with no unit is called one.</summary>
    private string Name(Stress stress)
    {
        var name = likelihood.Test.Describe(stress, model.Acceleration);
        return name == stress.ToString() ? $"stress {name}" : name;
    }
}
