namespace Overstress;

/// <summary>A stress that changes at set times, the same for every unit.</summary>
public sealed class StressSteps
{
    internal StressSteps(IEnumerable<double> changeTimes, IEnumerable<Stress> stresses)
    {
        double[] times = [.. changeTimes];
        Stresses = [.. stresses];
        CheckCounts(times.Length, Stresses.Count);
        CheckRising(times);
        ChangeTimes = times.AsReadOnly();
        Exposure = new Exposure(times);
    }

    /// <summary>When the stress changes, counted from the start of the test.</summary>
    public IReadOnlyList<double> ChangeTimes { get; }

    /// <summary>The stress before the first change, then after each.</summary>
    public IReadOnlyList<Stress> Stresses { get; }

    internal Exposure Exposure { get; }

    /// <summary>The stress in force at a time. A change time belongs to the step that it ends.</summary>
    public Stress At(double time) => Stresses[Exposure.StageAt(Math.Log(time))];

    private static void CheckCounts(int changes, int stresses)
    {
        if (changes == 0 || stresses != changes + 1)
        {
            throw new InvalidInputException(
                $"There are {changes} change times and {stresses} stresses. "
                    + "Give at least one change time, and one more stress than change times."
            );
        }
    }

    private static void CheckRising(double[] times)
    {
        var previous = 0.0;
        foreach (var time in times)
        {
            if (!double.IsFinite(time) || time <= previous)
            {
                var listed = string.Join(", ", times.Select(each => Invariant($"{each}")));
                throw new InvalidInputException(
                    $"The change times {listed} must be finite, above 0 and rising. "
                        + "Count each from the start of the test."
                );
            }

            previous = time;
        }
    }
}
