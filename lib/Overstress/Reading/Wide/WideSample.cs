namespace Overstress;

/// <summary>One column of a wide table, read as an ordinary table of one sample.</summary>
internal sealed class WideSample
{
    private readonly LifeTest test;
    private readonly string? timeUnit;

    public WideSample(WideHeader wide, ColumnMap map, ReadOptions options)
    {
        Column = map[Role.Time];
        Columns = ColumnReader.Read(map, options);
        (test, RowsWithoutEffect) = new ObservationReader(Columns, acceleration: null).Read();

        var header = StressLabel.Parse(wide.Header.Cells[Column])?.Rest ?? "";
        timeUnit = test.TimeUnit ?? (TimeUnits.Parse(header) ?? TimeUnits.OfHeader(header))?.Name;
    }

    public int Column { get; }

    public LifeColumns Columns { get; }

    public int RowsWithoutEffect { get; }

    /// <summary>The one unit of the lives; null if no column gives it.</summary>
    /// <exception cref="InvalidInputException">The columns give different units.</exception>
    public static string? TimeUnitOf(WideSample[] samples)
    {
        var different = samples
            .Where(sample => sample.timeUnit is not null)
            .DistinctBy(sample => sample.timeUnit)
            .ToList();
        if (different is [var first, var other, ..])
        {
            var header = other.Columns.Header;
            var problem =
                $"these lives are in {other.timeUnit}, but others are in {first.timeUnit}. Convert them to one unit.";
            throw header.CellError(header.Row, other.Column, problem);
        }

        return different.FirstOrDefault()?.timeUnit;
    }

    /// <summary>The observations, at the stress of the column.</summary>
    public IEnumerable<Observation> At(Stress stress) =>
        test.Observations.Select(row =>
            row.IsFailure
                ? Observation.FailedBetween(row.Lower, row.Upper, stress, row.Count, row.Cause)
                : Observation.Survived(row.Lower, stress, row.Count)
        );
}
