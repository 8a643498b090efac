using System.Text.Json;
using static Overstress.UncheckedJson;

namespace Overstress;

/// <summary>
/// Bounds a whole study before any of it is built. Its counts and lists multiply, so a small file could ask for any
/// amount of memory. Each limit stands for a few gigabytes at most.
/// </summary>
/// <remarks>
/// A field that is missing, negative or of the wrong kind counts for nothing here. It is reported when it is read.
/// </remarks>
internal static class StudySize
{
    private const int MostMillionsOfFailures = 100;
    private const int MostMillionsOfModelTerms = 10;
    private const int MostMillionsOfResults = 50;
    private const int MostMillionsOfDrawnNumbers = 500;

    /// <summary>A fit holds several square matrices of this size.</summary>
    private const int MostParameters = 2000;

    /// <summary>
    /// What a model has at most for each cause, besides its levels: a scale, two slopes and two shapes.
    /// </summary>
    private const int UsualParameters = 5;

    /// <summary>About how many numbers a row of results has, besides its labels.</summary>
    private const int NumbersInARow = 40;

    private static readonly string[] SchemesWithNoPlannedFailures = ["stopTime", "inspections"];

    public static void RefuseIfTooLarge(Field root)
    {
        var cells = Items(root["cells"].Json).Select(cell => new CellSize(cell, root["model"].Json)).ToList();
        var parameters = cells.Select(cell => cell.Parameters).DefaultIfEmpty().Max();
        if (parameters > MostParameters)
        {
            throw root["cells"]
                .Error(
                    Invariant($"a model has about {parameters} parameters, above the limit of {MostParameters}. ")
                        + "Give it fewer levels or causes."
                );
        }

        CheckCells(root["cells"], cells);
        CheckResults(root);
        CheckDraws(root, parameters);
    }

    private static void CheckCells(Field field, List<CellSize> cells)
    {
        const string Split = "or split the settings over several studies.";
        var failures = cells.Sum(cell => cell.Groups.Sum(PlannedFailures));
        Require(
            field,
            failures,
            MostMillionsOfFailures,
            "together they plan",
            "failures",
            $"Give fewer units, {Split}"
        );

        var largestTest = cells.Select(cell => cell.Groups.Sum(PossibleFailures)).DefaultIfEmpty().Max();
        Require(field, largestTest, MostMillionsOfFailures, "one test could have", "failures", "Give fewer units.");

        var terms = cells.Sum(cell => cell.ModelTerms);
        var remedy = $"Give fewer groups, steps, levels or causes, {Split}";
        Require(field, terms, MostMillionsOfModelTerms, "together their models have", "terms", remedy);
    }

    /// <summary>There is a row for each cell, method and quantity, and another for each baseline.</summary>
    private static void CheckResults(Field root)
    {
        var cells = Items(root["cells"].Json);
        var labels = cells.SelectMany(cell => Names(Member(cell, "labels"))).Distinct().Count();
        var rows = cells.Count * Length(root["methods"].Json) * Names(root["quantities"].Json).Count;
        var numbers = rows * (1 + Length(root["baselines"].Json)) * (NumbersInARow + labels);
        var remedy = "Give fewer settings, methods, quantities or baselines, or split them over several studies.";
        Require(root, numbers, MostMillionsOfResults, "its results would have", "numbers", remedy);
    }

    /// <summary>A replication keeps its resamples and posterior draws until every method has used them.</summary>
    private static void CheckDraws(Field root, double parameters)
    {
        var methods = Items(root["methods"].Json);
        var bootstraps = methods.Where(IsBootstrap).DistinctBy(BootstrapKey);
        var posteriors = methods.Where(IsBayes).DistinctBy(PosteriorKey);
        var resamples = bootstraps.Sum(method => Count(method, "resamples") ?? MethodFields.DefaultResamples);
        var draws = posteriors.Sum(method => Draws(Member(method, "sampler")));

        // A resample has its estimate in two forms, and a square matrix.
        var quantities = Names(root["quantities"].Json).Count;
        var numbers = resamples * (parameters * (parameters + 2) + quantities) + draws * (parameters + quantities);
        var remedy = "Give fewer resamples or draws, or split the methods over several studies.";
        Require(root["methods"], numbers, MostMillionsOfDrawnNumbers, "one replication would hold", "numbers", remedy);
    }

    private static void Require(Field field, double count, int mostMillions, string subject, string what, string remedy)
    {
        var millions = count / 1e6;
        if (millions > mostMillions)
        {
            throw field.Error(
                Invariant(
                    $"{subject} {millions:G4} million {what}, above the limit of {mostMillions} million. {remedy}"
                )
            );
        }
    }

    /// <summary>
    /// A scheme that stops at a number of failures keeps about 30 bytes for each, once it has been run.
    /// </summary>
    private static double PlannedFailures(JsonElement group)
    {
        if (SchemesWithNoPlannedFailures.Any(name => Has(group, name)))
        {
            return 0;
        }

        if (Has(group, "removals"))
        {
            return Length(Member(group, "removals"));
        }

        return Math.Min(Count(group, "failures") ?? Units(group), Units(group));
    }

    /// <summary>A simulated test has a row for each failure whose time is seen.</summary>
    private static double PossibleFailures(JsonElement group) =>
        Has(group, "stopTime") || Has(group, "stopAtLater") ? Units(group) : PlannedFailures(group);

    private static double Units(JsonElement group) => Math.Min(Count(group, "units") ?? 0, SchemeFields.MostUnits);

    private static bool IsBayes(JsonElement method) => Text(method, "method") == "bayes";

    private static bool IsBootstrap(JsonElement method) =>
        Text(method, "method") is "percentile" or "bootstrap-t" or "normal-bootstrap" or "weighted-bootstrap";

    /// <summary>Methods that agree in these share their resamples.</summary>
    private static object BootstrapKey(JsonElement method)
    {
        var isWeighted = Text(method, "method") == "weighted-bootstrap";
        return (isWeighted, Count(method, "resamples"), Text(method, "estimator"), Text(method, "evenWithout"));
    }

    private static object PosteriorKey(JsonElement method) =>
        (Text(method, "prior"), Text(method, "sampler"), Text(method, "evenWithout"));

    private static double Draws(JsonElement sampler) =>
        (Count(sampler, "chains") ?? Sampler.Default.Chains) * (Count(sampler, "draws") ?? Sampler.Default.Draws);

    private sealed class CellSize(JsonElement cell, JsonElement sharedModel)
    {
        public List<JsonElement> Groups => Items(Member(cell, "plan"));

        public double Parameters => (Length(Model("levels")) + UsualParameters) * Causes;

        /// <summary>
        /// Each cell has its own model, and each of its groups a rate of ageing for every step and cause.
        /// </summary>
        public double ModelTerms =>
            Parameters + Groups.Count * Length(Member(Model("steps"), "stresses"), least: 1) * Causes;

        private double Causes => Length(Model("causes"), least: 1);

        private JsonElement Model(string name) =>
            Has(Member(cell, "model"), name) ? Member(Member(cell, "model"), name) : Member(sharedModel, name);
    }
}
