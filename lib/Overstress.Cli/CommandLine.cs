using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Overstress.Cli.Execution;
using Overstress.Cli.Fitting;
using Overstress.Cli.Kernels;
using Overstress.Cli.Plans;
using Overstress.Cli.Running;
using Overstress.Cli.Simulating;
using Overstress.Cli.Teaching;

namespace Overstress.Cli;

/// <summary>The list of commands, and the one place where a mistake or a lack of memory gets its message.</summary>
internal static class CommandLine
{
    // Every command is built at every start, so Create must not touch the kernel or other heavy assemblies.
    // A RootCommand would take its name from the assembly, which is not what the user types.
    public static Command Commands() =>
        new("overstress", "Accelerated life testing under progressive censoring. Example: overstress new course")
        {
            new HelpOption(),
            new VersionOption(),
            NewCommand.Create(),
            RunCommand.Create(),
            PagesCommand.Create(),
            FitCommand.Create(),
            PlanCommand.Create(),
            SimulateCommand.Create(),
            SimulateCommand.CreateMerge(),
            KernelCommand.Create(),
            KernelWorker.Create(),
        };

    /// <summary>
    /// Runs a command. Its action finds the two writers in <see cref="ParseResult.InvocationConfiguration"/>.
    /// </summary>
    public static int Run(string[] args, TextWriter output, TextWriter error)
    {
        // An argument that starts with @ is a name like any other, and not a file of more arguments.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = Commands().Parse(args, parsing);
        if (parsed.Action is ParseErrorAction)
        {
            ReportWrongUsage(parsed, error);
            return ExitCodes.InvalidInput;
        }

        var invocation = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        try
        {
            return parsed.Invoke(invocation);
        }
        catch (Exception problem) when (problem is InvalidInputException or IOException or UnauthorizedAccessException)
        {
            error.WriteLine($"error: {problem.Message}");
            return ExitCodes.InvalidInput;
        }
        catch (Exception problem) when (MemoryShortage.IsCauseOf(problem))
        {
            error.WriteLine($"error: {MemoryShortage.Explain(parsed.CommandResult.Command.Name)}");
            return ExitCodes.OutOfMemory;
        }
    }

    private static void ReportWrongUsage(ParseResult parsed, TextWriter error)
    {
        foreach (var mistake in parsed.Errors)
        {
            error.WriteLine($"error: {mistake.Message}");
        }

        var namesCommand = parsed.CommandResult != parsed.RootCommandResult;
        var command = namesCommand ? $"overstress {parsed.CommandResult.Command.Name}" : "overstress";
        error.WriteLine($"See '{command} --help'.");
    }
}
