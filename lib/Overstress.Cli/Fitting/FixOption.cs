namespace Overstress.Cli.Fitting;

/// <summary>The option <c>--fix</c>: a list such as <c>shape=2,eV=0.7</c>.</summary>
internal static class FixOption
{
    /// <summary>The activation energy is no parameter, but stands for the slope in temperature.</summary>
    private const string Energy = "eV";

    /// <summary>Whether the pair is for one cause alone, as <c>eV[seal]=0.7</c> is.</summary>
    public static bool NamesACause(string pair, LifeModel model)
    {
        // The factor of a level may have brackets in its own name.
        var name = pair.Split('=')[0].Trim();
        return name.EndsWith(']') && name.Contains('[') && model.Parameters.All(parameter => parameter.Name != name);
    }

    /// <summary>
    /// The model of competing causes, each with the values that are held for it alone; or that of the only cause.
    /// </summary>
    public static LifeModel ForEachCause(LifeModel model, IReadOnlyList<string> causes, string? list, Family[] families)
    {
        var models = causes.ToDictionary(cause => cause, _ => model);
        foreach (var pair in (list?.Split(',') ?? []).Where(pair => NamesACause(pair, model)))
        {
            var name = pair.Split('=')[0].Trim();
            var cause = causes.FirstOrDefault(each => name.EndsWith($"[{each}]", StringComparison.OrdinalIgnoreCase));
            if (cause is null)
            {
                throw new InvalidInputException(
                    $"'{name}' names no cause. Choose one of: {string.Join(", ", causes)}."
                );
            }

            var ownName = name[..^$"[{cause}]".Length];
            models[cause] = Apply(models[cause], pair.Replace(name, ownName, StringComparison.Ordinal), families);
        }

        return causes.Count == 1
            ? models[causes[0]]
            : LifeModel.Competing(causes.Select(cause => (cause, models[cause])));
    }

    /// <summary>The model with the values held, but for those of one cause alone.</summary>
    /// <param name="model">The model of one family.</param>
    /// <param name="list">The option as it was typed; null if it is absent.</param>
    /// <param name="families">Every family that was asked for.</param>
    public static LifeModel Apply(LifeModel model, string? list, Family[] families)
    {
        foreach (var pair in list?.Split(',') ?? [])
        {
            var parts = pair.Split('=', StringSplitOptions.TrimEntries);
            if (parts.Length != 2)
            {
                throw new InvalidInputException($"'{pair}' is not a name and a value. Write it as shape=2.");
            }

            if (NamesACause(pair, model))
            {
                continue;
            }

            var name = parts[0];
            if (families.Length > 1 && families.Any(family => family.ShapeNames.Contains(name)))
            {
                throw new InvalidInputException(
                    "A shape means something else in each family. Fix it for one family at a time."
                );
            }

            var held = Hold(model, name, OptionText.Number(parts[1]));
            RequireNothingChanged(model, held);
            model = held;
        }

        return model;
    }

    /// <summary>The first free parameter after the scale, as this option names it; null if none.</summary>
    public static string? FirstToHold(LifeModel model)
    {
        var name = model
            .Parameters.Skip(1)
            .Where(each => each.FixedAt is null)
            .Select(each => each.Name)
            .FirstOrDefault();
        var links = model.Acceleration.Links;
        var isThermalSlope = name == "slope" && links[0].Unit is not null && HasEnergy(model);
        return isThermalSlope ? Energy : name;
    }

    private static bool HasEnergy(LifeModel model) =>
        model.Acceleration.Links.Count(link => link.Unit is not null) == 1;

    private static LifeModel Hold(LifeModel model, string name, double value)
    {
        if (name.Equals(Energy, StringComparison.OrdinalIgnoreCase))
        {
            return model.FixActivationEnergy(value);
        }

        var names = model.Parameters.Select(parameter => parameter.Name).ToArray();
        if (HasEnergy(model) && !names.Contains(name))
        {
            throw new InvalidInputException(
                $"The model ({model}) has no parameter '{name}'. Choose one of: {string.Join(", ", names)}; "
                    + $"or {Energy} for the activation energy."
            );
        }

        return model.Fix(name, value);
    }

    private static void RequireNothingChanged(LifeModel before, LifeModel after)
    {
        foreach (var (earlier, later) in before.Parameters.Zip(after.Parameters))
        {
            if (earlier.FixedAt is not null && earlier.FixedAt != later.FixedAt)
            {
                var isSlope = earlier.Name.StartsWith("slope", StringComparison.Ordinal);
                var hint = isSlope ? $" ({Energy} sets the slope in temperature)" : "";
                throw new InvalidInputException($"'{earlier.Name}' is given two values{hint}. Keep one.");
            }
        }
    }
}
