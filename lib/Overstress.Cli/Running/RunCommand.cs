using System.CommandLine;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Running;

/// <summary>The arguments of <c>run</c>.</summary>
internal static class RunCommand
{
    public static Command Create()
    {
        var notebooks = new Argument<string[]>("NOTEBOOK")
        {
            Description = "A file, a folder, or a unique part of a notebook's name. Default: all.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var profile = new Option<string>("--profile")
        {
            Description = "Few replications, or as many as the papers used.",
            DefaultValueFactory = _ => "quick",
        }.AcceptOnlyFromAmong("quick", "paper");
        var output = new Option<string>("--out")
        {
            Description = "The folder for the pages and executed notebooks.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "out",
        };
        var check = new Option<bool>("--check")
        {
            Description = "Compare with the stored outputs of the profile, and exit 1 if they differ.",
            Arity = ArgumentArity.Zero,
        };
        var update = new Option<bool>("--update")
        {
            Description = "Rewrite the stored outputs of the profile.",
            Arity = ArgumentArity.Zero,
        };
        var grade = new Option<bool>("--grade")
        {
            Description =
                "Take the files or folders as students' submissions, and report which checks pass. A notebook is code, and runs with your rights.",
            Arity = ArgumentArity.Zero,
        };
        var katex = new Option<string>("--katex")
        {
            Description = "Copy this KaTeX (npm package 'katex') beside the pages, so that formulas need no network.",
            HelpName = "DIR",
        };
        var command = new Command(
            "run",
            "Execute notebooks and export them as pages. Example: overstress run 5 --profile paper --check"
        )
        {
            notebooks,
            profile,
            output,
            check,
            update,
            grade,
            katex,
        };
        command.SetAction(parsed =>
        {
            var names = parsed.GetValue(notebooks) ?? [];
            if (names.FirstOrDefault(name => name.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
            {
                throw new InvalidInputException($"There is no option {unknown}. See 'overstress run --help'.");
            }

            if (names.Append(parsed.GetValue(output)).Append(parsed.GetValue(katex)).Contains(""))
            {
                throw new InvalidInputException("An argument is empty. Give a name or a path.");
            }

            if (parsed.GetValue(check) && parsed.GetValue(update))
            {
                throw new InvalidInputException(
                    "--check compares with the stored outputs and --update replaces them. Give one of the two."
                );
            }

            if (parsed.GetValue(grade))
            {
                return parsed.GetValue(check) || parsed.GetValue(update)
                    ? throw new InvalidInputException(
                        "--grade leaves stored outputs alone. Give it without --check and --update."
                    )
                    : new Teaching.Grading(
                        Workspace.Containing(Environment.CurrentDirectory),
                        parsed.GetRequiredValue(profile),
                        parsed.InvocationConfiguration.Output,
                        parsed.InvocationConfiguration.Error
                    ).Execute(names, parsed.GetRequiredValue(output), parsed.GetValue(katex));
            }

            var run = new NotebookRun(parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error)
            {
                Profile = parsed.GetRequiredValue(profile),
                Check = parsed.GetValue(check),
                Update = parsed.GetValue(update),
            };
            return run.Execute(
                Workspace.Select(names, Environment.CurrentDirectory),
                parsed.GetRequiredValue(output),
                parsed.GetValue(katex)
            );
        });
        return command;
    }
}
