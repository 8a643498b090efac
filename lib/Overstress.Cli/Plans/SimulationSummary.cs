using Overstress.Cli.Fitting;
using static System.FormattableString;

namespace Overstress.Cli.Plans;

/// <summary>The part of a plan's summary that sets the simulation beside the prediction.</summary>
internal static class SimulationSummary
{
    private const int Digits = 3;
    private const double LeastChanceShown = 0.001;

    public static List<string> Lines(PlanSimulation simulation)
    {
        var exactChance = simulation.IsChanceExact ? $"{Percent(simulation.ChanceOfNoEstimate.Value)} (exact)" : "";
        if (simulation.Replications == 0)
        {
            return simulation.IsChanceExact ? ["", $"Chance of no estimate: {exactChance}"] : [];
        }

        var level = Invariant($"{100 * simulation.Level:G6}%");
        var standardError = Rounding.Significant(simulation.PredictedStandardErrorOfLog, Digits);
        var precision = Factor(simulation.PredictedPrecision);
        List<string[]> rows =
        [
            ["", "Predicted", "Simulated"],
            ["Tests with no estimate", exactChance, Share(simulation.ShareWithNoEstimate)],
            [$"Tests with an estimate within a factor of {precision}", level, Share(simulation.ShareWithinPrecision)],
            ["Of the tests with an estimate:", "", ""],
            ["  standard deviation of its log", standardError, WithError(simulation.StandardDeviationOfLog)],
            ["  bias of its log", "0", WithError(simulation.BiasOfLog)],
            [$"  factor that holds {level} of the estimates", precision, WithError(simulation.Precision)],
            ["  log-Wald intervals that hold the truth", level, Share(simulation.Coverage)],
        ];
        var heading = Invariant($"What will really happen: {simulation.Replications} simulated tests, ");
        return ["", heading + Invariant($"seed {simulation.Seed} (± Monte Carlo error)"), .. PlainText.Table(rows)];
    }

    public static string Percent(double chance) =>
        chance is > 0 and < LeastChanceShown ? "<0.1%" : Invariant($"{100 * chance:0.#}%");

    /// <summary>Of a factor near 1, it is the digits after the 1 that count.</summary>
    private static string Factor(double factor) =>
        factor switch
        {
            < 1.1 => Rounding.Significant(factor, Digits + 2),
            > 1e6 => "over a million",
            _ => Rounding.Significant(factor, Digits),
        };

    private static string Share(Simulated share) =>
        double.IsNaN(share.Value) ? "none" : WithError(new Simulated(100 * share.Value, 100 * share.Error), "%");

    /// <summary>The value goes as far as the first digit of its error.</summary>
    private static string WithError(Simulated figure, string unit = "")
    {
        if (!double.IsFinite(figure.Value + figure.Error) || figure.Error == 0)
        {
            return Rounding.Significant(figure.Value, Digits) + unit;
        }

        const int MostDecimals = 8;
        var decimals = -(int)Math.Floor(Math.Log10(figure.Error));
        if (decimals is < 0 or > MostDecimals)
        {
            var error = Rounding.Significant(figure.Error, digits: 1);
            return $"{Rounding.Significant(figure.Value, Digits)}{unit} ± {error}{unit}";
        }

        string Fixed(double value) =>
            (Math.Round(value, decimals) + 0.0).ToString(
                $"F{decimals}",
                System.Globalization.CultureInfo.InvariantCulture
            );

        return $"{Fixed(figure.Value)}{unit} ± {Fixed(figure.Error)}{unit}";
    }
}
