namespace Overstress;

public sealed partial class Family
{
    /// <summary>The model in which stress acts on this family in the given way.</summary>
    public LifeModel With(Acceleration acceleration) => new(this, acceleration);

    /// <summary>The member with this scale and these shapes, in the order of <see cref="ShapeNames"/>.</summary>
    public LifeDistribution Distribution(double scale, params double[] shapes) =>
        shapes.Length == ShapeNames.Count
            ? With(Acceleration.None)
                .At([("scale", scale), .. ShapeNames.Select((name, i) => ((Quantity)name, shapes[i]))])
                .AtUse
            : throw new InvalidInputException(
                $"The {Name} family takes {ShapeNames.Count} shapes ({string.Join(", ", ShapeNames)}), not {shapes.Length}."
            );
}
