namespace Overstress.Notebooks;

/// <summary>Draws <see cref="LifeCharts.Probability"/>.</summary>
internal sealed class ProbabilityPlot(Fit fit)
{
    // A test with more levels of stress than this is drawn in bands.
    private const int MostLevels = 12;
    private const int Bands = 4;

    // The axis covers at least these shares, however few of the units failed.
    private const double LowShareAlwaysShown = 0.02;
    private const double HighShareAlwaysShown = 0.6;

    /// <summary>Keeps a carried time above 0 where the cumulative hazard underflows.</summary>
    private const double LeastCumulativeHazard = 1e-300;

    private readonly Acceleration acceleration = fit.Model.Acceleration;
    private readonly ProbabilityPaper paper = ProbabilityPaper.For(fit.Model.Family);
    private readonly ModelPoint? estimate = fit.HasEstimateOrLimit() ? fit.OrLimit.Point : null;

    private IReadOnlyList<double> ChangeTimes => acceleration.Steps?.ChangeTimes ?? [];

    private bool HasSteps => ChangeTimes.Count > 0;

    /// <summary>
    /// A band of stresses is a mixture, which no fitted curve describes. Carried to use, all bands share one.
    /// </summary>
    private bool CarriesToUse => estimate is not null && !HasSteps && fit.Test.Stresses.Count > MostLevels;

    /// <summary>Null where there is no point to plot.</summary>
    public Chart? Draw(string timeTitle, string stressUnit)
    {
        var groups = Groups(stressUnit);
        var positionsByGroup = Array.ConvertAll(groups, Positions);
        var shares = positionsByGroup.SelectMany(positions => positions).Select(position => position.Share).ToArray();
        if (shares.Length == 0)
        {
            return null;
        }

        var sharesShown = RangeAround(shares);
        var chart = Chart.Of(Caption(), Axis.Log(timeTitle), paper.ToAxis(sharesShown));
        for (var group = 0; group < groups.Length; group++)
        {
            var name = groups.Length == 1 ? "" : groups[group].Name;
            chart = AddPoints(chart, name, positionsByGroup[group]);
            if (estimate is not null && !CarriesToUse)
            {
                chart = AddFittedCurve(chart, name, estimate.OnTest(fit.Test.Stresses[group]), sharesShown);
            }
        }

        chart = MarkSteps(chart);
        return CarriesToUse ? AddFittedCurve(chart, "Fitted", estimate!.AtUse, sharesShown) : chart;
    }

    /// <summary>Halfway from the extreme shares to 0 and to 1.</summary>
    private static Interval RangeAround(double[] shares)
    {
        var lowest = Math.Min(shares.Min() / 2, LowShareAlwaysShown);
        var highest = Math.Max((1 + shares.Max()) / 2, HighShareAlwaysShown);
        return new Interval(lowest, highest);
    }

    private StressGroup[] Groups(string stressUnit)
    {
        if (HasSteps)
        {
            return [new StressGroup(Name: "", fit.Test.Observations)];
        }

        var linkHasUnit = acceleration.Links.Any(link => !string.IsNullOrEmpty(link.Unit));
        string Describe(Stress stress) =>
            stressUnit.Length == 0 || linkHasUnit
                ? fit.Describe(stress)
                : $"{acceleration.Describe(stress)} {stressUnit}";

        return StressGroup.ByStress(fit.Test, Describe, MostLevels, Bands);
    }

    private PlottingPosition[] Positions(StressGroup group) =>
        PlottingPositions.Of(group.Rows, CarriesToUse ? ClockAtUse : null);

    /// <summary>Turns a time at this stress into the time at use that has the same cumulative hazard.</summary>
    private Func<double, double> ClockAtUse(Stress stress)
    {
        var tested = estimate!.At(stress);
        var atUse = estimate.AtUse;
        return time =>
        {
            var cumulativeHazard = Math.Max(tested.CumulativeHazard(time), LeastCumulativeHazard);
            return atUse.TimeAtCumulativeHazard(cumulativeHazard);
        };
    }

    private string Caption()
    {
        var caption = $"Probability plot: {fit.DrawnModelName()}";
        if (CarriesToUse && !fit.IgnoresStress())
        {
            caption += ", with each time carried to use stress by the model";
        }

        return caption;
    }

    private Chart AddPoints(Chart chart, string name, PlottingPosition[] positions)
    {
        var times = positions.Select(position => position.Time);
        var heights = positions.Select(position => paper.Height(position.Share));
        return chart.Points(name, times, heights);
    }

    private Chart AddFittedCurve(Chart chart, string name, LifeDistribution life, Interval sharesShown)
    {
        var (lowest, highest) = sharesShown;
        var percents = new List<double>();
        for (var i = 0; i < Chart.FewPoints; i++)
        {
            // Even steps in log share would leave few points near the top. The square root moves more there.
            var fraction = Math.Sqrt(i / (Chart.FewPoints - 1.0));
            percents.Add(100 * lowest * Math.Pow(highest / lowest, fraction));
        }

        // The curve has a corner wherever the hazard jumps.
        var corners = life.Jumps.Select(life.FailureProbability).Where(share => share > lowest && share < highest);
        percents.AddRange(corners.Select(share => 100 * share));
        percents.Sort();

        var times = percents.Select(life.Life);
        var heights = percents.Select(percent => paper.Height(percent / 100));
        return chart.Line(name, times, heights);
    }

    private Chart MarkSteps(Chart chart)
    {
        var lastRecord = fit.Test.Observations.Max(row => row.Time);
        foreach (var change in ChangeTimes.Where(change => change <= lastRecord))
        {
            chart = chart.VerticalLine(change, "step");
        }

        return chart;
    }
}
