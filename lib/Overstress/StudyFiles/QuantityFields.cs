namespace Overstress;

/// <summary>The quantities of a study file.</summary>
internal static class QuantityFields
{
    private static readonly string[] Kinds =
    [
        "parameter",
        "reciprocal",
        "life",
        "reliability",
        "scale",
        "scaleToShape",
        "accelerationFactor",
        "activationEnergy",
    ];

    public static Quantity Read(Field field)
    {
        if (field.IsText)
        {
            return Quantity.Parameter(field.Text);
        }

        var kind = field
            .Only([.. Kinds, "stress", "cause"])
            .Members.Select(member => member.Name)
            .Intersect(Kinds)
            .ToArray()
            is [var only]
            ? only
            : throw field.Error(
                $"it must be the name of a parameter, or have exactly one of: {string.Join(", ", Kinds)}."
            );
        var (value, stress) = (
            field.Only(kind is "life" or "reliability" ? [kind, "stress", "cause"] : [kind, "cause"])[kind],
            field["stress"].Or<Stress?>(at => at.Stress, null)
        );
        var quantity = value.Blaming(() =>
            kind switch
            {
                "parameter" => Quantity.Parameter(value.Text),
                "reciprocal" => Read(value).Reciprocal(),
                "life" => Quantity.Life(value.Number, stress),
                "reliability" => Quantity.Reliability(value.Number, stress),
                "scale" => Quantity.Scale(value.Stress),
                "scaleToShape" => Quantity.ScaleToShape(value.Stress),
                "accelerationFactor" => Quantity.AccelerationFactor(value.Stress),
                _ => value.Flag
                    ? Quantity.ActivationEnergy
                    : throw value.Error("it is false. Write true, or remove the quantity."),
            }
        );
        return field["cause"].Or(cause => quantity.OfCause(cause.Text), quantity);
    }
}
