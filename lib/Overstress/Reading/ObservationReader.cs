namespace Overstress;

/// <summary>Turns gathered columns into observations, refusing any row that contradicts itself or the model.</summary>
internal sealed class ObservationReader(TableReader table)
{
    private readonly ColumnMap map = table.Map;
    private readonly NumberColumn? times = table.Numbers(Role.Time),
        counts = table.Numbers(Role.Count),
        removals = table.Numbers(Role.Removed);
    private readonly NumberColumn? lowers = table.Numbers(Role.Lower),
        uppers = table.Numbers(Role.Upper),
        first = table.Numbers(Role.Stress),
        second = table.Numbers(Role.Stress2);
    private readonly WordColumn? causes = table.Words(Role.Mode);
    private readonly List<(Role Role, WordColumn Column, Fate[] Fates)> statuses = [];
    private readonly List<string> warnings = [];
    private Stress? lastChecked;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LifeFile Read()
    {
        FindStatuses();
        warnings.AddRange(ColumnDoubts.Check(table, hasStatus: statuses.Count > 0));
        var observations = new Observation[table.Rows.Count * (removals is null ? 1 : 2)];
        var (next, silent, fractional) = (0, 0, false);
        for (var i = 0; i < table.Rows.Count; i++)
        {
            var row = observations[next++] = Observe(i);
            (silent, fractional) = (
                silent + (row.Count == 0 || row.Time == 0 ? 1 : 0),
                fractional || !double.IsInteger(row.Count)
            );
            if (removals is not null && Units(removals, i) is > 0 and var removed)
            {
                observations[next++] = Observation.Survived(row.Time, row.Stress, removed);
            }
        }

        Array.Resize(ref observations, next);
        if (fractional)
        {
            warnings.Add(
                $"Some counts in {UserText.Quote(table.HeaderOf(Role.Count))} are not whole numbers. They were used as weights."
            );
        }

        var test = new LifeTest(observations, removals is null ? null : TestPlan.Progressive(observations));
        return new(
            UserText.Printable(Path.GetFileName(table.Source)),
            test,
            [.. Enum.GetValues<Role>().Where(map.Has).Select(Reading)],
            [.. Notes(silent)],
            warnings
        );
    }

    private ColumnReading Reading(Role role) =>
        new(
            ColumnMap.Word(role),
            table.HeaderOf(role),
            statuses.Find(status => status.Role == role) switch
            {
                (not Role.Mode, { } column, var fates) => StatusWords.Describe(column, fates),
                _ => role == Role.Time && table.Marks.Contains(Fate.Running) ? "a + marks a unit still running" : null,
            }
        );

    private void FindStatuses()
    {
        foreach (var role in new[] { Role.Status, Role.Censored }.Where(map.Has))
        {
            Fate? whenTrue =
                role == Role.Censored ? Fate.Running
                : map.NameOf(map[role]).NeedsWords && !map.IsNamed(role) ? null
                : Fate.Failed;
            whenTrue = map.IsNamed(role) ? whenTrue : StatusWords.Legend(table.HeaderOf(role)) ?? whenTrue;
            var column = table.Words(role)!;
            statuses.Add(
                (
                    role,
                    column,
                    StatusWords.Decode(column, whenTrue, table.Options.Failed, (row, problem) =>
                        TableReader.Error(table.Source, row, table.HeaderOf(role), problem)
                    )
                )
            );
        }

        if (statuses.Count == 0 && causes is not null)
        {
            // With no status, the cause says whether there was a failure.
            statuses.Add(
                (
                    Role.Mode,
                    causes,
                    [
                        .. causes.Words.Select(word =>
                            StatusWords.IsPlaceholder(word.Text) ? Fate.Unstated
                            : StatusWords.MeansRunning(word.Text) ? Fate.Running
                            : Fate.Failed
                        ),
                    ]
                )
            );
        }

        foreach (var column in map.Unused.Where(column => table.Glimpse(column).Count > 1))
        {
            var (name, header) = (map.NameOf(column), UserText.Quote(table.Header.Cells[column]));
            if (
                statuses.Count == 0
                && !map.IsNamed(Role.Status)
                && lowers is null
                && !table.Marks.Contains(Fate.Running)
                && table.Glimpse(column).All(StatusWords.IsKnown)
            )
            {
                throw new InvalidInputException(
                    $"{table.Source} has no column named status, but {header} looks like one. Name it with the option --status, or with --censored if 1 is a survivor. If every unit failed, give --status none."
                );
            }

            if (
                name is { Role: Role.Stress or Role.Stress2, Rank: > 1 }
                && !map.IsNamed(Role.Stress2)
                && table.Options.Acceleration?.Steps is null
            )
            {
                warnings.Add(
                    $"The column {header} looks like a stress and it varies, but the model does not use it. Give it a link, or fit its levels apart."
                );
            }
        }

        if (
            statuses.Count == 0
            && !map.IsNamed(Role.Status)
            && lowers is null
            && removals is null
            && !table.Marks.Contains(Fate.Running)
        )
        {
            warnings.Add(
                "There is no status column, so every row was taken as a failure. Mark any unit that was still running with a + after its time."
            );
        }
    }

