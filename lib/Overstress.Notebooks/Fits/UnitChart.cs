namespace Overstress.Notebooks;

/// <summary>A picture of a life test, unit by unit.</summary>
public static class UnitChart
{
    private const int MostUnits = 200;

    /// <summary>
    /// A line for each unit, from the start of the test until it left, ending in a mark that says how. The first to leave is at
    /// the bottom. A unit that failed between two inspections is marked at the second, with the stretch between them dashed.
    /// </summary>
    /// <param name="caption">The caption.</param>
    /// <param name="test">At most 200 whole units. For one stress of several, pass <c>test.At(stress)</c>.</param>
    /// <param name="time">A linear time axis, with its unit. Give panels the same range, so that they can be compared.</param>
    public static Chart Of(string caption, LifeTest test, Axis time)
    {
        if (time.IsLog)
        {
            throw new ArgumentException(
                "Each unit's line starts at time 0, which a log axis cannot show. Use a linear axis.",
                nameof(time)
            );
        }

        if (test.Units > MostUnits || test.Observations.Any(row => !double.IsInteger(row.Count)))
        {
            throw new ArgumentException(
                Sentence
                    .Of(
                        $"The chart draws up to {MostUnits} whole units, but the test has {test.Units:0.###} or a fractional count. Draw one stress, or use a probability plot."
                    )
                    .ToString(),
                nameof(test)
            );
        }

        // A unit withdrawn at a failure outlived it, so it goes above.
        var units = test
            .Observations.OrderBy(row => row.Time)
            .ThenBy(row => !row.IsFailure)
            .SelectMany(row => Enumerable.Repeat(row, (int)row.Count))
            .Select((row, i) => (Row: row, Place: i + 1.0))
            .ToArray();
        var step =
            units.Length <= 12 ? 1
            : units.Length <= 60 ? 5
            : 20;
        var places = Axis.Linear("Unit, in order of leaving")
            .Between(0.3, units.Length + 0.7)
            .Ticks(units.Select(unit => unit.Place).Where(place => place == 1 || place % step == 0));

        var chart = Stretches(
                Chart.Of(caption, time, places),
                "On test",
                units.Select(unit => (0.0, unit.Row.Lower, unit.Place)),
                dashed: false
            )
            .Each(
                units.GroupBy(unit => Fate(unit.Row)).OrderBy(group => group.Key, StringComparer.Ordinal),
                (layers, group) =>
                    layers.Points(group.Key, group.Select(unit => unit.Row.Time), group.Select(unit => unit.Place))
            );
        return chart.Each(units.Where(unit => unit.Row.IsInterval).GroupBy(unit => Fate(unit.Row)), (layers, group) =>
            Stretches(
                layers,
                group.Key,
                group.Select(unit => (unit.Row.Lower, unit.Row.Upper, unit.Place)),
                dashed: true
            )
        );
    }

    private static string Fate(Observation row) =>
        !row.IsFailure ? "Removed, still working"
        : row.Cause is { } cause ? $"Failed: {cause}"
        : "Failed";

    /// <summary>Horizontal lines as one layer, with a gap after each.</summary>
    private static Chart Stretches(
        Chart chart,
        string name,
        IEnumerable<(double From, double To, double Place)> lines,
        bool dashed
    ) =>
        chart.Line(
            name,
            lines.SelectMany(line => new[] { line.From, line.To, double.NaN }),
            lines.SelectMany(line => new[] { line.Place, line.Place, double.NaN }),
            dashed
        );
}
