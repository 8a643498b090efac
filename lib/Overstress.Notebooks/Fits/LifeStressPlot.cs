namespace Overstress.Notebooks;

/// <summary>Draws <see cref="LifeCharts.LifeStress"/>. One stress varies, and any other is held at use.</summary>
internal sealed class LifeStressPlot(Fit fit, bool variesSecond)
{
    private const double MedianPercent = 50;
    private const int MostMarkers = 200;

    /// <summary>Up to this many stresses get a tick each.</summary>
    private const int MostTicks = 8;

    private readonly Acceleration acceleration = fit.Model.Acceleration;
    private readonly Fit fitted = fit.OrLimit;

    /// <summary>Null where the model has no link in the stress that varies.</summary>
    public Link? VariedLink => acceleration.Links.ElementAtOrDefault(variesSecond ? 1 : 0);

    /// <summary>Under steps a unit has no one stress.</summary>
    private bool DrawsUnits => acceleration.Steps is null;

    private bool CarriesTimes => DrawsUnits && acceleration.Links.Count == 2;

    /// <summary>The values of the stress that varies, in the test and in use, in rising order.</summary>
    public double[] Stresses()
    {
        var tested = acceleration.Steps?.Stresses ?? fit.Test.Stresses;
        return [.. tested.Append(acceleration.Use).Select(Varied).Distinct().Order()];
    }

    public Chart Draw(string stressTitle, string lifeTitle, double percent, double level)
    {
        var stresses = Stresses();
        var from = stresses[0];
        var to = stresses[^1];
        var ofWhat = fitted.Model.Causes.Count > 0 ? " of the system" : "";
        var name = Sentence.Text($"B{percent} life{ofWhat}, {100 * level}% log-Wald band");
        var chart = Chart
            .Of(Caption(), StressAxis(stressTitle, stresses), Axis.Log(lifeTitle))
            .Curve(name, stress => Life(percent, stress).Value, from, to, points: Chart.FewPoints)
            .Band(name, stress => Life(percent, stress).RangeWaldInterval(level), from, to, Chart.FewPoints)
            .VerticalLine(Varied(acceleration.Use), "use");

        // Among the lines of the causes, the median would be taken for one more.
        if (percent != MedianPercent && fitted.Model.Causes.Count == 0)
        {
            double Median(double stress) => Life(MedianPercent, stress).Value;

            chart = chart.Curve("Median life", Median, from, to, dashed: true, Chart.FewPoints);
        }

        foreach (var cause in fitted.Model.Causes)
        {
            double LifeOfCause(double stress) => fitted.Point.Cause(cause).At(WithOtherAtUse(stress)).Life(percent);

            var label = Sentence.Text($"B{percent} of cause {cause} alone");
            chart = chart.Curve(label, LifeOfCause, from, to, dashed: true, Chart.FewPoints);
        }

        return DrawsUnits ? AddUnits(chart) : chart;
    }

    private static string Fate(Observation row)
    {
        if (row.IsInterval)
        {
            return "Found failed";
        }

        return row.IsFailure ? "Failed" : "Still working";
    }

    /// <summary>
    /// Evenly spaced rows, both ends included, so that a large test makes a small chart. They are spaced along time:
    /// along stress, equal groups would leave stripes.
    /// </summary>
    private static Observation[] Thinned(IEnumerable<Observation> rows)
    {
        var inTime = rows.OrderBy(row => row.Time).ThenBy(row => row.Stress.First).ToArray();
        if (inTime.Length <= MostMarkers)
        {
            return inTime;
        }

        long last = inTime.Length - 1;
        return [.. Enumerable.Range(0, MostMarkers).Select(i => inTime[i * last / (MostMarkers - 1)])];
    }

    private double Varied(Stress stress) => variesSecond ? stress.Second : stress.First;

    private Stress WithOtherAtUse(double varied) =>
        variesSecond ? acceleration.Use with { Second = varied } : acceleration.Use with { First = varied };

    private Estimate Life(double percent, double varied) => fitted.Life(percent, WithOtherAtUse(varied));

    private string Caption()
    {
        var caption = $"Life against stress: {fit.DrawnModelName()}";
        if (CarriesTimes)
        {
            var held = variesSecond ? acceleration.Use.First : acceleration.Use.Second;
            var ofLink = acceleration.Links[variesSecond ? 0 : 1].Unit;
            var unit = ofLink ?? (variesSecond ? fit.Test.StressUnit : fit.Test.Stress2Unit);
            caption += $", with times carried to the other stress's use value, {Digits.Format(held)} {unit}".TrimEnd();
        }

        return caption;
    }

    private Axis StressAxis(string title, double[] stresses)
    {
        // The inverse power law is a straight line against log stress.
        var axis = VariedLink == Link.InversePower ? Axis.Log(title) : Axis.Linear(title);
        axis = axis.Around(stresses);
        return stresses.Length <= MostTicks ? axis.Ticks(stresses) : axis;
    }

    private Chart AddUnits(Chart chart)
    {
        var rows = fit.Test.Observations.Where(row => row.Count > 0 && row.Time > 0);
        foreach (var fate in rows.GroupBy(Fate).OrderBy(fate => fate.Key, StringComparer.Ordinal))
        {
            var drawn = Thinned(fate).OrderBy(row => row.Stress).ToArray();
            chart = chart.Points(fate.Key, drawn.Select(row => Varied(row.Stress)), drawn.Select(DrawnTime));
        }

        return chart;
    }

    /// <summary>With two stresses: time × (median with the other stress at use) / (median as tested).</summary>
    private double DrawnTime(Observation row)
    {
        if (!CarriesTimes)
        {
            return row.Time;
        }

        var medianAsDrawn = fitted.Point.At(WithOtherAtUse(Varied(row.Stress))).Life(MedianPercent);
        var medianAsTested = fitted.Point.At(row.Stress).Life(MedianPercent);
        return row.Time * medianAsDrawn / medianAsTested;
    }
}
