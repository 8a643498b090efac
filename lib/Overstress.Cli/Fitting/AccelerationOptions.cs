namespace Overstress.Cli.Fitting;

/// <summary>The acceleration that <c>--link</c>, <c>--use</c>, <c>--step</c> and the scale of degrees describe.</summary>
internal sealed class AccelerationOptions(GivenOptions options)
{
    /// <summary>
    /// Each level other than use costs a parameter. With more than this, stress was measured and not set.
    /// </summary>
    private const int MostFactors = 50;

    private const int MostLevelsInAMessage = 10;

    /// <summary>The values of <c>--link</c> that name no law, but give each level a factor of its own.</summary>
    private static readonly string[] FactorKinds = ["factor", "hazard", "levels"];

    /// <summary>Which of those was given; null if <c>--link</c> is absent or names laws.</summary>
    private string? FactorKind
    {
        get
        {
            var name = options.Text("--link")?.Trim().ToLowerInvariant();
            return Array.Find(FactorKinds, kind => kind == name);
        }
    }

    /// <summary>The acceleration, or null if it must wait for the levels in the file.</summary>
    public Acceleration? BeforeReading()
    {
        var use = options.Values("--use", OptionText.Number);
        var steps = options.Value<StepOption?>("--step", StepOption.Parse, whenAbsent: null);
        var links = Links();
        if (links.Length == 0 && steps is not null)
        {
            return GivenOptions.Blaming("--step", () => FactorsInSteps(steps));
        }

        if (FactorKind is not null)
        {
            return null;
        }

        var law = Law(links, use ?? []);
        if (steps is null)
        {
            return law;
        }

        return GivenOptions.Blaming("--step", () => LawInSteps(law, steps));
    }

    /// <summary>The acceleration with a factor for each of these levels but that of use.</summary>
    public Acceleration Factors(IReadOnlyList<Stress> levels)
    {
        var use = UseLevel(levels);
        var others = levels.Where(level => level != use).ToArray();
        var isUseTested = others.Length < levels.Count;
        var hasOneFactor = FactorKind is "factor" or "hazard";
        var mostFactors = hasOneFactor ? 1 : MostFactors;
        if (!isUseTested || others.Length == 0 || others.Length > mostFactors)
        {
            var needed = hasOneFactor ? "two" : $"2 to {MostFactors + 1}";
            var verb = levels.Count == 1 ? "is" : "are";
            throw new InvalidInputException(
                $"--link {FactorKind ?? "levels"} needs {needed} stress levels, one of them the use stress {use}, "
                    + $"but there {verb} {levels.Count}: {string.Join(", ", levels.Take(MostLevelsInAMessage))}. "
                    + "Name the stress column with --stress and a tested level with --use, or choose another link."
            );
        }

        if (FactorKind is "hazard")
        {
            return Acceleration.HazardFactor(use.First, others[0].First);
        }

        return Acceleration.LevelByLevel([use, .. others]);
    }

    private static Acceleration Law(Link[] links, double[] use)
    {
        if (links.Length != use.Length || links.Length > 2)
        {
            throw new InvalidInputException(
                $"--link names {links.Length} links and --use gives {use.Length} stresses. "
                    + "Give one or two links with a use stress for each, as in --link arrhenius --use 50, "
                    + "or neither to fit one sample."
            );
        }

        return links.Length switch
        {
            0 => Acceleration.None,
            1 => GivenOptions.Blaming("--use", () => Acceleration.By(links[0], use[0])),
            _ => GivenOptions.Blaming("--use", () => Acceleration.By(links[0], links[1], new Stress(use[0], use[1]))),
        };
    }

    private static Acceleration LawInSteps(Acceleration law, StepOption steps)
    {
        var needsPairs = law.Links.Count == 2;
        if (steps.Stresses is null || steps.HasPairs != needsPairs)
        {
            var example = needsPairs ? "100:80/5,120/8" : "100:10,20";
            throw new InvalidInputException($"A link needs the stress of each step. Write it as {example}.");
        }

        return law.InSteps(steps.ChangeTimes, steps.Stresses);
    }

    private Acceleration FactorsInSteps(StepOption steps)
    {
        var stresses = steps.StressesOrLabels();
        var factors = Factors([.. stresses.Distinct()]);
        return factors.InSteps(steps.ChangeTimes, stresses);
    }

    /// <summary>The laws that <c>--link</c> names; none if it is absent or asks for factors.</summary>
    private Link[] Links()
    {
        var scale = Scale();
        Link[] links = [];
        if (FactorKind is null)
        {
            links = options.Values("--link", name => NamedLink(name, scale)) ?? [];
        }

        var hasThermalLink = links.Any(link => link.Unit is not null);
        if (scale != TemperatureScale.Celsius && !hasThermalLink)
        {
            var flag = scale == TemperatureScale.Kelvin ? "--kelvin" : "--fahrenheit";
            throw new InvalidInputException(
                $"{flag} applies only to the arrhenius and eyring links. Choose one with --link, or leave it out."
            );
        }

        return links;
    }

    private TemperatureScale Scale() =>
        (options.Has("--kelvin"), options.Has("--fahrenheit")) switch
        {
            (true, true) => throw new InvalidInputException(
                "--kelvin and --fahrenheit cannot both hold. Give the one that the file's temperatures are in."
            ),
            (true, false) => TemperatureScale.Kelvin,
            (false, true) => TemperatureScale.Fahrenheit,
            (false, false) => TemperatureScale.Celsius,
        };

    private static Link NamedLink(string name, TemperatureScale scale)
    {
        try
        {
            return Link.Named(name, scale);
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException(
                $"{error.Message} Or, on its own, one of: {string.Join(", ", FactorKinds)}.",
                error
            );
        }
    }

    /// <summary>
    /// The level that <c>--use</c> names, or else the first: the lowest in a file, or the first step.
    /// </summary>
    private Stress UseLevel(IReadOnlyList<Stress> levels)
    {
        var use = options.Values("--use", OptionText.Number);
        if (use is null)
        {
            return levels.Count > 0 ? levels[0] : default;
        }

        if (use.Length > 2)
        {
            throw new InvalidInputException(
                "--use gives more than two stresses. Give the level that stands for normal use."
            );
        }

        return use.Length == 2 ? new Stress(use[0], use[1]) : new Stress(use[0]);
    }
}
