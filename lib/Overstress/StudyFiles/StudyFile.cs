using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Overstress;

/// <summary>A simulation study set out in a JSON file. Reading it checks everything, so that no mistake waits until work has begun.</summary>
public sealed class StudyFile
{
    /// <summary>The version of the format that this library reads and its manual describes.</summary>
    internal const int Version = 1;

    private const int MostBytes = 64 << 20;

    private readonly Dictionary<string, Quantity> named = [];

    private StudyFile(Field root)
    {
        if (root["version"].WholeUpTo(1, int.MaxValue) != Version)
        {
            throw root["version"].Error($"this release reads version {Version}. Use a newer release.");
        }

        root.Only("version", "title", "seed", "replications", "model", "quantities", "truth", "methods", "cells");
        foreach (var (name, definition) in root["quantities"].Members)
        {
            named[PlainText(definition, name)] = QuantityFields.Read(definition).Named(name);
        }

        if (named.Count == 0)
        {
            throw root["quantities"]
                .Error("there is nothing to estimate. Name at least one, as in { \"B10\": { \"life\": 10 } }.");
        }

        var cells = root["cells"].Items.Select((cell, i) => ReadCell(cell, i + 1, root)).ToArray();
        var methods = Array.ConvertAll(
            root["methods"].Items,
            new MethodFields(Named, [.. cells.Select(cell => cell.Truth.Model)]).Read
        );
        var (replications, seed) = (
            (int)root["replications"].WholeUpTo(1, 100_000_000),
            root["seed"].WholeUpTo(long.MinValue, long.MaxValue)
        );
        Study = root.Blaming(() => new Study(cells, named.Values, methods, replications, seed));
        Text = JsonSerializer.Serialize(root.Json);
        Digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Text)));
    }

    /// <summary>The study.</summary>
    public Study Study { get; }

    /// <summary>The JSON without its layout or comments.</summary>
    internal string Text { get; }

    internal string Digest { get; }

    /// <summary>Reads a study file.</summary>
    /// <exception cref="InvalidInputException">The file has a mistake; the message names the field and the remedy.</exception>
    public static StudyFile Read(string path) =>
        !File.Exists(path) ? throw new InvalidInputException($"There is no study file '{path}'. Check the path.")
        : new FileInfo(path).Length > MostBytes
            ? throw new InvalidInputException(
                $"{path} is larger than the limit of 64 MiB. Split its cells over several studies."
            )
        : Parse(File.ReadAllText(path), path);

    internal static StudyFile Parse(string text, string name)
    {
        try
        {
            using var document = JsonDocument.Parse(
                text,
                new()
                {
                    CommentHandling = JsonCommentHandling.Skip,
                    AllowTrailingCommas = true,
                    AllowDuplicateProperties = false,
                }
            );
            return new(new(document.RootElement, name, ""));
        }
        catch (JsonException error)
        {
            throw new InvalidInputException(
                $"{name} is not valid JSON{(error.LineNumber is { } line ? $" at line {line + 1}" : "")}: {error.Message.Split(" LineNumber")[0]} Correct it there.",
                error
            );
        }
    }

    /// <summary>Text that goes into the results, where a spreadsheet must not take it for a formula.</summary>
    internal static string PlainText(Field field, string text) =>
        text is [] or ['=' or '+' or '-' or '@', ..] || text.Any(char.IsControl)
            ? throw field.Error(
                $"{UserText.Quote(text)} is empty, or a spreadsheet would not show it as text. Start it with a letter or a digit, and keep it on one line."
            )
            : text;

    private static LifeModel ReadModel(Field own, Field shared)
    {
        string[] names = ["family", "link", "use", "levels", "kelvin", "steps", "fix", "causes"];
        Field Get(string name) => own[name].Or(shared[name]);
        Array.ForEach([.. new[] { shared, own }.Where(model => model.IsPresent)], model => model.Only(names));

        var (link, levels, steps) = (Get("link"), Get("levels"), Get("steps"));
        var acceleration = link.Blaming(() =>
            (link.IsText ? link.Text : null) switch
            {
                "factor" => Acceleration.Factor(),
                "hazard" => Acceleration.HazardFactor(),
                "levels" => levels.Blaming(() => Acceleration.LevelByLevel(levels.Items.Select(level => level.Stress))),
                { } name => Acceleration.By(Link.Named(name, Get("kelvin").Flag), Get("use").Number),
                _ when !link.IsPresent => Acceleration.None,
                _ when link.Items is [var first, var second] => Acceleration.By(
                    Link.Named(first.Text, Get("kelvin").Flag),
                    Link.Named(second.Text, Get("kelvin").Flag),
                    Get("use").Stress
                ),
                _ => throw link.Error("a list must name two links. Give one link as text."),
            }
        );
        if (
            new[]
            {
                acceleration.Links.Count == 0 ? Get("use") : default,
                link is { IsText: true, Text: "levels" } ? default : levels,
            }.FirstOrDefault(field => field.IsPresent) is
            { IsPresent: true } idle
        )
        {
            throw idle.Error("this link makes no use of it. Remove it, or change the link.");
        }

        var stepped = steps.Or(
            field =>
                field.Blaming(() =>
                    acceleration.InSteps(
                        field.Only("times", "stresses")["times"].Items.Select(time => time.Number),
                        field["stresses"].Items.Select(stress => stress.Stress)
                    )
                ),
            acceleration
        );
        var model = Get("family").Blaming(() => Family.Named(Get("family").Text).With(stepped));
        model = Get("causes")
            .Or(causes => causes.Blaming(() => model.ForEachCause(causes.Items.Select(cause => cause.Text))), model);
        return Get("fix")
            .Members.Aggregate(model, (held, pair) => pair.Value.Blaming(() => held.Fix(pair.Name, pair.Value.Number)));
    }

    private static Scheme ReadScheme(Field group) =>
        group.Blaming(() =>
        {
            var units = (int)group["units"].WholeUpTo(1, 10_000_000);
            string[] Fields(params string[] own) => ["stress", "units", .. own];
            return group["stopTime"].IsPresent ? Scheme.TypeI(units, group.Only(Fields("stopTime"))["stopTime"].Number)
                : group["removalProbability"].IsPresent
                    ? Scheme.BinomialRemovals(
                        units,
                        group.Only(Fields("failures", "removalProbability"))["failures"].Whole,
                        group["removalProbability"].Number
                    )
                : (
                    group["removals"].IsPresent
                        ? Scheme.Progressive(
                            units,
                            group
                                .Only(Fields("removals", "groupSize"))["removals"]
                                .Items.Select(removed => removed.Whole)
                        )
                        : Scheme.Progressive(
                            units,
                            group
                                .Only(
                                    Fields(
                                        "failures",
                                        "pattern",
                                        "removals",
                                        "removalProbability",
                                        "stopTime",
                                        "groupSize"
                                    )
                                )["failures"]
                                .Or(failures => failures.Whole, units),
                            group["pattern"]
                                .Or(
                                    pattern =>
                                        pattern.Choice([
                                            .. Enum.GetValues<RemovalPattern>()
                                                .Select(each => ($"{each}".ToLowerInvariant(), each)),
                                        ]),
                                    RemovalPattern.Last
                                )
                        )
                ).FirstFailure(group["groupSize"].Or(size => size.Whole, 1));
        });

    private Quantity Named(string name) => named.GetValueOrDefault(name) ?? Quantity.Parameter(name);

    private StudyCell ReadCell(Field cell, int number, Field root)
    {
        var model = ReadModel(cell.Only("labels", "model", "truth", "plan")["model"], root["model"]);
        foreach (var (name, quantity) in named)
        {
            root["quantities"][name].Blaming(() => quantity.For(model));
        }

        var values = cell["truth"].Members.UnionBy(root["truth"].Members, member => member.Name).ToArray();
        Array.ForEach(values, value => value.Value.Blaming(() => Named(value.Name).For(model)));
        var truth = cell["truth"]
            .Or(root["truth"])
            .Blaming(() => model.At(values.Select(value => (Named(value.Name), value.Value.Number))));

        var needsStress = model.Acceleration is { Steps: null, Parameters: not [] };
        var groups = cell["plan"]
            .Items.Select(group =>
                (
                    needsStress ? group["stress"].Stress : group["stress"].Or(stress => stress.Stress, default),
                    ReadScheme(group)
                )
            );
        var labels = cell["labels"]
            .Members.Select(label =>
                (
                    PlainText(label.Value, label.Name),
                    label.Value.IsText ? PlainText(label.Value, label.Value.Text) : (object)label.Value.Number
                )
            )
            .ToArray();
        return cell["plan"]
            .Blaming(() => new StudyCell(truth, new(groups), labels is [] ? [("cell", number)] : labels));
    }
}
