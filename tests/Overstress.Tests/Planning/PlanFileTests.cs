using System.Text.Json.Nodes;

namespace Overstress.Tests;

public class PlanFileTests
{
    [Theory]
    [InlineData("""{"version": 2}""", "field 'version'")]
    [InlineData("""{"unit": 300}""", "field 'unit'")]
    [InlineData("""{"units": null}""", "no total to share")]
    [InlineData("""{"target": "B5"}""", "one of: B10")]
    [InlineData("""{"precision": 0.5}""", "precision is 0.5")]
    [InlineData("""{"level": 95}""", "such as 0.95")]
    [InlineData("""{"robust": "best"}""", "worst, average")]
    [InlineData("""{"budget": {"total": 10}}""", "perUnit")]
    [InlineData("""{"truth": {"shape": {"from": 1, "to": 2}, "R50": 0.999, "R120": 0.1}}""", "set robust")]
    [InlineData("""{"truth": {"shape": 2, "R50": {"from": 0.9, "to": 1}, "R120": 0.1}}""", "'R50' cannot be 1")]
    [InlineData("""{"plan": [{"stress": {"from": 120, "to": 50}}]}""", "field 'plan[0].stress'")]
    [InlineData("""{"plan": [{"stress": {"from": -300, "to": 50}}]}""", "absolute zero")]
    [InlineData("""{"plan": [{"stress": "midway"}, {"stress": 120}]}""", "neighbour on each side")]
    [InlineData("""{"plan": [{"stress": [80, 20]}]}""", "one link")]
    [InlineData("""{"plan": [{}]}""", "no stress")]
    [InlineData("""{"plan": [{"stress": 80, "units": 2.5}]}""", "whole numbers")]
    [InlineData("""{"plan": [{"stress": 80, "units": 200}, {"stress": 90, "units": 200}]}""", "clashes")]
    [InlineData("""{"plan": [{"stress": 80, "stopTime": 9, "failures": 3}]}""", "stopTime, failures")]
    [InlineData("""{"plan": [{"stress": 80, "units": 9, "removals": [1, 1]}]}""", "does not add up")]
    [InlineData("""{"plan": [{"stress": 80, "inspections": [9, 3]}]}""", "field 'plan[0]'")]
    [InlineData("""{"plan": [{"stress": 80, "failures": 3, "stopAtLater": 9}]}""", "in a study")]
    public void A_mistake_is_named_with_its_file(string changes, string words)
    {
        var problem = JsonNode.Parse(File.ReadAllText(Checkout.File("data", "plans", "adhesive.json")))!;
        foreach (var (name, value) in JsonNode.Parse(changes)!.AsObject())
        {
            problem[name] = value?.DeepClone();
        }

        var error = Assert.Throws<InvalidInputException>(() => PlanFile.Parse(problem.ToJsonString(), "mine.json"));
        Assert.StartsWith("mine.json", error.Message, StringComparison.Ordinal);
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
    }
}
