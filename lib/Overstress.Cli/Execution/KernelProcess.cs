using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;

namespace Overstress.Cli.Execution;

/// <summary>
/// Executes notebooks in a second copy of this program. .NET cannot abort a thread, so only a process can be
/// stopped at a time limit, or lost to a stack overflow without the runner. It serves notebook after notebook,
/// because warming up the compiler costs seconds.
/// </summary>
internal sealed class KernelProcess : IDisposable
{
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(5);

    /// <summary>A cell's own child process can hold a dead worker's standard error open for any time.</summary>
    private static readonly TimeSpan CrashMessageLimit = TimeSpan.FromSeconds(5);

    private Dictionary<string, double> processorSeconds = [];
    private Process? worker;
    private Task<string>? workerErrors;

    /// <summary>
    /// Whether the cells after one that throws or does not compile still run. None runs after the kernel is lost.
    /// </summary>
    public bool ContinuesAfterErrors { get; init; }

    /// <summary>Makes <see cref="Execute"/> throw, even in the middle of a cell.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>What the cells of the last notebook cost.</summary>
    public CellCosts Costs => new(processorSeconds);

    /// <summary>
    /// Starts this program with the runtime that runs it now, whether it is a tool, a build or under test.
    /// </summary>
    public static ProcessStartInfo ThisProgram(params string[] args)
    {
        // The runtime lies in shared/Microsoft.NETCore.App/VERSION, below the folder of dotnet itself.
        var dotnetFolder = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..");
        var dotnet = Path.GetFullPath(Path.Combine(dotnetFolder, ExternalProgram.FileName("dotnet")));
        var program = typeof(KernelProcess).Assembly.Location;
        return new ProcessStartInfo(dotnet, [program, .. args])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
    }

    /// <summary>
    /// A copy of the notebook with the outputs of a fresh kernel, as far as the first cell that fails.
    /// Before each code cell, <paramref name="starting"/> is told its number among them.
    /// </summary>
    public Notebook Execute(Notebook stored, string profile, TimeSpan cellLimit, Action<int> starting)
    {
        var notebook = stored.Copy();
        notebook.Profile = profile;
        processorSeconds = [];
        var cells = notebook.CodeCells;
        foreach (var cell in cells)
        {
            cell.SetOutputs(executionCount: null, outputs: []);
        }

        var executionCount = 0;
        for (var number = 1; number <= cells.Count; number++)
        {
            var cell = cells[number - 1];
            starting(number);
            if (ExecutionTags.IsSkipped(cell))
            {
                continue;
            }

            executionCount++;

            // Starting the kernel and its compiler does not count against the first cell's limit.
            List<Output> outputs = executionCount == 1 ? StartKernel(notebook.Folder, profile) : [];
            if (!HasError(outputs))
            {
                outputs = RunCell(cell, profile, cellLimit);
            }

            cell.SetOutputs(executionCount, outputs);
            var canContinue = ContinuesAfterErrors && worker is not null;
            if (ExecutionTags.HasFailed(cell) && !canContinue)
            {
                break;
            }
        }

        return notebook;
    }

    public void Dispose() => StopWorker();

    private static bool HasError(List<Output> outputs) => outputs.Any(output => output.IsError);

    /// <summary>The worker's reply, or null if it ended without one.</summary>
    private static string? Exchange(Process process, JsonObject request)
    {
        try
        {
            process.StandardInput.WriteLine(request.ToJsonString());
            while (process.StandardOutput.ReadLine() is { } line)
            {
                var reply = KernelWorker.ReplyIn(line);
                if (reply is not null)
                {
                    return reply;
                }
            }

            return null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    private List<Output> StartKernel(string folder, string profile) =>
        Ask(KernelWorker.StartRequest(folder, profile), StartLimit, remedy: "Try again on a less busy machine.");

    private List<Output> RunCell(Cell cell, string profile, TimeSpan limit)
    {
        var remedy = $"If it needs longer, raise profiles.{profile}.cellTimeLimitSeconds in environment.json.";
        var before = WorkerSeconds();
        var outputs = Ask(KernelWorker.CellRequest(cell.Source), limit, remedy);
        processorSeconds[cell.Fingerprint] = Math.Max(0, WorkerSeconds() - before);
        return outputs;
    }

    /// <summary>The processor time that the worker has used, which other programs' load does not stretch.</summary>
    private double WorkerSeconds()
    {
        try
        {
            return worker?.TotalProcessorTime.TotalSeconds ?? 0;
        }
        catch (Exception problem) when (problem is InvalidOperationException or Win32Exception)
        {
            // It has ended, which the next request will report.
            return 0;
        }
    }

    /// <summary>The outputs that answer a request, or one error if the worker is too slow or ends.</summary>
    private List<Output> Ask(JsonObject request, TimeSpan limit, string remedy)
    {
        var process = worker ?? StartWorker();
        var reply = Task.Factory.StartNew(() => Exchange(process, request), TaskCreationOptions.LongRunning);
        if (!reply.Wait(limit, Cancellation))
        {
            StopWorker();
            return [Output.LostKernel($"passed its time limit of {limit.TotalSeconds} s. {remedy}")];
        }

        if (reply.Result is null)
        {
            var cause = $"ended the kernel's process. {CrashMessage()}".Trim();
            StopWorker();
            return [Output.LostKernel(cause)];
        }

        return KernelWorker.OutputsOf(reply.Result);
    }

    /// <summary>The first line that the worker wrote on standard error, such as "Stack overflow."</summary>
    private string CrashMessage()
    {
        if (!workerErrors!.Wait(CrashMessageLimit))
        {
            return "";
        }

        return workerErrors.Result.Trim().Split('\n')[0];
    }

    private Process StartWorker()
    {
        var program = ThisProgram(KernelWorker.Name);
        KernelRuntime.Tune(program.Environment);
        worker = Process.Start(program)!;
        workerErrors = worker.StandardError.ReadToEndAsync();
        return worker;
    }

    private void StopWorker()
    {
        if (worker is null)
        {
            return;
        }

        worker.Kill(entireProcessTree: true);
        worker.WaitForExit();
        worker.Dispose();
        worker = null;
    }
}
