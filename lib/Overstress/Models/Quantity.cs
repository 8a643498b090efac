namespace Overstress;

/// <summary>
/// A named function of a model's parameters, such as the B10 life at use stress. Every method that gives an estimate or an
/// interval takes one. The name of a parameter converts to it.
/// </summary>
public sealed class Quantity
{
    /// <summary>Boltzmann's constant in electronvolts per kelvin (exact in the SI of 2019).</summary>
    private const double Boltzmann = 1.380649e-23 / 1.602176634e-19;

    private readonly Func<LifeModel, ParameterFunction> bind;
    private Tuple<LifeModel, ParameterFunction>? lastBound;

    private Quantity(string name, QuantityRange range, Func<LifeModel, ParameterFunction> bind) =>
        (Name, Range, this.bind) = (name, range, bind);

    /// <summary>The activation energy in electronvolts, under an Arrhenius or Eyring link.</summary>
    public static Quantity ActivationEnergy { get; } =
        new("activation energy", QuantityRange.Real, model =>
            Single(model, "activation energy").Acceleration.Links.ToList().FindIndex(link => link.Unit is not null)
                is >= 0
                    and var thermal
                ? Unit(model, 1 + thermal).Times(Boltzmann)
                : throw new InvalidInputException(
                    $"The model ({model}) has no activation energy. Choose the Arrhenius or Eyring link."
                )
        );

    /// <summary>b0 in log scale = b0 + slope · x, as R's <c>survreg</c> reports it.</summary>
    public static Quantity Intercept { get; } = new("intercept", QuantityRange.Real, model =>
        {
            var (line, offset, use) = (Unit(Single(model, "intercept"), 0).Coefficients!, 0.0, model.Acceleration.Use);
            foreach (var (j, link) in model.Acceleration.Links.Index())
            {
                line[1 + j] = -link.Transform(j == 0 ? use.First : use.Second);
                offset -= link.Offset(j == 0 ? use.First : use.Second);
            }

            return new(line, offset);
        });

    /// <summary>The name shown in tables and messages.</summary>
    public string Name { get; }

    /// <summary>The values it can take.</summary>
    public QuantityRange Range { get; }

    /// <summary>The parameter with this name.</summary>
    public static implicit operator Quantity(string parameter) => Parameter(parameter);

    /// <summary>The parameter with this name.</summary>
    public static Quantity Parameter(string name)
    {
        // Slopes are the only parameters that can be negative.
        var range = name.Split('[')[0] is "slope" or "slope2" ? QuantityRange.Real : QuantityRange.Positive;
        return new(name, range, model => Unit(model, model.IndexOf(name)));
    }

    /// <summary>Any smooth function of the parameters.</summary>
    public static Quantity Of(string name, Func<ModelPoint, double> value, QuantityRange range = QuantityRange.Real) =>
        new(name, range, model => new(parameters => range.Unconstrain(value(new(model, parameters)))));

    /// <summary>The time by which this percentage has failed, at use stress unless another is given.</summary>
    public static Quantity Life(double percent, Stress? stress = null)
    {
        var hazard = LifeDistribution.HazardOfPercent(percent);
        return OfLife(Invariant($"B{percent}"), QuantityRange.Positive, stress, life => life.LogTimeAt(hazard));
    }

    /// <summary>The chance of outliving a time, at use stress unless another is given.</summary>
    public static Quantity Reliability(double time, Stress? stress = null) =>
        time > 0 && double.IsFinite(time)
            ? OfLife(Invariant($"R({time})"), QuantityRange.Probability, stress, life =>
                -life.LogCumulativeHazard(time)
            )
            : throw new InvalidInputException(
                Invariant($"Reliability cannot be estimated at time {time}. Give a finite time above 0.")
            );

