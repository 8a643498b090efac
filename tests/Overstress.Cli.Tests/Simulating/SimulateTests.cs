using System.Diagnostics;
using Overstress.Cli.Execution;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Simulating;

public sealed class SimulateTests : IDisposable
{
    private const string StudyText = """
        {
          "version": 1, "seed": 7, "replications": 200, // comments are allowed
          "model": { "family": "weibull", "link": "arrhenius", "use": 50 },
          "quantities": { "k": "shape", "B10": { "life": 10 }, "eV": { "activationEnergy": true } },
          "truth": { "k": 2, "B10": 5000, "eV": 0.7 },
          "methods": [{ "method": "log-wald", "level": 0.9 }, { "method": "percentile", "resamples": 40 }],
          "cells": [
            {
              "labels": { "plan": "a, \"b\"", "n": 10 },
              "plan": [
                { "stress": 80, "units": 5, "stopTime": 900 },
                { "stress": 120, "units": 5, "removals": [1, 0, 1] }
              ]
            },
            {
              "labels": { "plan": "c", "n": 20 }, "truth": { "k": 1 },
              "plan": [{ "stress": 80, "units": 10, "failures": 6, "pattern": "first" }, { "stress": 120, "units": 10 }]
            }
          ]
        }
        """;

    private readonly Sandbox box = new();

    public SimulateTests() => box.Write("study.json", StudyText);

    public void Dispose() => box.Dispose();

    [Fact]
    public void The_file_gives_the_numbers_of_the_same_study_in_code()
    {
        Simulate("one").Expect(0);
        var model = Family.Weibull.With(Acceleration.Arrhenius(50));
        var cell = new StudyCell(
            model.At(("shape", 2), (Quantity.Life(10), 5000), (Quantity.ActivationEnergy, 0.7)),
            new((80, Scheme.TypeI(5, 900)), (120, Scheme.Progressive(5, [1, 0, 1])))
        );
        var expected = new Study([cell], ["shape"], [StudyMethod.LogWald(0.9)], 200, 7).Run().Rows[0];

        var lines = box.Read("one/results.csv").Split('\n');
        Assert.StartsWith("\"plan\",\"n\",\"method\",\"quantity\",\"truth\",\"used\",\"noMaximum\"", lines[0]);
        var labels = "\"a, \"\"b\"\"\",10,\"log-Wald 90%\",\"k\"";
        var counts = $"{expected.Used},{expected.Unusable.NoMaximum},0,0,0";
        var mean = FormattableString.Invariant($"{expected.Mean.Value},{expected.Mean.Error}");
        Assert.StartsWith($"{labels},2,{counts},{mean},", lines[1]);
        Assert.InRange(expected.Unusable.NoMaximum, 1, 199);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(20)]
    public void Merged_parts_are_the_bytes_of_one_run(int shards)
    {
        Simulate("one").Expect(0);
        SimulateAll("many", shards);
        Assert.Empty(Run("merge", box.PathOf("many")).Expect(0).Error);
        Assert.Equal(box.Read("one/results.csv"), box.Read("many/results.csv"));
    }

    [Fact]
    public void Merge_names_every_missing_repeated_truncated_and_foreign_part()
    {
        SimulateAll("parts", 7);
        File.Move(box.PathOf("parts/1-of-7.part"), box.PathOf("parts/copy.txt"));
        File.Copy(box.PathOf("parts/2-of-7.part"), box.PathOf("parts/again.part"));
        Edit("parts/3-of-7.part", bytes => bytes[..^1]);
        Edit("parts/4-of-7.part", bytes => [.. bytes[..^100], (byte)~bytes[^100], .. bytes[^99..]]);
        Edit("parts/5-of-7.part", bytes => [.. "{\"format\":2"u8, .. bytes[11..]]);
        foreach (
            var (from, to, name) in new[] { ("\"seed\": 7", "\"seed\": 8", "seed"), ("\"k\": 2", "\"k\": 3", "other") }
        )
        {
            box.Write("study.json", StudyText.Replace(from, to, StringComparison.Ordinal));
            Simulate(name, "--shard", "6/7").Expect(0);
            File.Move(box.PathOf($"{name}/6-of-7.part"), box.PathOf($"parts/{name}.part"));
        }

        var error = Run("merge", box.PathOf("parts")).Expect(2).Error;
        Assert.All(
            [
                "(1-of-7.part) is missing",
                "2-of-7.part and again.part are both part 2",
                "3-of-7.part is truncated",
                "4-of-7.part is truncated or damaged",
                "5-of-7.part was made by version",
                "seed.part has the seed 8, not 7",
                "other.part is of another study",
            ],
            fault => Assert.Contains(fault, error)
        );
        Assert.False(File.Exists(box.PathOf("parts/results.csv")));
    }

