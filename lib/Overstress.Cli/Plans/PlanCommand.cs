using System.CommandLine;

namespace Overstress.Cli.Plans;

/// <summary>The command <c>plan</c>.</summary>
internal static class PlanCommand
{
    public static Command Create()
    {
        var path = new Argument<string>("FILE") { Description = "The problem file, in JSON." };
        var json = new Option<bool>("--json") { Description = "Print one JSON object instead of the summary." };
        var command = new Command(
            "plan",
            "Judge a plan for a test, or search for the best. Example: overstress plan data/plans/adhesive.json"
        )
        {
            path,
            json,
        };
        command.SetAction(parsed =>
        {
            var name = parsed.GetRequiredValue(path);
            var plan = Solve(PlanFile.Read(name), name);
            var output = parsed.InvocationConfiguration.Output;
            output.WriteLine(parsed.GetValue(json) ? PlanJson.Of(plan) : plan.ToString());
            return ExitCodes.Done;
        });
        return command;
    }

    private static ChosenPlan Solve(PlanFile file, string name)
    {
        try
        {
            return file.Problem.Solve();
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{name}: {error.Message}", error);
        }
    }
}