    /// <summary>The family's scale at a stress.</summary>
    public static Quantity Scale(Stress stress) => new($"scale at {stress}", QuantityRange.Positive, model =>
        {
            var effect = Effect(Single(model, "scale"), stress).Times(model.Acceleration.ScalesHazard ? 0 : 1);
            effect.Coefficients![0] = 1;
            return effect;
        });

    /// <summary>
    /// The family's scale at a stress, raised to its <c>shape</c>: the λ of an inverse Weibull written F(t) = exp(−λ t^−shape).
    /// Its <see cref="Reciprocal"/> is the λ of a Weibull written H(t) = λ t^shape.
    /// </summary>
    public static Quantity ScaleToShape(Stress stress) =>
        new($"scale^shape at {stress}", QuantityRange.Positive, model =>
            Scale(stress).For(model).TimesParameter(model.IndexOf("shape"))
        );

    /// <summary>How many times faster a unit ages at this stress than at use; or, where the hazard is scaled, its factor.</summary>
    public static Quantity AccelerationFactor(Stress stress) =>
        new($"acceleration factor at {stress}", QuantityRange.Positive, model =>
            Effect(Single(model, "acceleration factor"), stress).Times(-1)
        );

    /// <summary>The same quantity under another name, such as a paper's symbol.</summary>
    public Quantity Named(string name) => new(name, Range, bind);

    /// <summary>One over a positive quantity: a rate from a scale.</summary>
    public Quantity Reciprocal() =>
        Range == QuantityRange.Positive
            ? new($"1/{Name}", Range, model => bind(model).Times(-1))
            : throw new InvalidInputException(
                $"'{Name}' is not declared positive, so it has no reciprocal here. Use Quantity.Of."
            );

    /// <summary>The quantity for one of the competing causes, as if the others did not act.</summary>
    public Quantity OfCause(string cause) => new($"{Name}[{cause}]", Range, model =>
        {
            var offset = model.Offset(cause, out var own);
            return bind(own).Within(model.Size, offset, own.Size);
        });

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The quantity in one model. The last answer is kept, since a study asks the same thing a million times.</summary>
    internal ParameterFunction For(LifeModel model) =>
        (lastBound is { } last && last.Item1 == model ? last : lastBound = Tuple.Create(model, bind(model))).Item2;

    /// <summary>The scale halfway between the extreme stresses, as each link measures them.</summary>
    internal static Quantity MiddleScale(IReadOnlyList<Stress> stresses) =>
        new(stresses.Count > 1 ? "scale amid the tested stresses" : "scale as tested", QuantityRange.Positive, model =>
        {
            var scales = stresses
                .DefaultIfEmpty(model.Acceleration.Use)
                .Select(stress => Scale(stress).For(model))
                .ToArray();
            double Middle(Func<ParameterFunction, double> part) => (scales.Min(part) + scales.Max(part)) / 2;
            return new(
                [.. Enumerable.Range(0, model.Size).Select(j => Middle(scale => scale.Coefficients![j]))],
                Middle(scale => scale.Constant)
            );
        });

    private static Quantity OfLife(
        string name,
        QuantityRange range,
        Stress? stress,
        Func<LifeDistribution, double> unconstrained
    ) =>
        new(stress is null ? name : $"{name} at {stress}", range, model =>
            new(parameters => unconstrained(new ModelPoint(model, parameters).At(stress ?? model.Acceleration.Use)))
        );

    private static LifeModel Single(LifeModel model, string name) =>
        model.Risks.Length == 0
            ? model
            : throw new InvalidInputException(
                $"Each competing cause has its own {name}. Add OfCause with one of: {string.Join(", ", model.Causes)}."
            );

    private static ParameterFunction Unit(LifeModel model, int index)
    {
        var coefficients = new double[model.Size];
        coefficients[index] = 1;
        return new(coefficients);
    }

    private static ParameterFunction Effect(LifeModel model, Stress stress)
    {
        var coefficients = new double[model.Size];
        return new(coefficients, model.Acceleration.Row(stress, coefficients.AsSpan(1)));
    }
}
