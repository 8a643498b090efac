namespace Overstress;

/// <summary>
/// A family with an acceleration, or several of those as competing causes. It holds no parameter values:
/// <see cref="Fit"/> estimates them, and <see cref="At"/> sets them.
/// </summary>
public sealed partial class LifeModel
{
    private readonly Parameter[] parameters;
    private Quantity[]? freeQuantities;

    internal LifeModel(Family family, Acceleration acceleration)
        : this(
            family,
            acceleration,
            [
                new("scale", true),
                .. acceleration.Parameters,
                .. family.ShapeNames.Select(name => new Parameter(name, true)),
            ],
            []
        )
    {
        if (parameters.DistinctBy(parameter => parameter.Name).Count() < parameters.Length)
        {
            throw new InvalidInputException(
                $"Two of the parameters {string.Join(", ", Names)} share a name. Rename the family's shape."
            );
        }
    }

    private LifeModel(
        Family family,
        Acceleration acceleration,
        Parameter[] parameters,
        (string Name, LifeModel Model)[] causes
    )
    {
        (Family, Acceleration, this.parameters, Risks) = (family, acceleration, parameters, causes);
        Free = [.. Enumerable.Range(0, parameters.Length).Where(i => parameters[i].FixedAt is null)];
        HeldValues = Array.ConvertAll(parameters, parameter =>
            parameter.FixedAt is { } value ? parameter.Unconstrain(value) : 0
        );
    }

    /// <summary>The family; with competing causes, that of the first.</summary>
    public Family Family { get; }

    /// <summary>The acceleration; with competing causes, that of the first.</summary>
    public Acceleration Acceleration { get; }

    /// <summary>
    /// The scale at use stress, the acceleration's parameters, then the shapes. With competing causes each has its own,
    /// named like <c>shape[wear]</c>.
    /// </summary>
    public IReadOnlyList<Parameter> Parameters => parameters.AsReadOnly();

    /// <summary>The competing causes; empty if any failure counts.</summary>
    public IReadOnlyList<string> Causes => Array.ConvertAll(Risks, risk => risk.Name);

    /// <summary>The number of parameters that are estimated.</summary>
    public int Dimension => Free.Length;

    internal (string Name, LifeModel Model)[] Risks { get; }

    /// <summary>The positions of the parameters that are estimated.</summary>
    internal int[] Free { get; }

    /// <summary>The unconstrained value of each fixed parameter, and 0 for the others.</summary>
    internal double[] HeldValues { get; }

    /// <summary>The parameters that are estimated.</summary>
    internal Quantity[] FreeQuantities =>
        freeQuantities ??= Array.ConvertAll(Free, j => Quantity.Parameter(parameters[j].Name));

    internal int Size => parameters.Length;

    internal int FirstShape => 1 + Acceleration.Parameters.Length;

    internal IEnumerable<string> Names => parameters.Select(parameter => parameter.Name);

    /// <summary>Independent causes of failure, each with its own model. A unit fails at the first of them.</summary>
    public static LifeModel Competing(params IEnumerable<(string Cause, LifeModel Model)> causes)
    {
        (string Name, LifeModel Model)[] risks = [.. causes];
        if (
            risks.Length < 2
            || risks.DistinctBy(risk => risk.Name).Count() < risks.Length
            || risks.Any(risk => risk.Model.Risks.Length > 0)
        )
        {
            throw new InvalidInputException(
                $"Competing risks need two or more differently named causes, each with a single model, not: {string.Join(", ", risks.Select(risk => risk.Name))}."
            );
        }

        var first = risks[0].Model;
        if (risks.Any(risk => risk.Model.Acceleration.Use != first.Acceleration.Use))
        {
            throw new InvalidInputException(
                "The causes have different use stresses. Give every cause's acceleration the same one."
            );
        }

        var named = risks.SelectMany(risk =>
            risk.Model.parameters.Select(parameter => parameter with { Name = $"{parameter.Name}[{risk.Name}]" })
        );
        return new(first.Family, first.Acceleration, [.. named], risks);
    }

    /// <summary>This model for each of several competing causes, with separate parameters.</summary>
    public LifeModel ForEachCause(params IEnumerable<string> causes) =>
        Competing(causes.Select(cause => (cause, this)));

    /// <summary>The same model with one parameter held at a known value.</summary>
    /// <exception cref="InvalidInputException">There is no such parameter, or it cannot take that value.</exception>
    public LifeModel Fix(string parameter, double value)
    {
        var index = IndexOf(parameter);
        if (!double.IsFinite(parameters[index].Unconstrain(value)))
        {
            throw new InvalidInputException(
                Invariant(
                    $"'{parameter}' cannot be held at {value}. Give a finite value{(parameters[index].IsPositive ? " above 0" : "")}."
                )
            );
        }

        Parameter[] held = [.. parameters];
        held[index] = held[index] with { FixedAt = value };
        var risks = Array.ConvertAll(Risks, risk =>
            index - Offset(risk.Name) is var own && own >= 0 && own < risk.Model.Size
                ? (risk.Name, risk.Model.Fix(risk.Model.parameters[own].Name, value))
                : risk
        );
        return new(Family, Acceleration, held, risks);
    }

    /// <summary>
    /// The model at known values: one for each parameter that is not fixed. Name a parameter, or give any quantities that
    /// determine them, such as a paper's own parameters or a B-life.
    /// </summary>
    /// <exception cref="InvalidInputException">The values are impossible, too few or too many.</exception>
    public ModelPoint At(params IEnumerable<(Quantity Quantity, double Value)> values)
    {
        var given = values.ToArray();
        return new Parameterisation(this, Array.ConvertAll(given, pair => pair.Quantity)).PointAt(
            Array.ConvertAll(given, pair => pair.Value)
        );
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Risks.Length > 0
            ? string.Join("; ", Risks.Select(risk => $"cause {risk.Name}: {risk.Model}"))
            : string.Join(
                ", ",
                parameters
                    .Where(p => p.FixedAt is not null)
                    .Select(p => Invariant($"{p.Name} = {p.FixedAt:G6}"))
                    .Prepend($"{Family}, {Acceleration}")
            );

    internal Parameter ParameterAt(int index) => parameters[index];

    internal int IndexOf(string name)
    {
        for (var i = 0; i < parameters.Length; i++)
        {
            if (parameters[i].Name == name)
            {
                return i;
            }
        }

        throw new InvalidInputException(
            $"The model ({this}) has no parameter '{name}'. Choose one of: {string.Join(", ", Names)}."
        );
    }

    /// <summary>Where a cause's parameters begin.</summary>
    internal int Offset(string cause) => Offset(cause, out _);

    internal int Offset(string cause, out LifeModel model)
    {
        var offset = 0;
        foreach (var risk in Risks)
        {
            if (risk.Name == cause)
            {
                model = risk.Model;
                return offset;
            }

            offset += risk.Model.Size;
        }

        throw new InvalidInputException(
            $"The model has no cause '{cause}'. "
                + (Risks.Length > 0 ? $"Choose one of: {string.Join(", ", Causes)}." : "Build it with ForEachCause.")
        );
    }

    /// <summary>The same acceleration, with whatever of it is fixed, on another family.</summary>
    internal LifeModel On(Family family) =>
        new(
            family,
            Acceleration,
            [.. parameters[..FirstShape], .. family.ShapeNames.Select(name => new Parameter(name, true))],
            []
        );
}
