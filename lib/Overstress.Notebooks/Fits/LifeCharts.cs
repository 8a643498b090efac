using MathNet.Numerics.Distributions;
using Microsoft.Data.Analysis;

namespace Overstress.Notebooks;

/// <summary>The usual charts of a life test, for any model. A fit with no maximum is drawn as its limiting model.</summary>
public static class LifeCharts
{
    private const int FewPoints = 41;
    private const int MostMarkers = 200;
    private const int MostLevels = 12,
        Bands = 4;
    private static readonly double[] PercentTicks = [0.0001, 0.001, 0.01, 0.1, 1, 2, 5, 10, 20, 50, 80, 95, 99.9];

    /// <summary>
    /// The Kaplan-Meier chance of failure at each stress, with the fitted curves if there is an estimate. The paper is
    /// the family's own for the lognormal, loglogistic and inverse Weibull, and otherwise the Weibull's. Under steps all
    /// units share one curve, and each change of stress is marked. With intervals the estimate is Turnbull's. Very many
    /// levels are drawn as a few bands of stress, each unit carried to use stress if there is an estimate.
    /// </summary>
    /// <param name="fit">The fit.</param>
    /// <param name="timeTitle">The title of the time axis, with its unit.</param>
    /// <param name="stressUnit">Follows each stress in the legend, where the link does not know its unit.</param>
    public static Chart Probability(Fit fit, string timeTitle, string stressUnit = "") =>
        ProbabilityIfAny(fit, timeTitle, stressUnit)
        ?? throw new ArgumentException(
            "No unit failed, or all did by their first inspection, so a probability plot has nothing to show.",
            nameof(fit)
        );

    /// <summary>
    /// A percentile of life against stress with its pointwise log-Wald band, and the median, from the tests out to use.
    /// With two stresses, one varies and the other stays at use; each unit is carried there by the fitted link.
    /// </summary>
    /// <param name="fit">The fit of a model with a link.</param>
    /// <param name="stressTitle">The title of the stress axis, with its unit.</param>
    /// <param name="lifeTitle">The title of the life axis, with its unit.</param>
    /// <param name="percent">The percentile that gets the band.</param>
    /// <param name="level">The confidence level of the band.</param>
    /// <param name="second">Whether to vary the second stress.</param>
    public static Chart LifeStress(
        Fit fit,
        string stressTitle,
        string lifeTitle,
        double percent = 10,
        double level = 0.95,
        bool second = false
    )
    {
        var (acceleration, fitted) = (fit.Model.Acceleration, fit.OrLimit);
        var link = acceleration.Links.ElementAtOrDefault(second ? 1 : 0)
            ?? throw new ArgumentException(
                $"The model ({fit.Model}) has no link in that stress, so there is no line to draw. Fit it with a link.",
                nameof(fit)
            );
        double Varied(Stress stress) => second ? stress.Second : stress.First;
        Stress At(double value) =>
            second ? acceleration.Use with { Second = value } : acceleration.Use with { First = value };

        var stresses = Stresses(fit, second);
        var (from, to) = (stresses[0], stresses[^1]);
        var x = (link == Link.InversePower ? Axis.Log(stressTitle) : Axis.Linear(stressTitle)).Around(stresses);
        var rows = fit.Test.Observations.Where(row => acceleration.Steps is null && row is { Count: > 0, Time: > 0 });
        var carried = acceleration is { Links.Count: 2, Steps: null }
            ? $", with times carried to the other stress's use value, {Digits.Format(second ? acceleration.Use.First : acceleration.Use.Second)}"
            : "";
        double Time(Observation row) =>
            carried is ""
                ? row.Time
                : row.Time * fitted.Point.At(At(Varied(row.Stress))).Life(50) / fitted.Point.At(row.Stress).Life(50);
        var name = Sentence.Of($"B{percent} life, {100 * level}% log-Wald band").ToString();
        var chart = Chart
            .Of(
                $"Life against stress: {Describe(fit)}{carried}",
                stresses.Length <= 8 ? x.Ticks(stresses) : x,
                Axis.Log(lifeTitle)
            )
            .Curve(name, stress => fitted.Life(percent, At(stress)).Value, from, to, points: FewPoints)
            .Band(name, stress => fitted.Life(percent, At(stress)).RangeWaldInterval(level), from, to, FewPoints)
            .VerticalLine(Varied(acceleration.Use), "use");
        return (
            percent == 50
                ? chart
                : chart.Curve(
                    "Median life",
                    stress => fitted.Life(50, At(stress)).Value,
                    from,
                    to,
                    dashed: true,
                    points: FewPoints
                )
        ).Each(
            rows.GroupBy(row =>
                    row.IsInterval ? "Found failed"
                    : row.IsFailure ? "Failed"
                    : "Still working"
                )
                .OrderBy(group => group.Key, StringComparer.Ordinal),
            (layers, group) =>
            {
                // Thinned along time: along stress, equal groups would leave stripes.
                var drawn = Thinned([.. group.OrderBy(row => (row.Time, row.Stress.First))])
                    .OrderBy(row => row.Stress)
                    .ToArray();
                return layers.Points(group.Key, drawn.Select(row => Varied(row.Stress)), drawn.Select(Time));
            }
        );
    }

