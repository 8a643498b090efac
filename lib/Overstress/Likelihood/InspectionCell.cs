namespace Overstress;

/// <summary>The units at one stress that failed between the same two times, each of a single known cause.</summary>
/// <param name="LogLower">The log of the earlier time; −∞ if that is 0.</param>
/// <param name="LogUpper">The log of the later time.</param>
/// <param name="LogWidth">log(upper − lower).</param>
/// <param name="Failures">How many failed of each of the model's causes.</param>
internal sealed record InspectionCell(double LogLower, double LogUpper, double LogWidth, double[] Failures)
{
    /// <summary>
    /// log(upper / lower), with the digits that a difference of logs would lose in a narrow interval.
    /// </summary>
    public double WidthInLogTime { get; } =
        LogUpper - LogLower < 1 ? LaneMath.Log1p(Math.Exp(LogWidth - LogLower)) : LogUpper - LogLower;

    public bool StartsAtZero => double.IsNegativeInfinity(LogLower);

    /// <summary>The cells of a level. Intervals that name several causes belong to none.</summary>
    public static InspectionCell[] Of(StressLevel level, LifeModel model)
    {
        var cells = new Dictionary<(double LogLower, double LogWidth), InspectionCell>();
        foreach (var row in level.Intervals)
        {
            if (SoleCause(row, model) is not { } cause)
            {
                continue;
            }

            if (!cells.TryGetValue((row.LogLower, row.LogWidth), out var cell))
            {
                var failures = new double[model.CauseModels.Length];
                cell = new InspectionCell(row.LogLower, row.LogUpper, row.LogWidth, failures);
                cells[(row.LogLower, row.LogWidth)] = cell;
            }

            cell.Failures[cause] += row.Count;
        }

        return [.. cells.Values];
    }

    /// <summary>The position of the row's cause among the model's; null if it names several of them.</summary>
    public static int? SoleCause(IntervalRow row, LifeModel model)
    {
        var first = Array.FindIndex(model.CauseModels, risk => Observation.Includes(row.Cause, risk.Name));
        var last = Array.FindLastIndex(model.CauseModels, risk => Observation.Includes(row.Cause, risk.Name));
        return first == last ? first : null;
    }
}
