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
    IReadOnlyList<(string Cause, Analysis Analysis)> Causes
)
{
    private const int MostCauses = 50;

    public IReadOnlyList<string> Warnings =>
        [
            .. File.Warnings,
            .. Analysis.Warnings,
            .. Causes.SelectMany(each =>
                each.Analysis.Warnings.Except(Analysis.Warnings).Select(warning => $"Cause {each.Cause}: {warning}")
            ),
            .. (Cause is not null || Causes.Count > 0) && File.Test.Observations.Any(row => row.IsInterval)
                ?
                [
                    "A unit found failed of another cause counts as working only until the start of its interval. With wide intervals that overstates each cause's hazard.",
                ]
                : Array.Empty<string>(),
        ];

    public static FitResult Of(FitArguments arguments)
    {
        var (families, questions) = (arguments.Families, arguments.Questions);
        var (file, acceleration) = arguments.Read();
        var models = Array.ConvertAll(families, family => arguments.Model(family, acceleration, families.Length > 1));
        var causes = arguments.Text("--cause") is not null || arguments.Has("--by-cause") ? KnownCauses(file) : [];
        var cause = arguments.Text("--cause") is not { } asked
            ? null
            : causes.FirstOrDefault(known => known.Equals(asked.Trim(), StringComparison.OrdinalIgnoreCase))
                ?? throw new InvalidInputException(
                    $"--cause: no unit in {file.Name} failed of '{asked}'. Choose one of: {string.Join(", ", causes.Take(MostCauses))}."
                );

        var ranking = Analysis.Rank(models, cause is null ? file.Test : file.Test.ForCause(cause));
        var best = ranking.FirstOrDefault(fit => fit.Status == FitStatus.Estimated) ?? ranking[0];
        var byCause =
            !arguments.Has("--by-cause") ? []
            : causes.Count <= MostCauses ? causes
            : throw new InvalidInputException(
                $"--by-cause: {file.Name} has {causes.Count} causes, more than the limit of {MostCauses}. Check the column, or choose one with --cause."
            );
        return new(
            file,
            cause,
            new(best, questions),
            families.Length > 1 ? ranking : [],
            [.. byCause.Select(each => (each, new Analysis(best.Model.Fit(file.Test.ForCause(each)), questions)))]
        );
    }

    private static IReadOnlyList<string> KnownCauses(LifeFile file) =>
        file.Test.Causes is not [_, ..] causes
            ? throw new InvalidInputException(
                $"{file.Name} gives no causes of failure. Add a column named cause, or name one with --mode."
            )
        : file.Test.Observations.FirstOrDefault(row => row is { IsFailure: true, Cause: null, Count: > 0 })
            is { Count: > 0 } unknown
            ? throw new InvalidInputException(
                FormattableString.Invariant(
                    $"In {file.Name}, the failure at time {unknown.Time} has no cause. Give every failure one; write 'other' where it is none of the rest."
                )
            )
        : causes;
}
