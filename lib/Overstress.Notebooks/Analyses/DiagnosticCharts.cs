namespace Overstress.Notebooks;

/// <summary>
/// The charts that check a fit to anyone's file, with axes named after its columns. Where one cannot be drawn, a
/// sentence says why.
/// </summary>
public static class DiagnosticCharts
{
    /// <summary>The B-life to draw where none was asked for.</summary>
    private const double DefaultPercent = 10;

    /// <summary>The line of a residual plot runs beyond the points by this factor at each end.</summary>
    private const double LineOverhang = 1.5;

    /// <summary>The probability plot by level, and how to read it.</summary>
    public static IDisplay Probability(Fit fit, LifeFile file)
    {
        var chart = new ProbabilityPlot(fit).Draw(file.LifeTitle(fit.Test), stressUnit: "");
        if (chart is null)
        {
            return Sentence.Of($"There is no probability plot: {WhyNoPoints(fit)}.");
        }

        var aboutLines = fit.HasEstimateOrLimit()
            ? "The lines are the model. Points that bend away from their line speak against the family; "
                + "the first few always scatter widely."
            : "With no estimate there are no fitted lines.";
        var guide = Sentence.Of($"The points are {EstimatorName(fit)} estimates, which assume no family. {aboutLines}");
        return Stacked.Of(chart, guide);
    }

    /// <summary>
    /// Life against each stress that has a link, or at each level that has a factor, for the first B-life asked for.
    /// </summary>
    public static IDisplay LifeStress(Analysis analysis, LifeFile file)
    {
        var fit = analysis.Fit;
        if (fit.IgnoresStress())
        {
            return Sentence.Of($"There is no life-stress plot: the data were fitted as one sample.");
        }

        if (!fit.HasEstimateOrLimit())
        {
            return Sentence.Of($"There is no life-stress plot: there is no estimate.");
        }

        var percent = analysis.Questions.Percents.FirstOrDefault(DefaultPercent);
        var level = analysis.Questions.Level;
        if (fit.Model.Acceleration.Links.Count == 0)
        {
            return LifeAtEachLevel(fit, file, percent, level);
        }

        return LifeAgainstEachStress(fit, file, percent, level);
    }

    /// <summary>
    /// Cox-Snell residuals: each unit's fitted cumulative hazard at its time, against the cumulative hazard estimated
    /// from those residuals. A censored time gives a censored residual, and an interval an interval.
    /// </summary>
    public static IDisplay Residuals(Fit fit)
    {
        if (!fit.HasEstimateOrLimit())
        {
            return Sentence.Of($"There is no residual plot: there is no estimate.");
        }

        var model = fit.OrLimit.Point;
        var positions = PlottingPositions.Of(fit.Test.Observations, stress => model.OnTest(stress).CumulativeHazard);
        if (positions.Length == 0)
        {
            return Sentence.Of($"There is no residual plot: {WhyNoPoints(fit)}.");
        }

        var guide = Sentence.Of(
            $"If the model is right, the residuals of all units are one censored sample from the unit exponential, "
                + $"and their {EstimatorName(fit)} estimate follows the line. The model was fitted to these same "
                + $"units, so a small test can look well even when the model is wrong."
        );
        return Stacked.Of(ResidualChart(positions), guide);
    }

    private static Chart LifeAtEachLevel(Fit fit, LifeFile file, double percent, double level)
    {
        var acceleration = fit.Model.Acceleration;
        var stresses = acceleration.Levels.Order().ToArray();
        var names = stresses.Select(stress => fit.Describe(stress) + (stress == acceleration.Use ? " (use)" : ""));
        var lives = Array.ConvertAll(stresses, stress => fit.OrLimit.Life(percent, stress));
        var intervals = lives.Select(life => life.RangeWaldInterval(level));

        var caption = Sentence.Text($"B{percent} life at each level, with its {100 * level}% log-Wald interval");
        return Chart
            .Of(caption, StressTitle(fit.Test, file, link: null, isSecond: false), Axis.Log(file.LifeTitle(fit.Test)))
            .Points(name: "", names, lives.Select(life => life.Value), intervals);
    }

    private static Stacked LifeAgainstEachStress(Fit fit, LifeFile file, double percent, double level)
    {
        var acceleration = fit.Model.Acceleration;
        var parts = new List<IDisplay>();
        foreach (var (index, link) in acceleration.Links.Index())
        {
            var isSecond = index == 1;
            var title = StressTitle(fit.Test, file, link, isSecond);
            var plot = new LifeStressPlot(fit, variesSecond: isSecond);
            if (plot.Stresses().Length > 1)
            {
                parts.Add(plot.Draw(title, file.LifeTitle(fit.Test), percent, level));
            }
            else
            {
                parts.Add(Sentence.Of($"There is no plot against {title}: it was tested only at its value in use."));
            }
        }

        var aboutUnits = acceleration.Steps is null
            ? "Each mark is a row of the data, which may stand for many units; a large test is thinned."
            : "The lines are lives at constant stress. Under steps a unit has no one stress, so none is drawn.";
        var guide = Sentence.Of(
            $"The band allows for the scatter of the data, but not for the link being wrong. {aboutUnits}"
        );
        parts.Add(guide);
        return Stacked.Of(parts);
    }

    private static string StressTitle(LifeTest test, LifeFile file, Link? link, bool isSecond)
    {
        var header = file.Header(isSecond ? "stress2" : "stress");
        var unit = link?.Unit ?? (isSecond ? test.Stress2Unit : test.StressUnit);
        var unnamed = isSecond ? "Second stress" : "Stress";
        return UnitLabels.Labelled(header ?? (link?.Unit is null ? unnamed : "Temperature"), unit);
    }

    private static Chart ResidualChart(PlottingPosition[] positions)
    {
        var residuals = Array.ConvertAll(positions, position => position.Time);

        // H = −log(1 − F)
        var cumulativeHazards = Array.ConvertAll(positions, position => -double.LogP1(-position.Share));

        double[] plotted = [.. residuals, .. cumulativeHazards];
        double[] endsOfLine = [plotted.Min() / LineOverhang, plotted.Max() * LineOverhang];
        var residualAxis = Axis.Log("Residual: the fitted cumulative hazard");
        var hazardAxis = Axis.Log("Cumulative hazard of the residuals");
        return Chart
            .Of("Cox-Snell residuals", residualAxis, hazardAxis)
            .Points("Failures", residuals, cumulativeHazards)
            .Line("If the model is right", endsOfLine, endsOfLine, dashed: true);
    }

    private static string EstimatorName(Fit fit) =>
        fit.Test.Observations.Any(row => row.IsInterval) ? "Turnbull" : "Kaplan-Meier";

    private static string WhyNoPoints(Fit fit) =>
        fit.Test.Failures == 0 ? "no unit failed" : "at every inspection the estimated share failed is none or all";
}
