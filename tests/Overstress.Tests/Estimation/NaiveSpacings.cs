namespace Overstress.Tests;

/// <summary>The log product of spacings, straight from its definition, with nothing of the library's.</summary>
internal static class NaiveSpacings
{
    /// <param name="group">The observations of units that share one life.</param>
    /// <param name="failureProbability">Its F.</param>
    public static double Of(IEnumerable<Observation> group, Func<double, double> failureProbability)
    {
        var units = group.SelectMany(row => Enumerable.Repeat(row, (int)row.Count)).OrderBy(row => row.Time);
        var sum = 0.0;
        var previous = 0.0;
        foreach (var unit in units)
        {
            var time = unit.Time;
            if (!unit.IsFailure)
            {
                sum += Math.Log(1 - failureProbability(time));
            }
            else if (time == previous)
            {
                sum += Math.Log(Density(failureProbability, time));
            }
            else
            {
                sum += Math.Log(failureProbability(time) - failureProbability(previous));
                previous = time;
            }
        }

        return sum + Math.Log(1 - failureProbability(previous));
    }

    /// <summary>A central difference of the fourth order.</summary>
    private static double Density(Func<double, double> failureProbability, double time)
    {
        var step = 1e-3 * time;
        var near = failureProbability(time + step) - failureProbability(time - step);
        var far = failureProbability(time + 2 * step) - failureProbability(time - 2 * step);
        return (8 * near - far) / (12 * step);
    }
}
