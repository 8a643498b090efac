namespace Overstress;

// The quantities that have a name. Each is computed unconstrained: a positive one as its logarithm.
public sealed partial class Quantity
{
    /// <summary>Boltzmann's constant in electronvolts per kelvin (exact in the SI of 2019).</summary>
    private const double Boltzmann = 1.380649e-23 / 1.602176634e-19;

    /// <summary>Among a model's parameters the log of the scale at use stress comes first.</summary>
    private const int ScaleIndex = 0;

    /// <summary>The acceleration's parameters follow it: with links, a slope for each.</summary>
    private const int FirstSlopeIndex = 1;

    /// <summary>The activation energy in electronvolts, under an Arrhenius or Eyring link.</summary>
    public static Quantity ActivationEnergy { get; } =
        new("activation energy", QuantityRange.Real, ActivationEnergyIn) { Spelling = QuantitySpelling.Energy };

    /// <summary>b0 in log scale = b0 + slope · x, as R's <c>survreg</c> reports it.</summary>
    public static Quantity Intercept { get; } = new("intercept", QuantityRange.Real, InterceptIn);

    /// <summary>The time by which this percentage has failed, at use stress unless another is given.</summary>
    public static Quantity Life(double percent, Stress? stress = null)
    {
        var cumulativeHazard = LifeDistribution.HazardOfPercent(percent);
        var name = Invariant($"B{percent}");
        var spelling = QuantitySpelling.OfLife(percent, stress);
        var question = new LifeQuestion(stress, Time: null) { CumulativeHazard = cumulativeHazard };
        return OfLife(name, spelling, QuantityRange.Positive, question, life => life.LogTimeAt(cumulativeHazard));
    }

    /// <summary>The chance of outliving a time, at use stress unless another is given.</summary>
    public static Quantity Reliability(double time, Stress? stress = null)
    {
        if (!double.IsFinite(time) || time <= 0)
        {
            throw new InvalidInputException(
                Invariant($"Reliability cannot be estimated at time {time}. Give a finite time above 0.")
            );
        }

        // A probability R is unconstrained as −log(−log R), and −log R is the cumulative hazard.
        var name = Invariant($"R({time})");
        var spelling = QuantitySpelling.OfReliability(time, stress);
        return OfLife(name, spelling, QuantityRange.Probability, new LifeQuestion(stress, time), life =>
            -life.LogCumulativeHazard(time)
        );
    }

    /// <summary>The family's scale at a stress.</summary>
    public static Quantity Scale(Stress stress) =>
        new($"scale at {stress}", QuantityRange.Positive, model => LogScale(model, stress));

    /// <summary>
    /// The family's scale at a stress, raised to its <c>shape</c>: the λ of an inverse Weibull written
    /// F(t) = exp(−λ t^−shape). Its <see cref="Reciprocal"/> is the λ of a Weibull written H(t) = λ t^shape.
    /// </summary>
    public static Quantity ScaleToShape(Stress stress)
    {
        return new Quantity($"scale^shape at {stress}", QuantityRange.Positive, Bind);

        // log(scale^shape) = shape · log scale.
        ParameterFunction Bind(LifeModel model) => LogScale(model, stress).TimesParameter(model.IndexOf("shape"));
    }

    /// <summary>
    /// How many times faster a unit ages at this stress than at use; or, where the hazard is scaled, its factor.
    /// </summary>
    public static Quantity AccelerationFactor(Stress stress)
    {
        return new Quantity($"acceleration factor at {stress}", QuantityRange.Positive, Bind)
        {
            HoldsAtLimits = true,
            Spelling = QuantitySpelling.OfFactor(stress),
        };

        ParameterFunction Bind(LifeModel model)
        {
            RequireOneCause(model, "acceleration factor");
            return StressEffect(model, stress).Times(-1);
        }
    }

    /// <summary>The scale halfway between the extreme stresses, as each link measures them.</summary>
    internal static Quantity MiddleScale(IReadOnlyList<Stress> stresses)
    {
        var name = stresses.Count > 1 ? "scale amid the tested stresses" : "scale as tested";
        return new Quantity(name, QuantityRange.Positive, model => MiddleLogScale(model, stresses))
        {
            Spelling = QuantitySpelling.MiddleScale,
        };
    }

