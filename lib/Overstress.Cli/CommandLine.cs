using System.CommandLine;
using Overstress.Cli.Execution;
using Overstress.Cli.Fitting;
using Overstress.Cli.Running;
using Overstress.Cli.Simulating;
using Overstress.Cli.Teaching;

namespace Overstress.Cli;

/// <summary>The list of commands, and the one place where a user's mistake becomes a message and exit code 2.</summary>
internal static class CommandLine
{
    // Every command is built at every start, so Create must not touch the kernel or other heavy assemblies.
    // A RootCommand would take its name from the assembly, which is not what the user types.
    public static Command Commands() =>
        new("overstress", "Accelerated life testing under progressive censoring. Example: overstress new course")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            NewCommand.Create(),
            RunCommand.Create(),
            FitCommand.Create(),
            SimulateCommand.Create(),
            SimulateCommand.CreateMerge(),
            Kernels.KernelCommand.Create(),
            KernelWorker.Create(),
        };

    /// <summary>Runs a command. Its action finds the two writers in <see cref="ParseResult.InvocationConfiguration"/>.</summary>
    public static int Run(string[] args, TextWriter output, TextWriter error)
    {
        var parsed = Commands().Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            foreach (var mistake in parsed.Errors)
            {
                error.WriteLine($"error: {mistake.Message}");
            }

            var command =
                parsed.CommandResult == parsed.RootCommandResult ? "" : parsed.CommandResult.Command.Name + " ";
            error.WriteLine($"See 'overstress {command}--help'.");
            return ExitCodes.InvalidInput;
        }

        try
        {
            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = output,
                    Error = error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
        }
        catch (Exception problem) when (problem is InvalidInputException or IOException or UnauthorizedAccessException)
        {
            error.WriteLine($"error: {problem.Message}");
            return ExitCodes.InvalidInput;
        }
    }
}
