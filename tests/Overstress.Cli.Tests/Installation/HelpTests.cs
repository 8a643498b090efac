using System.CommandLine;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Tests.Installation;

public sealed class HelpTests
{
    public static TheoryData<string> Commands => [.. Paths(CommandLine.Commands())];

    [Theory, MemberData(nameof(Commands))]
    public void Every_command_has_help_with_an_example_that_parses(string command)
    {
        using var output = new StringWriter();
        Assert.Equal(0, CommandLine.Run([.. command.Split(' ').Skip(1), "--help"], output, TextWriter.Null));

        var help = Markup.OneLine(output.ToString()).Split(" Usage: ");
        Assert.StartsWith(command, help[1]);
        Assert.Contains($"Example: {command}", help[0]);
        Assert.Empty(CommandLine.Commands().Parse(help[0].Split("Example: overstress ")[1]).Errors);
    }

    private static IEnumerable<string> Paths(Command command) =>
        command
            .Subcommands.Where(inner => !inner.Hidden)
            .SelectMany(Paths)
            .Select(path => $"{command.Name} {path}")
            .Prepend(command.Name);
}
