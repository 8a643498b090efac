namespace Overstress;

/// <summary>The likelihood of independent competing causes: the sum of each cause's own, so each is maximised alone.</summary>
internal sealed class CompetingLikelihood(LifeModel model, LifeTest test, Likelihood[] causes) : Likelihood(model, test)
{
    public static CompetingLikelihood Create(LifeModel model, LifeTest test)
    {
        var recorded = test.Levels.SelectMany(level =>
            Enumerable
                .Range(0, level.Count)
                .Where(i => level.Failed[i] > 0)
                .Select(i => level.Causes?[i])
                .Concat(level.Intervals.Select(interval => interval.Cause))
        );
        foreach (
            var cause in recorded
                .Distinct()
                .Where(cause => !model.Risks.Any(risk => Observation.Includes(cause, risk.Name)))
        )
        {
            throw new InvalidInputException(
                $"A failure has {(cause is null ? "no cause" : $"the cause '{cause}'")}, but the model's causes are: {string.Join(", ", model.Causes)}. Give every failure one of them."
            );
        }

        return new(model, test, Array.ConvertAll(model.Risks, risk => Of(risk.Model, test.ForCause(risk.Name))));
    }

    public override Likelihood For(LifeTest other)
    {
        var parts = new Likelihood[causes.Length];
        for (var c = 0; c < parts.Length; c++)
        {
            parts[c] = causes[c].For(other.ForCause(Model.Risks[c].Name));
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
            value += causes[c].Derivatives(x[CoordinateRange(c)], gradient[CoordinateRange(c)], block);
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
            causes[c]
                .PullBack(
                    coordinates[CoordinateRange(c)],
                    parameterGradient[ParameterRange(c)],
                    gradient[CoordinateRange(c)]
                );
        }
    }

    public override double[] CoordinatesOf(ReadOnlySpan<double> parameters)
    {
        var all = parameters.ToArray();
        return [.. causes.SelectMany((cause, c) => cause.CoordinatesOf(all.AsSpan(ParameterRange(c))))];
    }

    public override IEnumerable<double[]> Starts() =>
        [
            [.. causes.SelectMany(cause => cause.Starts().MaxBy(start => cause.Value(start))!)],
        ];

    public override Fit Maximise(double[]? parent)
    {
        var fits = new Fit[causes.Length];
        double[] point = new double[Dimension],
            step = new double[Dimension],
            factor = new double[Dimension * Dimension];
        var (value, outcome) = (0.0, AscentOutcome.Converged);
        for (var c = 0; c < fits.Length; c++)
        {
            fits[c] = causes[c].Maximise(parent?[CoordinateRange(c)]);
            value += fits[c].LogLikelihood;
            if (fits[c].Ends is [var end, ..])
            {
                end.Point.CopyTo(point.AsSpan(CoordinateRange(c)));
                end.LastStep.CopyTo(step.AsSpan(CoordinateRange(c)));
                PlaceBlock(c, end.Factor, factor);
                outcome = end.Outcome > outcome ? end.Outcome : outcome;
            }
        }

        var troubled = Array.FindIndex(fits, fit => fit.Status != FitStatus.Estimated);
        Ascent[] ends = Array.TrueForAll(fits, fit => fit.Ends.Length > 0)
            ? [new(outcome, value, point, factor, step)]
            : [];
        return troubled < 0
            ? new(this, FitStatus.Estimated, value, ends) { CauseFits = fits }
            : new(this, fits[troubled].Status, value, ends)
            {
                CauseFits = fits,
                RisesAs = fits[troubled].RisesAs is { } direction
                    ? $"{direction} for cause {Model.Risks[troubled].Name}"
                    : null,
                Reason = string.Join(
                    " ",
                    fits.Index()
                        .Where(each => each.Item.Reason is not null)
                        .Select(each => $"Cause {Model.Risks[each.Index].Name}: {each.Item.Reason}")
                ),
            };
    }

    private Range CoordinateRange(int cause)
    {
        var start = 0;
        for (var c = 0; c < cause; c++)
        {
            start += causes[c].Dimension;
        }

        return start..(start + causes[cause].Dimension);
    }

    private Range ParameterRange(int cause)
    {
        var start = Model.Offset(Model.Risks[cause].Name);
        return start..(start + causes[cause].Model.Size);
    }

    private void PlaceBlock(int cause, ReadOnlySpan<double> block, Span<double> matrix)
    {
        var (start, size) = (CoordinateRange(cause).Start.Value, causes[cause].Dimension);
        for (var i = 0; i < size; i++)
        {
            block.Slice(i * size, size).CopyTo(matrix[((start + i) * Dimension + start)..]);
        }
    }
}
