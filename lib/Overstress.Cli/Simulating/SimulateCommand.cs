using System.CommandLine;
using System.Diagnostics;
using System.Globalization;

namespace Overstress.Cli.Simulating;

/// <summary>The commands <c>simulate</c> and <c>merge</c>.</summary>
internal static class SimulateCommand
{
    private const int MostShards = 100_000;

    public static Command Create()
    {
        var study = new Argument<string>("STUDY") { Description = "The study file, in JSON." };
        var output = new Option<string>("--out")
        {
            Description = "The folder for the parts and results.csv. Default: out/ and the study file's name.",
            HelpName = "DIR",
        };
        var shard = new Option<string>("--shard")
        {
            Description = "Run only part I of N, counting from 1. Join the parts with merge.",
            HelpName = "I/N",
        };
        var validate = new Option<bool>("--validate") { Description = "Check the study file, and run nothing." };
        var command = new Command(
            "simulate",
            "Run a simulation study, or resume one. Example: overstress simulate data/studies/step-stress.json --shard 1/4"
        )
        {
            study,
            output,
            shard,
            validate,
        };
        command.SetAction(parsed =>
        {
            var (path, part) = (
                parsed.GetRequiredValue(study),
                parsed.GetValue(shard) is { } text ? Shard(text) : ((int, int)?)null
            );
            var folder = parsed.GetValue(output) ?? Path.Combine("out", Path.GetFileNameWithoutExtension(path));
            var file = StudyFile.Read(path);
            if (parsed.GetValue(validate))
            {
                parsed.InvocationConfiguration.Output.WriteLine(
                    $"{path} is sound: {file.Study.Cells.Count} cells of {file.Study.Replications} replications."
                );
                return ExitCodes.Done;
            }

            return Simulate(file, folder, part, parsed.InvocationConfiguration);
        });
        return command;
    }

    public static Command CreateMerge()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder that holds every part." };
        var command = new Command(
            "merge",
            "Join the parts of a study into results.csv. Example: overstress merge out/step-stress"
        )
        {
            folder,
        };
        command.SetAction(parsed => Merge(parsed.GetRequiredValue(folder), parsed.InvocationConfiguration));
        return command;
    }

    private static (int Index, int Count) Shard(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out var index)
        && int.TryParse(second, CultureInfo.InvariantCulture, out var count)
        && index >= 1
        && index <= count
        && count <= MostShards
            ? (index, count)
            : throw new InvalidInputException(
                $"--shard: '{text}' is not a part. Write I/N with I from 1 to N, and N at most {MostShards}, as in 3/8."
            );

    private static int Simulate(
        StudyFile file,
        string folder,
        (int Index, int Count)? part,
        InvocationConfiguration console
    )
    {
        var parts = new StudyFolder(
            folder is "" ? throw new InvalidInputException("--out is empty. Give a folder.") : folder
        );
        if (!parts.HasParts && File.Exists(ResultsCsv.PathIn(folder)))
        {
            throw new InvalidInputException(
                $"{ResultsCsv.PathIn(folder)} is already there, and is not of this run. Choose another folder with --out."
            );
        }

        var (index, count) = part ?? (1, 1);
        var exitCode = Saving(console, () =>
            parts.Run(file, index, count, new Log(console.Error, $"part {index} of {count}"))
        );
        if (exitCode == ExitCodes.Done && part is not null)
        {
            console.Output.WriteLine(
                $"Part {index} of {count} is in {folder}. When all are, run: overstress merge \"{folder}\""
            );
        }

        return exitCode == ExitCodes.Done && part is null ? Merge(folder, console) : exitCode;
    }

    private static int Merge(string folder, InvocationConfiguration console)
    {
        var (result, warning) = new StudyFolder(folder).Merge();
        if (warning is not null)
        {
            console.Error.WriteLine($"warning: {warning}");
        }

        return Saving(console, () => console.Output.WriteLine(ResultsCsv.Write(result, folder)));
    }

    private static int Saving(InvocationConfiguration console, Action save)
    {
        try
        {
            save();
            return ExitCodes.Done;
        }
        catch (IOException problem)
        {
            console.Error.WriteLine(
                $"error: {problem.Message.TrimEnd('.')}. Finished work is saved. Mend the cause and run the same command again, which resumes."
            );
            return ExitCodes.Failed;
        }
    }

    /// <summary>A line now and then, as suits a batch job's log.</summary>
    private sealed class Log(TextWriter error, string name) : IProgress<double>
    {
        private readonly Stopwatch sinceLast = new();

        public void Report(double value)
        {
            if (!sinceLast.IsRunning || value == 1 || sinceLast.Elapsed.TotalSeconds > 10)
            {
                error.WriteLine(
                    FormattableString.Invariant(
                        $"{name}: {Math.Floor(100 * value)}% {(!sinceLast.IsRunning && value > 0 ? "already saved" : "done")}"
                    )
                );
                sinceLast.Restart();
            }
        }
    }
}
