namespace Overstress.Tests;

/// <summary>The groups of a study file, and the bounds on the memory that a small file can ask for.</summary>
public class SchemeFileTests
{
    private const string Wald = """{ "method": "wald" }""";

    [Theory]
    [InlineData("""{ "units": 9, "stopAtEarlier": 1, "stopAtLater": 2 }""", "both stopAtEarlier and stopAtLater")]
    [InlineData("""{ "units": 9, "stopAtLater": 2, "minimumFailures": 1 }""", "minimumFailures': it goes only with")]
    [InlineData("""{ "units": 9, "finalTime": 2 }""", "finalTime': it goes only with removeOnlyUntil")]
    [InlineData("""{ "units": 9, "inspections": [2, 1] }""", "plan[0]': Time 2 of the scheme is 1")]
    [InlineData("""{ "units": 9, "inspections": [1], "failures": 2 }""", "failures': there is no such field")]
    [InlineData("""{ "units": 9, "inspection": [1] }""", "inspections, stopAtEarlier")]
    [InlineData("""{ "units": 0 }""", "plan[0].units")]
    public void A_mistake_names_its_field(string group, string words) => AssertRefused(words, $"[{group}]");

    [Fact]
    public void A_group_with_no_units_is_skipped()
    {
        var study = StudyOf(
            """[{ "stress": 1, "units": 0, "inspections": [5] }, { "units": 9, "inspections": [5] }]"""
        );
        Assert.Equal(9, Assert.Single(study.Cells[0].Plan.Groups).Scheme.Units);
    }

    [Fact]
    public void Reading_the_largest_plan_takes_little_memory()
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        StudyOf($"[{Groups(10, """ "groupSize": 2, "removeOnlyUntil": 1 """)}]");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5_000_000);
    }

    [Theory]
    [InlineData(""" "pattern": "first" """, "together they plan 110 million failures")]
    [InlineData(""" "stopAtEarlier": 1 """, "together they plan 110 million failures")]
    [InlineData(""" "stopTime": 1 """, "one test could have 110 million failures")]
    [InlineData(""" "failures": 1, "stopAtLater": 1 """, "one test could have 110 million failures")]
    public void Every_kind_of_group_counts_towards_the_size(string fields, string words)
    {
        var offset = """{ "units": 1, "failures": -1000000000 }""";
        AssertRefused(words, $"[{Groups(11, fields)}, {offset}]");
    }

    [Fact]
    public void Lists_that_multiply_are_bounded()
    {
        const string OneGroup = """[{ "units": 5 }]""";
        var causes = $""", "causes": [{Many(30, i => $"\"c{i}\"")}]""";
        var levels = $""", "link": "levels", "levels": [{Many(100, i => $"{i}")}]""";
        var steps = $$""", "steps": { "stresses": [{{Many(1000, i => $"{i}")}}] }""";
        var bootstraps = Many(3, i => $$"""{ "method": "percentile", "resamples": {{9_000_000 + i}} }""");
        var chains = Many(9, i => $$"""{ "method": "bayes", "sampler": { "chains": 20, "draws": {{900_000 + i}} } }""");

        AssertRefused("parameters, above the limit", OneGroup, model: causes + levels);
        AssertRefused("million terms", $"[{Groups(400, """ "failures": 1 """)}]", model: causes + steps);
        AssertRefused("one replication would hold", OneGroup, methods: bootstraps);
        AssertRefused("one replication would hold", OneGroup, methods: chains);
        AssertRefused("its results would have", OneGroup, methods: Many(1200, _ => Wald), cells: 1200);
    }

    internal static Study StudyOf(string plan, string model = "", string methods = Wald, int cells = 1)
    {
        var text = $$"""
            {
              "version": 1, "seed": 1, "replications": 1, "model": { "family": "weibull" {{model}} },
              "quantities": { "k": "shape" }, "truth": { "k": 2, "scale": 1 },
              "methods": [{{methods}}], "cells": [{{Many(cells, _ => "{ \"plan\": " + plan + " }")}}]
            }
            """;
        return StudyFile.Parse(text, "study.json").Study;
    }

    private static string Groups(int count, string fields) =>
        Many(count, stress => $$"""{ "stress": {{stress}}, "units": 10000000, {{fields}} }""");

    private static string Many(int count, Func<int, string> item) =>
        string.Join(", ", Enumerable.Range(0, count).Select(item));

    private static void AssertRefused(
        string words,
        string plan,
        string model = "",
        string methods = Wald,
        int cells = 1
    )
    {
        var error = Assert.Throws<InvalidInputException>(() => StudyOf(plan, model, methods, cells));
        Assert.Contains(words, error.Message);
    }
}
