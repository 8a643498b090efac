namespace Overstress;

/// <summary>A model with a value for every parameter: a fitted model, the truth of a simulation, or one posterior draw.</summary>
public sealed partial class ModelPoint
{
    internal ModelPoint(LifeModel model, double[] unconstrained) => (Model, Unconstrained) = (model, unconstrained);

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
        if (Model.Risks.Length > 0)
        {
            return new CompetingLives(Array.ConvertAll(Model.Risks, risk => (risk.Name, Cause(risk.Name).At(stress))));
        }

        var (effect, scalesHazard) = (Effect(stress), Model.Acceleration.ScalesHazard);
        var shapes = ShapeValues.FromLogs(Unconstrained.AsSpan(Model.FirstShape));
        return new ScaledLife(
            Model.Family.Kernel,
            shapes,
            Unconstrained[0] + (scalesHazard ? 0 : effect),
            scalesHazard ? -effect : 0
        );
    }

    /// <summary>The life of a unit in the test: under the acceleration's steps if it has them, otherwise at this stress.</summary>
    public LifeDistribution OnTest(Stress stress = default) =>
        Model.Risks.Length > 0
            ? new CompetingLives(Array.ConvertAll(Model.Risks, risk => (risk.Name, Cause(risk.Name).OnTest(stress))))
        : Model.Acceleration.Steps is { } steps
            ? new SteppedLife(AtUse, steps, [.. steps.Stresses.Select(step => -Effect(step))])
        : At(stress);

    /// <summary>The part that belongs to one competing cause, as if the others did not act.</summary>
    public ModelPoint Cause(string cause)
    {
        var offset = Model.Offset(cause, out var model);
        return new(model, Unconstrained[offset..(offset + model.Size)]);
    }

    /// <summary>Runs the planned test once, on units whose lives follow this model.</summary>
    public LifeTest Simulate(TestPlan plan, SeededRandom random) => plan.Simulate(plan.Lives(this), random);

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(", ", Model.Names.Select((name, i) => Invariant($"{name} = {Value(i):G6}")));

    private double Value(int index) => Model.ParameterAt(index).Constrain(Unconstrained[index]);

    private double Effect(Stress stress)
    {
        Span<double> row = stackalloc double[Model.FirstShape - 1];
        return Model.Acceleration.Row(stress, row) + Vectors.Dot(row, Unconstrained.AsSpan(1));
    }
}
