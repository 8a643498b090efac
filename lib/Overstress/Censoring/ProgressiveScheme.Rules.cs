namespace Overstress;

// The schemes that add a time to a progressive one. Papers disagree on their names, so each is named by its rule.
public sealed partial class ProgressiveScheme
{
    internal override SchemeRule Rule =>
        new(Groups)
        {
            GroupSize = GroupSize,
            Stop = now => now.Failures == Failures,
            RemoveAtFailure = PlannedRemoval,
        };

    /// <summary>
    /// Stops at the last planned failure or at a time, whichever is earlier: Type-I hybrid or progressive hybrid
    /// censoring. The test may have no failures.
    /// </summary>
    /// <param name="time">The time.</param>
    /// <param name="minimumFailures">
    /// The test runs past the time, with its planned removals, until it has this many failures: generalised progressive
    /// hybrid censoring.
    /// </param>
    public Scheme StopAtEarlier(double time, int minimumFailures = 0)
    {
        CheckStopTime(time);
        if (minimumFailures < 0 || minimumFailures >= Failures)
        {
            throw new InvalidInputException(
                $"The minimum of {minimumFailures} failures does not suit a scheme that stops at m = {Failures}. "
                    + $"Give from 0 to {Failures - 1}."
            );
        }

        var words = Invariant($"stopped at the earlier of failure {Failures} and time {time}");
        if (minimumFailures > 0)
        {
            words += $", but not before failure {minimumFailures}";
        }

        var rule = Rule with
        {
            Times = [time],
            Stop = now => now.Failures == Failures || (now.TimesReached > 0 && now.Failures >= minimumFailures),
        };
        return new TimedScheme(this, words, rule);
    }

    /// <summary>
    /// Stops at the last planned failure or at a time, whichever is later: Type-II hybrid or progressive hybrid
    /// censoring. If the failure comes first, the units due to leave at it stay until the time, or until all fail.
    /// </summary>
    public Scheme StopAtLater(double time)
    {
        CheckStopTime(time);
        var rule = Rule with
        {
            Times = [time],
            Stop = now => now.TimesReached > 0 && now.Failures >= Failures,
            RemoveAtFailure = now => now.Failures < Failures ? PlannedRemoval(now) : 0,
        };
        return new TimedScheme(this, Invariant($"stopped at the later of failure {Failures} and time {time}"), rule);
    }

    /// <summary>
    /// Makes no removals after a time, so that the remaining failures come sooner: adaptive Type-II progressive
    /// censoring. The last planned failure removes all that are left.
    /// </summary>
    /// <param name="time">The time. With 0 the scheme is Type-II, and with infinity it is unchanged.</param>
    /// <param name="finalTime">A later time at which the test stops in any case: improved adaptive censoring.</param>
    public Scheme RemoveOnlyUntil(double time, double? finalTime = null)
    {
        if (!(time >= 0))
        {
            throw new InvalidInputException(Invariant($"Removals cannot end at time {time}. Give 0 or more."));
        }

        var words = Invariant($"with no removals after time {time}");
        double[] times = [];
        if (finalTime is { } last)
        {
            CheckStopTime(last, after: time);
            words += Invariant($", stopped at the earlier of failure {Failures} and time {last}");
            times = [last];
        }

        var rule = Rule with
        {
            Times = times,
            Stop = now => now.Failures == Failures || now.TimesReached > 0,
            RemoveAtFailure = now => now.Time <= time ? PlannedRemoval(now) : 0,
        };
        return new TimedScheme(this, words, rule);
    }

    private static void CheckStopTime(double time, double after = 0)
    {
        if (!double.IsFinite(time) || time <= after)
        {
            throw new InvalidInputException(
                Invariant($"The scheme cannot stop at time {time}. Give a finite time above {after}.")
            );
        }
    }

    private int PlannedRemoval(TestState now) => RemovalCounts[now.Failures - 1];
}
