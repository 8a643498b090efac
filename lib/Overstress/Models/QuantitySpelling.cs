namespace Overstress;

/// <summary>How a reader asks for a quantity, whatever name it is shown under.</summary>
/// <param name="Key">In the text of a prior, as <c>B10@120</c>.</param>
/// <param name="Code">In C#, as <c>Quantity.Life(10, 120)</c>; null if it has no public form.</param>
internal sealed record QuantitySpelling(string Key, string? Code)
{
    public const string EnergyKey = "eV";
    public const string FactorKey = "AF";
    public const string MiddleScaleKey = "midScale";
    public const string ReciprocalKey = "1/";

    public static QuantitySpelling Energy { get; } = new(EnergyKey, "Quantity.ActivationEnergy");

    public static QuantitySpelling MiddleScale { get; } = new(MiddleScaleKey, Code: null);

    /// <summary>Whether it is a B-life, and so a time.</summary>
    public bool IsLife { get; private init; }

    public static QuantitySpelling OfParameter(string name) => new(name, Literal(name));

    public static QuantitySpelling OfLife(double percent, Stress? stress) =>
        new(Invariant($"B{percent}{At(stress)}"), Invariant($"Quantity.Life({percent}{NextArgument(stress)})"))
        {
            IsLife = true,
        };

    public static QuantitySpelling OfReliability(double time, Stress? stress) =>
        new(Invariant($"R({time}){At(stress)}"), Invariant($"Quantity.Reliability({time}{NextArgument(stress)})"));

    public static QuantitySpelling OfFactor(Stress stress) =>
        new($"{FactorKey}{At(stress)}", $"Quantity.AccelerationFactor({Argument(stress)})");

    public QuantitySpelling OfCause(string cause) =>
        new($"{Key}[{cause}]", Calling($"OfCause({Literal(cause)})")) { IsLife = IsLife };

    public QuantitySpelling Reciprocal() => new($"{ReciprocalKey}{Key}", Calling("Reciprocal()"));

    private string? Calling(string method)
    {
        // A name in quotes is a string, which has none of a quantity's methods.
        var quantity = Code == Literal(Key) ? $"Quantity.Parameter({Code})" : Code;
        return quantity is null ? null : $"{quantity}.{method}";
    }

    private static string At(Stress? stress) =>
        stress switch
        {
            null => "",
            { Second: 0 } one => Invariant($"@{one.First}"),
            { } two => Invariant($"@{two.First}:{two.Second}"),
        };

    private static string NextArgument(Stress? stress) => stress is { } given ? $", {Argument(given)}" : "";

    private static string Argument(Stress stress) =>
        stress.Second == 0 ? Invariant($"{stress.First}") : Invariant($"({stress.First}, {stress.Second})");

    private static string Literal(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";
}
