using static System.FormattableString;

namespace Overstress.Cli.Fitting;

/// <summary>Everything that one run of <c>fit</c> found, for the summary, the JSON and the report.</summary>
/// <param name="File">The data as read.</param>
/// <param name="Cause">The one cause that counts as a failure; null if any does.</param>
/// <param name="Analysis">Of the family asked for, or of the best that has a maximum.</param>
/// <param name="Ranking">Every family asked for, best first; empty if there was only one.</param>
/// <param name="Causes">The analysis of each cause alone, if asked for.</param>
internal sealed record FitResult(
    LifeFile File,
    string? Cause,
    Analysis Analysis,
    IReadOnlyList<Fit> Ranking,
    IReadOnlyList<CauseAnalysis> Causes
)
{
    /// <summary>A column with more different values than this is unlikely to be one of causes.</summary>
    private const int MostCauses = 50;

    /// <summary>Those of the file, those of the analysis, and any more that a cause adds.</summary>
    public IReadOnlyList<string> Warnings
    {
        get
        {
            List<string> warnings = [.. File.Warnings, .. Analysis.Warnings];
            foreach (var each in Causes)
            {
                var ownWarnings = each.Analysis.Warnings.Except(Analysis.Warnings);
                warnings.AddRange(ownWarnings.Select(warning => $"Cause {each.Cause}: {warning}"));
            }

            var separatesCauses = Cause is not null || Causes.Count > 0;
            if (separatesCauses && File.Test.Observations.Any(row => row.IsInterval))
            {
                warnings.Add(
                    "A unit found failed of another cause counts as working only until the start of its interval. "
                        + "With wide intervals that overstates each cause's hazard."
                );
            }

            return warnings;
        }
    }

    public static FitResult Of(FitArguments arguments)
    {
        var families = arguments.Families();
        var questions = arguments.Questions();
        var (file, acceleration) = arguments.Read();
        var models = arguments.Models(families, acceleration);
        if (arguments.Cause is not null || arguments.WantsEachCause)
        {
            RequireCauses(file);
        }

        var cause = arguments.Cause is null ? null : FindCause(file, arguments.Cause);
        var test = cause is null ? file.Test : file.Test.ForCause(cause);
        var fits = Analysis.Rank(models, test);
        var best = fits.FirstOrDefault(fit => fit.Status == FitStatus.Estimated) ?? fits[0];
        var causesToFit = arguments.WantsEachCause ? EveryCause(file) : [];

        var analysis = new Analysis(best, questions);
        var byCause = causesToFit.Select(each => AnalyseCause(each, best.Model, file.Test, questions)).ToArray();
        var ranking = families.Length > 1 ? fits : [];
        return new FitResult(file, cause, analysis, ranking, byCause);
    }

    private static CauseAnalysis AnalyseCause(string cause, LifeModel model, LifeTest test, Questions questions)
    {
        var fit = model.Fit(test.ForCause(cause));
        return new CauseAnalysis(cause, new Analysis(fit, questions));
    }

    private static void RequireCauses(LifeFile file)
    {
        if (file.Test.Causes.Count == 0)
        {
            throw new InvalidInputException(
                $"{file.Name} gives no causes of failure. Add a column named cause, or name one with --mode."
            );
        }

        foreach (var row in file.Test.Observations)
        {
            if (row.IsFailure && row.Cause is null && row.Count > 0)
            {
                throw new InvalidInputException(
                    Invariant($"In {file.Name}, the failure at time {row.Time} has no cause. ")
                        + "Give every failure one; write 'other' where it is none of the rest."
                );
            }
        }
    }

    /// <summary>The cause that was asked for, as the file spells it.</summary>
    private static string FindCause(LifeFile file, string asked)
    {
        var causes = file.Test.Causes;
        var cause = causes.FirstOrDefault(known => known.Equals(asked.Trim(), StringComparison.OrdinalIgnoreCase));
        if (cause is null)
        {
            throw new InvalidInputException(
                $"--cause: no unit in {file.Name} failed of '{asked}'. "
                    + $"Choose one of: {string.Join(", ", causes.Take(MostCauses))}."
            );
        }

        return cause;
    }

    private static IReadOnlyList<string> EveryCause(LifeFile file)
    {
        var causes = file.Test.Causes;
        if (causes.Count > MostCauses)
        {
            throw new InvalidInputException(
                $"--by-cause: {file.Name} has {causes.Count} causes, more than the limit of {MostCauses}. "
                    + "Check the column, or choose one with --cause."
            );
        }

        return causes;
    }
}
