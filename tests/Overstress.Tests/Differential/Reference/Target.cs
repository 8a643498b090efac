namespace Overstress.Tests.Differential;

/// <summary>
/// A quantity whose profile limits are compared. The reference holds it on an unbounded scale that rises with it.
/// </summary>
internal abstract class Target(Quantity quantity, double lowest, double highest)
{
    /// <summary>The same for the library. The reference does not use it.</summary>
    public Quantity Quantity => quantity;

    /// <summary>The lowest value that the reference tries. A limit beyond it counts as no limit.</summary>
    public double Lowest => lowest;

    /// <summary>The highest value that the reference tries.</summary>
    public double Highest => highest;

    /// <summary>The reference's value, from the library's.</summary>
    public virtual double Unconstrained(double value) => Math.Log(value);

    /// <summary>The library's value, from the reference's.</summary>
    public virtual double Natural(double value) => Math.Exp(value);

    public abstract double At(double[] point);

    /// <summary>How to search among the points at which the quantity has this value.</summary>
    public abstract Constraint HeldAt(double value, Coordinates central);

    /// <summary>Holds the unit's log H at use stress, and leaves free how the causes share it.</summary>
    protected static Constraint HoldHazard(ReferenceModel model, double time, double logHazard)
    {
        return new Constraint(new Coordinates(model, time, Design.Use), Solved: 0, Impose);

        void Impose(double[] position)
        {
            var total = double.NegativeInfinity;
            foreach (var scale in model.Scales)
            {
                total = Logs.Sum(total, position[scale]);
            }

            foreach (var scale in model.Scales)
            {
                position[scale] = position[scale] - total + logHazard;
            }
        }
    }
}

/// <summary>A search that gives up one coordinate, and corrects each position to meet a condition.</summary>
internal sealed record Constraint(Coordinates Coordinates, int Solved, Action<double[]> Impose);

/// <summary>log B10 of the unit at use stress.</summary>
internal sealed class LifeTarget(ReferenceModel model) : Target(Quantity.Life(10), lowest: -20, highest: 35)
{
    private static readonly double LogHazard = Math.Log(-Math.Log(0.9));

    public override double At(double[] point)
    {
        // Bisection, over all the times that a double holds.
        var lower = -700.0;
        var upper = 700.0;
        while (upper - lower > 1e-11)
        {
            var middle = (lower + upper) / 2;
            if (model.LogHazardAtUse(point, Math.Exp(middle)) < LogHazard)
            {
                lower = middle;
            }
            else
            {
                upper = middle;
            }
        }

        return lower;
    }

    public override Constraint HeldAt(double value, Coordinates central) =>
        HoldHazard(model, Math.Exp(value), LogHazard);
}

/// <summary>−log H of the unit at use stress, for reliabilities from 10⁻⁹ to 1 − 10⁻⁸.</summary>
internal sealed class ReliabilityTarget(ReferenceModel model, double time)
    : Target(Quantity.Reliability(time), lowest: -3, highest: 18)
{
    public override double Unconstrained(double value) => -Math.Log(Math.Abs(Math.Log(value)));

    public override double Natural(double value) => Math.Exp(-Math.Exp(-value));

    public override double At(double[] point) => -model.LogHazardAtUse(point, time);

    public override Constraint HeldAt(double value, Coordinates central) => HoldHazard(model, time, -value);
}

/// <summary>The log of the acceleration factor at a level, in a model with one cause and no held coefficient.</summary>
internal sealed class FactorTarget(Level level)
    : Target(Quantity.AccelerationFactor(level.Stress), lowest: -20, highest: 25)
{
    public override double At(double[] point) => -level.Effect(point.AsSpan(1));

    public override Constraint HeldAt(double value, Coordinates central)
    {
        var coefficient = Array.FindIndex(level.Covariates, covariate => covariate != 0);
        var solved = 1 + coefficient;
        return new Constraint(central, solved, Impose);

        void Impose(double[] position)
        {
            var excess = At(central.PointAt(position)) - value;
            position[solved] += central.Of(solved, excess / level.Covariates[coefficient]);
        }
    }
}

/// <summary>The log of a shape.</summary>
internal sealed class ShapeTarget(ReferenceModel model, int index)
    : Target(Quantity.Parameter(model.Parameters[index].Name), lowest: -7, highest: 9)
{
    public override double Unconstrained(double value) => model.Parameters[index].Unconstrained(value);

    public override double Natural(double value) => model.Parameters[index].Natural(value);

    public override double At(double[] point) => point[index];

    public override Constraint HeldAt(double value, Coordinates central) =>
        new(central, index, position => position[index] = central.Of(index, value));
}
