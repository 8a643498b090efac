namespace Overstress;

public sealed partial record PlanningProblem
{
    /// <summary>More than a laboratory has chambers for, and than the search could share units among.</summary>
    private const int MostGroups = 24;

    /// <summary>
    /// Refuses a problem that makes no sense, before anything is searched. Its steps must be written out.
    /// </summary>
    internal void Check()
    {
        CheckGroups();
        CheckMidways();
        CheckSteps();
        CheckLimits();
        CheckUnits();
        if (Values.Ranges is not null && Robust is null)
        {
            throw new InvalidInputException(
                "The planning values have ranges. Say how to judge over them: set robust to worst or average."
            );
        }

        var value = Values.Centre[Target];
        if (!(value > 0 && double.IsFinite(value)))
        {
            throw new InvalidInputException(
                Invariant($"The target '{Target}' is {value:G4} at the planning values, so it has no logarithm. ")
                    + "Choose a positive one, such as a life or an acceleration factor."
            );
        }
    }

    private static void RequireAbove(double least, double? value, string name)
    {
        if (value is { } number && !(number > least && double.IsFinite(number)))
        {
            throw new InvalidInputException(Invariant($"The {name} is {number}. Give a number above {least}."));
        }
    }

    private void CheckGroups()
    {
        if (Groups.Count is 0 or > MostGroups)
        {
            throw new InvalidInputException($"The plan has {Groups.Count} groups. Give from 1 to {MostGroups}.");
        }

        for (var i = 0; i < Groups.Count; i++)
        {
            try
            {
                Groups[i].Check(Model.Acceleration, hasSteps: StepTimes is not null);
            }
            catch (InvalidInputException error)
            {
                throw new InvalidInputException($"Group {i + 1}: {error.Message}", error);
            }
        }
    }

    private void CheckMidways()
    {
        IEnumerable<Choice> ends = [.. EndsOf(StepStresses), .. EndsOf(SecondStepStresses)];
        for (var j = 0; j < Model.Acceleration.LinkCount; j++)
        {
            ends = [.. ends, Groups[0].StressAt(j), Groups[^1].StressAt(j)];
        }

        if (ends.Any(stress => stress.IsMidway))
        {
            throw new InvalidInputException(
                "A midway stress needs a neighbour on each side. List it between the two that it is to halve."
            );
        }

        static Choice[] EndsOf(IReadOnlyList<Choice>? stresses) =>
            stresses is [var first, .., var last] ? [first, last] : [];
    }

    private void CheckSteps()
    {
        if (StepTimes is null && StepStresses is null)
        {
            return;
        }

        var times = StepTimes ?? [];
        var stresses = StepStresses ?? [];
        if (
            times.Count == 0
            || stresses.Count != times.Count + 1
            || (SecondStepStresses ?? stresses).Count != stresses.Count
        )
        {
            throw new InvalidInputException(
                $"The steps have {times.Count} times and {stresses.Count} stresses. "
                    + "Give at least one time, and one more stress than times."
            );
        }

        for (var i = 0; i < stresses.Count; i++)
        {
            PlanGroup.CheckStress(Model.Acceleration, stresses[i], SecondStepStresses?[i]);
        }

        var earliest = 0.0;
        foreach (var time in times)
        {
            if (!(time.From > 0 && time.To > earliest))
            {
                throw new InvalidInputException(
                    $"The step times ({string.Join("; ", times)}) must be above 0 and able to rise. "
                        + "Count each from the start of the test."
                );
            }

            earliest = Math.Max(earliest, time.From);
        }
    }

    private void CheckLimits()
    {
        Budget?.Check();
        RequireAbove(0, Duration, "duration");
        RequireAbove(1, Precision, "precision");
        if (LeastFailures != 0)
        {
            RequireAbove(0, LeastFailures, "leastFailures");
        }

        if (Level is not (> 0 and < 1))
        {
            throw new InvalidInputException(
                Invariant($"The level is {Level}. Give one between 0 and 1, such as 0.95.")
            );
        }
    }

    private void CheckUnits()
    {
        var own = Groups.Select(group => group.OwnUnits).OfType<Choice>().ToArray();
        var areShared = own.Length < Groups.Count;
        if (Precision is not null && own.Any(units => units.From < units.To))
        {
            throw new InvalidInputException(
                "A precision multiplies the units, so they cannot be a range. Give each group a number, or none."
            );
        }

        if (Units is not { } total)
        {
            var isTotalFound = Precision is null ? Budget is { PerUnit: > 0 } : own.Length == 0;
            if (areShared && !isTotalFound)
            {
                throw new InvalidInputException(
                    "A group has no units, and there is no total to share. Give each group its units, or their total."
                );
            }

            return;
        }

        if (total is < 1 or > PlanGroup.MostUnits)
        {
            throw new InvalidInputException($"The units are {total}. Give a total from 1 to {PlanGroup.MostUnits}.");
        }

        var least = own.Sum(units => units.From);
        var most = own.Sum(units => units.To);
        if (least > total || (!areShared && most < total))
        {
            throw new InvalidInputException(
                $"The total of {total} units clashes with the groups' own units, which add up to "
                    + $"{Choice.Between(least, most)}. Change one or the other."
            );
        }
    }
}
