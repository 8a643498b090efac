using System.Diagnostics;
using System.Text;

namespace Overstress.Cli.Shell;

/// <summary>Finds and runs the programs that some commands lean on: Chromium, Jupyter and the SDK.</summary>
internal static class ExternalProgram
{
    public static string FileName(string name) => OperatingSystem.IsWindows() ? name + ".exe" : name;

    /// <summary>The program's file in the first folder of PATH that has it, or null.</summary>
    public static string? OnPath(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.Combine(folder, FileName(name)))
            .FirstOrDefault(File.Exists);

    /// <summary>What the program printed on standard output.</summary>
    /// <exception cref="IOException">It did not start, failed, or passed the time limit.</exception>
    public static string Run(string program, IEnumerable<string> args, TimeSpan limit)
    {
        using var process = Start(program, args);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(limit))
        {
            process.Kill(entireProcessTree: true);
            throw new IOException($"{program} did not finish in {limit.TotalMinutes} minutes.");
        }

        return process.ExitCode == 0
            ? output.Result
            : throw new IOException(
                $"{program} ended with exit code {process.ExitCode}. {(error.Result.Trim() is { Length: > 0 } said ? said : output.Result.Trim())}".Trim()
            );
    }

    private static Process Start(string program, IEnumerable<string> args)
    {
        try
        {
            return Process.Start(
                new ProcessStartInfo(program, args)
                {
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                    StandardOutputEncoding = Encoding.UTF8,
                    Environment =
                    {
                        ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
                        ["DOTNET_NOLOGO"] = "1",
                        ["PYTHONIOENCODING"] = "utf-8",
                    },
                }
            )!;
        }
        catch (System.ComponentModel.Win32Exception problem)
        {
            throw new IOException($"{program} did not start: {problem.Message}", problem);
        }
    }
}
