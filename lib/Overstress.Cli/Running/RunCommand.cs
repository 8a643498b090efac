using System.CommandLine;
using Overstress.Cli.Teaching;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Running;

/// <summary>The arguments of <c>run</c>.</summary>
internal sealed class RunCommand
{
    private readonly SiteArguments site = new();

    private readonly Option<string> profile = new Option<string>("--profile")
    {
        Description = "Shortened simulation studies for tests and edits, or the papers' full size.",
        DefaultValueFactory = _ => "quick",
    }.AcceptOnlyFromAmong("quick", "paper");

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

    public static Command Create() => new RunCommand().Define();

    private Command Define()
    {
        const string Description =
            "Execute notebooks and export them as pages. Example: overstress run --profile paper";
        var command = new Command("run", Description)
        {
            site.Notebooks,
            profile,
            site.OutFolder,
            check,
            update,
            grade,
            site.Katex,
        };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult parsed)
    {
        var names = site.CheckedNames(parsed);
        RefuseClashingFlags(parsed);
        return parsed.GetValue(grade) ? GradeSubmissions(parsed, names) : RunNotebooks(parsed, names);
    }

    private void RefuseClashingFlags(ParseResult parsed)
    {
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
        return grading.Execute(names, parsed.GetRequiredValue(site.OutFolder), parsed.GetValue(site.Katex));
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
        return run.Execute(paths, parsed.GetRequiredValue(site.OutFolder), parsed.GetValue(site.Katex));
    }
}
