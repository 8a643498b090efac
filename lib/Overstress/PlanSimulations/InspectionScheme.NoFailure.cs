namespace Overstress;

public sealed partial class InspectionScheme
{
    /// <summary>If nothing fails, the units on test in each interval are known beforehand.</summary>
    internal double ChanceOfNoFailure(LifeDistribution life)
    {
        var working = Units;
        var hazardBefore = 0.0;
        var exposure = 0.0;
        for (var inspection = 0; working > 0; inspection++)
        {
            var hazard = life.CumulativeHazard(times[inspection]);
            if (double.IsPositiveInfinity(hazard))
            {
                return 0;
            }

            exposure += working * (hazard - hazardBefore);
            working -= RemovalAt(inspection, working);
            hazardBefore = hazard;
        }

        return Math.Exp(-exposure);
    }
}
