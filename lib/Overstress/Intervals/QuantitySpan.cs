namespace Overstress;

/// <summary>How far a quantity may go, on its unconstrained scale, before it counts as unbounded.</summary>
/// <param name="Unit">A natural unit of the quantity: 1 for a logarithm.</param>
/// <param name="Centre">Its value in the middle of the accepted region.</param>
/// <param name="Outset">
/// Where the way out begins: at the centre, unless that lies far out on the other side of the data.
/// </param>
/// <param name="End">Beyond this it is at the end of its range, as far as doubles can tell.</param>
internal readonly record struct QuantitySpan(double Unit, double Centre, double Outset, double End)
{
    /// <summary>For a life, this is a factor of three million.</summary>
    private const double UnitsInLongWay = 15;

    public double LongWay => UnitsInLongWay * Unit;

    public bool IsFarOut(double value) => value - Outset > LongWay;
}
