namespace Overstress;

/// <summary>
/// Gives the columns of a wide table their roles, and refuses one that could hold lives and has no stress.
/// </summary>
internal sealed class WideColumns
{
    private static readonly WordList NamesOfUnits = new(
        "id|no|nr|n|number|index|row|rank|order|obs|observation|unit|sample|specimen|serial|sn|item|part|device|dut",
        "replicate|rep|run|position|slot|socket|i|s"
    );

    private readonly WideHeader wide;
    private readonly Header header;
    private readonly FirstCells[] samples;

    public WideColumns(WideHeader wide)
    {
        this.wide = wide;
        header = wide.Header;
        samples = FirstCells.Take(header, timeColumn: -1);
        Filled = Array.FindAll(wide.LifeColumns, column => !samples[column].IsEmpty);
        var taken = wide.LifeColumns.Concat(wide.LifeColumns.SelectMany(CompanionsOf));
        Others = [.. Enumerable.Range(0, samples.Length).Except(taken)];
    }

    /// <summary>The columns of lives that hold any.</summary>
    public int[] Filled { get; }

    /// <summary>The columns that belong to no stress, such as the units' names.</summary>
    public int[] Others { get; }

    /// <summary>The decimal mark that the lives agree on; null if they show none, or both.</summary>
    public DecimalMark? MarkShown =>
        Filled.SelectMany(column => samples[column].MarksShown()).Distinct().ToList() is [var only] ? only : null;

    /// <summary>
    /// Whether a column of this name says more of the lives to its left: their status, count or cause.
    /// </summary>
    public static bool IsCompanion(string name) => RoleOfCompanion(name) is not null;

    /// <summary>A map in which one column of lives is the time, and only its companions have other roles.</summary>
    public ColumnMap MapOf(int lifeColumn, ReadOptions options)
    {
        var map = new ColumnMap(header) { SkipsEmptyTimes = true };
        map.Assign(Role.Time, lifeColumn);
        foreach (var column in CompanionsOf(lifeColumn))
        {
            var role = NamedRole(NameOf(column), options) ?? RoleOfCompanion(NameOf(column))!.Value;
            map.Assign(role, column);
            if (options.HeaderFor(role) is not null)
            {
                map.MarkNamed(role);
            }
        }

        // That there is no status or count is for the table as a whole to say.
        foreach (var role in new[] { Role.Status, Role.Count }.Where(role => !map.Has(role)))
        {
            map.MarkNamed(role);
        }

        foreach (var column in map.Unused.Except(Others).ToList())
        {
            map.Reserve(column);
        }

        return map;
    }

    /// <exception cref="InvalidInputException">
    /// A column that would be passed over may hold part of the test.
    /// </exception>
    public void RefuseLikelyMisreading()
    {
        foreach (var column in Others.Where(column => !samples[column].IsEmpty))
        {
            RefuseTimes(column);
            RefuseUnnamedStatus(column);
            RefuseLivesWithoutStress(column);
        }

        var companions = Array.ConvertAll(Filled, column => CompanionsOf(column).Count());
        var stray = Others.Where(column => IsCompanion(NameOf(column)) && !IsNameOfUnits(column)).ToList();
        if (companions.Distinct().Count() > 1 || stray.Exists(column => !samples[column].IsEmpty))
        {
            var column = stray.Count > 0 ? stray[0] : Filled.SelectMany(CompanionsOf).First();
            throw Error(
                column,
                "it is not clear which lives this belongs to. Put such a column to the right of each column of lives, "
                    + "or mark the units still running with a + after their times."
            );
        }
    }

    private static Role? RoleOfCompanion(string name) =>
        HeaderWords.Recognise(name).Role is (Role.Status or Role.Censored or Role.Count or Role.Mode) and var role
            ? role
            : null;

    private static Role? NamedRole(string name, ReadOptions options)
    {
        if (options.Censored is not null && HeaderWords.Matches(name, options.Censored))
        {
            return Role.Censored;
        }

        return options.Status is not null && HeaderWords.Matches(name, options.Status) ? Role.Status : null;
    }

    private string NameOf(int column) => wide.Labels[column]?.Rest ?? header.Cells[column];

    private IEnumerable<int> CompanionsOf(int lifeColumn) =>
        Enumerable.Range(0, samples.Length).Skip(lifeColumn + 1).TakeWhile(column => IsCompanion(NameOf(column)));

    private bool IsNameOfUnits(int column)
    {
        var words = Phrase.Words(header.Cells[column]);
        var isNamed = words.Count > 0 ? words.TrueForAll(NamesOfUnits.Contains) : header.Cells[column] == "#";
        return isNamed || (samples[column].RunsLikeRowNumbers && wide.Labels[column]?.HasUnits != true);
    }

    /// <summary>Beside a column of times, the numbers under the stresses are no lives.</summary>
    private void RefuseTimes(int column)
    {
        var isTime = wide.Labels[column] is null && HeaderWords.Recognise(header.Cells[column]).Role == Role.Time;
        if (isTime && samples[column].HoldsNumbers)
        {
            throw Error(
                column,
                "beside these times, the columns of the stresses cannot hold lives. If they count failures, give each "
                    + "stress rows of its own, with the columns time, stress, failed and 'on test', "
                    + "for --layout readout. If this column only numbers the units, name it 'id'."
            );
        }
    }

    /// <summary>Passed over, a status beside the lives would leave every survivor a failure.</summary>
    private void RefuseUnnamedStatus(int column)
    {
        var sample = samples[column];
        if (!wide.LifeColumns.Contains(column - 1) || sample.HoldsNumbers)
        {
            return;
        }

        var holdsStatuses = sample.All(cell => StatusWords.IsKnown(cell) || StatusWords.IsMarkOfSurvivor(cell));
        if (holdsStatuses)
        {
            throw Error(
                column,
                $"this looks like the status of the lives under {UserText.Quote(header.Cells[column - 1])}. "
                    + "If it is, head each such column 'status', with F for a failure and S for a unit still running. "
                    + "If not, move it to the left of the lives."
            );
        }
    }

    private void RefuseLivesWithoutStress(int column)
    {
        if (!samples[column].HoldsNumbers || IsNameOfUnits(column) || IsCompanion(NameOf(column)))
        {
            return;
        }

        var namesStress = wide.IsNumbered && HeaderWords.Recognise(header.Cells[column]).Role == Role.Stress;
        if (namesStress || samples[column].Mostly(cell => StressLabel.Parse(cell)?.HasUnits == true))
        {
            throw Error(
                column,
                "the stresses run down this column. Transpose the table, so that each heads its lives."
            );
        }

        var example = UserText.Quote(header.Cells[wide.LifeColumns[0]]);
        throw Error(
            column,
            $"if this column holds lives, head it with its stress, in the form and unit of {example}. "
                + "If it does not, name it 'id'."
        );
    }

    private InvalidInputException Error(int column, string problem) => header.CellError(header.Row, column, problem);
}
