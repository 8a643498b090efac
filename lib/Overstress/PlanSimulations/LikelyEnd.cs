namespace Overstress;

/// <summary>When a group that has a stop time runs out of units before it.</summary>
internal static class LikelyEnd
{
    /// <summary>Enough to use every digit of the stop time.</summary>
    private const int Halvings = 60;

    /// <summary>The time by which every unit has failed, with this chance; null if the stop comes first.</summary>
    public static double? Of(PlannedGroup group, double stopTime, double chance)
    {
        if (ChanceThatAllFail(group, stopTime) <= chance)
        {
            return null;
        }

        var early = 0.0;
        var late = stopTime;
        for (var halving = 0; halving < Halvings; halving++)
        {
            var middle = (early + late) / 2;
            if (ChanceThatAllFail(group, middle) < chance)
            {
                early = middle;
            }
            else
            {
                late = middle;
            }
        }

        return late;
    }

    private static double ChanceThatAllFail(PlannedGroup group, double time) =>
        Math.Pow(group.ExpectedFailuresBy(time) / group.Units, group.Units);
}
