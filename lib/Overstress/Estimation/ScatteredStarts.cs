namespace Overstress;

/// <summary>
/// Starts spread evenly over wide ranges of the slopes and shapes. Under steps, or with a hazard factor that only one
/// group informs, a flexible family can trade one against the other in several ways, each with a maximum of its own.
/// </summary>
internal static class ScatteredStarts
{
    private const int StartsPerCoordinate = 5;

    /// <summary>How far a slope is scattered, per standard deviation of stress.</summary>
    private const double SlopeReach = 6;

    private const double LogShapeReach = 3.5;

    /// <summary>A large hazard factor and a small power can make up for each other, so both are scattered further.</summary>
    private const double HazardReach = 10;

    public static bool AreNeeded(CauseLikelihood likelihood)
    {
        var model = likelihood.Model;
        var isFlexible = model.Family.Limits.Count > 0 || model.Family.KernelWithBarrier is not null;
        var hasIdleGroup = Array.Exists(likelihood.Test.Levels, level => level.AllFailures == 0);
        var hasSteps = model.Acceleration.Steps is not null;
        var oneGroupInformsFactor = model.Acceleration.ScalesHazard && hasIdleGroup;
        return isFlexible && (hasSteps || oneGroupInformsFactor);
    }

    public static IEnumerable<double[]> For(CauseLikelihood likelihood)
    {
        var model = likelihood.Model;
        var usual = StartingPoints.For(likelihood)[0];

        // The scale keeps its usual start, amid the data.
        var count = StartsPerCoordinate * (model.Dimension - 1);
        for (var index = 1; index <= count; index++)
        {
            double[] start = [.. usual];
            foreach (var (coordinate, parameter) in model.Free.Index().Where(free => free.Item > 0))
            {
                var fromMinusOneToOne = 2 * EvenlySpread(index, coordinate) - 1;
                start[coordinate] += Reach(model, parameter) * fromMinusOneToOne;
            }

            yield return start;
        }
    }

    private static double Reach(LifeModel model, int parameter)
    {
        if (model.Acceleration.ScalesHazard)
        {
            return HazardReach;
        }

        return parameter < model.CoefficientCount ? SlopeReach : LogShapeReach;
    }

    /// <summary>
    /// Richtmyer's sequence on (0, 1): multiples of the root of a prime, another for each coordinate, modulo 1.
    /// </summary>
    private static double EvenlySpread(int index, int coordinate)
    {
        ReadOnlySpan<int> primes = [2, 3, 5, 7, 11, 13, 19, 23, 29, 31, 41, 43];
        return index * Math.Sqrt(primes[coordinate % primes.Length]) % 1;
    }
}
