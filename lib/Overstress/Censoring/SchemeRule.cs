namespace Overstress;

/// <summary>
/// What a scheme does at each failure and at set times. <see cref="RuleSimulation"/> plays it on simulated lives, and
/// <see cref="RuleCheck"/> on the rows of a real test.
/// </summary>
/// <param name="Groups">The number that start. A group is one unit, except in a first-failure test.</param>
internal sealed record SchemeRule(int Groups)
{
    /// <summary>More than any test has, so that a sequence with no end is refused before it fills the memory.</summary>
    public const int MostTimes = 100_000;

    /// <summary>
    /// A time this near a set time, as a share of it, is that time. Rows may have been through logarithms.
    /// </summary>
    private const double SameTime = 1e-12;

    /// <summary>What messages call the rule.</summary>
    public string Name { get; init; } = "";

    /// <summary>The units in each group, which all leave at its first failure.</summary>
    public int GroupSize { get; init; } = 1;

    /// <summary>The set times, in rising order.</summary>
    public double[] Times { get; init; } = [];

    /// <summary>Whether failures are found only at the set times.</summary>
    public bool IsInspected { get; init; }

    public Func<TestState, bool>? Stop { get; init; }

    public Func<TestState, int>? RemoveAtFailure { get; init; }

    public Func<TestState, int>? RemoveAtTime { get; init; }

    /// <summary>The set times as an array, if they are finite, above 0 and rising.</summary>
    public static double[] CheckedTimes(IEnumerable<double> times)
    {
        double[] listed = [.. times.Take(MostTimes + 1)];
        if (listed.Length > MostTimes)
        {
            throw new InvalidInputException(
                $"The scheme has more than {MostTimes} set times. End the list at the time when the test must stop."
            );
        }

        for (var i = 0; i < listed.Length; i++)
        {
            var before = i == 0 ? 0 : listed[i - 1];
            if (!double.IsFinite(listed[i]) || listed[i] <= before)
            {
                throw new InvalidInputException(
                    Invariant($"Time {i + 1} of the scheme is {listed[i]}. ")
                        + Invariant($"Give a finite time above {before}: set times come after 0, in rising order.")
                );
            }
        }

        return listed;
    }

    /// <summary>How many of the working groups leave now. To stop the test is to remove them all.</summary>
    public int Removal(TestState now)
    {
        if (now.Working == 0 || (Stop is not null && Ask(Stop, "stop", now)))
        {
            return now.Working;
        }

        var remove = now.IsAtFailure ? RemoveAtFailure : RemoveAtTime;
        var argument = now.IsAtFailure ? "removeAtFailure" : "removeAtTime";
        var removal = remove is null ? 0 : Ask(remove, argument, now);
        if (removal < 0 || removal > now.Working)
        {
            throw new InvalidInputException(
                $"The scheme '{Name}' removes {removal} at {now}. "
                    + $"Make {argument} give from 0 to the number working, as with Math.Clamp(wanted, 0, now.Working)."
            );
        }

        return removal;
    }

    /// <summary>Refuses to go on with units whose failures no inspection would find.</summary>
    public void RequireEnded(TestState now)
    {
        if (now.Working > 0)
        {
            throw new InvalidInputException(
                $"The scheme '{Name}' never stops: it goes on after its last inspection, at {now}. "
                    + $"Make stop true by then, as with now.TimesReached == {Times.Length}, or add later times."
            );
        }
    }

    /// <summary>The set time that differs from this time only by rounding; otherwise the time itself.</summary>
    public double Snapped(double time)
    {
        var index = Array.BinarySearch(Times, time * (1 - SameTime));
        var next = index >= 0 ? index : ~index;
        var isSetTime = next < Times.Length && Times[next] <= time * (1 + SameTime);
        return isSetTime ? Times[next] : time;
    }

    private T Ask<T>(Func<TestState, T> part, string argument, TestState now)
    {
        try
        {
            return part(now);
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            throw new InvalidInputException(
                $"In the scheme '{Name}', {argument} threw {error.GetType().Name} at {now}: {error.Message} "
                    + "Make it answer wherever the test can get to. Failures and TimesReached count from 1.",
                error
            );
        }
    }
}
