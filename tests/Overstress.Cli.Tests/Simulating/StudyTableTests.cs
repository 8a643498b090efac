using Overstress.Cli.Tests.Harness;
using Overstress.Notebooks;

namespace Overstress.Cli.Tests.Simulating;

/// <summary>The option <c>--table</c>, and the names that a table of results can hold.</summary>
public sealed class StudyTableTests : IDisposable
{
    private const string StudyText = """
        {
          "version": 1, "seed": 7, "replications": 40,
          "model": { "family": "weibull" },
          "quantities": { "β": "shape" },
          "truth": { "β": 2, "scale": 1 },
          "methods": [{ "method": "wald", "name": "W|1" }, { "method": "log-wald" }],
          "cells": [
            { "labels": { "oven": "cold", "n": 10 }, "plan": [{ "units": 10 }] },
            { "labels": { "oven": "hot", "n": 12345 }, "plan": [{ "units": 20 }] }
          ]
        }
        """;

    private readonly Sandbox box = new();

    public StudyTableTests() => box.Write("study.json", StudyText);

    private StudyResult Result =>
        StudyFile.Read(box.PathOf("study.json")).Study.Run(null, TestContext.Current.CancellationToken);

    public void Dispose() => box.Dispose();

    [Fact]
    public void Simulate_writes_the_table_that_code_would_and_writes_it_again_with_other_measures()
    {
        var path = box.PathOf("paper/table.tex");
        Assert.Contains(path, Simulate("--table", path).Expect(0).Output);
        Assert.Equal(Result.ToTable("Simulation study").ToLatex(), File.ReadAllText(path));
        Assert.Contains(@"{W\textbar{}1}", File.ReadAllText(path));
        Assert.Contains("hot & 12345 &", File.ReadAllText(path));

        Simulate("--table", path, "--measures", "median, MSE", "--caption", "Mine").Expect(0);
        Assert.Equal(Result.ToTable("Mine", "median", "mse").ToLatex(), File.ReadAllText(path));
    }

    [Fact]
    public void Merge_writes_it_from_the_parts()
    {
        Simulate("--shard", "1/2").Expect(0);
        Simulate("--shard", "2/2").Expect(0);
        Run("merge", box.PathOf("out"), "--table", box.PathOf("table.csv")).Expect(0);
        Assert.Equal(Result.ToTable("").ToCsv(), box.Read("table.csv"));
    }

    [Fact]
    public void The_table_never_takes_the_place_of_the_results()
    {
        Simulate("--table", box.PathOf("out/results.csv")).Expect(2);
        Assert.Contains("coverageError", box.Read("out/results.csv"));
    }

    [Theory]
    [InlineData("mine.tex", "may hold your work")]
    [InlineData("table.pdf", ".tex or a .csv")]
    [InlineData("table.tex", "Choose from: mean", "--measures", "bias,rmse")]
    [InlineData("table.tex", "Give it to merge", "--shard", "1/2")]
    public void A_table_that_cannot_be_written_is_refused_before_any_work(
        string name,
        string remedy,
        params string[] more
    )
    {
        box.Write("mine.tex", "my work");
        Assert.Contains(remedy, Simulate(["--table", box.PathOf(name), .. more]).Expect(2).Error);
        Assert.False(Directory.Exists(box.PathOf("out")));
        Assert.Equal("my work", box.Read("mine.tex"));
    }

    [Theory]
    [InlineData("cold", "-40 °C", "'−40 °C'", 2)]
    [InlineData("cold", "NA", "field 'cells': R and pandas", 0)]
    [InlineData("W|1", "NA", "field 'methods': R and pandas", 0)]
    public void A_name_that_other_programs_would_misread_is_pointed_out(
        string name,
        string misread,
        string remedy,
        int exit
    )
    {
        box.Replace("study.json", name, misread);
        Assert.Contains(remedy, Simulate("--validate").Expect(exit).Error);
    }

    [Fact]
    public void A_label_may_start_with_a_true_minus_sign()
    {
        box.Replace("study.json", "cold", "−40 °C");
        Assert.Contains("2 settings of 40 replications", Simulate("--validate").Expect(0).Output);
    }

    private static Finished Run(params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        return new(CommandLine.Run(args, output, error), output.ToString(), error.ToString());
    }

    private Finished Simulate(params string[] more) =>
        Run(["simulate", box.PathOf("study.json"), "--out", box.PathOf("out"), .. more]);
}