    [Fact]
    public async Task A_mix_of_vector_widths_is_warned_of()
    {
        foreach (var (shard, bits) in new[] { ("1/2", "128"), ("2/2", "256") })
        {
            (
                await Finished.Overstress(
                    box.Root,
                    ["simulate", "study.json", "--out", "mix", "--shard", shard],
                    new Dictionary<string, string> { ["DOTNET_MaxVectorTBitWidth"] = bits }
                )
            ).Expect(0);
        }

        Assert.SkipUnless(System.Numerics.Vector<double>.Count > 2, "Needs a machine with two vector widths.");
        Assert.Contains(
            "2 doubles: 1-of-2.part; 4 doubles: 2-of-2.part",
            Run("merge", box.PathOf("mix")).Expect(0).Error
        );
    }

    [Fact]
    public async Task After_a_kill_the_same_command_resumes_to_the_same_result()
    {
        box.Replace("study.json", "\"replications\": 200", "\"replications\": 3000");
        Simulate("whole").Expect(0);
        using (
            var victim = Process.Start(
                KernelProcess.ThisProgram("simulate", box.PathOf("study.json"), "--out", box.PathOf("killed"))
            )!
        )
        {
            while (
                !victim.HasExited
                && new FileInfo(box.PathOf("killed/1-of-1.part")) is { Exists: false } or { Length: < 50_000 }
            )
            {
                await Task.Delay(2);
            }

            victim.Kill();
            await victim.WaitForExitAsync();
        }

        Assert.Contains("is truncated", Run("merge", box.PathOf("killed")).Expect(2).Error);
        Assert.Contains("already saved", Simulate("killed").Expect(0).Error);
        Assert.Equal(box.Read("whole/results.csv"), box.Read("killed/results.csv"));
    }

    [Fact]
    public void A_part_cut_at_any_byte_resumes_to_the_same_bytes()
    {
        Simulate("cut", "--shard", "1/7").Expect(0);
        var whole = File.ReadAllBytes(box.PathOf("cut/1-of-7.part"));
        foreach (
            var length in new[]
            {
                0,
                30,
                whole.IndexOf((byte)'\n'),
                whole.IndexOf((byte)'\n') + 1,
                whole.Length / 2,
                whole.Length - 1,
            }
        )
        {
            Edit("cut/1-of-7.part", bytes => bytes[..length]);
            Simulate("cut", "--shard", "1/7").Expect(0);
            Assert.Equal(whole, File.ReadAllBytes(box.PathOf("cut/1-of-7.part")));
        }
    }

    [Fact]
    public async Task After_a_full_disk_the_same_command_resumes_to_the_same_result()
    {
        // A small file system of the test's own, mounted where only its shell can see it.
        const string Script = """
            mkdir disk && mount -t tmpfs -o size=32k none disk || exit 77
            "$@"; [ $? = 1 ] || exit 9
            mount -o remount,size=4m disk && "$@" && cp disk/out/results.csv resumed.csv
            """;
        Assert.SkipUnless(File.Exists("/usr/bin/unshare"), "Needs a machine that lets a user mount a file system.");
        var program = KernelProcess.ThisProgram("simulate", "study.json", "--out", "disk/out");
        var run = await Finished.Run(
            new(
                "/usr/bin/unshare",
                ["--map-root-user", "--mount", "sh", "-c", Script, "sh", program.FileName, .. program.ArgumentList]
            ),
            box.Root
        );
        Assert.SkipWhen(
            run.ExitCode == 77 || run.Error.StartsWith("unshare:", StringComparison.Ordinal),
            "Needs a machine that lets a user mount a file system."
        );

        Assert.Contains("Finished work is saved", run.Expect(0).Error);
        Assert.Contains("already saved", run.Error);
        Simulate("roomy").Expect(0);
        Assert.Equal(box.Read("roomy/results.csv"), box.Read("resumed.csv"));
    }

