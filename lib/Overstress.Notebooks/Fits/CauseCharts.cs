namespace Overstress.Notebooks;

/// <summary>Charts of competing causes of failure.</summary>
public static class CauseCharts
{
    /// <summary>The chance of having failed of each cause at one stress: the Aalen-Johansen steps, and the fitted curves if there is an estimate.</summary>
    /// <param name="fit">The fit of a model with competing causes.</param>
    /// <param name="stress">One of the stresses tested.</param>
    /// <param name="time">The time axis. Without a range it runs from 0 to a little beyond the last observation.</param>
    /// <param name="name">The legend entry of a cause; by default "Cause" and its name.</param>
    public static Chart Incidence(Fit fit, Stress stress, Axis time, Func<string, string>? name = null)
    {
        if (fit.Model.Causes.Count == 0)
        {
            throw new ArgumentException(
                $"The model ({fit.Model}) has no competing causes. Build it with ForEachCause.",
                nameof(fit)
            );
        }

        var level = fit.Test.At(stress);
        var last = level.Observations.Max(row => row.Time);
        var (from, to) = time.Range ?? (time.IsLog ? level.Observations.Min(row => row.Time) / 2 : 0, 1.2 * last);
        var life = fit.Status == FitStatus.Estimated ? fit.Point.OnTest(stress) : null;
        return Chart
            .Of(
                $"Cumulative incidence at {fit.Model.Acceleration.Describe(stress)}",
                time,
                Axis.Linear("Failed of the cause (%)").Between(0, 100)
            )
            .Each(fit.Model.Causes, (chart, cause) =>
            {
                var (label, steps) = (name?.Invoke(cause) ?? $"Cause {cause}", AalenJohansen.Estimate(level, cause));
                double[] percents = [0, .. steps["incidence"].Cast<double>().Select(share => 100 * share)];
                chart = chart.Steps(
                    label,
                    [time.IsLog ? from : 0, .. steps["time"].Cast<double>(), last],
                    [.. percents, percents[^1]]
                );
                return life is null
                    ? chart
                    : chart.Curve(
                        label,
                        t => 100 * life.CumulativeIncidence(cause, t),
                        from,
                        to,
                        dashed: true,
                        points: 41
                    );
            });
    }
}
