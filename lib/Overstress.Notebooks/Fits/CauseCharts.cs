namespace Overstress.Notebooks;

/// <summary>Charts of competing causes of failure.</summary>
public static class CauseCharts
{
    /// <summary>Unless the axis has a range, the curves run to this multiple of the last observation.</summary>
    private const double BeyondLastRecord = 1.2;

    /// <summary>
    /// The chance of having failed of each cause at one stress: the Aalen-Johansen steps, and the fitted curves if
    /// there is an estimate.
    /// </summary>
    /// <param name="fit">The fit of a model with competing causes.</param>
    /// <param name="stress">One of the stresses tested.</param>
    /// <param name="time">
    /// The time axis. Without a range it runs from 0 to a little beyond the last observation.
    /// </param>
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
        var (from, to) = time.Range ?? DefaultRange(level, time);
        var stepsFrom = time.IsLog ? from : 0;
        var life = fit.Status == FitStatus.Estimated ? fit.Point.OnTest(stress) : null;

        var caption = $"Cumulative incidence at {fit.Describe(stress)}";
        var chart = Chart.Of(caption, time, Axis.Linear("Failed of the cause (%)").Between(0, 100));
        foreach (var cause in fit.Model.Causes)
        {
            var label = name?.Invoke(cause) ?? $"Cause {cause}";
            chart = AddAalenJohansenSteps(chart, label, level, cause, stepsFrom);
            if (life is not null)
            {
                double FittedPercent(double t) => 100 * life.CumulativeIncidence(cause, t);

                chart = chart.Curve(label, FittedPercent, from, to, dashed: true, Chart.FewPoints);
            }
        }

        return chart;
    }

    private static Interval DefaultRange(LifeTest level, Axis time)
    {
        var firstRecord = level.Observations.Min(row => row.Time);
        var from = time.IsLog ? firstRecord / 2 : 0;
        return new Interval(from, BeyondLastRecord * LastRecord(level));
    }

    /// <summary>The steps rise from 0, and hold their last height until the last record.</summary>
    private static Chart AddAalenJohansenSteps(Chart chart, string label, LifeTest level, string cause, double from)
    {
        var steps = AalenJohansen.Estimate(level, cause);
        List<double> times = [from];
        times.AddRange(steps["time"].Cast<double>());
        times.Add(LastRecord(level));

        List<double> percents = [0];
        percents.AddRange(steps["incidence"].Cast<double>().Select(share => 100 * share));
        percents.Add(percents[^1]);
        return chart.Steps(label, times, percents);
    }

    private static double LastRecord(LifeTest level) => level.Observations.Max(row => row.Time);
}
