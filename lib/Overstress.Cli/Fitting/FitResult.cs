using static System.FormattableString;

namespace Overstress.Cli.Fitting;

/// <summary>Everything that one run of <c>fit</c> found, for the summary, the JSON and the report.</summary>
/// <param name="File">The data as read.</param>
/// <param name="Cause">The one cause that counts as a failure; null if any does.</param>
/// <param name="Analysis">Of the family asked for, or of the best that has a maximum.</param>
/// <param name="Ranking">Every family asked for, best first; empty if there was only one.</param>
/// <param name="System">The system and each of its causes, if asked for. It is then the answer.</param>
internal sealed record FitResult(
    LifeFile File,
    string? Cause,
    Analysis Analysis,
    IReadOnlyList<Fit> Ranking,
    SystemResult? System
)
{
    /// <summary>A column with more different values than this is unlikely to be one of causes.</summary>
    private const int MostCauses = 50;

    /// <summary>The system, where it has several causes. With one, <see cref="Analysis"/> says all there is.</summary>
    public SystemResult? SystemOfSeveralCauses => System?.Causes.Count > 1 ? System : null;

    /// <summary>Those of the file, those of the analysis, and any more that the system or a cause adds.</summary>
    public IReadOnlyList<string> Warnings
    {
        get
        {
            List<string> warnings = [.. File.Warnings, .. Analysis.Warnings];
            if (System is not null)
            {
                warnings.AddRange(System.OwnWarnings.Except(Analysis.Warnings).Select(each => $"System: {each}"));
                warnings.AddRange(System.WarningsOfCauses(said: Analysis.Warnings));
            }

            return warnings;
        }
    }

    /// <summary>The same, for the summary and the report. There the system leads, and a pooled fit is named.</summary>
    public IReadOnlyList<string> WarningsForAReader
    {
        get
        {
            if (SystemOfSeveralCauses is not { } system)
            {
                return Warnings;
            }

            List<string> warnings = [.. File.Warnings, .. system.Warnings];
            if (Cause is null)
            {
                warnings.AddRange(Analysis.Warnings.Except(system.Warnings).Select(each => $"Pooled fit: {each}"));
            }

            return warnings;
        }
    }

    public static FitResult Of(FitArguments arguments)
    {
        var families = arguments.Families();
        var questions = arguments.Questions();
        var estimator = arguments.Estimator();
        var (file, acceleration) = arguments.Read();
        Garbage.ReleaseIfLarge();
        var models = arguments.Models(families, acceleration);
        arguments.RequireCausesForTheirValues(models[0], file.Test.Causes.Count);
        if (arguments.Cause is not null || arguments.WantsEachCause)
        {
            RequireCauses(file);
            RequireFewCauses(file, arguments.WantsEachCause);
        }

        var cause = arguments.Cause is null ? null : FindCause(file, arguments.Cause);
        var fitsSystem = arguments.WantsEachCause && file.Test.Causes.Count > 1;
        var fittedCause = arguments.WantsEachCause && !fitsSystem ? file.Test.Causes[0] : cause;
        var priors = arguments.Prior(file.Test);
        priors.Check(models, fittedCause, fitsSystem);

        var holdsValuesOfCauses = cause is not null && arguments.HoldsValuesOfCauses(models[0]);
        var candidates = holdsValuesOfCauses ? arguments.ModelsOfCauses(models, file.Test.Causes) : models;
        var fits =
            estimator == Estimator.Spacings
                ? [GivenOptions.Blaming(file.Name, () => models[0].FitSpacings(file.Test))]
                : Analysis.RankForCause(candidates, file.Test, cause);
        var best = fits.FirstOrDefault(fit => fit.Status == FitStatus.Estimated) ?? fits[0];
        var isBesideSystem = fitsSystem && cause is null;
        var prior = fittedCause is null ? priors.OfPooled(best) : priors.OfCause(best, fittedCause);
        var analysis = new Analysis(best, questions with { IsBesideSystem = isBesideSystem, Prior = prior });
        var ranking = families.Length > 1 ? fits : [];

        SystemResult? system = null;
        if (arguments.WantsEachCause)
        {
            var causes = file.Test.Causes;
            system =
                causes.Count == 1
                    ? SystemResult.OfOneCause(causes[0], analysis, ranking)
                    : SystemResult.Of(
                        arguments.ModelsOfCauses(models, causes),
                        fallback: best.Model.Family,
                        file.Test,
                        questions,
                        priors
                    );
        }

        return new FitResult(file, cause, analysis, ranking, system);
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
                var time = Invariant($"{row.Time}");
                var when = file.Test.TimeUnit is null ? $"time {time}" : file.Test.WithTimeUnit(time);
                throw new InvalidInputException(
                    $"In {file.Name}, the failure at {when} has no cause. "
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

    /// <summary>With inspections, even one cause needs the fit of them all.</summary>
    private static void RequireFewCauses(LifeFile file, bool wantsEachCause)
    {
        var count = file.Test.Causes.Count;
        var fitsEveryCause = wantsEachCause || file.Test.Observations.Any(row => row.IsInterval);
        if (fitsEveryCause && count > MostCauses)
        {
            var option = wantsEachCause ? "--by-cause" : "--cause";
            throw new InvalidInputException(
                $"{option}: {file.Name} has {count} causes, more than the limit of {MostCauses}. "
                    + "Check the column, or write 'other' for the rare ones."
            );
        }
    }
}
