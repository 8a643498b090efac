using System.Globalization;

namespace Overstress.Tests.Differential;

/// <summary>How the times of failures are recorded.</summary>
internal enum Recording
{
    Exact,
    Rounded,
    Inspected,
}

/// <summary>Runs a test on units whose lives follow the reference's model.</summary>
internal sealed class RandomRows(ReferenceModel model, double[] truth, Random random)
{
    /// <summary>Simulates the units, stops the test when about this share survives, and counts equal rows.</summary>
    public Row[] Draw(int units, double censoredShare, Recording recording)
    {
        var groups = model.Design.HasSteps ? 1 : model.Design.Levels.Length;
        var lives = model.Lives(truth);
        var failures = Enumerable.Range(0, units).Select(unit => Failure(lives, unit % groups)).ToArray();
        var end = EndOfTest(failures, censoredShare);
        var inspections = Inspections(end);
        var withdrawnShare = random.OneOf(0, 0, 0, 0.2);

        List<Row> rows = [];
        foreach (var failure in failures)
        {
            var leaves = random.Chance(withdrawnShare) ? random.OneOf(inspections) : end;
            var survivor = new Row(leaves, double.PositiveInfinity, failure.Level, Cause: 0);
            rows.Add(failure.Time > leaves ? survivor : Recorded(failure, recording, inspections));
        }

        var counted = rows.CountBy(row => row).Select(pair => pair.Key with { Count = pair.Value });
        return [.. counted.OrderBy(row => row.Level).ThenBy(row => row.Time)];
    }

    private Row Failure(CauseLife[] lives, int level)
    {
        var times = lives.Select(life => life.TimeAt(Math.Log(-Math.Log(random.NextDouble())), level)).ToArray();
        var first = times.Min();
        return new Row(first, first, level, Array.IndexOf(times, first));
    }

    private static double EndOfTest(Row[] failures, double censoredShare)
    {
        var times = failures.Select(failure => failure.Time).Order().ToArray();
        var failing = (int)Math.Ceiling(times.Length * (1 - censoredShare));
        if (failing == 0)
        {
            return Round(0.8 * times[0], digits: 3);
        }

        var next = failing < times.Length ? times[failing] : 1.2 * times[^1];
        return Round((times[failing - 1] + next) / 2, digits: 4);
    }

    /// <summary>Evenly or geometrically spaced, and mostly also at each change of stress.</summary>
    private double[] Inspections(double end)
    {
        var count = random.Next(2, 8);
        var isEven = model.Design.HasSteps || random.Chance(0.5);
        SortedSet<double> times = [end];
        for (var i = 1; i < count; i++)
        {
            times.Add(Round(isEven ? end * i / count : end / Math.Pow(2.5, i), digits: 3));
        }

        // A change within an interval would put a kink in the integral of competing causes.
        if (model.Families.Length > 1 || random.Chance(0.7))
        {
            times.UnionWith(model.Design.StepStarts.Where(start => start > 0 && start < end));
        }

        return [.. times];
    }

    private static Row Recorded(Row failure, Recording recording, double[] inspections)
    {
        if (recording == Recording.Inspected)
        {
            var lower = inspections.LastOrDefault(inspection => inspection < failure.Time);
            var upper = inspections.First(inspection => inspection >= failure.Time);
            return failure with { Lower = lower, Upper = upper };
        }

        var time = Round(failure.Time, digits: recording == Recording.Rounded ? 2 : 7);
        return failure with { Lower = time, Upper = time };
    }

    private static double Round(double time, int digits) =>
        double.Parse(time.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
