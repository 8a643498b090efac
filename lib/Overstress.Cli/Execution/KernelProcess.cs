using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Execution;

/// <summary>
/// Executes notebooks in a second copy of this program. .NET cannot abort a thread, so only a process can be
/// stopped at a time limit, or lost to a stack overflow without the runner. It serves notebook after notebook,
/// because warming up the compiler costs seconds.
/// </summary>
internal sealed class KernelProcess : IDisposable
{
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(5);
    private Process? worker;
    private Task<string>? lastWords;

    /// <summary>Whether the cells after one that throws or does not compile still run. None runs after the kernel is lost.</summary>
    public bool ContinuesAfterErrors { get; init; }

    /// <summary>Starts this program with the runtime that runs it now, whether it is a tool, a build or under test.</summary>
    public static ProcessStartInfo ThisProgram(params string[] args)
    {
        var host = Path.Combine(
            RuntimeEnvironment.GetRuntimeDirectory(),
            "..",
            "..",
            "..",
            OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"
        );
        return new ProcessStartInfo(Path.GetFullPath(host), [typeof(KernelProcess).Assembly.Location, .. args])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
    }

    /// <summary>A copy of the notebook with the outputs of a fresh kernel, as far as the first cell that fails.</summary>
    public Notebook Execute(Notebook stored, string profile, TimeSpan cellLimit, Action<int, int> starting)
    {
        var notebook = stored.Copy();
        notebook.Profile = profile;
        var cells = notebook.CodeCells;
        var remedy = $"If it needs longer, raise profiles.{profile}.cellTimeLimitSeconds in environment.json.";
        foreach (var cell in cells)
        {
            cell.SetOutputs(null, []);
        }

        for (var index = 0; index < cells.Count; index++)
        {
            starting(index + 1, cells.Count);

            // Starting the kernel and its compiler does not count against the first cell's limit.
            var start =
                index > 0
                    ? []
                    : Ask(
                        new()
                        {
                            ["folder"] = notebook.Folder,
                            ["profile"] = profile,
                            ["code"] = "{ }",
                        },
                        StartLimit,
                        "Try again on a less busy machine."
                    );
            var outputs = start.Any(output => output.IsError)
                ? start
                : Ask(new() { ["code"] = cells[index].Source }, cellLimit, remedy);
            cells[index].SetOutputs(index + 1, outputs);
            if (outputs.Any(output => output.IsError) && (!ContinuesAfterErrors || worker is null))
            {
                break;
            }
        }

        return notebook;
    }

    public void Dispose()
    {
        worker?.Kill(entireProcessTree: true);
        worker?.WaitForExit();
        worker?.Dispose();
        worker = null;
    }

    private List<Output> Ask(JsonObject request, TimeSpan limit, string remedy)
    {
        if (worker is null)
        {
            // The runtime stops at vectors of 256 bits unless asked, and only a variable set before it starts can ask.
            var program = ThisProgram(KernelWorker.Name);
            program.Environment.TryAdd("DOTNET_MaxVectorTBitWidth", "512");
            worker = Process.Start(program)!;
            lastWords = worker.StandardError.ReadToEndAsync();
        }

        var process = worker;
        var reply = Task.Factory.StartNew(() => Exchange(process, request), TaskCreationOptions.LongRunning);
        var inTime = reply.Wait(limit);
        if (inTime && reply.Result is { } outputs)
        {
            return [.. JsonNode.Parse(outputs)!.AsArray().Select(output => new Output(output!.AsObject()))];
        }

        var cause = inTime
            ? $"ended the kernel's process. {(lastWords!.Wait(TimeSpan.FromSeconds(5)) ? lastWords.Result.Trim().Split('\n')[0] : "")}".Trim()
            : $"passed its time limit of {limit.TotalSeconds} s. {remedy}";
        Dispose();
        return [Output.Error(cause)];
    }

    private static string? Exchange(Process process, JsonObject request)
    {
        try
        {
            process.StandardInput.WriteLine(request.ToJsonString());
            while (process.StandardOutput.ReadLine() is { } line)
            {
                if (line.IndexOf(KernelWorker.ReplyMark, StringComparison.Ordinal) is >= 0 and var start)
                {
                    return line[(start + KernelWorker.ReplyMark.Length)..];
                }
            }

            return null;
        }
        catch (IOException)
        {
            return null;
        }
    }
}
