namespace Overstress;

/// <summary>
/// A test of one group that goes by the clock. At set times some share of the working units leaves, and between those
/// times failures are either seen at once or found at the end. That covers a stop time, random censoring and
/// inspections. A run takes time in proportion to its failures, however many units survive.
/// </summary>
internal sealed class Timetable(Stress stress, double units, Timetable.Period[] periods, LifeDistribution life)
{
    /// <summary>A simulated life is kept within the times that an observation can hold.</summary>
    private const double ShortestLife = 1e-300;
    private const double LongestLife = 1e300;

    private readonly double[] hazardsAtEnds = Array.ConvertAll(periods, period =>
        double.IsFinite(period.End) ? life.CumulativeHazard(period.End) : double.PositiveInfinity
    );

    public List<Observation> Run(SeededRandom random)
    {
        List<Observation> rows = [];
        var working = units;
        for (var i = 0; i < periods.Length && working > 0; i++)
        {
            working -= AddFailures(rows, i, working, random);

            // Rounding at random keeps the mean share.
            var leaving = Math.Min(Math.Floor(periods[i].ShareLeaving * working + random.NextDouble()), working);
            if (leaving > 0)
            {
                rows.Add(Observation.Survived(periods[i].End, stress, leaving));
                working -= leaving;
            }
        }

        return rows;
    }

    /// <summary>
    /// Adds the failures of one period, and counts them. On the scale of cumulative hazard, the gap to the next failure
    /// is a unit exponential over the number of units that work.
    /// </summary>
    private int AddFailures(List<Observation> rows, int index, double working, SeededRandom random)
    {
        var period = periods[index];
        var hazard = index == 0 ? 0 : hazardsAtEnds[index - 1];
        var failures = 0;
        while (failures < working)
        {
            hazard -= Math.Log(random.NextDouble()) / (working - failures);
            if (hazard > hazardsAtEnds[index])
            {
                break;
            }

            failures++;
            if (period.IsWatched)
            {
                var time = Math.Clamp(life.TimeAtCumulativeHazard(hazard), ShortestLife, LongestLife);
                rows.Add(Observation.Failed(time, stress));
            }
        }

        if (!period.IsWatched && failures > 0)
        {
            rows.Add(Observation.FailedBetween(period.Start, period.End, stress, failures));
        }

        return failures;
    }

    /// <summary>The time between two set times.</summary>
    /// <param name="Start">When it begins.</param>
    /// <param name="End">When it ends; infinite for units that run until they fail.</param>
    /// <param name="IsWatched">Whether a failure is seen at once, and not only at the end.</param>
    /// <param name="ShareLeaving">The share of the working units that leaves at the end.</param>
    internal sealed record Period(double Start, double End, bool IsWatched, double ShareLeaving);
}
