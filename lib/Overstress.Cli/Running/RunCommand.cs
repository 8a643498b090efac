using System.CommandLine;
using Overstress.Cli.Teaching;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Running;

/// <summary>The arguments of <c>run</c>.</summary>
internal sealed class RunCommand
{
    private readonly Argument<string[]> notebooks = new("NOTEBOOK")
    {
        Description = "A file, a folder, or a unique part of a notebook's name. Default: all.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> profile = new Option<string>("--profile")
    {
        Description = "Few replications, or as many as the papers used.",
        DefaultValueFactory = _ => "quick",
    }.AcceptOnlyFromAmong("quick", "paper");

    private readonly Option<string> outFolder = new("--out")
    {
        Description = "The folder for the pages and executed notebooks.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "out",
    };

    private readonly Option<bool> check = new("--check")
    {
        Description = "Compare with the stored outputs of the profile, and exit 1 if they differ.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<bool> update = new("--update")
    {
        Description = "Rewrite the stored outputs of the profile.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<bool> grade = new("--grade")
    {
        Description =
            "Take the files or folders as students' submissions, and report which checks pass. "
            + "A notebook is code, and runs with your rights.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<string> katex = new("--katex")
    {
        Description = "Copy this KaTeX (npm package 'katex') beside the pages, so that formulas need no network.",
        HelpName = "DIR",
    };

    public static Command Create() => new RunCommand().Define();

    private Command Define()
    {
        const string Description =
            "Execute notebooks and export them as pages. Example: overstress run 5 --profile paper --check";
        var command = new Command("run", Description) { notebooks, profile, outFolder, check, update, grade, katex };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult parsed)
    {
        var names = parsed.GetValue(notebooks) ?? [];
        RefuseMistakes(parsed, names);
        return parsed.GetValue(grade) ? GradeSubmissions(parsed, names) : RunNotebooks(parsed, names);
    }

    private void RefuseMistakes(ParseResult parsed, string[] names)
    {
        // The parser takes an option that it does not know for the name of a notebook.
        var unknown = names.FirstOrDefault(name => name.StartsWith("--", StringComparison.Ordinal));
        if (unknown is not null)
        {
            throw new InvalidInputException($"There is no option {unknown}. See 'overstress run --help'.");
        }

        if (names.Contains("") || parsed.GetValue(outFolder) == "" || parsed.GetValue(katex) == "")
        {
            throw new InvalidInputException("An argument is empty. Give a name or a path.");
        }

        if (parsed.GetValue(check) && parsed.GetValue(update))
        {
            throw new InvalidInputException(
                "--check compares with the stored outputs and --update replaces them. Give one of the two."
            );
        }

        var usesStoredOutputs = parsed.GetValue(check) || parsed.GetValue(update);
        if (parsed.GetValue(grade) && usesStoredOutputs)
        {
            throw new InvalidInputException(
                "--grade leaves stored outputs alone. Give it without --check and --update."
            );
        }
    }

    private int GradeSubmissions(ParseResult parsed, string[] names)
    {
        var console = parsed.InvocationConfiguration;
        var workspace = Workspace.Containing(Environment.CurrentDirectory);
        var grading = new Grading(workspace, parsed.GetRequiredValue(profile), console.Output, console.Error);
        return grading.Execute(names, parsed.GetRequiredValue(outFolder), parsed.GetValue(katex));
    }

    private int RunNotebooks(ParseResult parsed, string[] names)
    {
        var console = parsed.InvocationConfiguration;
        var run = new NotebookRun(console.Output, console.Error)
        {
            Profile = parsed.GetRequiredValue(profile),
            Check = parsed.GetValue(check),
            Update = parsed.GetValue(update),
        };
        var paths = Workspace.Select(names, Environment.CurrentDirectory);
        return run.Execute(paths, parsed.GetRequiredValue(outFolder), parsed.GetValue(katex));
    }
}
