namespace Overstress;

/// <summary>Decides whether a row's units failed, from the mark on its time and from every column of status.</summary>
internal sealed class FateReader(LifeColumns columns)
{
    private readonly List<Fate> censoringMarks = columns.CensoringMarks;
    private readonly StatusColumn[] statuses = columns.Statuses;

    /// <param name="index">The row of data.</param>
    /// <param name="hasIntervalEnd">Whether the row gives an end of an interval, and so needs no status.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Fate Read(int index, bool hasIntervalEnd)
    {
        var fate = censoringMarks[index];
        foreach (var status in statuses)
        {
            var said = status.FateAt(index);
            if (said == Fate.Unstated)
            {
                continue;
            }

            if (fate != Fate.Unstated && IsFailure(said) != IsFailure(fate))
            {
                throw columns.CellError(
                    index,
                    status.Role,
                    "this contradicts the rest of the row on whether the unit failed. "
                        + "Make them agree, with one row for the failures and another for the survivors."
                );
            }

            // "Failed before that time" says more than "failed", so it stands.
            if (fate != Fate.FoundFailed)
            {
                fate = said;
            }
        }

        if (fate == Fate.Unstated && statuses.Length > 0 && !hasIntervalEnd)
        {
            throw columns.CellError(
                index,
                statuses[0].Role,
                "the value is missing, so it is not known whether the unit failed. "
                    + "Write F for a failure, or S for a unit still running."
            );
        }

        return fate;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsFailure(Fate fate) => fate is Fate.Failed or Fate.FoundFailed;
}
