using System.CommandLine;

namespace Overstress.Cli.Fitting;

/// <summary>The arguments of <c>fit</c>.</summary>
internal static class FitCommand
{
    private static readonly (string Flag, string Value, string Help)[] Options =
    [
        (
            "--dist",
            "NAME",
            "The family: weibull, lognormal, loglogistic, exponential, inverse-weibull, pgw, ee, ge, ew, half-logistic or weibull-exponential. Several, or all, are ranked by AIC."
        ),
        (
            "--link",
            "NAME[,NAME]",
            "How each stress acts: arrhenius, eyring, power or exponential. Without a law: factor, hazard or levels. Default: one sample."
        ),
        ("--use", "S[,S]", "The stress of normal use, at which answers are given."),
        ("--kelvin", "", "Temperatures are in kelvin, not Celsius."),
        (
            "--step",
            "TIME:S,S",
            "The change times and the stress of each step, as 100:10,20 or 100,150:10,20,30. A time alone is a step from use to one unknown factor."
        ),
        ("--fix", "NAME=VALUE", "Parameters to hold at known values, as shape=2."),
        ("--cause", "NAME", "Fit this cause alone. Default: any failure counts."),
        ("--by-cause", "", "Also fit each cause alone."),
        ("--life", "10,50", "The B-lives wanted, in percent failed. Default: 10,50."),
        ("--reliability", "TIME[,TIME]", "The times at which reliability is wanted."),
        (
            "--intervals",
            "wald,profile,bootstrap,bayes",
            "The intervals wanted. Default: wald, profile and the recommended one."
        ),
        ("--level", "0.95", "The level of every interval. Default: 0.95."),
        ("--resamples", "N", "The resamples of the bootstrap. Default: 2000."),
        ("--seed", "N", "The seed of the bootstrap and of the chains. Default: 1."),
        ("--json", "", "Print one JSON object."),
        ("--report", "FILE.html", "Also write the analysis, with charts, as one page that needs no network."),
        ("--time", "COLUMN", "The column of times."),
        ("--status", "COLUMN", "The column in which 1 or true is a failure; none if every unit failed."),
        ("--censored", "COLUMN", "The column in which 1 or true is a unit still running."),
        ("--failed", "VALUE[,VALUE]", "The values of the status that mean a failure, if unusual."),
        ("--count", "COLUMN", "The column of the number of units in a row."),
        ("--stress", "COLUMN", "The column of the stress."),
        ("--stress2", "COLUMN", "The column of the second stress."),
        ("--removed", "COLUMN", "The column of the units withdrawn at a row's time."),
        ("--mode", "COLUMN", "The column of the cause of failure."),
        ("--lower", "COLUMN", "The column of the last inspection that found a unit working."),
        ("--upper", "COLUMN", "The column of the inspection that found it failed."),
        ("--decimal-mark", "point|comma", "The decimal mark, where a number such as 1,234 could be read either way."),
        ("--sheet", "NAME", "The sheet of a workbook with several tables."),
        ("--encoding", "NAME", "The encoding of a text file that is neither Unicode nor Windows-1252."),
    ];

    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "A CSV, TSV or Excel file with a row for each unit: its time, status and stress.",
        };
        var command = new Command(
            "fit",
            "Analyse a life test. Example: overstress fit test.csv --dist weibull --link arrhenius --use 50"
        )
        {
            file,
        };
        foreach (var (flag, value, help) in Options)
        {
            command.Add(
                value is ""
                    ? new Option<bool>(flag) { Description = help, Arity = ArgumentArity.Zero }
                    : new Option<string>(flag)
                    {
                        Description = help,
                        HelpName = value,
                        Required = flag is "--dist",
                    }
            );
        }

        command.SetAction(parsed =>
            Execute(
                new(parsed.GetRequiredValue(file), parsed),
                parsed.InvocationConfiguration.Output,
                parsed.InvocationConfiguration.Error
            )
        );
        return command;
    }

    private static int Execute(FitArguments arguments, TextWriter output, TextWriter error)
    {
        var report = arguments.Text("--report");
        if (report is not null)
        {
            ReportFile.RequireFree(report, arguments.Path);
        }

        var result = FitResult.Of(arguments);
        if (report is not null)
        {
            ReportFile.Write(report, arguments.Path, FitReport.Write(result));
        }

        output.WriteLine(arguments.Has("--json") ? FitJson.Write(result) : FitSummary.Write(result));
        foreach (var warning in result.Warnings)
        {
            error.WriteLine($"warning: {warning}");
        }

        return result.Analysis.Fit.Status == FitStatus.Estimated ? ExitCodes.Done : ExitCodes.NoEstimate;
    }
}
