namespace Overstress;

/// <summary>Decides whether a row's units failed, from the mark on its time and from every column of status.</summary>
internal sealed class FateReader(LifeColumns columns)
{
    private readonly List<Fate> censoringMarks = columns.CensoringMarks;
    private readonly StatusColumn[] statuses = columns.Statuses;

    /// <summary>
    /// Where survivors have a column of their own, a time in the other is a failure, cause or no cause.
    /// </summary>
    private readonly bool isTimeOfFailure = columns.UsesSurvivorTimes && columns.Statuses is [{ Role: Role.Mode }];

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

            if (fate != Fate.Unstated && said.IsFailure() != fate.IsFailure())
            {
                throw columns.CellError(
                    index,
                    status.Role,
                    "this contradicts the rest of the row on whether the unit failed. "
                        + "Make them agree, with one row for the failures and another for the survivors."
                );
            }

            // "Failed before that time" says more than "failed", so it stands.
            if (fate is Fate.Unstated or Fate.Failed)
            {
                fate = said;
            }
        }

        if (fate == Fate.Unstated && statuses.Length > 0 && !hasIntervalEnd && !isTimeOfFailure)
        {
            var remedy =
                statuses[0].Role == Role.Mode
                    ? "Write the cause of a failure, or 'unknown', and 'none' for a unit still running. "
                        + "If only survivors have no cause, list the causes with the option --failed."
                    : "Write F for a failure, or S for a unit still running.";
            throw columns.CellError(
                index,
                statuses[0].Role,
                $"the value is missing, so it is not known whether the unit failed. {remedy}"
            );
        }

        return fate;
    }
}
