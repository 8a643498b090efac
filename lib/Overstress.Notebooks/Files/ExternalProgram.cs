using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Overstress.Notebooks;

/// <summary>Finds and runs the programs that we lean on: Chromium, Jupyter and the SDK.</summary>
internal static class ExternalProgram
{
    public static string FileName(string name) => OperatingSystem.IsWindows() ? name + ".exe" : name;

    /// <summary>The program's file in the first folder of PATH that has it, or null.</summary>
    public static string? OnPath(string name)
    {
        var searchPath = Environment.GetEnvironmentVariable("PATH") ?? "";
        var folders = searchPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return folders.Select(folder => Path.Combine(folder, FileName(name))).FirstOrDefault(File.Exists);
    }

    /// <summary>What the program printed on standard output.</summary>
    /// <exception cref="IOException">It did not start, failed, or passed the time limit.</exception>
    public static string Run(
        string program,
        IEnumerable<string> args,
        TimeSpan limit,
        Dictionary<string, string>? variables = null
    )
    {
        using var process = Start(program, args, variables ?? []);

        // Both streams are read while it runs, since a program stalls when either is full.
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(limit))
        {
            process.Kill(entireProcessTree: true);
            throw new IOException($"{program} did not finish in {limit.TotalMinutes} minutes.");
        }

        if (process.ExitCode != 0)
        {
            var complaint = string.IsNullOrWhiteSpace(error.Result) ? output.Result : error.Result;
            throw new IOException($"{program} ended with exit code {process.ExitCode}. {complaint.Trim()}".Trim());
        }

        return output.Result;
    }

    private static Process Start(string program, IEnumerable<string> args, Dictionary<string, string> variables)
    {
        var start = new ProcessStartInfo(program, args)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        start.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["PYTHONIOENCODING"] = "utf-8";
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception problem)
        {
            throw new IOException($"{program} did not start: {problem.Message}", problem);
        }
    }
}
