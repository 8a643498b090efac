namespace Overstress;

/// <summary>Notices planning values under which stress lengthens life, which is usually a slip of sign.</summary>
internal static class ReversedStress
{
    /// <summary>A hazard that is lower by less than this share may differ only by rounding.</summary>
    private const double Rounding = 1e-6;

    /// <summary>A stress above use at which units last longer than in use; null if the plan has none.</summary>
    public static Stress? Find(ModelPoint truth, IEnumerable<Stress> tested)
    {
        var acceleration = truth.Model.Acceleration;
        if (acceleration.Parameters.Length == 0)
        {
            return null;
        }

        var use = acceleration.Use;
        var time = truth.At(use).Life(10);
        var inUse = truth.At(use).CumulativeHazard(time);
        var raised = tested.SelectMany(stress => OneAtATime(acceleration, stress)).Where(stress => stress > use);
        foreach (var stress in raised.OrderDescending())
        {
            if (truth.At(stress).CumulativeHazard(time) < (1 - Rounding) * inUse)
            {
                return stress;
            }
        }

        return null;
    }

    /// <summary>Of two stresses, one could hide the other's sign, so each is moved from use alone.</summary>
    private static Stress[] OneAtATime(Acceleration acceleration, Stress stress)
    {
        var use = acceleration.Use;
        return acceleration.Links.Count == 2
            ? [use with { First = stress.First }, use with { Second = stress.Second }]
            : [stress];
    }
}
