namespace Overstress;

/// <summary>The quantities of a study file, by the names that it gives them.</summary>
internal sealed class QuantityFields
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

    private readonly Field definitions;
    private readonly OrderedDictionary<string, Quantity> byName;

    private QuantityFields(Field definitions, OrderedDictionary<string, Quantity> byName)
    {
        this.definitions = definitions;
        this.byName = byName;
    }

    public IEnumerable<Quantity> All => byName.Values;

    public static QuantityFields Read(Field definitions)
    {
        var byName = new OrderedDictionary<string, Quantity>();
        foreach (var (name, definition) in definitions.Members)
        {
            definition.RequirePlain(name);
            byName[name] = ReadQuantity(definition).Named(name);
        }

        if (byName.Count == 0)
        {
            throw definitions.Error(
                """there is nothing to estimate. Name at least one, as in { "B10": { "life": 10 } }."""
            );
        }

        return new QuantityFields(definitions, byName);
    }

    /// <summary>The quantity that the file defines by this name, or else the parameter.</summary>
    public Quantity Named(string name) => byName.GetValueOrDefault(name) ?? Quantity.Parameter(name);

    /// <summary>Requires that every quantity has a meaning under the model.</summary>
    public void RequireDefinedFor(LifeModel model)
    {
        foreach (var (name, quantity) in byName)
        {
            definitions[name].Blaming(() => quantity.For(model));
        }
    }

    private static Quantity ReadQuantity(Field field)
    {
        if (field.IsText)
        {
            return Quantity.Parameter(field.Text);
        }

        var kind = ReadKind(field);
        var takesStress = kind is "life" or "reliability";
        field.AllowOnly(takesStress ? [kind, "stress", "cause"] : [kind, "cause"]);

        Stress? stress = field["stress"].IsPresent ? field["stress"].Stress : null;
        var value = field[kind];
        var quantity = value.Blaming(() => OfKind(kind, value, stress));
        return field["cause"].IsPresent ? quantity.OfCause(field["cause"].Text) : quantity;
    }

    private static string ReadKind(Field field)
    {
        field.AllowOnly([.. Kinds, "stress", "cause"]);
        var given = field.Members.Select(member => member.Name).Intersect(Kinds).ToList();
        if (given.Count != 1)
        {
            throw field.Error(
                $"it must be the name of a parameter, or have exactly one of: {string.Join(", ", Kinds)}."
            );
        }

        return given[0];
    }

    private static Quantity OfKind(string kind, Field value, Stress? stress) =>
        kind switch
        {
            "parameter" => Quantity.Parameter(value.Text),
            "reciprocal" => ReadQuantity(value).Reciprocal(),
            "life" => Quantity.Life(value.Number, stress),
            "reliability" => Quantity.Reliability(value.Number, stress),
            "scale" => Quantity.Scale(value.Stress),
            "scaleToShape" => Quantity.ScaleToShape(value.Stress),
            "accelerationFactor" => Quantity.AccelerationFactor(value.Stress),
            _ => ReadActivationEnergy(value),
        };

    private static Quantity ReadActivationEnergy(Field wanted)
    {
        if (!wanted.Flag)
        {
            throw wanted.Error("it is false. Write true, or remove the quantity.");
        }

        return Quantity.ActivationEnergy;
    }
}
