namespace Overstress;

/// <summary>The columns of a table that count units: at most one of each kind.</summary>
internal sealed class TallyChoice
{
    private static readonly WordList Shares = new("percent|pct|fraction|proportion|rate|ppm");

    private static readonly WordList RowNames = new("id|no|nr|row|index|step|readout|serial");

    private readonly Header header;
    private readonly ReadOptions options;
    private readonly FirstCells[] samples;
    private readonly List<TallyColumn> found = [];

    private TallyChoice(Header header, ReadOptions options)
    {
        this.header = header;
        this.options = options;
        samples = FirstCells.Take(header, Array.FindLastIndex(header.Cells, IsTime));
        for (var column = 0; column < samples.Length; column++)
        {
            found.AddRange(TalliesAt(column));
        }
    }

    public Header Header => header;

    /// <summary>The failures since the last readout if they are there, and otherwise those so far.</summary>
    public TallyColumn? Failed => First(tally => tally == Tally.Failed) ?? First(tally => tally == Tally.FailedSoFar);

    /// <summary>The failed and the working units together.</summary>
    public TallyColumn? Total =>
        First(tally => tally.IsTotal() && tally is not (Tally.Quantity or Tally.Started)) ?? First(Tallies.IsTotal);

    public TallyColumn? Working => First(Tallies.IsWorking);

    public TallyColumn? Removed => First(tally => tally == Tally.Removed);

    /// <summary>The column that names the cause of each row's failures; null if there is none.</summary>
    public int? Causes => Others().Cast<int?>().FirstOrDefault(column => IsCause(header.Cells[column!.Value]));

    public bool HasOtherStatus => HasOther(Role.Status) || HasOther(Role.Censored);

    public TallyColumn[] Used => [.. new[] { Failed, Total, Working, Removed }.OfType<TallyColumn>()];

    /// <summary>The columns that say in their headers, or in an option, what they count.</summary>
    public static TallyChoice ByName(Header header, ReadOptions options) => new(header, options);

    /// <summary>Whether some header could count failures. It reads no row.</summary>
    public static bool NamesFailures(Header header) =>
        header.Cells.SelectMany(cell => cell.Split('/')).Any(name => TallyWords.Recognise(name)?.IsFailures() == true);

    public FirstCells SampleOf(TallyColumn tally) => samples[tally.Column];

    /// <summary>Whether a column that counts nothing has a name of this role.</summary>
    public bool HasOther(Role role) =>
        Others()
            .Select(column => header.Cells[column])
            .Any(cell => !IsShare(cell) && HeaderWords.Recognise(cell).Role == role);

    /// <summary>Where the layout is known, the columns of counts that are left over must be those it needs.</summary>
    public void GuessMissing()
    {
        var pairs = Others().Where(column => samples[column].HoldsPairs).ToList();
        if (Failed is null && pairs.Count == 1)
        {
            found.Add(new TallyColumn(header, pairs[0], Tally.Failed) { Side = 0, IsGuessed = true });
            found.Add(new TallyColumn(header, pairs[0], Tally.Tested) { Side = 1, IsGuessed = true });
        }

        List<Tally> missing = Failed is null ? [Tally.Failed] : [];
        if (Total is null && Working is null && Removed is null)
        {
            missing.Add(Tally.Quantity);
        }

        // The failures are the smaller numbers.
        var spare = Others().Where(IsSpare).OrderBy(column => samples[column].Sum()).ToList();
        if (spare.Count > missing.Count)
        {
            spare.RemoveAll(column => samples[column].RunsLikeRowNumbers);
        }

        if (spare.Count == missing.Count)
        {
            found.AddRange(spare.Zip(missing, (at, tally) => new TallyColumn(header, at, tally) { IsGuessed = true }));
        }
    }

    /// <summary>Of two columns of failures or of removals, taking one would lose the other's units.</summary>
    public void RefuseRivals()
    {
        foreach (var tally in (Tally[])[Tally.Failed, Tally.Removed])
        {
            var rivals = found.FindAll(each => each.Tally == tally && !IsRunningTotal(each));
            if (rivals.Count > 1)
            {
                throw new InvalidInputException(
                    $"{header.Source}: both {rivals[0].QuotedHeader} and {rivals[1].QuotedHeader} count units. "
                        + "Add them up in one column, or name a running total 'cumulative failures'."
                );
            }
        }
    }

