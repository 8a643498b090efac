using System.Globalization;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Simulating;

/// <summary>Study files with common random numbers and baselines.</summary>
public sealed class PairedStudyTests : IDisposable
{
    private const string Option = "\"commonRandomNumbers\": true,";
    private const string Baselines = """
        "baselines": [{ "labels": { "scheme": "I" } }, { "method": "Wald 95%" }],
        """;

    private const string StudyText = $$"""
        {
          "version": 1, "seed": 7, "replications": 120, {{Option}} {{Baselines}}
          "model": { "family": "weibull" },
          "quantities": { "k": "shape" },
          "truth": { "k": 2, "scale": 100 },
          "methods": [{ "method": "wald" }, { "method": "log-wald" }],
          "cells": [
            { "labels": { "n": 20, "scheme": "I" }, "plan": [{ "units": 20, "failures": 10 }] },
            { "labels": { "n": 30, "scheme": "I" }, "plan": [{ "units": 30, "failures": 10 }] },
            { "labels": { "scheme": "II", "n": 30 }, "plan": [{ "units": 30, "failures": 10, "pattern": "first" }] }
          ]
        }
        """;

    private readonly Sandbox box = new();

    public PairedStudyTests() => box.Write("study.json", StudyText);

    public void Dispose() => box.Dispose();

    [Fact]
    public void The_comparisons_are_those_of_the_same_rows_paired_in_code()
    {
        Assert.Contains("comparisons.csv", Simulate("one").Expect(0).Output);
        var rows = StudyFile.Read(box.PathOf("study.json")).Study.Run().Rows;
        var table = ReadTable("one/comparisons.csv");

        // Two methods of one cell against scheme I, and one method of three cells against Wald; each in two ways.
        Assert.Equal(2 * (2 + 3), table.Count);
        AssertRow(table[0], "30 II Wald 95% scheme = I difference", rows[4].Minus(rows[2]));
        AssertRow(table[3], "30 II log-Wald 95% scheme = I ratio", rows[5].Over(rows[3]));
        AssertRow(table[4], "20 I log-Wald 95% method = Wald 95% difference", rows[1].Minus(rows[0]));

        static void AssertRow(Dictionary<string, string> row, string name, PairedComparison expected)
        {
            Assert.Equal(name, $"{row["n"]} {row["scheme"]} {row["method"]} {row["baseline"]} {row["contrast"]}");
            Assert.Equal(("120", "1"), (row["used"], row["formatVersion"]));
            Assert.Equal(expected.MeanLength, Figure("meanLength"));
            Assert.Equal(expected.MedianLength, Figure("medianLength"));
            Assert.Equal(expected.AbsoluteBias, Figure("absoluteBias"));

            Simulated Figure(string column) => new(Number(column), Number(column + "Error"));
            double Number(string column) => double.Parse(row[column], CultureInfo.InvariantCulture);
        }
    }

    [Fact]
    public void Parts_that_were_cut_and_resumed_merge_to_the_bytes_of_one_run()
    {
        Simulate("one").Expect(0);
        foreach (var shard in new[] { "3/3", "1/3", "2/3" })
        {
            Simulate("many", "--shard", shard).Expect(0);
        }

        var part = box.PathOf("many/2-of-3.part");
        File.WriteAllBytes(part, File.ReadAllBytes(part)[..^100]);
        Simulate("many", "--shard", "2/3").Expect(0);
        Run("merge", box.PathOf("many")).Expect(0);

        Assert.Equal(box.Read("one/results.csv"), box.Read("many/results.csv"));
        Assert.Equal(box.Read("one/comparisons.csv"), box.Read("many/comparisons.csv"));
    }

    [Fact]
    public void Parts_with_and_without_the_option_neither_resume_nor_merge_together()
    {
        box.Replace("study.json", Baselines, "");
        Simulate("mixed", "--shard", "1/2").Expect(0);
        box.Replace("study.json", Option, "");
        Simulate("mixed", "--shard", "2/2").Expect(0);

        Assert.Contains("made with common random numbers", Simulate("mixed", "--shard", "1/2").Expect(2).Error);
        Assert.Contains("made without common random numbers", Run("merge", box.PathOf("mixed")).Expect(2).Error);
    }

