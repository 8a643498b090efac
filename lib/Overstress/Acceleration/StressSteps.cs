namespace Overstress;

/// <summary>A stress that changes at set times, the same for every unit.</summary>
public sealed class StressSteps
{
    private readonly double[] changeTimes;

    internal StressSteps(IEnumerable<double> changeTimes, IEnumerable<Stress> stresses)
    {
        this.changeTimes = [.. changeTimes];
        Stresses = [.. stresses];
        if (this.changeTimes.Length == 0 || Stresses.Count != this.changeTimes.Length + 1)
        {
            throw new InvalidInputException(
                $"There are {this.changeTimes.Length} change times and {Stresses.Count} stresses. Give at least one change time, and one more stress than change times."
            );
        }

        if (this.changeTimes.Where((time, step) => !(time > Start(step)) || !double.IsFinite(time)).Any())
        {
            throw new InvalidInputException(
                $"The change times {string.Join(", ", this.changeTimes.Select(time => Invariant($"{time}")))} must be finite, above 0 and rising. Count each from the start of the test."
            );
        }
    }

    /// <summary>When the stress changes, counted from the start of the test.</summary>
    public IReadOnlyList<double> ChangeTimes => changeTimes.AsReadOnly();

    /// <summary>The stress before the first change, then after each.</summary>
    public IReadOnlyList<Stress> Stresses { get; }

    /// <summary>The stress in force at a time. A change time belongs to the step that it ends.</summary>
    public Stress At(double time) => Stresses[StepAt(Math.Log(time))];

    internal double Start(int step) => step == 0 ? 0 : changeTimes[step - 1];

    // Compared in logs, as times are stored, so that a failure at a change time stays exactly on it.
    internal int StepAt(double logTime)
    {
        var step = 0;
        while (step < changeTimes.Length && logTime > Math.Log(changeTimes[step]))
        {
            step++;
        }

        return step;
    }

    /// <summary>The time that a unit still running at the given time has spent in each step; returns the step it is in.</summary>
    internal int Durations(double logTime, Span<double> durations)
    {
        var current = StepAt(logTime);
        durations.Clear();
        for (var step = 0; step < current; step++)
        {
            durations[step] = changeTimes[step] - Start(step);
        }

        durations[current] = Math.Max(Math.Exp(logTime) - Start(current), 0);
        return current;
    }
}
