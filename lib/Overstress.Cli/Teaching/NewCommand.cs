using System.CommandLine;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Teaching;

/// <summary>The arguments and the messages of <c>new</c>.</summary>
internal static class NewCommand
{
    private const string Description =
        "Write a workspace of notebooks and data to edit. Example: overstress new \"week 1\" --student";

    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to write. No file in it is overwritten." };
        var student = new Option<bool>("--student")
        {
            Description = "Leave out the solutions to the exercises, and their outputs.",
            Arity = ArgumentArity.Zero,
        };
        var from = new Option<string>("--from")
        {
            Description = "Copy this workspace, with your edits. Default: the notebooks as shipped.",
            HelpName = "DIR",
        };
        var command = new Command("new", Description) { folder, student, from };
        command.SetAction(parsed =>
        {
            var console = parsed.InvocationConfiguration;
            return Write(parsed.GetRequiredValue(folder), parsed.GetValue(from), parsed.GetValue(student), console);
        });
        return command;
    }

    private static int Write(string target, string? origin, bool forStudents, InvocationConfiguration console)
    {
        if (target.StartsWith('-'))
        {
            throw new InvalidInputException($"There is no option {target}. See 'overstress new --help'.");
        }

        if (string.IsNullOrWhiteSpace(target) || origin == "")
        {
            throw new InvalidInputException("An argument is empty. Give a path.");
        }

        var source = origin is null ? WorkspaceCopy.Shipped : WorkspaceAt(origin);
        if (source.Notebooks.Count == 0)
        {
            var remedy = origin is null ? "Install the tool again" : "Give --from a workspace";
            throw new InvalidInputException($"There are no notebooks in {source.Root}. {remedy}.");
        }

        var copy = WorkspaceCopy.Of(source, forStudents);
        copy.WriteTo(target);
        foreach (var notebook in copy.SourceNotebooks)
        {
            StoredOutputs.WarnIfShortened(notebook, console.Error);
        }

        var contents = forStudents ? "without solutions" : "with solutions";
        console.Output.WriteLine(
            $"Wrote a workspace {contents} to {Path.GetFullPath(target)}. "
                + "Go there and type 'overstress pages', or read its README.md."
        );
        return ExitCodes.Done;
    }

    private static Workspace WorkspaceAt(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new InvalidInputException(
                $"There is no folder {folder}. Give --from the folder that holds environment.json."
            );
        }

        return Workspace.Containing(Path.GetFullPath(folder));
    }
}