    /// <summary>The profile log-likelihood of a quantity, with its maximum or supremum and the cut-off of the profile interval.</summary>
    /// <param name="fit">A fit whose likelihood is bounded; it need not have a maximum.</param>
    /// <param name="quantity">What to hold.</param>
    /// <param name="axis">Its axis, with the range to cover: <c>Axis.Log("γ").Between(0.1, 100)</c>.</param>
    /// <param name="level">The confidence level of the cut-off.</param>
    public static Chart ProfileLikelihood(Fit fit, Quantity quantity, Axis axis, double level = 0.95)
    {
        var (from, to) = axis.Range
            ?? throw new ArgumentException(
                "Give the axis the range to profile over, with Between(from, to).",
                nameof(axis)
            );
        var profile = fit.Profile(quantity, axis.Grid(from, to, FewPoints));
        return Chart
            .Of($"Profile log-likelihood of {quantity.Name}", axis, "Log-likelihood")
            .Line("Profile", Values(profile, "value"), Values(profile, "logLikelihood"))
            .HorizontalLine(fit.LogLikelihood, fit.Status == FitStatus.Estimated ? "maximum" : "supremum")
            .HorizontalLine(
                fit.LogLikelihood - (ChiSquared.InvCDF(1, level) / 2),
                Sentence.Of($"{100 * level}% cut-off").ToString()
            );
    }

    /// <summary>The hazard of each named distribution, over the range of the time axis or else over the middle 98% of lives.</summary>
    public static Chart Hazard(
        Axis time,
        Axis hazard,
        params IEnumerable<(string Name, LifeDistribution Life)> lives
    ) => Curves("Hazard", time, hazard, [.. lives], life => life.Hazard);

    /// <summary>The density of each named distribution, over the range of the time axis or else over the middle 98% of lives.</summary>
    public static Chart Density(
        Axis time,
        Axis density,
        params IEnumerable<(string Name, LifeDistribution Life)> lives
    ) => Curves("Density", time, density, [.. lives], life => life.Density);

