using System.CommandLine;

namespace Overstress.Cli.Fitting;

/// <summary>The command <c>fit</c>: it analyses a file, and writes what it found.</summary>
internal static class FitCommand
{
    public static Command Create()
    {
        var command = new Command(
            "fit",
            "Analyse a life test. Example: overstress fit test.csv --dist weibull --link arrhenius --use 50"
        );
        var file = new Argument<string>("FILE")
        {
            Description = "A CSV, TSV or Excel file with a row for each unit: its time, status and stress.",
        };
        command.Add(file);
        foreach (var option in FitOptions.All())
        {
            command.Add(option);
        }

        command.SetAction(parsed =>
        {
            var arguments = new FitArguments(parsed.GetRequiredValue(file), new GivenOptions(parsed));
            return Execute(arguments, parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
        });
        return command;
    }

    private static int Execute(FitArguments arguments, TextWriter output, TextWriter error)
    {
        var reportPath = arguments.ReportPath;
        if (reportPath is not null)
        {
            ReportFile.RequireFree(reportPath, arguments.Path);
        }

        var result = FitProgress.Showing(error, () => FitResult.Of(arguments));
        if (reportPath is not null)
        {
            Garbage.ReleaseIfLarge();
            ReportFile.Write(reportPath, arguments.Path, FitReport.Write(result));
        }

        output.WriteLine(arguments.WantsJson ? FitJson.Write(result) : FitSummary.Write(result));
        foreach (var warning in result.WarningsForAReader)
        {
            error.WriteLine($"warning: {warning}");
        }

        // The code goes with the status at the top of the JSON. The system and each cause have their own.
        return result.Analysis.Fit.Status == FitStatus.Estimated ? ExitCodes.Done : ExitCodes.NoEstimate;
    }
}
