using System.Diagnostics;
using Overstress.Cli.Execution;

namespace Overstress.Cli.Tests.Harness;

/// <summary>What a program printed, and how it ended.</summary>
public sealed record Finished(int ExitCode, string Output, string Error)
{
    /// <summary>No AVX2, one core and a German locale, all at once.</summary>
    public static IReadOnlyDictionary<string, string> OtherMachine { get; } =
        new Dictionary<string, string>
        {
            ["DOTNET_EnableAVX2"] = "0",
            ["DOTNET_PROCESSOR_COUNT"] = "1",
            ["LC_ALL"] = "de_DE.UTF-8",
        };

    public static Task<Finished> Overstress(
        string folder,
        string[] args,
        IReadOnlyDictionary<string, string>? variables = null
    ) => Run(KernelProcess.ThisProgram(args), folder, variables);

    public static async Task<Finished> Run(
        ProcessStartInfo program,
        string folder,
        IReadOnlyDictionary<string, string>? variables = null
    )
    {
        (program.WorkingDirectory, program.RedirectStandardOutput, program.RedirectStandardError) = (
            folder,
            true,
            true
        );
        foreach (var (name, value) in variables ?? new Dictionary<string, string>())
        {
            program.Environment[name] = value;
        }

        using var process = Process.Start(program)!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(20));
        using var giveUp = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, await output, await error);
    }

    public Finished Expect(int exitCode)
    {
        Assert.True(ExitCode == exitCode, $"Expected exit code {exitCode}, not {ExitCode}.\n{Output}\n{Error}");
        Assert.DoesNotContain("\n   at ", Error);
        return this;
    }
}