    internal static Chart? ProbabilityIfAny(Fit fit, string timeTitle, string stressUnit)
    {
        var (acceleration, stresses) = (fit.Model.Acceleration, fit.Test.Stresses);
        var (changes, point) = (
            acceleration.Steps?.ChangeTimes ?? [],
            fit.OrLimit.Status == FitStatus.Estimated ? fit.OrLimit.Point : null
        );
        var groups = changes is []
            ? FileDisplay.ByStress(
                fit.Test,
                stress => $"{acceleration.Describe(stress)} {stressUnit}".TrimEnd(),
                MostLevels,
                Bands
            )
            : [("", fit.Test.Observations)];

        // A band of stresses is a mixture, which no fitted curve describes. Carried to use, all bands share one.
        var atUse = changes is [] && stresses.Count > MostLevels ? point?.AtUse : null;
        Func<double, double> ToUse(Stress stress)
        {
            var life = point!.At(stress);
            return time => atUse!.TimeAtCumulativeHazard(Math.Max(life.CumulativeHazard(time), 1e-300));
        }

        var levels = Array.ConvertAll(groups, group =>
            PlottingPositions.Of(atUse is null ? group.Rows : PlottingPositions.Retimed(group.Rows, ToUse))
        );
        double[] shares = [.. levels.SelectMany(level => level).Select(each => each.Share)];
        if (shares is [])
        {
            return null;
        }

        var (paper, stretch) = Paper(fit.Model.Family);
        var (lowest, highest) = (Math.Min(shares.Min() / 2, 0.02), Math.Max((1 + shares.Max()) / 2, 0.6));
        var y = Axis.Linear($"Failed (%), {paper} scale")
            .Between(stretch(lowest), stretch(highest))
            .Ticks(PercentTicks.Select(percent => (stretch(percent / 100), Digits.Format(percent))));
        Chart Fitted(Chart chart, string name, LifeDistribution life)
        {
            var percents = Enumerable
                .Range(0, FewPoints)
                .Select(i => 100 * lowest * Math.Pow(highest / lowest, Math.Sqrt(i / (FewPoints - 1.0))))
                .Concat(
                    life.Jumps.Select(life.FailureProbability)
                        .Where(share => share > lowest && share < highest)
                        .Select(share => 100 * share)
                )
                .Order()
                .ToArray();
            return chart.Line(name, percents.Select(life.Life), percents.Select(percent => stretch(percent / 100)));
        }

        var carried =
            atUse is null || acceleration is { Links: [], Levels: [] }
                ? ""
                : ", with each time carried to use stress by the model";
        var drawn = Chart
            .Of($"Probability plot: {Describe(fit)}{carried}", Axis.Log(timeTitle), y)
            .Each(levels.Index(), (chart, level) =>
            {
                var name = levels.Length == 1 ? "" : groups[level.Index].Name;
                chart = chart.Points(
                    name,
                    level.Item.Select(each => each.Time),
                    level.Item.Select(each => stretch(each.Share))
                );
                return point is null || atUse is not null
                    ? chart
                    : Fitted(chart, name, point.OnTest(stresses[level.Index]));
            })
            .Each(changes.Where(change => change <= fit.Test.Observations.Max(row => row.Time)), (chart, change) =>
                chart.VerticalLine(change, "step")
            );
        return atUse is null ? drawn : Fitted(drawn, "Fitted", atUse);
    }

    /// <summary>The values of one stress, in the test and in use, in rising order.</summary>
    internal static double[] Stresses(Fit fit, bool second) =>
        [
            .. (fit.Model.Acceleration.Steps?.Stresses ?? fit.Test.Stresses)
                .Append(fit.Model.Acceleration.Use)
                .Select(stress => second ? stress.Second : stress.First)
                .Distinct()
                .Order(),
        ];

    private static Chart Curves(
        string caption,
        Axis x,
        Axis y,
        (string Name, LifeDistribution Life)[] lives,
        Func<LifeDistribution, Func<double, double>> curve
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(lives.Length);
        var (from, to) = x.Range ?? (lives.Min(each => each.Life.Life(1)), lives.Max(each => each.Life.Life(99)));

        // Many hazards are infinite at time 0.
        var grid = x.Grid(from > 0 ? from : to / 1000, to, 151);
        return Chart
            .Of(caption, x, y)
            .Each(lives, (chart, each) =>
            {
                // A point on either side of a jump draws it upright.
                var sides = each
                    .Life.Jumps.Where(jump => jump > grid[0] && jump < to)
                    .SelectMany(jump => new[] { jump * (1 - 1e-9), jump * (1 + 1e-9) });
                double[] times = [.. grid.Concat(sides).Order()];
                return chart.Line(each.Name, times, times.Select(curve(each.Life)));
            });
    }

    private static (string Name, Func<double, double> Stretch) Paper(Family family) =>
        family == Family.Lognormal ? (family.Name, p => Normal.InvCDF(0, 1, p))
        : family == Family.Loglogistic ? (family.Name, p => Math.Log(p / (1 - p)))
        : family == Family.InverseWeibull ? (family.Name, p => -Math.Log(-Math.Log(p)))
        : (Family.Weibull.Name, p => Math.Log(-Math.Log(1 - p)));

    private static string Describe(Fit fit) =>
        fit.OrLimit.LimitOf is { } parent ? $"{fit.OrLimit.Model} (the limit of the {parent})" : fit.Model.ToString();

    private static double[] Values(DataFrame frame, string column) => [.. frame[column].Cast<double>()];

    /// <summary>Evenly spaced members, both ends included, so that a large test makes a small chart.</summary>
    private static T[] Thinned<T>(T[] all) =>
        all.Length <= MostMarkers
            ? all
            : [.. Enumerable.Range(0, MostMarkers).Select(i => all[(long)i * (all.Length - 1) / (MostMarkers - 1)])];
}
