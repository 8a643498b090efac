namespace Overstress;

/// <summary>An allotment of one group as <see cref="AllotmentProof"/> weighs it.</summary>
internal sealed class ScoredAllotment(Allotment allotment, Yield yield, double score)
{
    public Allotment Allotment { get; } = allotment;

    public Yield Yield { get; } = yield;

    /// <summary>Its information, measured along the tangent.</summary>
    public double Score { get; } = score;

    /// <summary>
    /// How far its score, less the price of its units and cost, falls short of the best in its group.
    /// </summary>
    public double Loss { get; set; }

    public static ScoredAllotment[] List(GroupYields group, double[] tangent) =>
        [
            .. group.WithinLimits.Select(each => new ScoredAllotment(
                each.Allotment,
                each.Yield,
                each.Yield.Multiple * Vectors.Dot(each.Yield.Information, tangent)
            )),
        ];
}