    [Fact]
    public void Comparisons_that_are_not_of_this_run_are_never_overwritten()
    {
        box.Write("mine/comparisons.csv", "mine");
        Assert.Contains("comparisons.csv is already there", Simulate("mine").Expect(2).Error);

        Simulate("run").Expect(0);
        Simulate("run").Expect(0);
        box.Write("run/comparisons.csv", "edited");
        Assert.Contains("may hold your changes", Simulate("run").Expect(2).Error);
        Assert.Equal("edited", box.Read("run/comparisons.csv"));
    }

    [Fact]
    public void Results_with_no_error_for_a_full_coverage_are_corrected_by_a_merge()
    {
        box.Replace("study.json", "\"replications\": 120", "\"replications\": 3");
        box.Replace("study.json", Baselines, "");
        Simulate("old").Expect(0);
        var corrected = box.Read("old/results.csv");
        Assert.Contains(",1,0.25\n", corrected);
        box.Write("old/results.csv", corrected.Replace(",1,0.25\n", ",1,0\n"));

        Run("merge", box.PathOf("old")).Expect(0);

        Assert.Equal(corrected, box.Read("old/results.csv"));
        Assert.False(File.Exists(box.PathOf("old/comparisons.csv")));
    }

    [Theory]
    [InlineData(": true", ": \"yes\"", "'commonRandomNumbers'", "true or false")]
    [InlineData(": true", ": false", "'baselines'", "Add \"commonRandomNumbers\": true")]
    [InlineData("120", "20000000", "(the whole file)", "Split its settings")]
    [InlineData("{ \"scheme\": \"I\" }", "{ \"plan\": \"I\" }", "'baselines[0]'", "Choose one of: n, scheme")]
    [InlineData("{ \"scheme\": \"I\" }", "{ \"scheme\": \"V\" }", "'baselines[0]'", "Choose one of: I, II")]
    [InlineData("{ \"scheme\": \"I\" }", "{ \"scheme\": \"II\" }", "(n = 20, scheme = II)", "Add that setting")]
    [InlineData("{ \"scheme\": \"I\" }", "{ \"scheme\": [] }", "'baselines[0].labels.scheme'", "a number")]
    [InlineData("{ \"scheme\": \"I\" }", "{}", "'baselines[0]'", "labels, a method or both")]
    [InlineData("\"n\": 20", "\"n\": 30", "'baselines[0]'", "tells those apart")]
    [InlineData("\"n\":", "\"contrast\":", "'baselines'", "another name")]
    [InlineData("\"Wald 95%\"", "\"wald\"", "'baselines[1]'", "'Wald 95%', 'log-Wald 95%'")]
    [InlineData("\"method\": \"Wald 95%\"", "\"label\": \"n\"", "'baselines[1].label'", "labels, method")]
    [InlineData("\"method\": \"Wald 95%\"", "\"labels\": { \"scheme\": \"I\" }", "'baselines'", "twice")]
    [InlineData(", { \"method\": \"log-wald\" }", "", "'baselines[1]'", "no other row")]
    public void A_mistake_is_named_before_any_work_starts(string text, string mistake, string place, string remedy)
    {
        box.Write("study.json", StudyText.Replace(text, mistake));
        var error = Simulate("never").Expect(2).Error;
        Assert.Contains(place, error);
        Assert.Contains(remedy, error);
        Assert.False(Directory.Exists(box.PathOf("never")));
    }

    private static Finished Run(params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        return new(CommandLine.Run(args, output, error), output.ToString(), error.ToString());
    }

    private Finished Simulate(string folder, params string[] more) =>
        Run(["simulate", box.PathOf("study.json"), "--out", box.PathOf(folder), .. more]);

    private List<Dictionary<string, string>> ReadTable(string name)
    {
        var lines = File.ReadAllLines(box.PathOf(name)).Select(line => line.Replace("\"", "").Split(',')).ToList();
        return [.. lines.Skip(1).Select(row => lines[0].Zip(row).ToDictionary())];
    }
}
