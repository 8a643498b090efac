using System.CommandLine;
using System.Globalization;

namespace Overstress.Cli.Fitting;

/// <summary>What the options of <c>fit</c> mean. Each mistake names its option.</summary>
internal sealed class FitArguments(string path, ParseResult parsed)
{
    private static readonly string[] WithoutLaw = ["factor", "hazard", "levels"];

    public string Path => path;

    public Family[] Families =>
        Text("--dist")!.Trim().Equals("all", StringComparison.OrdinalIgnoreCase)
            ? [.. Family.All]
            : [.. Each("--dist", Family.Named)!.Distinct()];

    public Questions Questions =>
        new()
        {
            Percents = Each("--life", text =>
                Number(text) is var percent && Quantity.Life(percent) is { } ? percent : 0
            ) ?? [10, 50],
            Times = Each("--reliability", text =>
                Number(text) is var time && Quantity.Reliability(time) is { } ? time : 0
            ) ?? [],
            Intervals = Each("--intervals", Choice<IntervalMethod>),
            Level = One(
                "--level",
                text =>
                    Number(text) is > 0 and < 1 and var level
                        ? level
                        : throw new InvalidInputException($"{text} is not between 0 and 1. Write 0.95 for 95%."),
                0.95
            ),
            Seed = One("--seed", text => Whole(text, long.MinValue, long.MaxValue), 1),
            Resamples = (int)One("--resamples", text => Whole(text, 100, 1_000_000), 2000),
        };

    public bool Has(string flag) => parsed.GetValue<bool>(flag);

    public string? Text(string option) => parsed.GetValue<string>(option);

    /// <summary>The file, and the acceleration, which may depend on the levels found in it.</summary>
    public (LifeFile File, Acceleration Acceleration) Read()
    {
        var law = Law();
        var file = LifeFile.Read(
            path,
            new()
            {
                Time = Text("--time"),
                Status = Text("--status"),
                Censored = Text("--censored"),
                Failed = Each("--failed", text => text) ?? [],
                Count = Text("--count"),
                Stress = Text("--stress"),
                Stress2 = Text("--stress2"),
                Removed = Text("--removed"),
                Mode = Text("--mode"),
                Lower = Text("--lower"),
                Upper = Text("--upper"),
                DecimalMark = One<DecimalMark?>("--decimal-mark", text => Choice<DecimalMark>(text), null),
                Sheet = Text("--sheet"),
                Encoding = Text("--encoding"),
                Acceleration = law,
            }
        );
        return (file, law ?? Factors(file.Test.Stresses));
    }

    public LifeModel Model(Family family, Acceleration acceleration, bool isOneOfSeveral) =>
        Blaming("--fix", () =>
            (Text("--fix")?.Split(',') ?? []).Aggregate(family.With(acceleration), (model, pair) => pair.Split(
                    '=',
                    StringSplitOptions.TrimEntries
                )
                    is not [var name, var value]
                    ? throw new InvalidInputException($"'{pair}' is not a name and a value. Write it as shape=2.")
                : isOneOfSeveral && Families.Any(other => other.ShapeNames.Contains(name))
                    ? throw new InvalidInputException(
                        "A shape means something else in each family. Fix it for one family at a time."
                    )
                : model.Fix(name, Number(value)))
        );

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : throw new InvalidInputException(
                $"'{text}' is not a finite number. Write it with a decimal point and no unit."
            );

    private static long Whole(string text, long least, long most) =>
        long.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw new InvalidInputException(
                $"'{text}' is not a whole number{(least > 0 ? $" from {least} to {most}" : "")}. Give one that is."
            );

    private static T Choice<T>(string text)
        where T : struct, Enum =>
        text.All(char.IsLetter) && Enum.TryParse<T>(text, ignoreCase: true, out var choice)
            ? choice
            : throw new InvalidInputException(
                $"There is no choice '{text}'. Choose from: {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}."
            );

    private static T Blaming<T>(string option, Func<T> make)
    {
        try
        {
            return make();
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{option}: {error.Message}", error);
        }
    }

    private T One<T>(string option, Func<string, T> parse, T whenAbsent) =>
        Text(option) is { } text ? Blaming(option, () => parse(text.Trim())) : whenAbsent;

    private T[]? Each<T>(string option, Func<string, T> parse) =>
        One<T[]?>(option, text => [.. text.Split(',', StringSplitOptions.TrimEntries).Select(parse)], null);

