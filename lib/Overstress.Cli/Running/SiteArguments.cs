using System.CommandLine;
using Overstress.Cli.Pages;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Running;

/// <summary>The arguments that <c>run</c> and <c>pages</c> share: which notebooks, and where their pages go.</summary>
internal sealed class SiteArguments
{
    public Argument<string[]> Notebooks { get; } =
        new("NOTEBOOK")
        {
            Description = "A file, a folder, or a unique part of a notebook's name. Default: all.",
            Arity = ArgumentArity.ZeroOrMore,
        };

    public Option<string> OutFolder { get; } =
        new("--out")
        {
            Description = "The folder for the pages and executed notebooks.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "out",
        };

    public Option<string> Katex { get; } =
        new("--katex")
        {
            Description = "Copy this KaTeX (npm package 'katex') beside the pages, so that formulas need no network.",
            HelpName = "DIR",
        };

    /// <summary>The rest of the site comes from the workspace of the first notebook.</summary>
    public static SiteSources SourcesAround(IReadOnlyList<string> notebooks)
    {
        var workspace = Workspace.Around(Path.GetDirectoryName(notebooks[0])!);
        return new SiteSources(Workspace.WithNeighbours(notebooks), workspace?.Root);
    }

    /// <summary>The names of the notebooks, once these arguments are found sound.</summary>
    public string[] CheckedNames(ParseResult parsed)
    {
        // The parser takes an option that it does not know for the name of a notebook.
        var names = parsed.GetValue(Notebooks) ?? [];
        var unknown = names.FirstOrDefault(name => name.StartsWith("--", StringComparison.Ordinal));
        if (unknown is not null)
        {
            var command = parsed.CommandResult.Command.Name;
            throw new InvalidInputException($"There is no option {unknown}. See 'overstress {command} --help'.");
        }

        if (names.Contains("") || parsed.GetValue(OutFolder) == "" || parsed.GetValue(Katex) == "")
        {
            throw new InvalidInputException("An argument is empty. Give a name or a path.");
        }

        return names;
    }
}
