namespace Overstress;

/// <summary>The problem that a problem file poses.</summary>
internal static class ProblemFields
{
    public static PlanningProblem Read(Field root)
    {
        var model = new ModelFields(own: root["model"], shared: root["model"]).Read(withSteps: false);
        var quantities = QuantityFields.Read(root["quantities"]);
        quantities.RequireDefinedFor(model);

        var steps = root["model"]["steps"];
        var groups = root["plan"].Items.Select(group => GroupFields.Read(group, model.Acceleration, steps.IsPresent));
        var problem = new PlanningProblem(
            ReadValues(root["truth"], model, quantities),
            ReadTarget(root["target"], model, quantities),
            groups
        )
        {
            Title = root["title"].IsPresent ? root["title"].Text : null,
            TimeUnit = root["timeUnit"].IsPresent ? UserText.Printable(root["timeUnit"].Text).Trim() : null,
            Units = root["units"].IsPresent ? root["units"].CountBetween(least: 1, PlanGroup.MostUnits) : null,
            LeastFailures = root["leastFailures"].NumberOrNull(),
            Duration = root["duration"].NumberOrNull(),
            Budget = ReadBudget(root["budget"]),
            Precision = root["precision"].NumberOrNull(),
            Robust = ReadRobustness(root["robust"]),
        };
        problem = WithSteps(problem with { Level = root["level"].NumberOrNull() ?? problem.Level }, steps);
        try
        {
            problem.Check();
            return problem;
        }
        catch (InvalidInputException error)
        {
            // These faults lie between fields, and their messages name them.
            throw new InvalidInputException($"{root.File}: {error.Message}", error);
        }
    }

    private static Quantity ReadTarget(Field target, LifeModel model, QuantityFields quantities)
    {
        var names = quantities.All.Select(quantity => quantity.Name).Union(model.Names);
        return quantities.Named(target.OneOf([.. names])).WithRangeIn(model);
    }

    private static PlanningValues ReadValues(Field truth, LifeModel model, QuantityFields quantities)
    {
        var values = new List<(Quantity, Choice)>();
        foreach (var (name, value) in truth.Members)
        {
            value.Blaming(() => quantities.Named(name).For(model));
            values.Add((quantities.Named(name), value.Choice()));
        }

        return truth.Blaming(() => PlanningValues.Between(model, values));
    }

    private static Budget? ReadBudget(Field budget)
    {
        if (!budget.IsPresent)
        {
            return null;
        }

        budget.AllowOnly("total", "perUnit", "perFailure", "perTime");
        return new Budget(budget["total"].Number)
        {
            PerUnit = budget["perUnit"].NumberOrNull() ?? 0,
            PerFailure = budget["perFailure"].NumberOrNull() ?? 0,
            PerTime = budget["perTime"].NumberOrNull() ?? 0,
        };
    }

    private static Robustness? ReadRobustness(Field robust) =>
        robust.IsPresent ? Enum.Parse<Robustness>(robust.OneOf("worst", "average"), ignoreCase: true) : null;

    private static PlanningProblem WithSteps(PlanningProblem problem, Field steps)
    {
        if (!steps.IsPresent)
        {
            return problem;
        }

        steps.AllowOnly("times", "stresses");
        var stresses = steps["stresses"].Items.ConvertAll(stress => stress.Stresses());
        var seconds = stresses.ConvertAll(stress => stress.Second ?? (stress.First.IsMidway ? stress.First : null));
        var hasSeconds = stresses.Exists(stress => stress.Second is not null);
        if (hasSeconds && seconds.Contains(null))
        {
            throw steps["stresses"]
                .Error("some steps have one stress and some two. Give each as many as the model has links.");
        }

        return problem with
        {
            StepTimes = steps["times"].Items.ConvertAll(time => time.Choice()),
            StepStresses = stresses.ConvertAll(stress => stress.First),
            SecondStepStresses = hasSeconds ? [.. seconds.OfType<Choice>()] : null,
        };
    }
}
