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
        : this(family, acceleration, ParametersOf(family, acceleration), causes: [])
    {
        if (Names.Distinct().Count() < parameters.Length)
        {
            throw new InvalidInputException(
                $"Two of the parameters {string.Join(", ", Names)} share a name. Rename the family's shape."
            );
        }
    }

    private LifeModel(Family family, Acceleration acceleration, Parameter[] parameters, CauseModel[] causes)
    {
        Family = family;
        Acceleration = acceleration;
        this.parameters = parameters;
        CauseModels = causes;
        Free = [.. Enumerable.Range(0, parameters.Length).Where(i => parameters[i].FixedAt is null)];
        HeldValues = Array.ConvertAll(parameters, HeldValue);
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

    /// <summary>The number of parameters that are estimated.</summary>
    public int Dimension => Free.Length;

    /// <summary>The positions of the parameters that are estimated.</summary>
    internal int[] Free { get; }

    /// <summary>The unconstrained value of each fixed parameter, and 0 for the others.</summary>
    internal double[] HeldValues { get; }

    /// <summary>The parameters that are estimated.</summary>
    internal Quantity[] FreeQuantities => freeQuantities ??= Array.ConvertAll(Free, QuantityAt);

    /// <summary>The number of parameters, fixed or not.</summary>
    internal int ParameterCount => parameters.Length;

    /// <summary>The coefficients are the scale and the acceleration's parameters. The shapes come after them.</summary>
    internal int CoefficientCount => 1 + Acceleration.Parameters.Length;

    /// <summary>Whether some effect of stress is free.</summary>
    internal bool EstimatesAcceleration => Free.Any(index => index > 0 && index < CoefficientCount);

    /// <summary>The names of the parameters, fixed or not.</summary>
    internal IEnumerable<string> Names => parameters.Select(parameter => parameter.Name);

    /// <summary>The same model with one parameter held at a known value.</summary>
    /// <exception cref="InvalidInputException">There is no such parameter, or it cannot take that value.</exception>
    public LifeModel Fix(string parameter, double value)
    {
        var index = IndexOf(parameter);
        if (!double.IsFinite(parameters[index].Unconstrain(value)))
        {
            var allowed = parameters[index].IsPositive ? "a finite value above 0" : "a finite value";
            throw new InvalidInputException(Invariant($"'{parameter}' cannot be held at {value}. Give {allowed}."));
        }

        Parameter[] withFixed = [.. parameters];
        withFixed[index] = parameters[index] with { FixedAt = value };
        return new LifeModel(Family, Acceleration, withFixed, CausesWithFixed(index, value));
    }

    /// <summary>
    /// The model at known values: one for each parameter that is not fixed. Name a parameter, or give any quantities
    /// that determine them, such as a paper's own parameters or a B-life.
    /// </summary>
    /// <exception cref="InvalidInputException">The values are impossible, too few or too many.</exception>
    public ModelPoint At(params IEnumerable<(Quantity Quantity, double Value)> values)
    {
        var given = values.ToArray();
        var quantities = Array.ConvertAll(given, pair => pair.Quantity);
        var numbers = Array.ConvertAll(given, pair => pair.Value);
        return new Parameterisation(this, quantities).PointAt(numbers);
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        if (HasCompetingCauses)
        {
            return string.Join("; ", CauseModels.Select(risk => $"cause {risk.Name}: {risk.Model}"));
        }

        var fixedValues = parameters
            .Where(parameter => parameter.FixedAt is not null)
            .Select(parameter => Invariant($", {parameter.Name} = {parameter.FixedAt:G6}"));
        return $"{Family}, {Acceleration}{string.Concat(fixedValues)}";
    }

    internal Parameter ParameterAt(int index) => parameters[index];

    /// <summary>The parameter at a position, as a quantity.</summary>
    internal Quantity QuantityAt(int index)
    {
        var parameter = parameters[index];
        return Quantity.Parameter(parameter.Name, parameter.IsPositive ? QuantityRange.Positive : QuantityRange.Real);
    }

    /// <summary>The position of a parameter.</summary>
    /// <exception cref="InvalidInputException">There is no such parameter.</exception>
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

    /// <summary>The same acceleration, with whatever of it is fixed, on another family.</summary>
    internal LifeModel On(Family family)
    {
        var scaleAndAcceleration = parameters[..CoefficientCount];
        return new LifeModel(family, Acceleration, [.. scaleAndAcceleration, .. ShapesOf(family)], causes: []);
    }

    private static Parameter[] ParametersOf(Family family, Acceleration acceleration) =>
        [new Parameter("scale", IsPositive: true), .. acceleration.Parameters, .. ShapesOf(family)];

    private static IEnumerable<Parameter> ShapesOf(Family family) =>
        family.ShapeNames.Select(name =>
            name == family.SignedShape
                ? new Parameter(name, IsPositive: false) { IsSignedShape = true }
                : new Parameter(name, IsPositive: true)
        );

    private static double HeldValue(Parameter parameter) =>
        parameter.FixedAt is { } value ? parameter.Unconstrain(value) : 0;
}
