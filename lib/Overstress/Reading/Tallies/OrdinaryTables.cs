namespace Overstress;

/// <summary>Knows most ordinary tables by their headers and first rows, so that they are read only once.</summary>
internal static class OrdinaryTables
{
    /// <summary>Whether the failures could be a status: so named, and all 0 or 1.</summary>
    public static bool MayBeStatus(TallyChoice choice) =>
        IsNamedLikeStatus(choice.Failed!) && HoldsOnlyZeroAndOne(choice, choice.Failed!);

    /// <param name="choice">The columns that could count units.</param>
    /// <param name="isForced">Whether options have given them the roles of an ordinary table.</param>
    public static bool IsPlainly(TallyChoice choice, bool isForced)
    {
        var failed = choice.Failed!;
        var hasUnits = (choice.Total ?? choice.Working) is not null;
        if (choice.HasOtherStatus && (!hasUnits || choice.SampleOf(failed).IsPartial))
        {
            return true;
        }

        if (choice.SampleOf(failed).IsPartial && choice.Total?.Tally != Tally.Inspected)
        {
            return isForced || HoldsOnlyZeroAndOne(choice, failed);
        }

        if (choice.Used.Length == 1)
        {
            return isForced
                || IsNamedLikeStatus(failed)
                || TallyWords.MayCountFlaws(failed.Header)
                || HoldsOnlyZeroAndOne(choice, failed);
        }

        if (MayBeStatus(choice) && HasOrdinaryCompanion(choice))
        {
            return true;
        }

        return choice.Total?.Tally != Tally.Inspected && choice.Used.All(tally => HoldsOnlyZeroAndOne(choice, tally));
    }

    /// <summary>
    /// Counts that are mostly 1 or 2, or the removals of a progressive test with a failure in every row.
    /// </summary>
    private static bool HasOrdinaryCompanion(TallyChoice choice)
    {
        if (choice.Working is not null)
        {
            return false;
        }

        if (choice.Total is { } total)
        {
            return total.Tally == Tally.Quantity && choice.SampleOf(total).Mostly(cell => cell is "1" or "2");
        }

        var isRemovals = HeaderWords.Recognise(choice.Removed!.Header).Role == Role.Removed;
        return isRemovals && choice.SampleOf(choice.Failed!).All(cell => cell == "1");
    }

    private static bool HoldsOnlyZeroAndOne(TallyChoice choice, TallyColumn tally) =>
        tally.Side is null && choice.SampleOf(tally).HoldsOnlyZeroAndOne;

    private static bool IsNamedLikeStatus(TallyColumn tally) =>
        tally.Side is null && HeaderWords.Recognise(tally.Header).Role == Role.Status;
}