    [Fact]
    public void Other_work_in_the_folder_is_never_overwritten()
    {
        box.Write("mine/results.csv", "mine");
        Assert.Contains("already there", Simulate("mine").Expect(2).Error);

        Simulate("run").Expect(0);
        box.Write("run/results.csv", "edited");
        Assert.Contains("may hold your changes", Simulate("run").Expect(2).Error);
        Assert.Contains("not of a split into 2", Simulate("run", "--shard", "1/2").Expect(2).Error);
        Simulate("split", "--shard", "1/2").Expect(0);
        Assert.Contains("as in --shard", Simulate("split").Expect(2).Error);
        Assert.Contains("--shard N/2", Run("merge", box.PathOf("split")).Expect(2).Error);
        box.Replace("study.json", "\"seed\": 7", "\"seed\": 8");
        Assert.Contains("has the seed 7, not 8", Simulate("run").Expect(2).Error);
        Assert.Equal("edited", box.Read("run/results.csv"));
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "field 'version'", "newer release")]
    [InlineData("\"seed\": 7,", "", "field 'seed': it is missing", "whole number")]
    [InlineData("\"replications\": 200", "\"replications\": 0.5", "field 'replications'", "from 1")]
    [InlineData("\"replications\"", "\"replicates\"", "field 'replicates'", "Choose from")]
    [InlineData("weibull", "rayleigh", "field 'model.family'", "Choose one of")]
    [InlineData("\"use\": 50", "\"use\": \"hot\"", "field 'model.use'", "a number")]
    [InlineData("\"k\": \"shape\"", "\"k\": \"beta\"", "field 'quantities.k'", "scale, slope, shape")]
    [InlineData("\"k\": 2, ", "", "field 'truth'", "Give one for each")]
    [InlineData("\"k\": 1 ", "\"k\": -1 ", "field 'cells[1].truth'", "above 0")]
    [InlineData("[1, 0, 1]", "[1, 0, 2]", "field 'cells[0].plan[1]'", "3 failures + 3 removals = 6")]
    [InlineData("\"stress\": 80, \"units\": 10", "\"units\": 10", "field 'cells[1].plan[0].stress'", "a number")]
    [InlineData("\"first\"", "\"early\"", "field 'cells[1].plan[0].pattern'", "first, last, middle, spread")]
    [InlineData("\"level\": 0.9", "\"level\": 90", "field 'methods[0].level'", "0.95")]
    [InlineData(
        "\"percentile\", \"resamples\": 40",
        "\"bayes\", \"prior\": { \"k\": { \"gamma\": [2, 1] } }",
        "field 'methods[1].prior'",
        "Give one for each"
    )]
    [InlineData("\"plan\": \"c\"", "\"plan\": \"=1+1\"", "field 'cells[1].labels.plan'", "spreadsheet")]
    [InlineData("\"cells\": [", "\"cells\": [[", "not valid JSON at line", "Correct")]
    public void A_mistake_is_named_before_any_work_starts(string text, string mistake, string field, string remedy)
    {
        box.Replace("study.json", text, mistake);
        var error = Simulate("never").Expect(2).Error;
        Assert.Contains(field, error);
        Assert.Contains(remedy, error);
        Assert.False(Directory.Exists(box.PathOf("never")));
    }

    private static Finished Run(params string[] args)
    {
        using StringWriter output = new(),
            error = new();
        return new(CommandLine.Run(args, output, error), output.ToString(), error.ToString());
    }

    private Finished Simulate(string folder, params string[] more) =>
        Run(["simulate", box.PathOf("study.json"), "--out", box.PathOf(folder), .. more]);

    private void SimulateAll(string folder, int shards) =>
        Assert.All(Enumerable.Range(1, shards).Reverse(), shard =>
            Simulate(folder, "--shard", $"{shard}/{shards}").Expect(0)
        );

    private void Edit(string name, Func<byte[], byte[]> change) =>
        File.WriteAllBytes(box.PathOf(name), change(File.ReadAllBytes(box.PathOf(name))));
}
