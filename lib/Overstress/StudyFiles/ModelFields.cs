namespace Overstress;

/// <summary>The model of one cell of a study file. The cell's own fields replace those that all cells share.</summary>
internal sealed class ModelFields(Field own, Field shared)
{
    private static readonly string[] Names =
    [
        "family",
        "link",
        "use",
        "levels",
        "kelvin",
        "fahrenheit",
        "steps",
        "fix",
        "causes",
    ];

    private Field this[string name] => own[name].Or(shared[name]);

    /// <param name="withSteps">False to leave the steps to the caller, as where their times may be open.</param>
    public LifeModel Read(bool withSteps = true)
    {
        RefuseUnknownFields(shared);
        RefuseUnknownFields(own);

        var acceleration = this["link"].Blaming(ReadAcceleration);
        RefuseUnusedFields(acceleration);
        acceleration = withSteps ? WithSteps(acceleration) : acceleration;

        var family = this["family"];
        var model = family.Blaming(() => Family.Named(family.Text).With(acceleration));
        model = WithCauses(model);
        return WithFixedParameters(model);
    }

    private static void RefuseUnknownFields(Field model)
    {
        if (model.IsPresent)
        {
            model.AllowOnly(Names);
        }
    }

    private Acceleration ReadAcceleration()
    {
        var link = this["link"];
        if (!link.IsPresent)
        {
            return Acceleration.None;
        }

        if (link.IsText)
        {
            return link.Text switch
            {
                "factor" => Acceleration.Factor(),
                "hazard" => Acceleration.HazardFactor(),
                "levels" => ReadLevelByLevel(),
                _ => Acceleration.By(ReadLink(link), this["use"].Number),
            };
        }

        var links = link.Items;
        if (links.Count != 2)
        {
            throw link.Error("a list must name two links. Give one link as text.");
        }

        return Acceleration.By(ReadLink(links[0]), ReadLink(links[1]), this["use"].Stress);
    }

    private Link ReadLink(Field name) => Link.Named(name.Text, ReadScale());

    private TemperatureScale ReadScale() =>
        (this["kelvin"].Flag, this["fahrenheit"].Flag) switch
        {
            (true, true) => throw this["fahrenheit"].Error("it cannot hold together with kelvin. Keep one of them."),
            (true, false) => TemperatureScale.Kelvin,
            (false, true) => TemperatureScale.Fahrenheit,
            (false, false) => TemperatureScale.Celsius,
        };

    private Acceleration ReadLevelByLevel()
    {
        var levels = this["levels"];
        return levels.Blaming(() => Acceleration.LevelByLevel(levels.Items.Select(level => level.Stress)));
    }

    private void RefuseUnusedFields(Acceleration acceleration)
    {
        const string Unused = "this link makes no use of it. Remove it, or change the link.";
        if (this["use"].IsPresent && acceleration.Links.Count == 0)
        {
            throw this["use"].Error(Unused);
        }

        var isLevelByLevel = this["link"].IsText && this["link"].Text == "levels";
        if (this["levels"].IsPresent && !isLevelByLevel)
        {
            throw this["levels"].Error(Unused);
        }
    }

    private Acceleration WithSteps(Acceleration acceleration)
    {
        var steps = this["steps"];
        if (!steps.IsPresent)
        {
            return acceleration;
        }

        steps.AllowOnly("times", "stresses");
        var times = steps["times"].Items.Select(time => time.Number);
        var stresses = steps["stresses"].Items.Select(stress => stress.Stress);
        return steps.Blaming(() => acceleration.InSteps(times, stresses));
    }

    private LifeModel WithCauses(LifeModel model)
    {
        var causes = this["causes"];
        if (!causes.IsPresent)
        {
            return model;
        }

        return causes.Blaming(() => model.ForEachCause(causes.Items.Select(cause => cause.Text)));
    }

    private LifeModel WithFixedParameters(LifeModel model)
    {
        foreach (var (parameter, value) in this["fix"].Members)
        {
            model = value.Blaming(() => model.Fix(parameter, value.Number));
        }

        return model;
    }
}
