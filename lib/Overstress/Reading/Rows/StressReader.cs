namespace Overstress;

/// <summary>Reads the stress of a row, and refuses one that the model cannot take.</summary>
/// <param name="columns">The columns.</param>
/// <param name="acceleration">The acceleration that will be fitted; null if that is not known.</param>
internal sealed class StressReader(LifeColumns columns, Acceleration? acceleration)
{
    /// <summary>Multiplies a time to give one just after it, and so past a step at that very time.</summary>
    private const double JustAfter = 1 + 1e-12;

    private readonly NumberColumn? firsts = columns.Numbers(Role.Stress);
    private readonly NumberColumn? seconds = columns.Numbers(Role.Stress2);

    /// <summary>Rows come in runs of one stress, which is checked once.</summary>
    private Stress? lastChecked;

    /// <param name="index">The row of data.</param>
    /// <param name="time">When its units were last looked at.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Stress Read(int index, double time)
    {
        var stress = new Stress(ValueAt(firsts, index), ValueAt(seconds, index));
        if (acceleration is null)
        {
            return stress;
        }

        if (acceleration.Steps is not null)
        {
            // Every unit goes through the same steps, so an observation has no stress of its own.
            RefuseIfOffSteps(index, stress, time, acceleration);
            return default;
        }

        if (stress != lastChecked)
        {
            RefuseIfOutsideLinks(index, stress, acceleration.Links);
            RefuseIfNoLevel(index, stress, acceleration.Levels);
            lastChecked = stress;
        }

        return stress;
    }

    // Adding 0 turns −0 into 0, so that they are one level.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ValueAt(NumberColumn? numbers, int index) => numbers is null ? 0 : numbers[index] + 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RefuseIfOffSteps(int index, Stress stress, double time, Acceleration stepped)
    {
        var hasEveryStress = firsts is not null && (seconds is not null || stepped.Links.Count < 2);
        if (!hasEveryStress || time <= 0)
        {
            return;
        }

        // At a change itself, either stress may have been written down.
        var steps = stepped.Steps!;
        if (stress != steps.At(time) && stress != steps.At(time * JustAfter))
        {
            throw columns.CellError(
                index,
                Role.Stress,
                Invariant($"the stress is {stress}, but at time {time} the steps give {steps.At(time)}. ")
                    + "Correct the row or the steps; to go by the steps alone, give --stress none."
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RefuseIfOutsideLinks(int index, Stress stress, IReadOnlyList<Link> links)
    {
        for (var linkIndex = 0; linkIndex < links.Count; linkIndex++)
        {
            var value = linkIndex == 0 ? stress.First : stress.Second;
            var objection = links[linkIndex].Objection(value);
            if (objection is not null)
            {
                throw columns.CellError(index, Roles.ForLink(linkIndex), objection);
            }
        }
    }

    /// <summary>A model that is fitted level by level can take no other stress.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RefuseIfNoLevel(int index, Stress stress, IReadOnlyList<Stress> levels)
    {
        if (levels.Count > 0 && !levels.Contains(stress))
        {
            throw columns.CellError(
                index,
                Role.Stress,
                $"the stress is {stress}, but the model has only the levels {string.Join(", ", levels)}. "
                    + "Correct it, or choose a link."
            );
        }
    }
}
