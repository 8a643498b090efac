using Overstress.Cli.Shell;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Simulating;

public sealed class MemoryTests : IDisposable
{
    private static readonly Dictionary<string, string> SmallHeap = new() { ["DOTNET_GCHeapHardLimit"] = "0x4000000" };

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData(1, ExitCodes.OutOfMemory, "The memory ran out; this process may use 64 MiB")]
    [InlineData(11, ExitCodes.InvalidInput, "110 million failures, above the limit of 100 million")]
    public async Task A_study_too_large_gets_a_message_and_an_exit_code(int groups, int exitCode, string message)
    {
        var plan = string.Join(", ", Enumerable.Repeat("""{ "units": 10000000 }""", groups));
        box.Write(
            "study.json",
            $$"""
            {
              "version": 1, "seed": 1, "replications": 1, "model": { "family": "weibull" },
              "quantities": { "k": "shape" }, "truth": { "k": 2, "scale": 1 },
              "methods": [{ "method": "wald" }], "cells": [{ "plan": [{{plan}}] }]
            }
            """
        );
        var run = await Finished.Overstress(box.Root, ["simulate", "study.json", "--out", "results"], SmallHeap);
        Assert.Contains(message, run.Expect(exitCode).Error);
    }
}