    private string? FactorKind =>
        Text("--link")?.Trim().ToLowerInvariant() is { } name && WithoutLaw.Contains(name) ? name : null;

    /// <summary>The acceleration, or null if it must wait for the levels in the file.</summary>
    private Acceleration? Law()
    {
        var (use, steps) = (Each("--use", Number), One("--step", Steps, null));
        var links = FactorKind is null ? Each("--link", name => NamedLink(name)) ?? [] : [];
        if (Has("--kelvin") && !links.Any(link => link.Unit is not null))
        {
            throw new InvalidInputException(
                "--kelvin applies only to the arrhenius and eyring links. Choose one with --link, or leave it out."
            );
        }

        if (links is [] && (FactorKind is not null || steps is not null))
        {
            var stresses = steps?.Stresses
                ?? [.. Enumerable.Range(0, (steps?.Times.Length ?? 0) + 1).Select(step => (Stress)step)];
            return steps is null
                ? null
                : Blaming("--step", () => Factors([.. stresses.Distinct()]).InSteps(steps.Times, stresses));
        }

        var law = (links, use) switch
        {
            ([], null) => Acceleration.None,
            ([var link], [var stress]) => Blaming("--use", () => Acceleration.By(link, stress)),
            ([var first, var second], [var one, var two]) => Blaming("--use", () =>
                Acceleration.By(first, second, (one, two))
            ),
            _ => throw new InvalidInputException(
                $"--link names {links.Length} links and --use gives {use?.Length ?? 0} stresses. Give one or two links with a use stress for each, as in --link arrhenius --use 50, or neither to fit one sample."
            ),
        };
        return steps is null
            ? law
            : Blaming("--step", () =>
                law.InSteps(
                    steps.Times,
                    steps.Stresses is { } stresses && steps.HasPairs == (links.Length == 2)
                        ? stresses
                        : throw new InvalidInputException(
                            $"A link needs the stress of each step. Write it as {(links.Length == 2 ? "100:80/5,120/8" : "100:10,20")}."
                        )
                )
            );
    }

    private Link NamedLink(string name)
    {
        try
        {
            return Link.Named(name, Has("--kelvin"));
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException(
                $"{error.Message} Or, on its own, one of: {string.Join(", ", WithoutLaw)}.",
                error
            );
        }
    }

    private static StepOption? Steps(string text)
    {
        var parts = text.Split(':', 2);
        Stress[]? stresses = parts is [_, var listed]
            ?
            [
                .. listed
                    .Split(',')
                    .Select(stress =>
                        stress.Split('/', 2) is [var first, var second]
                            ? new Stress(Number(first), Number(second))
                            : Number(stress)
                    ),
            ]
            : null;
        var pairs = text.Count(character => character == '/');
        return pairs == 0 || pairs == stresses?.Length
            ? new([.. parts[0].Split(',').Select(Number)], stresses, pairs > 0)
            : throw new InvalidInputException(
                "Some steps have two stresses and some have one. Give each the same number."
            );
    }

    private Acceleration Factors(IReadOnlyList<Stress> levels)
    {
        var use = Each("--use", Number) switch
        {
            null => levels is [var lowest, ..] ? lowest : default,
            [var stress] => stress,
            [var first, var second] => new Stress(first, second),
            _ => throw new InvalidInputException(
                "--use gives more than two stresses. Give the level that stands for normal use."
            ),
        };
        Stress[] others = [.. levels.Where(level => level != use)];
        var isPair = FactorKind is "factor" or "hazard";
        if (others.Length == levels.Count || others.Length == 0 || others.Length > (isPair ? 1 : 50))
        {
            throw new InvalidInputException(
                $"--link {FactorKind ?? "levels"} needs {(isPair ? "two stress levels" : "2 to 51 stress levels")}, one of them the use stress {use}, but there {(levels.Count == 1 ? "is" : "are")} {levels.Count}: "
                    + $"{string.Join(", ", levels.Take(10))}. Name the stress column with --stress and a tested level with --use, or choose another link."
            );
        }

        return FactorKind is "hazard"
            ? Acceleration.HazardFactor(use.First, others[0].First)
            : Acceleration.LevelByLevel([use, .. others]);
    }

    private sealed record StepOption(double[] Times, Stress[]? Stresses, bool HasPairs);
}
