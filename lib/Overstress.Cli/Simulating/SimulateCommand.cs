using System.CommandLine;

namespace Overstress.Cli.Simulating;

/// <summary>The commands <c>simulate</c> and <c>merge</c>.</summary>
internal static class SimulateCommand
{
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
            "Run a simulation study, or resume one. "
                + "Example: overstress simulate data/studies/step-stress.json --shard 1/4"
        )
        {
            study,
            output,
            shard,
            validate,
        };
        var tableOptions = new TableOptions();
        tableOptions.AddTo(command);
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(study);
            var shardText = parsed.GetValue(shard);
            var part = shardText is null ? null : Shard.Parse(shardText);
            var folder = parsed.GetValue(output) ?? Path.Combine("out", Path.GetFileNameWithoutExtension(path));
            var table = tableOptions.Read(parsed);
            if (table is not null && part is not null)
            {
                throw new InvalidInputException("--table needs every part, and --shard runs one. Give it to merge.");
            }

            var file = StudyFile.Read(path);
            if (ResultsCsv.MisreadName(file.Study, path) is { } warning)
            {
                Warn(parsed.InvocationConfiguration, warning);
            }

            if (parsed.GetValue(validate))
            {
                parsed.InvocationConfiguration.Output.WriteLine($"{path} is sound: {SizeOf(file.Study)}.");
                return ExitCodes.Done;
            }

            return Simulate(file, folder, part, table, parsed.InvocationConfiguration);
        });
        return command;
    }

    public static Command CreateMerge()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder that holds every part." };
        var command = new Command(
            "merge",
            "Join the parts of a study into results.csv, and comparisons.csv if it has baselines. "
                + "Example: overstress merge out/step-stress"
        )
        {
            folder,
        };
        var tableOptions = new TableOptions();
        tableOptions.AddTo(command);
        command.SetAction(parsed =>
            Merge(parsed.GetRequiredValue(folder), tableOptions.Read(parsed), parsed.InvocationConfiguration)
        );
        return command;
    }

    private static string SizeOf(Study study)
    {
        var settings = study.Cells.Count == 1 ? "1 setting" : $"{study.Cells.Count} settings";
        return $"{settings} of {study.Replications} replications";
    }

    /// <summary>Runs one part or, if none is named, the whole study with its merge.</summary>
    private static int Simulate(
        StudyFile file,
        string folder,
        Shard? part,
        TableFile? table,
        InvocationConfiguration console
    )
    {
        if (folder == "")
        {
            throw new InvalidInputException("--out is empty. Give a folder.");
        }

        var parts = new StudyFolder(folder) { OnWarning = warning => Warn(console, warning) };
        var results = Array.Find(ResultsCsv.PathsIn(folder, file.Study), File.Exists);
        if (!parts.HasParts && results is not null)
        {
            throw new InvalidInputException(
                $"{results} is already there, and is not of this run. Choose another folder with --out."
            );
        }

        var shard = part ?? Shard.Whole;
        var log = new ProgressLog(console.Error, $"part {shard.Number} of {shard.Count}");
        var exitCode = Saving(console, () => parts.Run(file, shard.Number, shard.Count, log));
        if (exitCode != ExitCodes.Done)
        {
            return exitCode;
        }

        if (part is null)
        {
            return Merge(folder, table, console);
        }

        console.Output.WriteLine(
            $"Part {shard.Number} of {shard.Count} is in {folder}. When all are, run: overstress merge \"{folder}\""
        );
        return ExitCodes.Done;
    }

    private static int Merge(string folder, TableFile? table, InvocationConfiguration console)
    {
        var (result, warning) = new StudyFolder(folder).Merge();
        if (warning is not null)
        {
            Warn(console, warning);
        }

        return Saving(console, WriteResults);

        void WriteResults()
        {
            Array.ForEach(ResultsCsv.Write(result, folder), console.Output.WriteLine);
            if (table is not null)
            {
                table.Write(result);
                console.Output.WriteLine(table.FilePath);
            }
        }
    }

    private static void Warn(InvocationConfiguration console, string warnings)
    {
        foreach (var warning in warnings.Split('\n'))
        {
            console.Error.WriteLine($"warning: {warning}");
        }
    }

    /// <summary>Does work that writes files. A full disk is no mistake in the input, so its exit code is 1.</summary>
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
                $"error: {problem.Message.TrimEnd('.')}. Finished work is saved. "
                    + "Mend the cause and run the same command again, which resumes."
            );
            return ExitCodes.Failed;
        }
    }
}
