using System.CommandLine;

namespace Overstress.Cli.Fitting;

/// <summary>The options of <c>fit</c>, as its help lists them. <see cref="FitArguments"/> gives them meaning.</summary>
internal static class FitOptions
{
    public static Option[] All() => [.. OfTheModel(), .. OfTheAnswers(), .. OfTheFile()];

    private static Option[] OfTheModel() =>
        [
            Required(
                "--dist",
                "NAME",
                "The family: weibull, lognormal, loglogistic, exponential, inverse-weibull, pgw, ee, ge, ew, "
                    + "half-logistic or weibull-exponential. Several, or all, are ranked by AIC."
            ),
            Optional(
                "--link",
                "NAME[,NAME]",
                "How each stress acts: arrhenius, eyring, power or exponential. "
                    + "Without a law: factor, hazard or levels. Default: one sample."
            ),
            Optional("--use", "S[,S]", "The stress of normal use, at which answers are given."),
            Flag("--kelvin", "Temperatures are in kelvin, not Celsius."),
            Flag("--fahrenheit", "Temperatures are in degrees Fahrenheit, not Celsius."),
            Optional(
                "--step",
                "TIME:S,S",
                "The change times and the stress of each step, as 100:10,20 or 100,150:10,20,30. "
                    + "A time alone is a step from use to one unknown factor."
            ),
            Optional(
                "--fix",
                "NAME=VALUE",
                "Parameters to hold at known values, as shape=2 or shape=2,eV=0.7 (the activation energy)."
            ),
            Optional(
                "--estimator",
                "NAME",
                "What to maximise: likelihood, or spacings (their product), which needs exact failure times and "
                    + "one family, and gives no AIC, tests or Bayes intervals. Default: likelihood."
            ),
            Optional("--cause", "NAME", "Fit this cause alone. Default: any failure counts."),
            Flag("--by-cause", "Fit each cause, and lead with the life of the system, on which all of them act."),
        ];

    private static Option[] OfTheAnswers() =>
        [
            Optional("--life", "10,50", "The B-lives wanted, in percent failed. Default: 10,50."),
            Optional("--reliability", "TIME[,TIME]", "The times at which reliability is wanted."),
            Optional(
                "--intervals",
                "NAME[,NAME]",
                "The intervals wanted: wald, profile, bootstrap, bayes, or exact (no failures, and only the scale "
                    + "unknown). Default: wald, profile and the recommended one."
            ),
            Optional(
                "--prior",
                "NAME=LOW..HIGH",
                "What you believed before the test, each range 95% sure, as B10=1e4..1e8,eV=0.6..0.9. A name is a "
                    + "parameter, a B-life, eV, or a factor such as AF@120. The rest gets a weak prior. "
                    + "Adds Bayes intervals beside those from the data alone."
            ),
            Optional("--level", "0.95", "The level of every interval. Default: 0.95."),
            Flag("--one-sided", "Give lives and reliabilities a lower limit alone, at --level."),
            Optional(
                "--plan",
                "FILE.json",
                "How the test was run, as in a study file. It is checked, and the bootstrap replays it."
            ),
            Optional("--resamples", "N", "The resamples of the bootstrap. Default: 2000."),
            Optional("--seed", "N", "The seed of the bootstrap and of the chains. Default: 1."),
            Flag("--json", "Print one JSON object."),
            Optional(
                "--report",
                "FILE.html",
                "Also write the analysis, with charts, as one page that needs no network."
            ),
        ];

    private static Option[] OfTheFile() =>
        [
            Optional(
                "--layout",
                "NAME",
                "What a row is: units (one, or a count of them), readout (an inspection of the same units), "
                    + "inspected-once (an age, the units inspected and those failed) or wide (one life for each "
                    + "stress in the header). Default: recognised."
            ),
            Optional("--time", "COLUMN", "The column of times."),
            Optional("--status", "COLUMN", "The column in which 1 or true is a failure; none if every unit failed."),
            Optional("--censored", "COLUMN", "The column in which 1 or true is a unit still running."),
            Optional("--failed", "VALUE[,VALUE]", "The values of the status that mean a failure, if unusual."),
            Optional("--count", "COLUMN", "The column of the number of units in a row."),
            Optional("--stress", "COLUMN", "The column of the stress."),
            Optional("--stress2", "COLUMN", "The column of the second stress."),
            Optional("--removed", "COLUMN", "The column of the units withdrawn at a row's time."),
            Optional("--mode", "COLUMN", "The column of the cause of failure."),
            Optional("--lower", "COLUMN", "The column of the last inspection that found a unit working."),
            Optional("--upper", "COLUMN", "The column of the inspection that found it failed."),
            Optional(
                "--decimal-mark",
                "point|comma",
                "The decimal mark, where a number such as 1,234 could be read either way."
            ),
            Optional("--sheet", "NAME", "The sheet of a workbook with several tables."),
            Optional("--encoding", "NAME", "The encoding of a text file that is neither Unicode nor Windows-1252."),
        ];

    private static Option<bool> Flag(string name, string help) =>
        new(name) { Description = help, Arity = ArgumentArity.Zero };

    private static Option<string> Optional(string name, string valueName, string help) =>
        new(name) { Description = help, HelpName = valueName };

    private static Option<string> Required(string name, string valueName, string help) =>
        new(name)
        {
            Description = help,
            HelpName = valueName,
            Required = true,
        };
}
