namespace Overstress;

/// <summary>One of the ways in which people keep the counts of readouts.</summary>
internal sealed record ReadoutConvention
{
    /// <summary>The units on test before each readout.</summary>
    public TallyColumn? Before { get; init; }

    /// <summary>The units running after each readout.</summary>
    public TallyColumn? After { get; init; }

    /// <summary>The units taken off test at each readout, unfailed.</summary>
    public TallyColumn? Removed { get; init; }

    /// <summary>Whether the failures are those since the start, and not since the last readout.</summary>
    public bool IsCumulative { get; init; }

    /// <summary>Whether <see cref="Before"/> only repeats the number of units at the start.</summary>
    public bool RepeatsStart { get; init; }

    /// <summary>Whether <see cref="After"/> was counted before the row's removals.</summary>
    public bool AfterIncludesRemoved { get; init; }

    /// <summary>How this departs from what the headers say, as a warning; null if it does not.</summary>
    public string? Departure { get; init; }

    /// <summary>The convention that the headers suggest.</summary>
    public static ReadoutConvention AsHeaded(TallyTable table, ReadoutSeries series)
    {
        var isCumulative = table.Failed.Tally == Tally.FailedSoFar;
        var total = table.Total;
        var mayBeStart = isCumulative || total?.Tally == Tally.Started || table.Working is not null;
        var convention = new ReadoutConvention
        {
            Before = total,
            After = table.Working,
            Removed = table.Removed,
            IsCumulative = isCumulative,
            RepeatsStart = mayBeStart && IsConstant(total, series),
        };

        // Some write the survivors only in the last row, with 0 above.
        var isOnlyAtEnd =
            table.Working is not null
            && table.Removed is null
            && series.Steps.Length > 0
            && Array.TrueForAll(series.Steps, step => table.Working[step.Earlier] == 0);
        return isOnlyAtEnd ? convention with { After = null, Removed = table.Working } : convention;
    }

    /// <summary>Whether a column has one value throughout each series, and some series has several rows.</summary>
    public static bool IsConstant(TallyColumn? tally, ReadoutSeries series) =>
        tally is not null
        && series.Steps.Length > 0
        && Array.TrueForAll(series.Steps, step => tally[step.Earlier] == tally[step.Later]);

    /// <summary>
    /// What else the same headers are used for. Only counts that add up exactly can show one of these.
    /// </summary>
    public IEnumerable<ReadoutConvention> Alternatives(TallyTable table)
    {
        if (After is not null && Removed is not null)
        {
            yield return this with
            {
                AfterIncludesRemoved = true,
            };
        }

        if (After is null && Before?.Tally is Tally.Quantity or Tally.OnTest)
        {
            var departure = Taken(Before, "the units running after each readout, not before it");
            yield return this with
            {
                Before = null,
                After = Before,
                RepeatsStart = false,
                Departure = departure,
            };
        }

        if (Before is null && After?.Tally is Tally.Running)
        {
            var departure = Taken(After, "the units running before each readout, not after it");
            yield return this with
            {
                Before = After,
                After = null,
                Departure = departure,
            };
        }

        if (!IsCumulative && (Before ?? After) is not null)
        {
            var departure = Taken(table.Failed, "the failures since the start, not since the last readout");
            yield return this with
            {
                IsCumulative = true,
                Departure = departure,
            };
        }

        if (Before is null && After is null && Removed is not null)
        {
            var departure = Taken(Removed, "the units still running after each readout, not those taken off test");
            yield return this with
            {
                After = Removed,
                Removed = null,
                Departure = departure,
            };
        }
    }

    private static string Taken(TallyColumn tally, string meaning) =>
        $"The column {tally.QuotedHeader} was taken as {meaning}, since the counts then add up exactly.";
}
