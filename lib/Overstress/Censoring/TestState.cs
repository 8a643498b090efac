namespace Overstress;

/// <summary>
/// How a test stands when its rule is asked what to do: just after a failure, or at one of the rule's set times.
/// It changes as the test goes on, so read it and do not keep it. See <see cref="Scheme.Define"/>.
/// </summary>
public sealed class TestState
{
    private readonly List<double> failureTimes = [];
    private readonly SeededRandom random;

    internal TestState(int units, SeededRandom random)
    {
        Working = units;
        this.random = random;
    }

    /// <summary>The time since the test began.</summary>
    public double Time { get; private set; }

    /// <summary>The failures so far, with the one that has just happened. At the first failure it is 1.</summary>
    public int Failures { get; private set; }

    /// <summary>The units that are still on test, and so can be removed.</summary>
    public int Working { get; private set; }

    /// <summary>The working units removed so far.</summary>
    public int Removed { get; private set; }

    /// <summary>
    /// How many of the set times have come; at the first it is 1. A failure exactly at a set time comes before it.
    /// </summary>
    public int TimesReached { get; private set; }

    /// <summary>The times of the failures so far, in order. Empty if failures are only found by inspection.</summary>
    public IReadOnlyList<double> FailureTimes => failureTimes.AsReadOnly();

    /// <summary>Random numbers for a rule that needs them. With these, the same seed gives the same test.</summary>
    public Random Random
    {
        get
        {
            UsedChance = true;
            return random;
        }
    }

    /// <summary>Whether the rule has taken random numbers since this was last cleared.</summary>
    internal bool UsedChance { get; set; }

    /// <summary>Whether the last thing to happen was a failure, and not a set time.</summary>
    internal bool IsAtFailure { get; private set; }

    /// <inheritdoc/>
    public override string ToString()
    {
        var moment = IsAtFailure ? $"failure {Failures}" : $"set time {TimesReached}";
        return Invariant($"{moment} (time {Time:G6}, {Failures} failed, {Removed} removed, {Working} working)");
    }

    internal void SeeFailure(double time)
    {
        Time = time;
        IsAtFailure = true;
        failureTimes.Add(time);
        CountFailures(1);
    }

    internal void CountFailures(int failures)
    {
        Failures += failures;
        Working -= failures;
    }

    internal void ReachSetTime(double time)
    {
        Time = time;
        IsAtFailure = false;
        TimesReached++;
    }

    internal void Remove(int units)
    {
        Removed += units;
        Working -= units;
    }
}
