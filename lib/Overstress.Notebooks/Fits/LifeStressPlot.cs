namespace Overstress.Notebooks;

/// <summary>Draws <see cref="LifeCharts.LifeStress"/>. One stress varies, and any other is held at use.</summary>
internal sealed class LifeStressPlot(Fit fit, bool variesSecond)
{
    private const double MedianPercent = 50;
    private const int MostMarkers = 200;

    /// <summary>Up to this many stresses get a tick each.</summary>
    private const int MostTicks = 8;

    private static readonly string[] Fates = ["Failed", "Found failed", "Still working"];

    private readonly Acceleration acceleration = fit.Model.Acceleration;
    private readonly Fit fitted = fit.OrLimit;

    /// <summary>Null where the model has no link in the stress that varies.</summary>
    public Link? VariedLink => acceleration.Links.ElementAtOrDefault(variesSecond ? 1 : 0);

    /// <summary>Under steps a unit has no one stress.</summary>
    private bool DrawsUnits => acceleration.Steps is null;

    private bool CarriesTimes => DrawsUnits && acceleration.Links.Count == 2;

    /// <summary>
    /// The values of the stress that varies, in the test and in use, in rising order. Of more than can have a tick
    /// each, it gives only the first few that were met and the two extremes.
    /// </summary>
    public double[] Stresses()
    {
        var tested = acceleration.Steps?.Stresses ?? fit.Test.Stresses;
        var values = tested.Append(acceleration.Use).Select(Varied);
        var firstFew = values.Distinct().Take(MostTicks + 1);
        return [.. firstFew.Append(values.Min()).Append(values.Max()).Distinct().Order()];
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

    /// <summary>The place of a row's fate in <see cref="Fates"/>; null at time 0, which a log axis lacks.</summary>
    private static int? FateOf(Observation row) =>
        row switch
        {
            { Time: 0 } => null,
            { IsInterval: true } => 1,
            { IsFailure: true } => 0,
            _ => 2,
        };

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
        var rowsByFate = new RowGroups(fit.Test, FateOf);
        foreach (var (index, fate) in Fates.Index())
        {
            var drawn = rowsByFate.Thinned(index, MostMarkers).OrderBy(row => row.Stress).ToArray();
            if (drawn.Length > 0)
            {
                chart = chart.Points(fate, drawn.Select(row => Varied(row.Stress)), drawn.Select(DrawnTime));
            }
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
