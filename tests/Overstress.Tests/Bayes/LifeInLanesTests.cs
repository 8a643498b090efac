using Lanes = System.Numerics.Vector<double>;

namespace Overstress.Tests;

/// <summary>A posterior works out a B-life for several draws at once.</summary>
public class LifeInLanesTests
{
    [Theory, MemberData(nameof(Examples.FamilyKeys), MemberType = typeof(Examples))]
    public void Each_lane_has_the_life_of_its_own_point(string key)
    {
        Acceleration[] laws = [Acceleration.None, Acceleration.Eyring(use: 0), Acceleration.HazardFactor()];
        var random = new SeededRandom(1);
        foreach (var law in laws)
        {
            var truth = Examples.Truth(Examples.Keyed(key).With(law));
            var function = Quantity.Life(10, stress: 1).For(truth.Model);
            var points = new double[Lanes.Count][];
            var inLanes = new Lanes[truth.Unconstrained.Length];
            for (var lane = 0; lane < points.Length; lane++)
            {
                points[lane] = Array.ConvertAll(truth.Unconstrained, value => value + random.NextDouble());
                LaneVectors.Put(points[lane], inLanes, lane);
            }

            var logLives = function.AtEach(inLanes);

            for (var lane = 0; lane < points.Length; lane++)
            {
                Near.Absolute(function.At(points[lane]), logLives[lane], 1e-10);
            }
        }
    }
}
