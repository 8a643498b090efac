using System.Text.Json;
using Overstress.Cli.Fitting;

namespace Overstress.Cli.Plans;

/// <summary>The fields of <c>plan --json</c> that say what will really happen.</summary>
internal static class SimulationJson
{
    public static void WriteFields(Utf8JsonWriter json, ChosenPlan plan, PlanSimulation simulation)
    {
        json.WriteNumberOrNull("chanceOfNoEstimate", simulation.ChanceOfNoEstimate.Value);
        json.WriteNumberOrNull("chanceOfNoEstimateError", ErrorOf(simulation.ChanceOfNoEstimate));
        var ifRun = simulation.Replications > 0 ? simulation : null;
        json.WriteObjectOrNull("simulation", ifRun, run => WriteFigures(json, run));
        json.WriteObjects("scenarios", plan.Scenarios, scenario => WriteScenario(json, scenario));
        json.WriteStrings("warnings", [.. simulation.Warnings, .. plan.Warnings]);
    }

    private static void WriteScenario(Utf8JsonWriter json, PlanScenario scenario)
    {
        json.WriteString("name", scenario.Name);
        json.WriteNumberOrNull("standardErrorOfLog", scenario.StandardErrorOfLog);
        json.WriteNumberOrNull("chanceOfNoEstimate", scenario.ChanceOfNoEstimate);
    }

    private static void WriteFigures(Utf8JsonWriter json, PlanSimulation simulation)
    {
        json.WriteNumber("replications", simulation.Replications);
        json.WriteNumber("seed", simulation.Seed);
        json.WriteNumber("estimates", simulation.LogErrors.Count);
        Write(json, "standardDeviationOfLog", simulation.StandardDeviationOfLog);
        Write(json, "biasOfLog", simulation.BiasOfLog);
        Write(json, "precision", simulation.Precision);
        Write(json, "shareWithinPrecision", simulation.ShareWithinPrecision);
        Write(json, "coverage", simulation.Coverage);
        Write(json, "shareWithNoEstimate", simulation.ShareWithNoEstimate);
    }

    private static void Write(Utf8JsonWriter json, string name, Simulated figure)
    {
        json.WriteStartObject(name);
        json.WriteNumberOrNull("value", figure.Value);
        json.WriteNumberOrNull("error", ErrorOf(figure));
        json.WriteEndObject();
    }

    private static double? ErrorOf(Simulated figure) => double.IsFinite(figure.Value) ? figure.Error : null;
}
