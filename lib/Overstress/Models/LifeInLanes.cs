namespace Overstress;

/// <summary>
/// A B-life at several points at once, a point to a lane. A posterior asks for it at every draw, and for a family with
/// no inverse in closed form each answer is a search.
/// </summary>
internal static class LifeInLanes
{
    /// <summary>The log life from the unconstrained parameters; null for a reliability, or competing causes.</summary>
    public static Func<ReadOnlySpan<Lanes>, Lanes>? For(LifeQuestion question, LifeModel model)
    {
        if (question.CumulativeHazard is not { } cumulativeHazard || model.HasCompetingCauses)
        {
            return null;
        }

        var stress = question.Stress ?? model.Acceleration.Use;
        return parameters => LogTimeAt(cumulativeHazard, model, stress, parameters);
    }

    private static Lanes LogTimeAt(
        double cumulativeHazard,
        LifeModel model,
        Stress stress,
        ReadOnlySpan<Lanes> parameters
    )
    {
        Span<double> row = stackalloc double[model.CoefficientCount - 1];
        var offset = model.Acceleration.Row(stress, row);
        var effect = new Lanes(offset) + LaneVectors.Dot(row, parameters[1..]);
        var logScaleAtUse = parameters[0];
        var shapes = ShapeLanes.FromLogs(parameters[model.CoefficientCount..]);
        var kernel = model.Family.Kernel;

        // A hazard factor is exp(−effect), and leaves the scale alone.
        return model.Acceleration.ScalesHazard
            ? logScaleAtUse + kernel.LogTimeAt(cumulativeHazard * LaneMath.Exp(effect), shapes)
            : logScaleAtUse + effect + kernel.LogTimeAt(new Lanes(cumulativeHazard), shapes);
    }
}
