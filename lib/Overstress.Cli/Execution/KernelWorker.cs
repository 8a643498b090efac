using System.Collections.Concurrent;
using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;
using Overstress.Interactive;

namespace Overstress.Cli.Execution;

/// <summary>
/// The hidden command that hosts kernels for <see cref="KernelProcess"/>: one JSON request a line on standard
/// input, and one reply a line on standard output.
/// </summary>
internal static class KernelWorker
{
    public const string Name = "kernel-worker";

    /// <summary>Sets a reply apart from whatever a cell's own child processes print.</summary>
    private const string ReplyMark = "\u001eoverstress:";

    public static Command Create()
    {
        var command = new Command(Name) { Hidden = true };
        command.SetAction(_ => Serve());
        return command;
    }

    /// <summary>Asks for a fresh kernel. The empty block that it runs makes it start its compiler.</summary>
    public static JsonObject StartRequest(string folder, string profile) =>
        new()
        {
            ["folder"] = folder,
            ["profile"] = profile,
            ["code"] = "{ }",
        };

    /// <summary>Asks the kernel that was started last to run a cell.</summary>
    public static JsonObject CellRequest(string code) => new() { ["code"] = code };

    /// <summary>The reply in a line that the worker printed, or null if the line holds none.</summary>
    public static string? ReplyIn(string line)
    {
        var start = line.IndexOf(ReplyMark, StringComparison.Ordinal);
        return start < 0 ? null : line[(start + ReplyMark.Length)..];
    }

    public static List<Output> OutputsOf(string reply)
    {
        var outputs = JsonNode.Parse(reply)!.AsArray();
        return outputs.Select(output => new Output(output!.AsObject())).ToList();
    }

    private static void Serve()
    {
        using var requests = new BlockingCollection<string>();
        using var replies = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };

        // A cell that reads the console must not take our requests.
        Console.SetIn(TextReader.Null);
        var listener = new Thread(() => Listen(requests)) { IsBackground = true };
        listener.Start();

        KernelSession? session = null;
        foreach (var line in requests.GetConsumingEnumerable())
        {
            var request = JsonNode.Parse(line)!;
            var folder = (string?)request["folder"];
            if (folder is not null)
            {
                session?.Dispose();
                PrepareForNotebook(folder, (string)request["profile"]!);
                session = new KernelSession();
            }

            var outputs = new CellOutputs();
            session!.Execute((string)request["code"]!, outputs);
            var reply = new JsonArray([.. outputs.ToList().Select(output => output.Json)]);
            replies.WriteLine(ReplyMark + reply.ToJsonString());
        }
    }

    // The input closes when the runner ends, however it ends. A cell that is still running must not outlive it.
    private static void Listen(BlockingCollection<string> requests)
    {
        using var input = new StreamReader(Console.OpenStandardInput());
        while (input.ReadLine() is { } line)
        {
            requests.Add(line);
        }

        Environment.Exit(ExitCodes.Done);
    }

    private static void PrepareForNotebook(string folder, string profile)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        Directory.SetCurrentDirectory(folder);
        Environment.SetEnvironmentVariable("OVERSTRESS_PROFILE", profile);
        Notebooks.Profile.Reset();
        Notebooks.Exercise.Reset();
    }
}
