namespace Overstress;

/// <summary>One step of a planned step-stress test.</summary>
/// <param name="Stress">The stress during the step.</param>
/// <param name="From">When it begins, from the start of the test.</param>
/// <param name="To">When the next step begins; null for the last, which lasts until the test stops.</param>
/// <param name="ExpectedFailures">The failures expected during it.</param>
public sealed record PlannedStep(Stress Stress, double From, double? To, double ExpectedFailures)
{
    internal static IReadOnlyList<PlannedStep> Of(ChosenPlan plan)
    {
        if (plan.Truth.Model.Acceleration.Steps is not { } steps)
        {
            return [];
        }

        List<PlannedStep> planned = [];
        var from = 0.0;
        var failuresBefore = 0.0;
        foreach (var (index, stress) in steps.Stresses.Index())
        {
            double? to = index < steps.ChangeTimes.Count ? steps.ChangeTimes[index] : null;
            var failures = plan.Groups.Sum(group =>
                to is { } end ? group.ExpectedFailuresBy(end) : group.ExpectedFailures
            );
            planned.Add(new PlannedStep(stress, from, to, Math.Max(failures - failuresBefore, 0)));
            from = to ?? from;
            failuresBefore = failures;
        }

        return planned;
    }
}
