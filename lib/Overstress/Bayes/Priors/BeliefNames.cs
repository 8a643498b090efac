namespace Overstress;

/// <summary>Finds the quantity that a name stands for in the text of a prior.</summary>
internal static class BeliefNames
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <exception cref="InvalidInputException">The model has no such quantity.</exception>
    public static Quantity Find(string name, LifeModel model, LifeTest test)
    {
        if (model.HasCompetingCauses)
        {
            return OfOneCause(name, model, test);
        }

        if (model.Names.Contains(name))
        {
            return model.QuantityAt(model.IndexOf(name));
        }

        if (name.StartsWith(QuantitySpelling.ReciprocalKey, StringComparison.Ordinal))
        {
            var inner = Find(name[QuantitySpelling.ReciprocalKey.Length..].Trim(), model, test);
            return inner.Range == QuantityRange.Positive
                ? inner.Reciprocal()
                : throw new InvalidInputException($"'{name}' is not one over a positive quantity. Leave out the 1/.");
        }

        var quantity = Derived(name, model, test);
        if (quantity is null)
        {
            throw new InvalidInputException(
                $"The model ({model}) has nothing named '{name}'. Choose one of: {Choices(model, test)}."
            );
        }

        return quantity;
    }

    private static Quantity OfOneCause(string name, LifeModel model, LifeTest test)
    {
        foreach (var risk in model.CauseModels)
        {
            var ending = $"[{risk.Name}]";
            if (name.EndsWith(ending, AnyCase))
            {
                return Find(name[..^ending.Length].Trim(), risk.Model, test).OfCause(risk.Name);
            }
        }

        var example = $"{name.Split('[')[0]}[{model.Causes[0]}]";
        throw new InvalidInputException(
            $"'{name}' names no cause. Write it as {example}, with one of: {string.Join(", ", model.Causes)}."
        );
    }

    /// <summary>A quantity that is no parameter; null if the name is none.</summary>
    private static Quantity? Derived(string name, LifeModel model, LifeTest test)
    {
        if (name.Equals(QuantitySpelling.EnergyKey, AnyCase))
        {
            return HasEnergy(model) ? Quantity.ActivationEnergy.Named("activation energy (eV)") : null;
        }

        if (name.Equals(QuantitySpelling.MiddleScaleKey, AnyCase))
        {
            return Quantity.MiddleScale(TestedStresses(model, test));
        }

        var parts = name.Split('@', StringSplitOptions.TrimEntries);
        if (parts.Length == 1)
        {
            return AtStress(name, stress: null);
        }

        return parts.Length == 2 && StressOf(parts[1], model) is { } stress ? AtStress(parts[0], stress) : null;
    }

    private static Quantity? AtStress(string name, Stress? stress)
    {
        if (name.Equals(QuantitySpelling.FactorKey, AnyCase) && stress is not null)
        {
            return Quantity.AccelerationFactor(stress.Value);
        }

        if (name.StartsWith("B", AnyCase) && PriorText.Number(name[1..]) is { } percent)
        {
            return Quantity.Life(percent, stress);
        }

        if (name.StartsWith("R(", AnyCase) && name.EndsWith(')') && PriorText.Number(name[2..^1]) is { } time)
        {
            return Quantity.Reliability(time, stress);
        }

        return null;
    }

    /// <summary>One number, or with two links two, as 120:5.</summary>
    private static Stress? StressOf(string text, LifeModel model)
    {
        var values = Array.ConvertAll(text.Split(':'), PriorText.Number);
        var count = Math.Max(model.Acceleration.Links.Count, 1);
        if (!HasAcceleration(model) || values.Length != count || values.Contains(null))
        {
            return null;
        }

        return new Stress(values[0]!.Value, values.ElementAtOrDefault(1) ?? 0);
    }

    private static string Choices(LifeModel model, LifeTest test)
    {
        List<string> choices = [.. model.Names];
        if (HasEnergy(model))
        {
            choices.Add(QuantitySpelling.EnergyKey);
        }

        choices.Add("a life such as B10");
        choices.Add("a reliability such as R(1000)");
        var stresses = TestedStresses(model, test);
        if (HasAcceleration(model) && stresses.Count > 0)
        {
            choices.Add($"an acceleration factor such as {QuantitySpelling.OfFactor(stresses[^1]).Key}");
        }

        return string.Join(", ", choices);
    }

    private static IReadOnlyList<Stress> TestedStresses(LifeModel model, LifeTest test) =>
        model.Acceleration.Steps?.Stresses ?? test.Stresses;

    private static bool HasAcceleration(LifeModel model) => model.Acceleration.Parameters.Length > 0;

    /// <summary>With two temperatures there would be two.</summary>
    private static bool HasEnergy(LifeModel model) =>
        model.Acceleration.Links.Count(link => link.Unit is not null) == 1;
}