    private IEnumerable<string> Notes(int silent)
    {
        var (header, hasComma) = (
            table.Header,
            Enum.GetValues<Role>().Any(role => table.Numbers(role)?.Mark == DecimalMark.Comma)
        );
        yield return $"Read as {UserText.Printable(header.Table.Description)}{(hasComma ? ", with decimal commas" : "")}: {Some(table.Rows.Count, "row")} of data.";
        string?[] passed =
        [
            header.LinesAbove > 0 ? $"{Some(header.LinesAbove, "line")} above the header" : null,
            header.UnitsRow is { } units ? $"the units in row {units}" : null,
            table.EmptyRows > 0 ? Some(table.EmptyRows, "empty row") : null,
            table.Comments > 0 ? Some(table.Comments, "comment line") : null,
            .. map
                .Unused.Where(column => header.Cells[column].Length > 0 || table.Glimpse(column).Count > 0)
                .Take(30)
                .Select(column =>
                    header.Cells[column].Length > 0
                        ? $"the column {UserText.Quote(header.Cells[column])}"
                        : $"column {column + 1}, which has no header"
                ),
        ];
        if (passed.Any(each => each is not null))
        {
            yield return $"Not used: {string.Join(", ", passed.OfType<string>())}.";
        }

        if (silent > 0)
        {
            yield return $"{Some(silent, "row")} with a count or a time of 0 cannot affect the fit.";
        }

        static string Some(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
    }

    private InvalidInputException Error(int i, Role role, string problem) =>
        TableReader.Error(table.Source, table.Rows[i], table.HeaderOf(role), problem);

    private double Units(NumberColumn column, int i) =>
        column[i] is >= 0 and <= 1e15
            ? column[i]
            : throw column.Error(
                table.Rows[i],
                Invariant($"{column[i]} is not a number of units. Give a value from 0 to 1e15.")
            );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Fate FateOf(int i, bool isImplied)
    {
        var fate = table.Marks[i];
        foreach (var (role, column, fates) in statuses)
        {
            var said = fates[column[i]];
            if (said != Fate.Unstated && fate != Fate.Unstated && (said == Fate.Running) != (fate == Fate.Running))
            {
                throw Error(
                    i,
                    role,
                    "this contradicts the rest of the row on whether the unit failed. Make them agree, with one row for the failures and another for the survivors."
                );
            }

            fate = fate is Fate.Unstated or Fate.Failed && said != Fate.Unstated ? said : fate;
        }

        return fate != Fate.Unstated || isImplied || statuses.Count == 0
            ? fate
            : throw Error(
                i,
                statuses[0].Role,
                "the value is missing, so it is not known whether the unit failed. Write F for a failure, or S for a unit still running."
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Observation Observe(int i)
    {
        var (time, lower, upper) = (times?[i] ?? double.NaN, lowers?[i] ?? double.NaN, uppers?[i] ?? double.NaN);
        var (fate, count, blamed) = (
            FateOf(i, isImplied: !double.IsNaN(lower) || !double.IsNaN(upper)),
            counts is null ? 1 : Units(counts, i),
            Role.Time
        );
        if (uppers is null && fate != Fate.Running && !double.IsNaN(lower))
        {
            upper = time;
        }

        if (!double.IsNaN(upper))
        {
            (lower, blamed) = (double.IsNaN(lower) ? 0 : lower, lower < 0 || uppers is null ? Role.Lower : Role.Upper);
            if (fate == Fate.Running && lower != upper)
            {
                throw Error(
                    i,
                    blamed,
                    "a unit still running has no time by which it failed. Empty this cell, or mark the row as a failure."
                );
            }

            if (lower <= upper && (time < lower || time > upper))
            {
                throw Error(
                    i,
                    Role.Time,
                    Invariant(
                        $"{time} lies outside the row's interval from {lower} to {upper}. Repeat the upper end here, or empty the cell."
                    )
                );
            }

            (time, upper) = (lower, fate == Fate.Running ? double.PositiveInfinity : upper);
        }
        else if (double.IsNaN(time) && (double.IsNaN(lower) || fate is Fate.Failed or Fate.FoundFailed))
        {
            throw Error(
                i,
                times is null ? Role.Upper : Role.Time,
                "the value is missing. Give the time, or both ends of the interval in which the unit failed."
            );
        }
        else if (
            !double.IsNaN(lower)
            && (fate is Fate.Unstated || double.IsNaN(time))
            && !(time > lower || time < lower)
        )
        {
            (time, upper, blamed) = (lower, double.PositiveInfinity, Role.Lower);
        }
        else if (!double.IsNaN(lower) && lower != time && fate != Fate.Running)
        {
            throw Error(
                i,
                uppers is null ? Role.Lower : Role.Upper,
                "the interval has a lower end but no upper end. Give both for a failure, or neither."
            );
        }
        else
        {
            (time, upper) =
                fate == Fate.Running ? (time, double.PositiveInfinity)
                : fate == Fate.FoundFailed ? (0, time)
                : (time, time);
        }

        var stress = StressOf(i, upper < double.PositiveInfinity ? upper : time);
        var cause = causes?.Words[causes[i]].Text is { Length: > 0 } named ? named : null;
        try
        {
            return upper == double.PositiveInfinity ? Observation.Survived(time, stress, count)
                : time == upper ? Observation.Failed(time, stress, count, cause)
                : Observation.FailedBetween(time, upper, stress, count, cause);
        }
        catch (InvalidInputException error)
        {
            throw Error(i, blamed, error.Message);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Stress StressOf(int i, double time)
    {
        // Adding 0 turns −0 into 0, so that they are one level.
        var (stress, acceleration) = (
            new Stress((first?[i] ?? 0) + 0, (second?[i] ?? 0) + 0),
            table.Options.Acceleration
        );
        if (acceleration?.Steps is { } steps)
        {
            // At a change itself, either stress may have been written down.
            var isComplete = first is not null && (second is not null || acceleration.Links.Count < 2);
            return !isComplete || !(time > 0) || stress == steps.At(time) || stress == steps.At(time * (1 + 1e-12))
                ? default
                : throw Error(
                    i,
                    Role.Stress,
                    Invariant(
                        $"the stress is {stress}, but at time {time} the steps give {steps.At(time)}. Correct the row or the steps; to go by the steps alone, give --stress none."
                    )
                );
        }

        if (acceleration is not null && stress != lastChecked)
        {
            for (var j = 0; j < acceleration.Links.Count; j++)
            {
                if (acceleration.Links[j].Objection(j == 0 ? stress.First : stress.Second) is { } objection)
                {
                    throw Error(i, j == 0 ? Role.Stress : Role.Stress2, objection);
                }
            }

            lastChecked =
                acceleration.Levels.Count == 0 || acceleration.Levels.Contains(stress)
                    ? stress
                    : throw Error(
                        i,
                        Role.Stress,
                        $"the stress is {stress}, but the model has only the levels {string.Join(", ", acceleration.Levels)}. Correct it, or choose a link."
                    );
        }

        return stress;
    }
}
