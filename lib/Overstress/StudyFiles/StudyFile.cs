using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Overstress;

/// <summary>
/// A simulation study set out in a JSON file. Reading it checks everything, so that no mistake waits until work has
/// begun.
/// </summary>
public sealed class StudyFile
{
    /// <summary>The version of the format that this library reads and its manual describes.</summary>
    internal const int Version = 1;

    private const int MostMebibytes = 64;
    private const int MostBytes = MostMebibytes * 1024 * 1024;

    private StudyFile(Study study, string text)
    {
        Study = study;
        Text = text;
        Digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }

    /// <summary>The study.</summary>
    public Study Study { get; }

    /// <summary>The JSON without its layout or comments.</summary>
    internal string Text { get; }

    /// <summary>What parts know their study by. It follows from the text alone, the same in every release.</summary>
    internal string Digest { get; }

    /// <summary>Reads a study file.</summary>
    /// <exception cref="InvalidInputException">
    /// The file has a mistake; the message names the field and the remedy.
    /// </exception>
    public static StudyFile Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new InvalidInputException($"There is no study file '{path}'. Check the path.");
        }

        if (new FileInfo(path).Length > MostBytes)
        {
            throw new InvalidInputException(
                $"{path} is larger than the limit of {MostMebibytes} MiB. Split its settings over several studies."
            );
        }

        return Parse(File.ReadAllText(path), path);
    }

    internal static StudyFile Parse(string text, string name)
    {
        using var document = JsonText.Parse(text, name);
        var study = ReadStudy(new Field(document.RootElement, name, Path: ""));
        return new StudyFile(study, JsonSerializer.Serialize(document.RootElement));
    }

    private static Study ReadStudy(Field root)
    {
        var version = root["version"];
        if (version.CountBetween(least: 1, most: int.MaxValue) != Version)
        {
            throw version.Error($"this release reads version {Version}. Use a newer release.");
        }

        root.AllowOnly(
            "version",
            "title",
            "seed",
            "replications",
            "model",
            "quantities",
            "truth",
            "methods",
            "cells",
            "commonRandomNumbers",
            "baselines"
        );
        var quantities = QuantityFields.Read(root["quantities"]);
        StudySize.RefuseIfTooLarge(root);
        var cells = new CellFields(root, quantities).ReadAll();

        var models = cells.ConvertAll(cell => cell.Truth.Model);
        var methodFields = new MethodFields(new BayesFields(quantities, models), models);
        var methods = root["methods"].Items.ConvertAll(methodFields.Read);

        var replications = root["replications"].CountBetween(least: 1, most: 100_000_000);
        var seed = root["seed"].WholeBetween(long.MinValue, long.MaxValue);
        var isCommon = root["commonRandomNumbers"].Flag;

        // Baselines are read against the study's own labels and methods, so it is first set out without them.
        var baselines = BaselineFields.Read(root["baselines"], root.Blaming(() => StudyWith([])));
        return root["baselines"].Blaming(() => StudyWith(baselines));

        Study StudyWith(List<Baseline> baselines) =>
            new(cells, quantities.All, methods, replications, seed)
            {
                CommonRandomNumbers = isCommon,
                Baselines = baselines,
            };
    }
}
