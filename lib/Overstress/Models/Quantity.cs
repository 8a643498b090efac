namespace Overstress;

/// <summary>
/// A named function of a model's parameters, such as the B10 life at use stress. Every method that gives an estimate or
/// an interval takes one. The name of a parameter converts to it.
/// </summary>
public sealed partial class Quantity
{
    /// <summary>Gives the quantity in any one model, on the unconstrained scale of its <see cref="Range"/>.</summary>
    private readonly Func<LifeModel, ParameterFunction> bind;

    private Binding? lastBinding;

    private Quantity(string name, QuantityRange range, Func<LifeModel, ParameterFunction> bind)
    {
        Name = name;
        Range = range;
        this.bind = bind;
    }

    /// <summary>The name shown in tables and messages.</summary>
    public string Name { get; }

    /// <summary>The values it can take.</summary>
    public QuantityRange Range { get; }

    /// <summary>
    /// Whether it means the same in a limit of the family, as a life or a slope does but a shape does not.
    /// </summary>
    internal bool HoldsAtLimits { get; private init; }

    /// <summary>Whether it was made by <see cref="OfCause"/>.</summary>
    internal bool IsOfOneCause { get; private init; }

    /// <summary>How it is asked for; null for a function of the reader's own.</summary>
    internal QuantitySpelling? Spelling { get; private init; }

    /// <summary>The name it was made from, if it is a parameter. Its range is then a guess from that name.</summary>
    internal string? ParameterName { get; private init; }

    /// <summary>The parameter with this name.</summary>
    public static implicit operator Quantity(string parameter) => Parameter(parameter);

    /// <summary>The parameter with this name.</summary>
    public static Quantity Parameter(string name)
    {
        var canBeNegative = IsSlope(name) || IsSignedShape(name);
        return Parameter(name, canBeNegative ? QuantityRange.Real : QuantityRange.Positive);
    }

    /// <summary>Any smooth function of the parameters.</summary>
    public static Quantity Of(string name, Func<ModelPoint, double> value, QuantityRange range = QuantityRange.Real)
    {
        return new Quantity(name, range, Bind);

        ParameterFunction Bind(LifeModel model) =>
            ParameterFunction.Nonlinear(parameters =>
            {
                var point = new ModelPoint(model, parameters.ToArray());
                return range.Unconstrain(value(point));
            });
    }

    /// <summary>The same quantity under another name, such as a paper's symbol.</summary>
    public Quantity Named(string name) =>
        new(name, Range, bind)
        {
            HoldsAtLimits = HoldsAtLimits,
            IsOfOneCause = IsOfOneCause,
            Spelling = Spelling,
            ParameterName = ParameterName,
        };

    /// <summary>One over a positive quantity: a rate from a scale.</summary>
    public Quantity Reciprocal()
    {
        // A reader's family may have a positive shape of that name. The model will tell.
        if (Range == QuantityRange.Real && ParameterName is not null && IsSignedShape(ParameterName))
        {
            return Parameter(ParameterName, QuantityRange.Positive).Named(Name).Reciprocal();
        }

        if (Range != QuantityRange.Positive)
        {
            throw new InvalidInputException(
                $"'{Name}' is not declared positive, so it has no reciprocal here. Use Quantity.Of."
            );
        }

        // log(1/x) = −log x.
        return new Quantity($"1/{Name}", Range, model => bind(model).Times(-1))
        {
            HoldsAtLimits = HoldsAtLimits,
            IsOfOneCause = IsOfOneCause,
            Spelling = Spelling?.Reciprocal(),
        };
    }

    /// <summary>The quantity for one of the competing causes, as if the others did not act.</summary>
    public Quantity OfCause(string cause)
    {
        return new Quantity($"{Name}[{cause}]", Range, Bind)
        {
            HoldsAtLimits = HoldsAtLimits,
            IsOfOneCause = true,
            Spelling = Spelling?.OfCause(cause),
        };

        ParameterFunction Bind(LifeModel model)
        {
            var offset = model.Offset(cause, out var causeModel);
            return bind(causeModel).Within(model.ParameterCount, offset, causeModel.ParameterCount);
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The name, and for a B-life the test's unit of time, unless the name has brackets of its own.</summary>
    internal string NameIn(LifeTest test)
    {
        var lacksUnit = Spelling is { IsLife: true } && !Name.Contains('(');
        return lacksUnit && test.TimeUnit is { } unit ? $"{Name} ({unit})" : Name;
    }

    /// <summary>The parameter with this name, taken to have this range.</summary>
    internal static Quantity Parameter(string name, QuantityRange range)
    {
        return new Quantity(name, range, Bind)
        {
            HoldsAtLimits =
                (range == QuantityRange.Real && !IsSignedShape(name))
                || name.StartsWith("factor", StringComparison.Ordinal),
            Spelling = QuantitySpelling.OfParameter(name),
            ParameterName = name,
        };

        ParameterFunction Bind(LifeModel model)
        {
            var index = model.IndexOf(name);
            var parameter = model.ParameterAt(index);
            if (parameter.IsSignedShape && range != QuantityRange.Real)
            {
                throw new InvalidInputException($"'{name}' can be 0 or negative in this model. Use Quantity.Of.");
            }

            // A reader's family may call its shape a slope. Like every shape, that is not held as its plain value.
            var isHeldAsLog = parameter.IsPositive || parameter.IsSignedShape;
            return isHeldAsLog && range == QuantityRange.Real
                ? ParameterFunction.OfOne(index, parameter.Constrain)
                : OneParameter(model, index);
        }
    }

    /// <summary>
    /// A shape of either sign as the model holds it, which is the scale on which to search for its limits.
    /// </summary>
    internal static Quantity AsHeld(string name) =>
        new(name, QuantityRange.Real, model => OneParameter(model, model.IndexOf(name)));

    /// <summary>The same quantity; if it is a parameter, with the range that it has in this model.</summary>
    /// <exception cref="InvalidInputException">The model has no such parameter.</exception>
    internal Quantity WithRangeIn(LifeModel model)
    {
        if (ParameterName is null)
        {
            return this;
        }

        var parameter = model.QuantityAt(model.IndexOf(ParameterName));
        return parameter.Range == Range ? this : parameter.Named(Name);
    }

    /// <summary>
    /// The quantity in one model. The last answer is kept, since a study asks the same thing a million times.
    /// </summary>
    internal ParameterFunction For(LifeModel model)
    {
        // The field is read once, since another thread may replace it.
        var binding = lastBinding;
        if (binding is null || binding.Model != model)
        {
            binding = new Binding(model, bind(model));
            lastBinding = binding;
        }

        return binding.Function;
    }

    private static bool IsSlope(string parameter) => parameter.Split('[')[0] is "slope" or "slope2";

    private static bool IsSignedShape(string parameter) =>
        parameter.Split('[')[0] == Family.GeneralizedGamma.SignedShape;

    /// <summary>The function that picks out the parameter at one position.</summary>
    private static ParameterFunction OneParameter(LifeModel model, int index)
    {
        var coefficients = new double[model.ParameterCount];
        coefficients[index] = 1;
        return ParameterFunction.Linear(coefficients);
    }

    private sealed record Binding(LifeModel Model, ParameterFunction Function);
}