    /// <summary>Beside "failures", "total failures" adds them up.</summary>
    private static bool IsRunningTotal(TallyColumn tally) => Phrase.Words(tally.Header).Contains("total");

    private static bool IsShare(string cell) =>
        cell.Contains('%', StringComparison.Ordinal) || Phrase.Words(cell).Exists(Shares.Contains);

    private static bool IsNamed(string cell, string? option) => option is not null && HeaderWords.Matches(cell, option);

    private TallyColumn? First(Func<Tally, bool> isWanted) =>
        found.Where(each => isWanted(each.Tally)).MinBy(IsRunningTotal);

    private IEnumerable<int> Others() =>
        Enumerable.Range(0, samples.Length).Where(column => !found.Exists(each => each.Column == column));

    private bool IsCause(string cell) =>
        options.Mode is null ? HeaderWords.Recognise(cell).Role == Role.Mode : IsNamed(cell, options.Mode);

    private bool IsTime(string cell)
    {
        if (options.Time is not null || options.Upper is not null)
        {
            return IsNamed(cell, options.Time ?? options.Upper);
        }

        return HeaderWords.Recognise(cell).Role is Role.Time or Role.Upper && TallyWords.Recognise(cell) is null;
    }

    private bool IsNamedAsMeasure(string cell) =>
        Array.Exists([options.Time, options.Lower, options.Upper, options.Stress, options.Stress2], IsOption(cell));

    private static Predicate<string?> IsOption(string cell) => option => IsNamed(cell, option);

    private bool IsSpare(int column)
    {
        var cell = header.Cells[column];
        var name = HeaderWords.Recognise(cell);
        var isFree =
            name.Role is null or Role.Status
            || (name.Role is Role.Lower or Role.Removed && name.Strength == NameStrength.Weak);
        var isUnknown = cell.Length > 0 && isFree && name.Hint == TimeHint.None && !IsNamedAsMeasure(cell);
        var isLabel =
            ReadoutSeries.IsLabelName(cell) || Phrase.Words(cell).TrueForAll(RowNames.Contains) || IsShare(cell);
        return isUnknown && !isLabel && samples[column].HoldsCounts;
    }

    private TallyColumn[] TalliesAt(int column)
    {
        var cell = header.Cells[column];
        var sample = samples[column];
        if (IsNamedAsMeasure(cell))
        {
            return [];
        }

        if (sample.HoldsPairs)
        {
            return PairAt(column);
        }

        var tally = TallyOf(cell);
        var isRowNumber = tally == Tally.Quantity && sample.RunsLikeRowNumbers;
        return tally is null || isRowNumber || !sample.HoldsCounts ? [] : [new(header, column, tally.Value)];
    }

    /// <summary>Under "Failed/Tested" or "SS/Rej". Under "Failures" alone, 2/45 is 2 of 45.</summary>
    private TallyColumn[] PairAt(int column)
    {
        var sides = Array.ConvertAll(header.Cells[column].Split('/'), TallyWords.Recognise);
        return sides switch
        {
            [{ } only] when only.IsFailures() => Pair(only, Tally.Tested),
            [{ } left, { } right] when left.IsFailures() != right.IsFailures() => Pair(left, right),
            _ => [],
        };

        TallyColumn[] Pair(Tally left, Tally right) =>
            [new(header, column, left) { Side = 0 }, new(header, column, right) { Side = 1 }];
    }

    /// <summary>With a layout, an option can say what a column of an unknown name counts.</summary>
    private Tally? TallyOf(string cell)
    {
        var byName = TallyWords.Recognise(cell);
        if (byName is not null || options.Layout is null or FileLayout.Units)
        {
            return byName;
        }

        if (IsNamed(cell, options.Status))
        {
            return Tally.Failed;
        }

        if (IsNamed(cell, options.Count))
        {
            return Tally.Quantity;
        }

        return IsNamed(cell, options.Removed) ? Tally.Removed : null;
    }
}
