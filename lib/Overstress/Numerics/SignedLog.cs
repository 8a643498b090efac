namespace Overstress;

/// <summary>
/// What a search moves in place of the logarithm, for a shape q of either sign: 2 asinh(q / 2). It is q itself near 0,
/// and ± log q² far out, so the way to either limit of the family is as straight as it is for a positive shape.
/// </summary>
internal static class SignedLog
{
    public static double Of(double value) => 2 * Math.Asinh(value / 2);

    public static double Inverse(double signedLog) => 2 * Math.Sinh(signedLog / 2);
}
