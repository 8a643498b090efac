namespace Overstress;

public sealed partial class Estimate
{
    /// <summary>
    /// The values that a likelihood-ratio test would not reject. It does not depend on the scale of the quantity.
    /// </summary>
    public Interval ProfileInterval(double level = 0.95) => fit.ProfileInterval(Quantity, level);
}
