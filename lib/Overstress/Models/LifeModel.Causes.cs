namespace Overstress;

// A model of competing causes lists the parameters of its first cause, then those of its second, and so on.
public sealed partial class LifeModel
{
    /// <summary>The competing causes; empty if any failure counts.</summary>
    public IReadOnlyList<string> Causes => Array.ConvertAll(CauseModels, risk => risk.Name);

    /// <summary>The competing causes with their own models; empty if any failure counts.</summary>
    internal CauseModel[] CauseModels { get; }

    internal bool HasCompetingCauses => CauseModels.Length > 0;

    /// <summary>Independent causes of failure, each with its own model. A unit fails at the first of them.</summary>
    public static LifeModel Competing(params IEnumerable<(string Cause, LifeModel Model)> causes)
    {
        var risks = causes.Select(each => new CauseModel(each.Cause, each.Model)).ToArray();
        RequireDistinctSingleModels(risks);

        var first = risks[0].Model;
        if (risks.Any(risk => risk.Model.Acceleration.Use != first.Acceleration.Use))
        {
            throw new InvalidInputException(
                "The causes have different use stresses. Give every cause's acceleration the same one."
            );
        }

        var parameters = risks.SelectMany(ParametersNamedForCause).ToArray();
        return new LifeModel(first.Family, first.Acceleration, parameters, risks);
    }

    /// <summary>This model for each of several competing causes, with separate parameters.</summary>
    public LifeModel ForEachCause(params IEnumerable<string> causes) =>
        Competing(causes.Select(cause => (cause, this)));

    /// <summary>Where a cause's parameters begin.</summary>
    /// <exception cref="InvalidInputException">There is no such cause.</exception>
    internal int Offset(string cause) => Offset(cause, out _);

    /// <summary>Where a cause's parameters begin, and its own model.</summary>
    /// <exception cref="InvalidInputException">There is no such cause.</exception>
    internal int Offset(string cause, out LifeModel model)
    {
        var offset = 0;
        foreach (var risk in CauseModels)
        {
            if (risk.Name == cause)
            {
                model = risk.Model;
                return offset;
            }

            offset += risk.Model.ParameterCount;
        }

        var remedy = HasCompetingCauses
            ? $"Choose one of: {string.Join(", ", Causes)}."
            : "Build it with ForEachCause.";
        throw new InvalidInputException($"The model has no cause '{cause}'. {remedy}");
    }

    /// <summary>The position of the one cause on which a quantity is known to depend; −1 if there is none.</summary>
    internal int CauseIndexOf(Quantity quantity)
    {
        var function = quantity.For(this);
        return Array.FindIndex(CauseModels, risk =>
            function.OfPart(Offset(risk.Name), risk.Model.ParameterCount) is not null
        );
    }

    private static void RequireDistinctSingleModels(CauseModel[] risks)
    {
        var names = Array.ConvertAll(risks, risk => risk.Name);
        var repeatsAName = names.Distinct().Count() < names.Length;
        if (risks.Length < 2 || repeatsAName || risks.Any(risk => risk.Model.HasCompetingCauses))
        {
            throw new InvalidInputException(
                "Competing risks need two or more differently named causes, each with a single model, "
                    + $"not: {string.Join(", ", names)}."
            );
        }
    }

    private static IEnumerable<Parameter> ParametersNamedForCause(CauseModel risk) =>
        risk.Model.parameters.Select(parameter => parameter with { Name = $"{parameter.Name}[{risk.Name}]" });

    /// <summary>
    /// The causes, with the parameter at this position also fixed in the model of the one that owns it.
    /// </summary>
    private CauseModel[] CausesWithFixed(int index, double value)
    {
        CauseModel[] risks = [.. CauseModels];
        for (var i = 0; i < risks.Length; i++)
        {
            var model = risks[i].Model;
            var ownIndex = index - Offset(risks[i].Name);
            if (ownIndex >= 0 && ownIndex < model.ParameterCount)
            {
                var ownName = model.parameters[ownIndex].Name;
                risks[i] = risks[i] with { Model = model.Fix(ownName, value) };
            }
        }

        return risks;
    }
}
