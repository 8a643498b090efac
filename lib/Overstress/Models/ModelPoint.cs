namespace Overstress;

/// <summary>
/// A model with a value for every parameter: a fitted model, the truth of a simulation, or one posterior draw.
/// </summary>
public sealed partial class ModelPoint
{
    internal ModelPoint(LifeModel model, double[] unconstrained)
    {
        Model = model;
        Unconstrained = unconstrained;
    }

    /// <summary>The model.</summary>
    public LifeModel Model { get; }

    /// <summary>The life of a unit at use stress.</summary>
    public LifeDistribution AtUse => At(Model.Acceleration.Use);

    /// <summary>Every parameter, fixed or not, as its logarithm if it is positive.</summary>
    internal double[] Unconstrained { get; }

    /// <summary>The value of a parameter.</summary>
    public double this[string parameter] => Value(Model.IndexOf(parameter));

    /// <summary>The value of a quantity.</summary>
    public double this[Quantity quantity] => quantity.Range.Constrain(quantity.For(Model).At(Unconstrained));

    /// <summary>The life of a unit kept at one stress.</summary>
    public LifeDistribution At(Stress stress)
    {
        if (Model.CauseModels.Length > 0)
        {
            return Competing(cause => cause.At(stress));
        }

        var kernel = Model.Family.Kernel;
        var shapes = ShapeValues.FromLogs(Unconstrained.AsSpan(Model.CoefficientCount));
        var logScaleAtUse = Unconstrained[0];
        var effect = Effect(stress);
        return Model.Acceleration.ScalesHazard
            ? new ScaledLife(kernel, shapes, logScaleAtUse, logHazardFactor: -effect)
            : new ScaledLife(kernel, shapes, logScaleAtUse + effect, logHazardFactor: 0);
    }

    /// <summary>
    /// The life of a unit in the test: under the acceleration's steps if it has them, otherwise at this stress.
    /// </summary>
    public LifeDistribution OnTest(Stress stress = default)
    {
        if (Model.CauseModels.Length > 0)
        {
            return Competing(cause => cause.OnTest(stress));
        }

        var steps = Model.Acceleration.Steps;
        if (steps is null)
        {
            return At(stress);
        }

        var logRates = steps.Stresses.Select(step => -Effect(step)).ToArray();
        return new ExposedLife(AtUse, steps.Exposure, logRates);
    }

    /// <summary>The part that belongs to one competing cause, as if the others did not act.</summary>
    public ModelPoint Cause(string cause)
    {
        var offset = Model.Offset(cause, out var model);
        return new ModelPoint(model, Unconstrained[offset..(offset + model.ParameterCount)]);
    }

    /// <summary>Runs the planned test once, on units whose lives follow this model.</summary>
    public LifeTest Simulate(TestPlan plan, SeededRandom random)
    {
        var test = plan.Simulate(plan.Lives(this), random);
        if (!Model.HasCompetingCauses && Model.Family.Review is { HasBoundedHazard: true })
        {
            EndlessTest.Refuse(test, this);
        }

        return test;
    }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(", ", Model.Names.Select((name, i) => Invariant($"{name} = {Value(i):G6}")));

    private double Value(int index) => Model.ParameterAt(index).Constrain(Unconstrained[index]);

    private CompetingLives Competing(Func<ModelPoint, LifeDistribution> lifeOf) =>
        new(Array.ConvertAll(Model.CauseModels, risk => (risk.Name, lifeOf(Cause(risk.Name)))));

    /// <summary>Log life at this stress less log life at use.</summary>
    private double Effect(Stress stress)
    {
        Span<double> row = stackalloc double[Model.CoefficientCount - 1];
        var offset = Model.Acceleration.Row(stress, row);
        return offset + Vectors.Dot(row, Unconstrained.AsSpan(1));
    }
}
