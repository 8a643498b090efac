namespace Overstress;

/// <summary>What an error of estimation costs. Each loss is least at g⁻¹(E g(θ)), for a function g of its own.</summary>
public sealed class Loss
{
    private readonly string name;
    private readonly double asymmetry;
    private readonly bool inLogs;

    private Loss(string name, double asymmetry, bool inLogs) =>
        (this.name, this.asymmetry, this.inLogs) = (name, asymmetry, inLogs);

    /// <summary>Least at the mean.</summary>
    public static Loss SquaredError { get; } = new("squared-error", 0, false);

    /// <summary>Least at −log E exp(−cθ) / c. A positive c makes overestimates cost more.</summary>
    public static Loss Linex(double c) => new(Invariant($"LINEX (c = {c})"), Checked(c), false);

    /// <summary>The general entropy loss of a positive quantity, least at (E θ^−c)^(−1/c).</summary>
    public static Loss Entropy(double c) => new(Invariant($"entropy (c = {c})"), Checked(c), true);

    /// <inheritdoc/>
    public override string ToString() => name;

    /// <summary>g of each value, scaled by exp(−shift) so that none overflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal (double[] Terms, double Shift) Terms(Quantity quantity, double[] values, double? shift = null)
    {
        if (asymmetry == 0)
        {
            return (values, 0);
        }

        if (inLogs && values.Min() < 0)
        {
            throw new InvalidInputException(
                $"The entropy loss needs a positive quantity, but {quantity} can be negative. Use the squared-error or the LINEX loss."
            );
        }

        var (terms, top) = (GC.AllocateUninitializedArray<double>(values.Length), double.NegativeInfinity);
        for (var i = 0; i < terms.Length; i++)
        {
            terms[i] = -asymmetry * (inLogs ? Math.Log(values[i]) : values[i]);
            top = terms[i] > top ? terms[i] : top;
        }

        LaneMath.Exp(terms, -(shift ?? top));
        return (terms, shift ?? top);
    }

    internal double Invert(double meanTerm, double shift) =>
        asymmetry == 0 ? meanTerm
        : -(Math.Log(meanTerm) + shift) / asymmetry is var estimate && inLogs ? Math.Exp(estimate)
        : estimate;

    private static double Checked(double c) =>
        c != 0 && double.IsFinite(c)
            ? c
            : throw new InvalidInputException(
                Invariant($"The loss cannot have c = {c}. Give a finite value other than 0.")
            );
}