    private static Quantity OfLife(
        string name,
        QuantitySpelling spelling,
        QuantityRange range,
        LifeQuestion question,
        Func<LifeDistribution, double> unconstrained
    )
    {
        var stress = question.Stress;
        var fullName = stress is null ? name : $"{name} at {stress}";
        return new Quantity(fullName, range, Bind) { HoldsAtLimits = true, Spelling = spelling };

        ParameterFunction Bind(LifeModel model)
        {
            return ParameterFunction.Answering(question, At, LifeInLanes.For(question, model));

            double At(ReadOnlySpan<double> parameters)
            {
                var point = new ModelPoint(model, parameters.ToArray());
                var life = point.At(stress ?? model.Acceleration.Use);
                return unconstrained(life);
            }
        }
    }

    /// <summary>Boltzmann's constant times the slope in 1/kelvin, of the first link that takes a temperature.</summary>
    private static ParameterFunction ActivationEnergyIn(LifeModel model)
    {
        RequireOneCause(model, "activation energy");
        var links = model.Acceleration.Links;
        for (var j = 0; j < links.Count; j++)
        {
            var isThermal = links[j].Unit is not null;
            if (isThermal)
            {
                return OneParameter(model, FirstSlopeIndex + j).Times(Boltzmann);
            }
        }

        throw new InvalidInputException(
            $"The model ({model}) has no activation energy. Choose the Arrhenius or Eyring link."
        );
    }

    /// <summary>b0 = log scale at use − Σ (slope · x(use) + offset(use)), over the links.</summary>
    private static ParameterFunction InterceptIn(LifeModel model)
    {
        RequireOneCause(model, "intercept");
        var links = model.Acceleration.Links;
        var coefficients = new double[model.ParameterCount];
        coefficients[ScaleIndex] = 1;
        var constant = 0.0;
        for (var j = 0; j < links.Count; j++)
        {
            var use = j == 0 ? model.Acceleration.Use.First : model.Acceleration.Use.Second;
            coefficients[FirstSlopeIndex + j] = -links[j].Transform(use);
            constant -= links[j].Offset(use);
        }

        return ParameterFunction.Linear(coefficients, constant);
    }

    /// <summary>log scale at a stress = log scale at use + the effect of the stress.</summary>
    private static ParameterFunction LogScale(LifeModel model, Stress stress)
    {
        RequireOneCause(model, "scale");
        var effect = StressEffect(model, stress);
        if (model.Acceleration.ScalesHazard)
        {
            // Stress acts on the hazard, and leaves the scale as it is.
            effect = effect.Times(0);
        }

        double[] coefficients = [.. effect.Coefficients!];
        coefficients[ScaleIndex] = 1;
        return ParameterFunction.Linear(coefficients, effect.Constant);
    }

    /// <summary>The log scale with each term halfway between its least and its greatest at these stresses.</summary>
    private static ParameterFunction MiddleLogScale(LifeModel model, IReadOnlyList<Stress> stresses)
    {
        var logScales = stresses
            .DefaultIfEmpty(model.Acceleration.Use)
            .Select(stress => LogScale(model, stress))
            .ToArray();
        var coefficients = new double[model.ParameterCount];
        for (var j = 0; j < coefficients.Length; j++)
        {
            coefficients[j] = Midrange(logScale => logScale.Coefficients![j]);
        }

        return ParameterFunction.Linear(coefficients, Midrange(logScale => logScale.Constant));

        double Midrange(Func<ParameterFunction, double> term) => (logScales.Min(term) + logScales.Max(term)) / 2;
    }

    /// <summary>Minus the log of the acceleration factor, which is linear in the acceleration's parameters.</summary>
    private static ParameterFunction StressEffect(LifeModel model, Stress stress)
    {
        var coefficients = new double[model.ParameterCount];
        var offset = model.Acceleration.Row(stress, coefficients.AsSpan(FirstSlopeIndex));
        return ParameterFunction.Linear(coefficients, offset);
    }

    private static void RequireOneCause(LifeModel model, string quantity)
    {
        if (model.HasCompetingCauses)
        {
            var causes = string.Join(", ", model.Causes);
            throw new InvalidInputException(
                $"Each competing cause has its own {quantity}. Add OfCause with one of: {causes}."
            );
        }
    }
}
