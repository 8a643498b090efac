namespace Overstress;

/// <summary>
/// The likelihood of independent competing causes: the sum of each cause's own, to which a failure by another cause is
/// a survivor. The coordinates are those of the causes, one after another. Failures within intervals need the
/// <see cref="JointLikelihood"/> instead.
/// </summary>
internal class CompetingLikelihood(LifeModel model, LifeTest test, CauseLikelihood[] causes) : Likelihood(model, test)
{
    public CauseLikelihood[] Causes => causes;

    public static CompetingLikelihood Create(LifeModel model, LifeTest test, bool forSearch = false)
    {
        CheckCauses(model, test);
        if (JointLikelihood.IsNeeded(model, test))
        {
            var approximations = Array.ConvertAll(model.CauseModels, risk =>
                CauseLikelihood.Create(risk.Model, CauseViews.AtMidpoints(test, risk.Name), forSearch)
            );
            return new JointLikelihood(model, test, approximations);
        }

        var causes = Array.ConvertAll(model.CauseModels, risk =>
            CauseLikelihood.Create(risk.Model, test.ForCause(risk.Name), forSearch)
        );
        return new CompetingLikelihood(model, test, causes);
    }

    public override Likelihood For(LifeTest other)
    {
        var parts = new CauseLikelihood[causes.Length];
        for (var c = 0; c < parts.Length; c++)
        {
            parts[c] = new CauseLikelihood(causes[c].Map, other.ForCause(Model.CauseModels[c].Name));
        }

        return new CompetingLikelihood(Model, other, parts);
    }

    public override double Value(ReadOnlySpan<double> coordinates)
    {
        var value = 0.0;
        for (var c = 0; c < causes.Length; c++)
        {
            value += causes[c].Value(coordinates[CoordinateRange(c)]);
        }

        return value;
    }

    public override double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        Span<double> block = stackalloc double[information.Length];
        information.Clear();
        var value = 0.0;
        for (var c = 0; c < causes.Length; c++)
        {
            var own = CoordinateRange(c);
            value += causes[c].Derivatives(x[own], gradient[own], block);
            PlaceBlock(c, block, information);
        }

        return value;
    }

    public override void WriteParameters(ReadOnlySpan<double> coordinates, Span<double> parameters)
    {
        for (var c = 0; c < causes.Length; c++)
        {
            causes[c].WriteParameters(coordinates[CoordinateRange(c)], parameters[ParameterRange(c)]);
        }
    }

    public override void PullBack(
        ReadOnlySpan<double> coordinates,
        ReadOnlySpan<double> parameterGradient,
        Span<double> gradient
    )
    {
        for (var c = 0; c < causes.Length; c++)
        {
            var own = CoordinateRange(c);
            causes[c].PullBack(coordinates[own], parameterGradient[ParameterRange(c)], gradient[own]);
        }
    }

    public override double[] CoordinatesOf(ReadOnlySpan<double> parameters)
    {
        var coordinates = new double[Dimension];
        for (var c = 0; c < causes.Length; c++)
        {
            var own = causes[c].CoordinatesOf(parameters[ParameterRange(c)]);
            own.CopyTo(coordinates.AsSpan(CoordinateRange(c)));
        }

        return coordinates;
    }

    /// <summary>Where a cause's coordinates lie among all.</summary>
    public Range CoordinateRange(int cause)
    {
        var start = 0;
        for (var c = 0; c < cause; c++)
        {
            start += causes[c].Dimension;
        }

        return start..(start + causes[cause].Dimension);
    }

    /// <summary>Copies a cause's square matrix to its place on the diagonal of a matrix in all coordinates.</summary>
    public void PlaceBlock(int cause, ReadOnlySpan<double> block, Span<double> matrix)
    {
        var start = CoordinateRange(cause).Start.Value;
        var size = causes[cause].Dimension;
        for (var i = 0; i < size; i++)
        {
            var row = block.Slice(i * size, size);
            row.CopyTo(matrix[((start + i) * Dimension + start)..]);
        }
    }

    private static void CheckCauses(LifeModel model, LifeTest test)
    {
        foreach (var recorded in test.Levels.SelectMany(RecordedCauses).Distinct())
        {
            if (!model.CauseModels.Any(risk => Observation.Includes(recorded, risk.Name)))
            {
                var found = recorded is null ? "no cause" : $"the cause '{recorded}'";
                throw new InvalidInputException(
                    $"A failure has {found}, but the model's causes are: {string.Join(", ", model.Causes)}. "
                        + "Give every failure one of them."
                );
            }
        }
    }

    private static IEnumerable<string?> RecordedCauses(StressLevel level)
    {
        for (var i = 0; i < level.Count; i++)
        {
            if (level.Failed[i] > 0)
            {
                yield return level.Causes?[i];
            }
        }

        foreach (var interval in level.Intervals)
        {
            yield return interval.Cause;
        }
    }

    private Range ParameterRange(int cause)
    {
        var start = Model.Offset(Model.CauseModels[cause].Name);
        return start..(start + causes[cause].Model.ParameterCount);
    }
}
