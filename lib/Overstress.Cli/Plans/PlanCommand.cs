using System.CommandLine;
using Overstress.Cli.Fitting;

namespace Overstress.Cli.Plans;

/// <summary>The command <c>plan</c>.</summary>
internal static class PlanCommand
{
    public static Command Create()
    {
        var path = new Argument<string>("FILE") { Description = "The problem file, in JSON." };
        var json = new Option<bool>("--json") { Description = "Print one JSON object instead of the summary." };
        var report = new Option<string>("--report")
        {
            Description = "Also write a page with charts, which needs no other file.",
            HelpName = "FILE.html",
        };
        var command = new Command(
            "plan",
            "Judge a plan for a test, or search for the best. Example: overstress plan data/plans/adhesive.json"
        )
        {
            path,
            json,
            report,
        };
        command.SetAction(parsed =>
            Execute(
                parsed.GetRequiredValue(path),
                parsed.GetValue(json),
                parsed.GetValue(report),
                parsed.InvocationConfiguration
            )
        );
        return command;
    }

    private static int Execute(string name, bool wantsJson, string? reportPath, InvocationConfiguration console)
    {
        if (reportPath is not null)
        {
            ReportFile.RequireFree(reportPath, name);
        }

        var file = PlanFile.Read(name);
        var plan = Solve(file, name);
        var simulation = plan.Simulate(file.Seed, file.Replications);
        if (reportPath is not null)
        {
            ReportFile.Write(reportPath, name, PlanReport.Write(Path.GetFileName(name), plan, simulation));
        }

        console.Output.WriteLine(wantsJson ? PlanJson.Of(plan, simulation) : PlanSummary.Write(plan, simulation));
        foreach (var warning in simulation.Warnings.Concat(plan.Warnings))
        {
            console.Error.WriteLine($"warning: {warning}");
        }

        return ExitCodes.Done;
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
