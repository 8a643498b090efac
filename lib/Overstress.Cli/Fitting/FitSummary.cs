using System.Globalization;
using static System.FormattableString;

namespace Overstress.Cli.Fitting;

/// <summary>What <c>fit</c> prints for a person to read.</summary>
internal static class FitSummary
{
    private const int Width = 100;

    public static string Write(FitResult result)
    {
        var (file, failures) = (result.File, result.Analysis.Fit.Test.Failures);
        List<string> lines =
        [
            Invariant(
                $"{file.Name}: {file.Test.Units:0.##} units, of which {failures:0.##} failed{(result.Cause is null ? "" : $" of cause {result.Cause}")} and {file.Test.Units - failures:0.##} did not."
            ),
            .. file.Notes.SelectMany(Wrap),
            .. file.Columns.Select(column => $"  {column}"),
        ];
        if (result.Ranking.Count > 0)
        {
            lines.Add("\nFamilies by AIC, best first. A gap under about 2 does not choose between two.");
            lines.AddRange(
                Columns(
                    result.Ranking.Select(fit =>
                        fit.OrLimit.Status == FitStatus.Estimated
                            ?
                            [
                                fit.Model.Family.Name,
                                Invariant($"{fit.Aic:F2}"),
                                Invariant($"+{fit.Aic - result.Ranking[0].Aic:F2}"),
                                fit.RisesAs is null ? "" : $"no maximum: rises as {fit.RisesAs}",
                            ]
                            : (string[])
                                [
                                    fit.Model.Family.Name,
                                    "",
                                    "",
                                    fit.RisesAs is null ? "no estimate" : $"no maximum: rises as {fit.RisesAs}",
                                ]
                    )
                )
            );
        }

        lines.AddRange(Lines(result.Analysis));
        lines.AddRange(
            result.Causes.SelectMany(each =>
                Lines(each.Analysis)
                    .Prepend(
                        Invariant($"\n=== Cause {each.Cause} alone: {each.Analysis.Fit.Test.Failures:0.##} failures")
                    )
            )
        );
        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Lines(Analysis analysis)
    {
        var (fit, best) = (analysis.Fit, analysis.Fit.OrLimit);
        List<string> lines =
        [
            $"\nModel: {fit.Model}",
            .. fit.Status == FitStatus.Estimated ? [] : Wrap($"No estimate. {fit.Reason}"),
        ];
        if (best.Status == FitStatus.Estimated)
        {
            lines.AddRange(fit.Limit is null ? [] : [$"\nLimiting model: {best.Model}"]);
            lines.Add(Invariant($"Log-likelihood {fit.LogLikelihood:F4}, AIC {fit.Aic:F2}"));
            lines.AddRange(
                Columns([
                    ["", "estimate", "standard error"],
                    .. best.Parameters.Select(each =>
                        new[] { each.Quantity.Name, Digits(each.Value, 4), Digits(each.StandardError, 3) }
                    ),
                ])
            );
        }

        var methods = analysis
            .Methods.Where(method => analysis.Findings.Any(finding => finding.Intervals.ContainsKey(method)))
            .ToArray();
        if (methods.Length > 0 || best.Status == FitStatus.Estimated)
        {
            var acceleration = fit.Model.Acceleration;
            var where =
                acceleration == Acceleration.None ? "" : $" at use stress {acceleration.Describe(acceleration.Use)}";
            lines.Add(
                Invariant(
                    $"\n{(best.Status == FitStatus.Estimated ? "Answers" : "What the data still bound")}{where}, in the file's unit of time, with {100 * analysis.Questions.Level:0.##}% intervals:"
                )
            );
            lines.AddRange(
                Columns([
                    [
                        "",
                        "estimate",
                        .. methods.Select(method =>
                            Name(method)
                            + (methods.Length > 1 && method == analysis.Recommended ? " (recommended)" : "")
                        ),
                    ],
                    .. analysis.Findings.Select(finding =>
                        (string[])
                            [
                                finding.Quantity.Name,
                                finding.Estimate is { } estimate ? Digits(estimate.Value, finding.Quantity) : "none",
                                .. methods.Select(method =>
                                    finding.Intervals.TryGetValue(method, out var limits)
                                        ? $"{Digits(limits.Lower, finding.Quantity)} to {Digits(limits.Upper, finding.Quantity)}"
                                        : ""
                                ),
                            ]
                    ),
                ])
            );
        }

        string?[] notes =
        [
            analysis.Extrapolation,
            .. analysis.Tests.Select(test => Invariant($"Test of {test.Assumption}: p = {Digits(test.PValue, 2)}.")),
            analysis.Bootstrap is { } bootstrap
                ? $"Bootstrap: percentiles, {(fit.Test.Plan is null ? "with fractional random weights" : "replaying the removals")}. {bootstrap.Rule}"
                : null,
            analysis.Posterior is { } posterior
                ? Invariant(
                    $"Bayes: the weak prior is {posterior.Prior}. Largest R-hat {posterior.Parameters.Max(each => each.Diagnostics.RHat):F3}; "
                )
                    + Invariant(
                        $"least effective sample size {posterior.Parameters.Min(each => each.Diagnostics.BulkEss):F0} (bulk), {posterior.Parameters.Min(each => each.Diagnostics.TailEss):F0} (tail)."
                    )
                : null,
            analysis
                .Lives.SelectMany(finding =>
                    finding.MonteCarloErrors.SelectMany(each =>
                        new[]
                        {
                            each.Value.Lower / finding.Intervals[each.Key].Lower,
                            each.Value.Upper / finding.Intervals[each.Key].Upper,
                        }
                    )
                )
                .Where(double.IsFinite)
                .DefaultIfEmpty(double.NaN)
                .Max()
                is > 0
                    and var noise
                ? Invariant($"The simulated limits of the lives have Monte Carlo errors of at most {100 * noise:0.#}%.")
                : null,
        ];
        return
        [
            .. lines,
            .. notes.Any(note => note is not null) ? [""] : Array.Empty<string>(),
            .. notes.OfType<string>().SelectMany(Wrap),
        ];
    }

    private static string Name(IntervalMethod method) =>
        method is IntervalMethod.Wald or IntervalMethod.Bayes ? $"{method}" : $"{method}".ToLowerInvariant();

    // A reliability needs two digits of its distance from 1.
    private static string Digits(double value, Quantity quantity) =>
        quantity.Range != QuantityRange.Probability || value <= 0.9 ? Digits(value, 3)
        : value > 0.999999 ? ">0.999999"
        : Digits(value, Math.Max(1 - (int)Math.Floor(Math.Log10(1 - value)), 3));

    private static string Digits(double value, int digits)
    {
        var exponent = value == 0 || !double.IsFinite(value) ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return !double.IsFinite(value)
            ? double.IsNaN(value)
                ? "none"
                : value > 0
                    ? "∞"
                    : "-∞"
            : value == 0
                ? "0"
                : exponent is < -4 or > 5
                    ? value.ToString($"0.{new string('0', digits - 1)}e0", CultureInfo.InvariantCulture)
                    : double.Parse(
                            value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture),
                            CultureInfo.InvariantCulture
                        )
                        .ToString($"F{Math.Max(digits - 1 - exponent, 0)}", CultureInfo.InvariantCulture);
    }

    private static IEnumerable<string> Columns(IEnumerable<string[]> table)
    {
        var rows = table.ToArray();
        return rows.Select(row =>
            $"  {string.Join("   ", row.Select((cell, column) => cell.PadRight(rows.Max(other => other[column].Length))))}".TrimEnd()
        );
    }

    private static IEnumerable<string> Wrap(string text)
    {
        for (int end; text.Length > Width && (end = text.LastIndexOf(' ', Width)) > 0; text = text[(end + 1)..])
        {
            yield return text[..end];
        }

        yield return text;
    }
}
