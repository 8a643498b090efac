using MathNet.Numerics.Distributions;

namespace Overstress.Notebooks;

/// <summary>
/// The usual charts of a life test, for any model. A fit with no maximum is drawn as its limiting model.
/// </summary>
public static class LifeCharts
{
    private const int CurvePoints = 151;

    /// <summary>Many hazards are infinite at time 0, so a curve starts at its last time divided by this.</summary>
    private const double LastOverFirstTime = 1000;

    /// <summary>A point this near to a jump on either side, relative to its time, draws the jump upright.</summary>
    private const double BesideJump = 1e-9;

    /// <summary>
    /// The Kaplan-Meier chance of failure at each stress, with the fitted curves if there is an estimate. The paper is
    /// the family's own for the lognormal, loglogistic and inverse Weibull, and otherwise the Weibull's. Under steps
    /// all units share one curve, and each change of stress is marked. With intervals the estimate is Turnbull's. Very
    /// many levels are drawn as a few bands of stress, each unit carried to use stress if there is an estimate.
    /// </summary>
    /// <param name="fit">The fit.</param>
    /// <param name="timeTitle">The title of the time axis, with its unit.</param>
    /// <param name="stressUnit">Follows each stress in the legend, where neither link nor test knows its unit.</param>
    public static Chart Probability(Fit fit, string timeTitle, string stressUnit = "")
    {
        var chart = new ProbabilityPlot(fit).Draw(timeTitle, stressUnit);
        if (chart is null)
        {
            throw new ArgumentException(
                "No unit failed, or all did by their first inspection, so a probability plot has nothing to show.",
                nameof(fit)
            );
        }

        return chart;
    }

    /// <summary>
    /// A percentile of life against stress with its pointwise log-Wald band, and the median, from the tests out to use.
    /// With two stresses, one varies and the other stays at use; each unit is carried there by the fitted link.
    /// With competing causes the band is the system's, and each cause's own percentile takes the place of the median.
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
        var plot = new LifeStressPlot(fit, variesSecond: second);
        if (plot.VariedLink is null)
        {
            throw new ArgumentException(
                $"The model ({fit.Model}) has no link in that stress, so there is no line to draw. Fit it with a link.",
                nameof(fit)
            );
        }

        return plot.Draw(stressTitle, lifeTitle, percent, level);
    }

    /// <summary>
    /// The profile log-likelihood of a quantity, with its maximum or supremum and the cut-off of the profile interval.
    /// </summary>
    /// <param name="fit">A fit whose likelihood is bounded; it need not have a maximum.</param>
    /// <param name="quantity">What to hold.</param>
    /// <param name="axis">Its axis, with the range to cover: <c>Axis.Log("γ").Between(0.1, 100)</c>.</param>
    /// <param name="level">The confidence level of the cut-off.</param>
    public static Chart ProfileLikelihood(Fit fit, Quantity quantity, Axis axis, double level = 0.95)
    {
        if (axis.Range is null)
        {
            throw new ArgumentException(
                "Give the axis the range to profile over, with Between(from, to).",
                nameof(axis)
            );
        }

        var (from, to) = axis.Range.Value;
        var profile = fit.Profile(quantity, axis.Grid(from, to, Chart.FewPoints));

        var (maximised, highest) = fit.Maximised();

        // The interval holds the values at which 2 × (maximum − profile) is below the χ² quantile.
        var cutOff = highest - (ChiSquared.InvCDF(freedom: 1, level) / 2);
        return Chart
            .Of($"Profile {maximised.ToLowerInvariant()} of {quantity.Name}", axis, maximised)
            .Line("Profile", profile["value"].Cast<double>(), profile.Columns[1].Cast<double>())
            .HorizontalLine(highest, fit.Status == FitStatus.Estimated ? "maximum" : "supremum")
            .HorizontalLine(cutOff, Sentence.Text($"{100 * level}% cut-off"));
    }

    /// <summary>
    /// The hazard of each named distribution, over the range of the time axis or else over the middle 98% of lives.
    /// </summary>
    public static Chart Hazard(
        Axis time,
        Axis hazard,
        params IEnumerable<(string Name, LifeDistribution Life)> lives
    ) => Curves("Hazard", time, hazard, [.. lives], (life, t) => life.Hazard(t));

    /// <summary>
    /// The density of each named distribution, over the range of the time axis or else over the middle 98% of lives.
    /// </summary>
    public static Chart Density(
        Axis time,
        Axis density,
        params IEnumerable<(string Name, LifeDistribution Life)> lives
    ) => Curves("Density", time, density, [.. lives], (life, t) => life.Density(t));

    private static Chart Curves(
        string caption,
        Axis timeAxis,
        Axis heightAxis,
        (string Name, LifeDistribution Life)[] lives,
        Func<LifeDistribution, double, double> heightAt
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(lives.Length);
        var (from, to) = timeAxis.Range ?? MiddleOfLives([.. lives.Select(named => named.Life)]);
        var start = from > 0 ? from : to / LastOverFirstTime;
        var grid = timeAxis.Grid(start, to, CurvePoints);

        var chart = Chart.Of(caption, timeAxis, heightAxis);
        foreach (var (name, life) in lives)
        {
            var times = new List<double>(grid);
            foreach (var jump in life.Jumps.Where(jump => jump > grid[0] && jump < to))
            {
                times.Add(jump * (1 - BesideJump));
                times.Add(jump * (1 + BesideJump));
            }

            times.Sort();
            chart = chart.Line(name, times, times.Select(time => heightAt(life, time)));
        }

        return chart;
    }

    private static Interval MiddleOfLives(LifeDistribution[] lives) =>
        new(lives.Min(life => life.Life(percent: 1)), lives.Max(life => life.Life(percent: 99)));
}
