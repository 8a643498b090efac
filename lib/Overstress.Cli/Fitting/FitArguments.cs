namespace Overstress.Cli.Fitting;

/// <summary>What the options of <c>fit</c> mean. Each mistake names its option.</summary>
internal sealed class FitArguments(string path, GivenOptions options)
{
    /// <summary>With fewer, only a resample or two lies beyond each limit of a 95% interval.</summary>
    private const int LeastResamples = 100;

    private const int MostResamples = 1_000_000;

    /// <summary>The file of data.</summary>
    public string Path => path;

    /// <summary>Where to write the report; null if none is wanted.</summary>
    public string? ReportPath => options.Text("--report");

    /// <summary>The one cause to fit, as it was typed; null if any failure counts.</summary>
    public string? Cause => options.Text("--cause");

    public bool WantsEachCause => options.Has("--by-cause");

    public bool WantsJson => options.Has("--json");

    public PriorOption Prior(LifeTest test) => new(options.Text("--prior"), test);

    public Family[] Families()
    {
        // The parser has seen to it that --dist is there.
        if (options.Text("--dist")!.Trim().Equals("all", StringComparison.OrdinalIgnoreCase))
        {
            return [.. Family.All];
        }

        return [.. options.Values("--dist", Family.Named)!.Distinct()];
    }

    /// <summary>The estimator. With spacings, an option that needs the likelihood is refused.</summary>
    public Estimator Estimator()
    {
        var estimator = GivenChoice<Estimator>("--estimator") ?? Overstress.Estimator.Likelihood;
        if (estimator == Overstress.Estimator.Spacings && WhatNeedsTheLikelihood() is { } need)
        {
            throw new InvalidInputException($"--estimator: {need}, or leave out --estimator spacings.");
        }

        return estimator;
    }

    public Questions Questions()
    {
        var defaults = new Questions();
        return new Questions
        {
            Percents = options.Values("--life", ParsePercent) ?? defaults.Percents,
            Times = options.Values("--reliability", ParseTime) ?? defaults.Times,
            Intervals = options.Values("--intervals", OptionText.Choice<IntervalMethod>),
            Level = options.Value("--level", ParseLevel, defaults.Level),
            OneSided = options.Has("--one-sided"),
            Seed = options.Value("--seed", OptionText.WholeNumber, defaults.Seed),
            Resamples = options.Value("--resamples", ParseResamples, defaults.Resamples),
        };
    }

    /// <summary>The file, and the acceleration, which may depend on the levels found in it.</summary>
    public (LifeFile File, Acceleration Acceleration) Read()
    {
        var accelerationOptions = new AccelerationOptions(options);
        var acceleration = accelerationOptions.BeforeReading();
        var file = LifeFile.Read(path, ReadOptions(acceleration));
        acceleration ??= accelerationOptions.Factors(file.Test.Stresses);
        if (options.Text("--plan") is { } planPath)
        {
            file = GivenOptions.Blaming("--plan", () => file.WithPlan(TestPlan.Read(planPath)));
        }

        return (file, acceleration);
    }

    /// <summary>The model of each family, with the parameters of <c>--fix</c> held.</summary>
    public LifeModel[] Models(Family[] families, Acceleration acceleration) =>
        GivenOptions.Blaming("--fix", () =>
            Array.ConvertAll(families, family =>
                FixOption.Apply(family.With(acceleration), options.Text("--fix"), families)
            )
        );

    /// <summary>Each model for every cause, with the values that <c>--fix</c> holds for one cause alone.</summary>
    public LifeModel[] ModelsOfCauses(LifeModel[] models, IReadOnlyList<string> causes) =>
        GivenOptions.Blaming("--fix", () =>
            Array.ConvertAll(models, model => FixOption.ForEachCause(model, causes, options.Text("--fix"), Families()))
        );

    /// <summary>Whether <c>--fix</c> holds a value for one cause alone.</summary>
    public bool HoldsValuesOfCauses(LifeModel model) => FirstValueOfACause(model) is not null;

    /// <summary>Only a fit that tells the causes apart can hold a value for one of them.</summary>
    public void RequireCausesForTheirValues(LifeModel model, int causeCount)
    {
        var pair = FirstValueOfACause(model);
        var separatesCauses = Cause is not null || (WantsEachCause && causeCount > 1);
        if (pair is not null && !separatesCauses)
        {
            var names = string.Join(", ", model.Parameters.Select(parameter => parameter.Name));
            throw new InvalidInputException(
                $"--fix: '{pair}' holds a value for one of several causes, which needs --by-cause or --cause. "
                    + $"Otherwise choose one of: {names}."
            );
        }
    }

    /// <summary>The first option that has no meaning with spacings, and what to do; null if there is none.</summary>
    private string? WhatNeedsTheLikelihood()
    {
        if (Families().Length > 1)
        {
            return "spacings give no AIC to rank families by. Name one family with --dist";
        }

        if (Cause is not null || WantsEachCause)
        {
            var option = WantsEachCause ? "--by-cause" : "--cause";
            return $"spacings are not defined for competing causes. Leave out {option}";
        }

        if (options.Text("--prior") is not null)
        {
            return "a prior is combined with the likelihood, and not with spacings. Leave out --prior";
        }

        var wantsBayes = Questions().Intervals?.Contains(IntervalMethod.Bayes) == true;
        return wantsBayes ? "Bayes intervals come from the likelihood. Take bayes out of --intervals" : null;
    }

    private string? FirstValueOfACause(LifeModel model) =>
        options.Text("--fix")?.Split(',').FirstOrDefault(each => FixOption.NamesACause(each, model));

    private static double ParsePercent(string text)
    {
        var percent = OptionText.Number(text);

        // The quantity refuses an impossible value. Made here, its complaint names the option.
        _ = Quantity.Life(percent);
        return percent;
    }

    private static double ParseTime(string text)
    {
        var time = OptionText.Number(text);

        // The quantity refuses an impossible value. Made here, its complaint names the option.
        _ = Quantity.Reliability(time);
        return time;
    }

    private double ParseLevel(string text)
    {
        var level = OptionText.Number(text);
        if (level <= 0 || level >= 1)
        {
            throw new InvalidInputException($"{text} is not between 0 and 1. Write 0.95 for 95%.");
        }

        if (options.Has("--one-sided") && level <= 0.5)
        {
            throw new InvalidInputException(
                $"A lower limit at {text} is wrong at least as often as right. "
                    + "With --one-sided give a level above 0.5, such as 0.9."
            );
        }

        return level;
    }

    private static int ParseResamples(string text) =>
        OptionText.WholeNumberBetween(text, LeastResamples, MostResamples);

    private ReadOptions ReadOptions(Acceleration? acceleration) =>
        new()
        {
            Layout = GivenChoice<FileLayout>("--layout"),
            Time = options.Text("--time"),
            Status = options.Text("--status"),
            Censored = options.Text("--censored"),
            Failed = options.Values("--failed", text => text) ?? [],
            Count = options.Text("--count"),
            Stress = options.Text("--stress"),
            Stress2 = options.Text("--stress2"),
            Removed = options.Text("--removed"),
            Mode = options.Text("--mode"),
            Lower = options.Text("--lower"),
            Upper = options.Text("--upper"),
            DecimalMark = GivenChoice<DecimalMark>("--decimal-mark"),
            Sheet = options.Text("--sheet"),
            Encoding = options.Text("--encoding"),
            Acceleration = acceleration,
        };

    private T? GivenChoice<T>(string option)
        where T : struct, Enum => options.Value<T?>(option, text => OptionText.Choice<T>(text), whenAbsent: null);
}
