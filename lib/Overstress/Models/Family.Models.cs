namespace Overstress;

public sealed partial class Family
{
    /// <summary>The model in which stress acts on this family in the given way.</summary>
    public LifeModel With(Acceleration acceleration) => new(this, acceleration);

    /// <summary>The member with this scale and these shapes, in the order of <see cref="ShapeNames"/>.</summary>
    public LifeDistribution Distribution(double scale, params double[] shapes)
    {
        if (shapes.Length != ShapeNames.Count)
        {
            var names = string.Join(", ", ShapeNames);
            throw new InvalidInputException(
                $"The {Name} family takes {ShapeNames.Count} shapes ({names}), not {shapes.Length}."
            );
        }

        List<(Quantity Quantity, double Value)> values = [("scale", scale)];
        for (var i = 0; i < shapes.Length; i++)
        {
            values.Add((ShapeNames[i], shapes[i]));
        }

        return With(Acceleration.None).At(values).AtUse;
    }
}
