namespace Overstress;

/// <summary>
/// What is believed of the model before the test: one set of values, ranges of them, or draws from a posterior. A
/// <see cref="ModelPoint"/> converts to it.
/// </summary>
public sealed class PlanningValues
{
    private PlanningValues(ModelPoint centre) => Centre = centre;

    /// <summary>The values themselves, the middle of each range, or the mean of the draws on the log scale.</summary>
    public ModelPoint Centre { get; }

    /// <summary>The ranges; null if there are none.</summary>
    internal ValueRanges? Ranges { get; private init; }

    /// <summary>The draws; null unless the values are from a posterior.</summary>
    internal IReadOnlyList<ModelPoint>? Draws { get; private init; }

    /// <summary>One set of values.</summary>
    public static implicit operator PlanningValues(ModelPoint values) => new(values);

    /// <summary>The estimates from an earlier test. Any steps of stress in that test are left behind.</summary>
    /// <exception cref="NoEstimateException">The fit has no estimate.</exception>
    public static PlanningValues From(Fit fit) => new(new ModelPoint(fit.Model.Under(null), fit.Point.Unconstrained));

    /// <summary>
    /// Draws from the posterior of an earlier test. Any steps of stress in that test are left behind.
    /// </summary>
    public static PlanningValues From(Posterior posterior, int draws = 100)
    {
        var model = posterior.Model.Under(null);
        var points = posterior.Points(draws).Select(draw => new ModelPoint(model, draw.Unconstrained)).ToArray();
        double[] mean = [.. model.HeldValues];
        foreach (var j in model.Free)
        {
            mean[j] = points.Average(point => point.Unconstrained[j]);
        }

        return new PlanningValues(new ModelPoint(model, mean)) { Draws = points };
    }

    /// <summary>
    /// As <see cref="LifeModel.At"/>, but any of the values may be a range, over which it is uniform.
    /// </summary>
    /// <exception cref="InvalidInputException">The values are impossible, too few or too many.</exception>
    public static PlanningValues Between(LifeModel model, params IEnumerable<(Quantity Quantity, Choice Values)> values)
    {
        var ranges = new ValueRanges(model, [.. values]);
        return new PlanningValues(ranges.Middle) { Ranges = ranges.Dimension > 0 ? ranges : null };
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Draws is null ? Ranges?.ToString() ?? Centre.ToString() : $"{Draws.Count} draws about {Centre}";
}
