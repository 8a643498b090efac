namespace Overstress;

/// <summary>
/// Finds out whether a table counts failures, and if so reads it in the layout that is given or shown.
/// </summary>
internal sealed class TallySearch(Header header, ReadOptions options)
{
    /// <summary>
    /// For a table that is left to be read as units, the reason to doubt that; null if there is none.
    /// </summary>
    public string? Doubt { get; private set; }

    /// <summary>Whether options have given the counts the roles that they have in an ordinary table.</summary>
    private bool IsForced =>
        (options.Status ?? options.Censored ?? options.Count ?? options.Removed) is not null
        || options.Failed.Count > 0;

    /// <returns>Null if the table is an ordinary one.</returns>
    public (TallyTable Table, TallyReading Reading)? Read()
    {
        if (options.Layout is FileLayout.Readout or FileLayout.InspectedOnce)
        {
            return ReadAs(options.Layout.Value, ChooseForLayout());
        }

        var isSettled = options.Layout == FileLayout.Units && IsForced;
        if (isSettled || !TallyChoice.NamesFailures(header))
        {
            return null;
        }

        var choice = TallyChoice.ByName(header, options);
        if (choice.Failed is null || OrdinaryTables.IsPlainly(choice, IsForced) || !HasTimesOfTallies(choice))
        {
            return null;
        }

        var table = ReadUnlessOrdinary(choice);
        return table is null ? null : Weigh(choice, table);
    }

    /// <summary>
    /// With no other time, "Failures" lists times itself. Alone between two ends, it is an ordinary count.
    /// </summary>
    private bool HasTimesOfTallies(TallyChoice choice)
    {
        try
        {
            var map = TallyTable.MapOf(choice, options);
            return map.Has(Role.Lower) ? choice.Used.Length > 1 : map.Has(Role.Time);
        }
        catch (InvalidInputException)
        {
            // If the columns are at fault in an ordinary table too, that reading says so.
            return false;
        }
    }

    /// <summary>What is an error among tallies, such as a fractional count, may be none in an ordinary table.</summary>
    private TallyTable? ReadUnlessOrdinary(TallyChoice choice)
    {
        try
        {
            choice.RefuseRivals();
            return TallyTable.Read(choice, options);
        }
        catch (InvalidInputException) when (MayBeOrdinary(choice))
        {
            return null;
        }
    }

    private bool MayBeOrdinary(TallyChoice choice) =>
        IsForced
        || choice.HasOtherStatus
        || (
            OrdinaryTables.MayBeStatus(choice)
            && choice.Working is null
            && (choice.Total?.Tally is null or Tally.Quantity)
        );

    private (TallyTable, TallyReading)? Weigh(TallyChoice choice, TallyTable table)
    {
        var recognition = new TallyRecognition(table, OrdinaryTables.MayBeStatus(choice));
        if (options.Layout == FileLayout.Units)
        {
            var isOrdinary = choice.HasOtherStatus || recognition.IsOrdinary || recognition.IsStatusAndCount;
            return isOrdinary ? null : Checked(table, Reading(table, FileLayout.Units));
        }

        // A verdict such as PASS may stand beside readouts, whose number on test would then be taken for a count.
        var hasOwnStatus =
            choice.HasOtherStatus && !(table.Total?.Tally == Tally.Quantity && recognition.ShowsSameUnits());
        if (!recognition.IsOrdinary && !IsForced && !hasOwnStatus)
        {
            return (table, recognition.Recognise());
        }

        // Codes such as 1 and 2, or counts beside a status, fit some layout by chance.
        var needsEvidence = options.Failed.Count > 0 || choice.HasOtherStatus;
        var isDoubtful = !recognition.IsOrdinary && (!needsEvidence || recognition.ShowsSameUnits());
        if (isDoubtful || recognition.IsOddlySteady || recognition.HasRowWithoutFailure)
        {
            Doubt = DoubtAbout(table, recognition.Fitting);
        }

        return null;
    }

    private static string? DoubtAbout(TallyTable table, List<TallyReading> others)
    {
        if (others.Count == 0)
        {
            return null;
        }

        var choices = others.Select(reading =>
            Invariant($"If {reading.Layout.Meaning()}, give {reading.Layout.Option()} instead ({reading.Units} units).")
        );
        return "Each row was taken as other units, whose failures happened at exactly that time, "
            + $"but {table.Failed.QuotedHeader} may count the failures found by an inspection. "
            + $"{string.Join(' ', choices)} If it was read rightly, {FileLayout.Units.Option()} says so.";
    }

    private TallyChoice ChooseForLayout()
    {
        var choice = TallyChoice.ByName(header, options);
        choice.GuessMissing();
        choice.RefuseRivals();
        if (choice.Failed is null)
        {
            var units = options.Layout == FileLayout.Readout ? "on test" : "inspected";
            var headers = string.Join(
                ", ",
                header.Cells.Take(ColumnMap.MostListed).Select(cell => UserText.Quote(cell))
            );
            throw new InvalidInputException(
                $"{header.Source} has no column of numbers of failures, which {options.Layout!.Value.Option()} needs. "
                    + $"Its columns are {headers}. Give the number that failed, of all causes together and not as a "
                    + $"percentage, in a column named 'failed', and the number of units in one named '{units}'."
            );
        }

        return choice;
    }

    private (TallyTable, TallyReading) ReadAs(FileLayout layout, TallyChoice choice)
    {
        var table = TallyTable.Read(choice, options);
        var reading = Reading(table, layout);
        foreach (var (column, role, meaning) in reading.Uses.Where(use => use.Column.IsGuessed))
        {
            reading.Warnings.Add(
                $"The column {column.QuotedHeader} was taken by its values as the number {role.Replace('-', ' ')} "
                    + $"({meaning}). Names such as 'failed', 'on test', 'inspected' and 'not failed' leave no doubt."
            );
        }

        return Checked(table, reading);
    }

    private static TallyReading Reading(TallyTable table, FileLayout layout) =>
        layout == FileLayout.InspectedOnce
            ? new SingleInspections(table).Read()
            : new Readouts(table, ReadoutSeries.Of(table)).Read(layout);

    private static (TallyTable, TallyReading) Checked(TallyTable table, TallyReading reading) =>
        reading.Misfit is null ? (table, reading) : throw table.Error(reading.Misfit);
}
