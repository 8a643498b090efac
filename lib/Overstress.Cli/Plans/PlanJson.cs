using System.Text;
using System.Text.Json;
using Overstress.Cli.Fitting;

namespace Overstress.Cli.Plans;

/// <summary>A chosen plan as one JSON object. Its <c>plan</c> and <c>steps</c> are spelt as in a study file.</summary>
internal static class PlanJson
{
    private const int FormatVersion = 1;

    public static string Of(ChosenPlan plan, PlanSimulation simulation)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true }))
        {
            json.WriteStartObject();
            json.WriteNumber("formatVersion", FormatVersion);
            json.WriteString("title", plan.Problem.Title);
            json.WriteString("target", plan.Target.Name);
            json.WriteNumberOrNull("value", plan.Value);
            json.WriteNumber("level", plan.Problem.Level);
            WritePlan(json, plan);
            json.WriteObjectOrNull("compromise", plan.Compromise, compromise => WritePlan(json, compromise));
            SimulationJson.WriteFields(json, plan, simulation);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static void WritePlan(Utf8JsonWriter json, ChosenPlan plan)
    {
        var acceleration = plan.Truth.Model.Acceleration;
        var groups = plan.Groups.Zip(plan.Problem.Groups, (chosen, posed) => (Chosen: chosen, Posed: posed));
        json.WriteObjects("plan", groups, group => WriteGroup(json, group.Chosen, group.Posed, acceleration));
        json.WriteObjectOrNull("steps", plan.Steps, steps => WriteSteps(json, steps, acceleration));
        json.WriteNumber("units", plan.Units);
        json.WriteNumberOrNull("standardErrorOfLog", plan.StandardErrorOfLog);
        json.WriteNumberOrNull("precision", plan.Precision);
        json.WriteNumbers("expectedFailures", plan.Groups.Select(group => group.ExpectedFailures));
        json.WriteNumbers("expectedDurations", plan.Groups.Select(group => group.ExpectedDuration));
        json.WriteNumberOrNull("expectedCost", plan.ExpectedCost);
        json.WriteNumberOrNull("worstEfficiency", plan.WorstEfficiency);
        json.WriteObjectOrNull("worstValues", plan.WorstValues, values => WriteValues(json, values));
        json.WriteNumberOrNull("meanVarianceOfLog", plan.MeanVarianceOfLog);
        json.WriteString("search", JsonWriting.Word(plan.Search));
        json.WriteBoolean("provedBest", plan.Search == PlanSearch.Exhaustive);
    }

    private static void WriteGroup(Utf8JsonWriter json, PlannedGroup group, PlanGroup posed, Acceleration acceleration)
    {
        // One sample has no stress, and steps set their own.
        var hasStress = acceleration.Steps is null && acceleration.Links.Count + acceleration.Levels.Count > 0;
        if (hasStress || group.Stress != default)
        {
            json.WritePropertyName("stress");
            WriteStress(json, group.Stress, acceleration);
        }

        json.WriteNumber("units", group.Units / group.GroupSize);
        if (group.StopTime is { } stopTime)
        {
            json.WriteNumber("stopTime", stopTime);
        }

        if (group.Inspections is { } inspections)
        {
            json.WriteNumbers("inspections", inspections);
        }

        if (group.Shares is { } shares)
        {
            json.WriteNumbers("shares", shares);
        }

        WriteRemovals(json, group, posed);
    }

    /// <summary>
    /// Removals are listed if the problem listed or searched them. Otherwise its own shorter spelling stays.
    /// </summary>
    private static void WriteRemovals(Utf8JsonWriter json, PlannedGroup group, PlanGroup posed)
    {
        if (group.Removals is { } removals && (posed.AnyRemovals || posed.Removals is not null))
        {
            json.WriteNumbers("removals", removals.Select(removed => (double)removed));
        }
        else if (group.Failures is { } failures && posed.Failures is not null)
        {
            json.WriteNumber("failures", failures);
        }

        if (posed.Pattern != RemovalPattern.Last)
        {
            json.WriteString("pattern", JsonWriting.Word(posed.Pattern));
        }

        if (group.RemovalProbability is { } probability)
        {
            json.WriteNumber("removalProbability", probability);
        }

        if (group.GroupSize > 1)
        {
            json.WriteNumber("groupSize", group.GroupSize);
        }
    }

    private static void WriteSteps(Utf8JsonWriter json, StressSteps steps, Acceleration acceleration)
    {
        json.WriteNumbers("times", steps.ChangeTimes);
        json.WriteStartArray("stresses");
        foreach (var stress in steps.Stresses)
        {
            WriteStress(json, stress, acceleration);
        }

        json.WriteEndArray();
    }

    private static void WriteStress(Utf8JsonWriter json, Stress stress, Acceleration acceleration)
    {
        if (acceleration.Links.Count < 2 && stress.Second == 0)
        {
            json.WriteNumberValue(stress.First);
            return;
        }

        json.WriteStartArray();
        json.WriteNumberValue(stress.First);
        json.WriteNumberValue(stress.Second);
        json.WriteEndArray();
    }

    private static void WriteValues(Utf8JsonWriter json, ModelPoint values)
    {
        foreach (var parameter in values.Model.Parameters)
        {
            json.WriteNumberOrNull(parameter.Name, values[parameter.Name]);
        }
    }
}
