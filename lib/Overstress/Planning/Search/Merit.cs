namespace Overstress;

/// <summary>
/// How good a plan is. Keeping the limits comes first, so that a search can find its way back within them.
/// </summary>
/// <param name="Excess">The sum of the shares by which it breaks the limits; 0 if it keeps them.</param>
/// <param name="Value">The criterion; infinite if the plan cannot estimate the model.</param>
internal readonly record struct Merit(double Excess, double Value) : IComparable<Merit>
{
    /// <summary>A smaller gain is only rounding, and following it could go round in circles.</summary>
    private const double LeastGain = 1e-11;

    public static Merit Worst => new(double.PositiveInfinity, double.PositiveInfinity);

    public bool KeepsLimits => Excess == 0;

    public bool IsUsable => KeepsLimits && double.IsFinite(Value);

    public bool Beats(Merit other) =>
        Excess == other.Excess ? Value < other.Value * (1 - LeastGain) : Excess < other.Excess;

    /// <summary>Whether it loses no more than this share to the other.</summary>
    public bool IsWithin(double share, Merit other) =>
        Excess <= other.Excess * (1 + share) && Value <= other.Value * (1 + share);

    public int CompareTo(Merit other) =>
        Excess == other.Excess ? Value.CompareTo(other.Value) : Excess.CompareTo(other.Excess);
}
