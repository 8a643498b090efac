using System.CommandLine;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Teaching;

/// <summary>The arguments of <c>new</c>.</summary>
internal static class NewCommand
{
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
        var command = new Command(
            "new",
            "Write a workspace of notebooks and data to edit. Example: overstress new \"week 1\" --student"
        )
        {
            folder,
            student,
            from,
        };
        command.SetAction(parsed =>
        {
            var (target, origin) = (parsed.GetRequiredValue(folder), parsed.GetValue(from));
            if (string.IsNullOrWhiteSpace(target) || origin is "" || target.StartsWith('-'))
            {
                throw new InvalidInputException(
                    target.StartsWith('-')
                        ? $"There is no option {target}. See 'overstress new --help'."
                        : "An argument is empty. Give a path."
                );
            }

            if (origin is not null && !Directory.Exists(origin))
            {
                throw new InvalidInputException(
                    $"There is no folder {origin}. Give --from the folder that holds environment.json."
                );
            }

            var source = origin is null ? WorkspaceCopy.Shipped : Workspace.Containing(Path.GetFullPath(origin));
            if (source.Notebooks.Count == 0)
            {
                throw new InvalidInputException(
                    $"There are no notebooks in {source.Root}. {(origin is null ? "Install the tool again" : "Give --from a workspace")}."
                );
            }

            new WorkspaceCopy(source, parsed.GetValue(student)).WriteTo(target);
            parsed.InvocationConfiguration.Output.WriteLine(
                $"Wrote a workspace {(parsed.GetValue(student) ? "without" : "with")} solutions to {Path.GetFullPath(target)}. Go there and type 'overstress run', or read its README.md."
            );
            return ExitCodes.Done;
        });
        return command;
    }
}
