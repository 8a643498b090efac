namespace Overstress;

/// <summary>
/// The product of spacings, as the likelihood of other rows. In a group with failures at x₁ ≤ … ≤ x_d, the spacing
/// F(xᵢ) − F(xᵢ₋₁) is the chance of failing between two of them, and the last, 1 − F(x_d), is the chance of outliving
/// them all. So each failure becomes an interval, each group gains a survivor, and every search, limit and test for a
/// maximum serves both estimators.
/// </summary>
internal static class Spacings
{
    public const string UseLikelihood = "Fit by maximum likelihood instead.";

    /// <summary>Why nothing can be said of the spread of lives, where every spacing begins at time 0.</summary>
    public const string LoneFailures =
        "No group has failures at two different times, so the spacings say nothing of the spread of lives. "
        + "Hold the shape at a known value, or fit by maximum likelihood.";

    /// <summary>The rows whose log-likelihood is the test's log product of spacings.</summary>
    /// <exception cref="InvalidInputException">The spacings are not defined.</exception>
    public static LifeTest Of(LifeModel model, LifeTest test)
    {
        if (model.HasCompetingCauses)
        {
            throw new InvalidInputException($"Spacings are not defined for competing causes. {UseLikelihood}");
        }

        if (Array.Exists(test.Levels, level => level.Intervals.Length > 0))
        {
            throw new InvalidInputException(
                $"Spacings need the time of every failure, but some are known only within an interval. {UseLikelihood}"
            );
        }

        return test.WithSpacings(Array.ConvertAll(Groups(model, test), OfGroup));
    }

    /// <summary>Units are one group if the model gives them one life: under steps, or if it ignores stress.</summary>
    private static StressLevel[][] Groups(LifeModel model, LifeTest test)
    {
        var acceleration = model.Acceleration;
        var hasOneLife = acceleration.Steps is not null || acceleration.Parameters.Length == 0;
        if (hasOneLife && test.Levels.Length > 1)
        {
            return [test.Levels];
        }

        return Array.ConvertAll(test.Levels, level => new[] { level });
    }

    private static StressLevel OfGroup(StressLevel[] group)
    {
        List<IntervalRow> spacings = [];
        List<Row> atKnownTimes = [];
        var previous = double.NegativeInfinity;
        foreach (var row in RowsInOrder(group))
        {
            RequireWhole(row.Failed);

            // One failure ends a spacing. Those tied with it would have a spacing of 0, and keep their density.
            var tied = row.Failed;
            if (row.Failed > 0 && row.LogTime > previous)
            {
                spacings.Add(Between(previous, row.LogTime));
                previous = row.LogTime;
                tied -= 1;
            }

            if (tied + row.Survived > 0)
            {
                atKnownTimes.Add(row with { Failed = tied });
            }
        }

        if (spacings.Count > 0)
        {
            atKnownTimes.Add(new Row(previous, Failed: 0, Survived: 1));
        }

        return Level(group[0].Stress, atKnownTimes, [.. spacings]);
    }

    private static List<Row> RowsInOrder(StressLevel[] group)
    {
        List<Row> rows = [];
        foreach (var level in group)
        {
            for (var i = 0; i < level.Count; i++)
            {
                rows.Add(new Row(level.LogTimes[i], level.Failed[i], Survived: level.Leaving[i] - level.Failed[i]));
            }
        }

        rows.Sort((first, second) => first.LogTime.CompareTo(second.LogTime));
        return rows;
    }

    private static void RequireWhole(double failures)
    {
        if (!double.IsInteger(failures))
        {
            throw new InvalidInputException(
                Invariant($"Spacings lie between whole failures, but a row counts {failures} of them. {UseLikelihood}")
            );
        }
    }

    private static IntervalRow Between(double logLower, double logUpper)
    {
        var logWidth = logUpper + Math.Log(-LaneMath.Expm1(logLower - logUpper));
        return new IntervalRow(logLower, logUpper, logWidth, Count: 1, Cause: null);
    }

    private static StressLevel Level(Stress stress, List<Row> rows, IntervalRow[] spacings)
    {
        var length = LaneMath.Padded(rows.Count);
        var logTimes = new double[length];
        var failed = new double[length];
        var leaving = new double[length];
        for (var i = 0; i < rows.Count; i++)
        {
            logTimes[i] = rows[i].LogTime;
            failed[i] = rows[i].Failed;
            leaving[i] = rows[i].Failed + rows[i].Survived;
        }

        return new StressLevel(stress, rows.Count, logTimes, failed, leaving, spacings);
    }

    private readonly record struct Row(double LogTime, double Failed, double Survived);
}
