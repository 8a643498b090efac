namespace Overstress.Notebooks;

/// <summary>The charts that check a fit to anyone's file, with axes named after its columns. Where one cannot be drawn, a sentence says why.</summary>
public static class DiagnosticCharts
{
    /// <summary>The probability plot by level, and how to read it.</summary>
    public static IDisplay Probability(Fit fit, LifeFile file) =>
        LifeCharts.ProbabilityIfAny(fit, file.TimeHeader(), "") is not { } chart
            ? Sentence.Of($"There is no probability plot: {NothingToPlot(fit)}.")
            : Display.All(
                chart,
                Sentence.Of(
                    $"The points are {Estimator(fit)} estimates, which assume no family. {(HasEstimate(fit)
            ? "The lines are the model. Points that bend away from their line speak against the family; the first few always scatter widely."
            : "With no estimate there are no fitted lines.")}"
                )
            );

    /// <summary>Life against each stress that has a link, or at each level that has a factor, for the first B-life asked for.</summary>
    public static IDisplay LifeStress(Analysis analysis, LifeFile file)
    {
        var (fit, percent, level) = (
            analysis.Fit,
            analysis.Questions.Percents.FirstOrDefault(10),
            analysis.Questions.Level
        );
        var acceleration = fit.Model.Acceleration;
        if (acceleration is { Links: [], Levels: [] } || !HasEstimate(fit))
        {
            return Sentence.Of(
                $"There is no life-stress plot: {(acceleration is { Links: [], Levels: [] } ? "the data were fitted as one sample" : "there is no estimate")}."
            );
        }

        string Title(int j) =>
            file.Header(j == 0 ? "stress" : "stress2")
            ?? (
                acceleration.Links.ElementAtOrDefault(j)?.Unit is { } unit ? $"Temperature ({unit})"
                : j == 0 ? "Stress"
                : "Second stress"
            );
        if (acceleration.Links is [])
        {
            Stress[] levels = [.. acceleration.Levels.Order()];
            var lives = Array.ConvertAll(levels, stress => fit.OrLimit.Life(percent, stress));
            return Chart
                .Of(
                    Sentence.Of($"B{percent} life at each level, with its {100 * level}% log-Wald interval").ToString(),
                    Title(0),
                    Axis.Log(file.TimeHeader())
                )
                .Points(
                    "",
                    levels.Select(stress => stress == acceleration.Use ? $"{stress} (use)" : $"{stress}"),
                    lives.Select(life => life.Value),
                    lives.Select(life => life.RangeWaldInterval(level))
                );
        }

        return Display.All([
            .. acceleration.Links.Select(
                (_, j) =>
                    LifeCharts.Stresses(fit, j == 1).Length > 1
                        ? LifeCharts.LifeStress(fit, Title(j), file.TimeHeader(), percent, level, j == 1)
                        : (IDisplay)
                            Sentence.Of($"There is no plot against {Title(j)}: it was tested only at its value in use.")
            ),
            Sentence.Of(
                $"The band allows for the scatter of the data, but not for the link being wrong. {(acceleration.Steps is null
                ? "Each mark is a row of the data, which may stand for many units; a large test is thinned."
                : "The lines are lives at constant stress. Under steps a unit has no one stress, so none is drawn.")}"
            ),
        ]);
    }

    /// <summary>
    /// Cox-Snell residuals: each unit's fitted cumulative hazard at its time, against the cumulative hazard estimated from those
    /// residuals. A censored time gives a censored residual, and an interval an interval.
    /// </summary>
    public static IDisplay Residuals(Fit fit)
    {
        var points = HasEstimate(fit)
            ? PlottingPositions.Of(
                PlottingPositions.Retimed(fit.Test.Observations, stress =>
                    fit.OrLimit.Point.OnTest(stress).CumulativeHazard
                )
            )
            : null;
        if (points is null or [])
        {
            return Sentence.Of(
                $"There is no residual plot: {(points is null ? "there is no estimate" : NothingToPlot(fit))}."
            );
        }

        double[] residuals = [.. points.Select(point => point.Time)],
            hazards = [.. points.Select(point => -double.LogP1(-point.Share))];
        double[] ends = [residuals.Concat(hazards).Min() / 1.5, residuals.Concat(hazards).Max() * 1.5];
        return Display.All(
            Chart
                .Of(
                    "Cox-Snell residuals",
                    Axis.Log("Residual: the fitted cumulative hazard"),
                    Axis.Log("Cumulative hazard of the residuals")
                )
                .Points("Failures", residuals, hazards)
                .Line("If the model is right", ends, ends, dashed: true),
            Sentence.Of(
                $"If the model is right, the residuals of all units are one censored sample from the unit exponential, and their {Estimator(fit)} estimate follows the line. "
                    + $"The model was fitted to these same units, so a small test can look well even when the model is wrong."
            )
        );
    }

    private static bool HasEstimate(Fit fit) => fit.OrLimit.Status == FitStatus.Estimated;

    private static string Estimator(Fit fit) =>
        fit.Test.Observations.Any(row => row.IsInterval) ? "Turnbull" : "Kaplan-Meier";

    private static string NothingToPlot(Fit fit) =>
        fit.Test.Failures == 0 ? "no unit failed" : "at every inspection the estimated share failed is none or all";
}
