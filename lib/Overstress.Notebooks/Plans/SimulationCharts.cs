using System.Globalization;
using System.Text.RegularExpressions;
using MathNet.Numerics.Distributions;

namespace Overstress.Notebooks;

/// <summary>Draws what the simulated tests of a plan found, about the truth.</summary>
internal static partial class SimulationCharts
{
    private const int LinePoints = 9;
    private const double UsualPercent = 10;

    /// <summary>
    /// The axes reach this many predicted standard errors from the truth. Wilder estimates run off them.
    /// </summary>
    private const double ErrorsShown = 4;

    public static IDisplay LifeStress(PlanSimulation simulation, int tests)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(tests);
        var tried = Math.Min(tests, simulation.Replications);
        var fits = Enumerable.Range(0, tried).Select(simulation.Fit);
        var points = fits.Where(fit => fit.Status == FitStatus.Estimated).Select(fit => fit.Point).ToArray();
        if (points.Length == 0)
        {
            return Sentence.Of($"None of the first {tried} simulated tests gave an estimate to draw.");
        }

        var which =
            points.Length == tried
                ? Sentence.Text($"{tried} simulated tests")
                : Sentence.Text($"the {points.Length} of {tried} simulated tests that gave an estimate");
        var acceleration = simulation.Truth.Model.Acceleration;
        if (acceleration.Parameters.Length == 0)
        {
            return SharesFailed(simulation, points).Caption($"Share failed by each time, as fitted to {which}");
        }

        var caption = $"Life against stress, as fitted to {which}";
        var charts = StressView.Of(acceleration).Select(view => Lines(simulation, points, view)).ToArray();
        return charts.Length == 1 ? charts[0].Caption(caption) : Chart.Panels(caption, charts);
    }

    public static IDisplay Estimates(PlanSimulation simulation)
    {
        var predicted = simulation.PredictedStandardErrorOfLog;
        var spread = double.IsFinite(predicted) ? predicted : simulation.StandardDeviationOfLog.Value;
        if (simulation.LogErrors.Count == 0 || double.IsNaN(spread) || spread == 0)
        {
            return Sentence.Of($"There are no simulated estimates to draw.");
        }

        var reach = ErrorsShown * spread;
        var axis = Axis.Linear("Log of (estimate / truth)").Between(-reach, reach);
        var caption = Sentence.Text(
            $"Errors of the {simulation.LogErrors.Count} simulated estimates of {simulation.Target}"
        );
        var chart = Chart
            .Of(caption, axis, "Density")
            .Histogram("Simulated", simulation.LogErrors)
            .VerticalLine(0, "truth");
        return double.IsFinite(predicted)
            ? chart.Curve("Large-sample prediction", error => Normal.PDF(mean: 0, predicted, error), -reach, reach)
            : chart;
    }

    private static Chart Lines(PlanSimulation simulation, ModelPoint[] points, StressView view)
    {
        var acceleration = simulation.Truth.Model.Acceleration;
        var tested = acceleration.Steps?.Stresses ?? [.. simulation.Plan.Groups.Select(group => group.Stress)];
        var use = view.Of(acceleration.Use);
        double[] levels = [.. tested.Select(view.Of).Append(use).Distinct().Order()];
        var axis = view.Axis().Around(levels);
        var isCurve = view.Link is not null && levels.Length > 1;
        var grid = isCurve ? axis.Grid(levels[0], levels[^1], LinePoints) : levels;

        var percent = PercentOf(simulation.Target);
        double Life(ModelPoint point, double value) => point.At(view.At(value)).Life(percent);

        var truth = simulation.Truth;
        var testedValues = tested.Select(view.Of).Distinct().ToArray();
        var (x, y) = Joined(points, grid, Life);
        var title = TimeLabel.Of(Sentence.Text($"B{percent} life"), simulation.TimeUnit);
        return Chart
            .Of(view.Caption, axis, LifeAxis(title, y, [.. grid.Select(value => Life(truth, value))]))
            .FaintLine("Simulated fits", x, y)
            .Line("Truth, with the tested levels", grid, grid.Select(value => Life(truth, value)))
            .Points("Truth, with the tested levels", testedValues, testedValues.Select(value => Life(truth, value)))
            .VerticalLine(use, "use");
    }

    /// <summary>One wild fit would flatten the rest, so the axis stops at a thousand times from the truth.</summary>
    private static Axis LifeAxis(string title, double[] fitted, double[] trueLives)
    {
        const double WidestFactor = 1000;
        var (least, most) = (trueLives.Min() / WidestFactor, trueLives.Max() * WidestFactor);
        var shown = fitted.Select(life => Math.Clamp(life, least, most)).Concat(trueLives);
        return Axis.Log(title).Around(shown);
    }

    private static Chart SharesFailed(PlanSimulation simulation, ModelPoint[] points)
    {
        var truth = simulation.Truth;
        var axis = Axis.Log(TimeLabel.Of("Time", simulation.TimeUnit));
        var grid = axis.Grid(truth.AtUse.Life(0.5), truth.AtUse.Life(99), 3 * LinePoints);
        var (x, y) = Joined(points, grid, (point, time) => point.AtUse.FailureProbability(time));
        return Chart
            .Of(caption: "", axis, "Share failed")
            .FaintLine("Simulated fits", x, y)
            .Line("Truth", grid, grid.Select(truth.AtUse.FailureProbability));
    }

    /// <summary>All the curves as one layer, with a gap after each.</summary>
    private static (double[] X, double[] Y) Joined(
        ModelPoint[] points,
        double[] grid,
        Func<ModelPoint, double, double> height
    )
    {
        var x = points.SelectMany(_ => grid.Append(grid[^1]));
        var y = points.SelectMany(point => grid.Select(value => height(point, value)).Append(double.NaN));
        return ([.. x], [.. y]);
    }

    /// <summary>That of the target if it is a B-life.</summary>
    private static double PercentOf(Quantity target)
    {
        var match = BLife().Match(target.Spelling?.Key ?? "");
        return match.Success ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : UsualPercent;
    }

    [GeneratedRegex(@"^B(\d[\d.E-]*)(@|$)")]
    private static partial Regex BLife();
}
