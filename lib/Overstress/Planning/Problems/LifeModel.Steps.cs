namespace Overstress;

public sealed partial class LifeModel
{
    /// <summary>The same model and parameters under other steps; at constant stress if there are none.</summary>
    internal LifeModel Under(StressSteps? steps)
    {
        if (steps == Acceleration.Steps)
        {
            return this;
        }

        var acceleration = steps is null
            ? Acceleration.WithoutSteps()
            : Acceleration.InSteps(steps.ChangeTimes, steps.Stresses);
        var causes = Array.ConvertAll(CauseModels, risk => risk with { Model = risk.Model.Under(steps) });
        return new LifeModel(Family, acceleration, parameters, causes);
    }
}
